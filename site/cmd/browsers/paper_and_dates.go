//go:build unix

package main

import (
	"bytes"
	"compress/zlib"
	"encoding/json"
	"fmt"
	"io"
	"regexp"
	"strings"
)

// enterKey is WebDriver's code for it.
const enterKey = "\uE007"

// typeKeys presses and releases each key in turn, wherever the focus is.
func (b *browser) typeKeys(keys string) {
	var actions []object
	for _, key := range keys {
		actions = append(actions, object{"type": "keyDown", "value": string(key)}, object{"type": "keyUp", "value": string(key)},
			object{"type": "pause", "duration": 50})
	}
	b.do(performActions, object{"actions": []object{{"type": "key", "id": "keys", "actions": actions}}})
}

func (s stage) showView(name string) {
	s.wait(`document.querySelector(".stages")`)
	if string(s.do(executeScript, script(`return Boolean(document.getElementById("tab-`+name+`"))`))) != "true" {
		s.click(`.stages [data-views~="` + name + `"]`)
	}
	s.click("#tab-" + name)
	s.wait(`document.getElementById("view-` + name + `")`)
}

// typeDates types a Saturday over a deadline, key by key, in the order of day and month that the browser takes.
func (s stage) typeDates() {
	const field = `document.getElementById("deadline-1-date")`
	enter := func(parts ...string) {
		s.wait(field)
		s.do(executeScript, script(`document.activeElement.blur(); `+field+`.focus()`))
		s.typeKeys(strings.Join(parts, s.nextDatePart) + enterKey)
	}
	s.open(s.crewflow.URL)
	s.click("#welcome-estate")
	s.showView("units")
	enter("06", "07", "2028")
	s.wait(`["2028-06-07", "2028-07-06"].includes(` + field + `.value)`)
	if string(s.do(executeScript, script(`return `+field+`.value === "2028-06-07"`))) == "true" {
		enter("05", "20", "2028")
	} else {
		enter("20", "05", "2028")
	}
	s.wait(`JSON.parse(crewflowStore.keys()).some(key => crewflowStore.get(key).includes('"date": "2028-05-20"'))`)
	s.open(s.crewflow.URL + "?again")
	s.showView("units")
	s.wait(field + `?.value === "2028-05-20"`)
}

var pdfPage = regexp.MustCompile(`/Type\s*/Page\b`)

// pagesIn counts a PDF's pages, whose descriptions may be in compressed streams.
func pagesIn(pdf []byte) int {
	pages := len(pdfPage.FindAll(pdf, -1))
	for stream := range bytes.SplitSeq(pdf, []byte("stream\n")) {
		if unpacker, err := zlib.NewReader(bytes.NewReader(stream)); err == nil {
			content, _ := io.ReadAll(unpacker) // a damaged stream shows as a missing page
			pages += len(pdfPage.FindAll(content, -1))
		}
	}
	return pages
}

// print checks the sheet to sign: on paper where the browser's driver can print, and on screen under the styles for paper.
func (s stage) print() {
	s.open(s.crewflow.URL)
	s.wait(`document.getElementById("profit")`)
	if s.prints {
		var pdf []byte
		reply := s.do(printPage, object{"orientation": "landscape", "page": object{"width": 21.0, "height": 29.7}})
		if s.err == nil {
			s.err = json.Unmarshal(reply, &pdf)
		}
		if pages := pagesIn(pdf); s.err == nil && pages != 1 {
			s.err = fmt.Errorf("the case study takes %d pages of A4, not 1", pages)
		}
	}
	s.do(executeScript, script(`dispatchEvent(new Event("beforeprint"));
		for (const rule of [...document.styleSheets].flatMap(sheet => [...sheet.cssRules])) {
			const media = rule.media?.mediaText;
			if (media) rule.media.mediaText = media.includes("print") ? "all" : media.includes("screen") ? "not all" : media;
		}`))
	s.wait(`document.querySelector("#print-sheet").innerText.includes("Approved by")`)
	s.wait(`document.querySelector("#print-sheet table").offsetHeight && !document.querySelector(".shell").offsetHeight`)
	s.wait(`[...document.querySelectorAll("#print-sheet :is(table, svg:not(svg svg))")]
		.every(part => part.getBoundingClientRect().right <= innerWidth + 1)`)
}
