package msproject

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf16"
)

// document writes XML in the order of the calls, which is what the schema's sequences need.
type document struct {
	out   []byte
	depth int
}

func (d *document) line(parts ...string) {
	for range d.depth {
		d.out = append(d.out, '\t')
	}
	for _, part := range parts {
		d.out = append(d.out, part...)
	}
	d.out = append(d.out, '\n')
}

func (d *document) group(name string, children func()) {
	d.line("<", name, ">")
	d.depth++
	children()
	d.depth--
	d.line("</", name, ">")
}

// raw is for values that need no escaping.
func (d *document) raw(name, value string) { d.line("<", name, ">", value, "</", name, ">") }

func (d *document) number(name string, value int) { d.raw(name, strconv.Itoa(value)) }

func (d *document) flag(name string, set bool) {
	if set {
		d.raw(name, "1")
	} else {
		d.raw(name, "0")
	}
}

var escaper = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;")

// text writes users' text on one line, with a space for each character that XML cannot hold.
func (d *document) text(name, value string, most int) { d.lines(name, []string{value}, most) }

// lines is text for several lines.
func (d *document) lines(name string, values []string, most int) {
	var plain []string
	for _, value := range values {
		plain = append(plain, strings.Map(func(r rune) rune {
			if unicode.IsControl(r) || r == '\uFFFE' || r == '\uFFFF' {
				return ' '
			}
			return r
		}, value))
	}
	d.raw(name, escaper.Replace(cut(strings.Join(plain, "\n"), most)))
}

// cut shortens a text to a length in UTF-16, in which Project counts.
func cut(text string, most int) string {
	for at, letter := range text {
		if most -= utf16.RuneLen(letter); most < 0 {
			return text[:at]
		}
	}
	return text
}
