package delimited

import (
	"bytes"
	"cmp"
	"maps"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	utf "golang.org/x/text/encoding/unicode"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/cells"
	"crewflow/core/phrase"
)

// codePage is a Windows code page, with the letters beyond ASCII of each language written in it.
type codePage struct {
	name      string
	table     *charmap.Charmap
	alphabets []string
}

var codePages = []codePage{
	{"windows-1252", charmap.Windows1252, []string{
		"äöüßé", "àâæçéèêëîïôœùûüÿ", "áéíñóúüºª", "áàâãçéêíóôõúºª", "àèéìòùº", "àçèéíïòóúü", "æøåé", "åäöéšž", "áðéíóúýþæö", "éèëïöü",
	}},
	{"windows-1250", charmap.Windows1250, []string{
		"äöüßé", "ąćęłńóśźż", "áčďéěíňóřšťúůýž", "áäčďéíĺľňóôŕšťúýž", "áéíóöőúüű", "ăâîşţ", "čćđšž",
	}},
	{"windows-1251", charmap.Windows1251, nil},
	{"windows-1253", charmap.Windows1253, nil},
	{"windows-1254", charmap.Windows1254, nil},
	{"windows-1257", charmap.Windows1257, nil},
}

// Decode returns a file's text. It logs a question when the file fits both code pages or neither.
func Decode(data []byte, log *cells.Log) (string, error) {
	if order, wide := byteOrder(data); wide {
		if len(data)%2 != 0 {
			return "", phrase.New("the file is UTF-16 but ends in the middle of a character")
		}
		decoded, err := utf.UTF16(order, utf.IgnoreBOM).NewDecoder().Bytes(data)
		if err != nil {
			return "", err
		}
		data = decoded
	}
	data, marked := bytes.CutPrefix(data, []byte("\uFEFF"))
	// Old programs end a text file with Ctrl-Z.
	data = bytes.TrimSuffix(data, []byte{0x1A})
	if isBinary(data[:min(len(data), 4096)]) {
		return "", phrase.New("this is not a text file in UTF-8 or UTF-16; save the bids as CSV UTF-8 or .xlsx")
	}
	if utf8.Valid(data) {
		return string(data), nil
	}
	if good, bad, first := countUTF8(data); marked || good >= bad {
		line := bytes.Count(data[:first], []byte("\n")) + 1
		return "", phrase.New("line %d: the byte 0x%X is not UTF-8, as the rest of the file is; retype that letter and save the file as CSV UTF-8", line, data[first])
	}
	return decodeCodePage(data, log), nil
}

func isBinary(opening []byte) bool {
	controls := 0
	for _, b := range opening {
		if b < ' ' && b != '\t' && b != '\r' && b != '\n' {
			controls++
		}
	}
	return controls > 8 && controls > len(opening)/16
}

// byteOrder finds UTF-16 by its mark or, without one, by the zero in every ASCII character.
func byteOrder(data []byte) (order utf.Endianness, wide bool) {
	var zeros [2]int
	opening := data[:min(len(data), 512)]
	for i, b := range opening {
		if b == 0 {
			zeros[i%2]++
		}
	}
	switch {
	case bytes.HasPrefix(data, []byte{0xFF, 0xFE}):
		return utf.LittleEndian, true
	case bytes.HasPrefix(data, []byte{0xFE, 0xFF}):
		return utf.BigEndian, true
	case zeros[0] > zeros[1]:
		return utf.BigEndian, zeros[0] > len(opening)/8
	}
	return utf.LittleEndian, zeros[1] > len(opening)/8
}

// countUTF8 counts the well-formed characters beyond ASCII and the stray bytes, and finds the first stray.
func countUTF8(data []byte) (good, bad, first int) {
	for at := 0; at < len(data); {
		r, size := utf8.DecodeRune(data[at:])
		if size > 1 {
			good++
		} else if r == utf8.RuneError {
			if bad++; bad == 1 {
				first = at
			}
		}
		at += size
	}
	return good, bad, first
}

// presumed counts the code pages that are taken without a question when the text fits only one.
const presumed = 2

func decodeCodePage(data []byte, log *cells.Log) string {
	decode := func(page codePage, data []byte) string {
		decoded, _ := page.table.NewDecoder().Bytes(data) // a code page decodes any byte
		return string(decoded)
	}
	western, central := decode(codePages[0], data), decode(codePages[1], data)
	fits := []fit{codePages[0].fit(western), codePages[1].fit(central)}
	if western == central && fits[0] != garbled && log.Answers[intake.Encoding] == "" {
		return western
	}
	q := intake.Question{Key: intake.Encoding, Prompt: phrase.New("The file does not name its encoding. Which spelling is right? If none is, save it as CSV UTF-8.")}
	example := telling(data)
	cyrillic := isCyrillic(decode(codePages[presumed], data))
	for i, page := range codePages {
		if i < presumed || slices.Max(fits) < oneLanguage || cyrillic || page.name == log.Answers[intake.Encoding] {
			q.Choices = append(q.Choices, cells.Choice(page.name, phrase.New("%q (%s)", decode(page, example), page.name)))
		}
	}
	if cyrillic {
		q.Likely = codePages[presumed].name
	} else if fits[0] != fits[1] {
		q.Answer = codePages[slices.Index(fits, slices.Max(fits))].name
	}
	answer := log.Ask(q)
	page := codePages[max(0, slices.IndexFunc(codePages, func(page codePage) bool { return page.name == cmp.Or(answer, q.Likely) }))]
	if q.Answer != "" && log.Answers[intake.Encoding] == "" {
		log.Note(phrase.New("The file was read as %s, which gives %q.", answer, decode(page, example)))
	}
	return decode(page, data)
}

// isCyrillic reports whether the letters beyond ASCII make whole words, as they do not in a Latin script.
func isCyrillic(text string) bool {
	var whole, mixed int
	for word := range strings.FieldsFuncSeq(text, func(r rune) bool { return !unicode.IsLetter(r) }) {
		if letters := utf8.RuneCountInString(word); len(word) == 2*letters && letters > 2 {
			whole++
		} else if len(word) > letters && len(word) < 2*letters {
			mixed++
		}
	}
	return whole > mixed
}

// telling returns the cell around the first byte on which the code pages differ, or else the first beyond ASCII.
func telling(data []byte) []byte {
	at := slices.IndexFunc(data, func(b byte) bool { return codePages[0].table.DecodeByte(b) != codePages[1].table.DecodeByte(b) })
	if at < 0 {
		at = slices.IndexFunc(data, func(b byte) bool { return b >= utf8.RuneSelf })
	}
	inCell := func(i int) bool { return i >= 0 && i < len(data) && strings.IndexByte(",;\t\r\n\"", data[i]) < 0 }
	start, end := at, at
	for at-start < 20 && inCell(start-1) {
		start--
	}
	for end-at < 20 && inCell(end) {
		end++
	}
	return data[start:end]
}

// fit says how much a decoding looks like writing.
type fit int

const (
	// garbled text has symbols inside its words.
	garbled fit = iota
	mixedLanguages
	oneLanguage
)

func (p *codePage) fit(text string) fit {
	letters := map[rune]bool{}
	previous, run := ' ', 0
	for at, r := range text {
		if r < utf8.RuneSelf {
			previous, run = r, 0
			continue
		}
		next, _ := utf8.DecodeRuneInString(text[at+utf8.RuneLen(r):])
		inWord := unicode.IsLetter(previous) || unicode.IsLetter(next)
		switch {
		case r == 'Ł' && !inWord, unicode.ToLower(r) == 'œ' && !strings.ContainsRune("uiUI", next): // a pound sign, a Polish ś
			return garbled
		case unicode.IsLetter(r):
			// Other scripts come out as long runs of accented letters, or as capitals inside words.
			if run++; run > 4 || unicode.IsUpper(r) && unicode.IsLower(previous) {
				return garbled
			}
			letters[unicode.ToLower(r)] = true
		case r == '³' && previous == 'm' && !unicode.IsLetter(next):
		case r == utf8.RuneError, inWord && !strings.ContainsRune("\u00A0€–—‘’‚“”„«»…°²×·®™", r):
			return garbled
		}
		previous = r
	}
	used := slices.Collect(maps.Keys(letters))
	for _, alphabet := range p.alphabets {
		if !slices.ContainsFunc(used, func(letter rune) bool { return !strings.ContainsRune(alphabet, letter) }) {
			return oneLanguage
		}
	}
	return mixedLanguages
}
