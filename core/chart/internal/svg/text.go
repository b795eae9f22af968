package svg

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

const (
	// FontSize is the size of text that sets none.
	FontSize = 12
	// LineHeight is the room that a line of such text needs.
	LineHeight = 14

	// These fonts share their widths, and the usual fallback, Roboto, is close. So text can be measured without a browser.
	fontFamily = "Arial,Helvetica,Liberation Sans,Arimo,sans-serif"
	ellipsis   = "…"
)

// Anchor says which point of a text its position gives.
type Anchor string

// The anchors.
const (
	Start  Anchor = ""
	Middle Anchor = "middle"
	End    Anchor = "end"
)

// TextStyle is how a text is set. A zero Size means FontSize.
type TextStyle struct {
	Colour string
	Anchor Anchor
	Size   float64
	Bold   bool
}

func (s TextStyle) size() float64 {
	if s.Size == 0 {
		return FontSize
	}
	return s.Size
}

// advances are the widths of the printable ASCII characters, in hundredths of the font size.
var advances = [...]uint8{
	28, 28, 36, 56, 56, 89, 67, 20, 34, 34, 39, 59, 28, 34, 28, 28, 56, 56, 56, 56, 56, 56, 56, 56, 56, 56, 28, 28, 59, 59, 59, 56,
	102, 67, 67, 73, 73, 67, 62, 78, 73, 28, 50, 67, 56, 84, 73, 78, 67, 78, 73, 67, 62, 73, 67, 95, 67, 67, 62, 28, 28, 28, 47, 56,
	34, 56, 56, 50, 56, 56, 28, 56, 56, 23, 23, 50, 23, 84, 56, 56, 56, 56, 34, 50, 28, 56, 50, 73, 50, 50, 50, 34, 26, 34, 59,
}

// advance errs on the wide side for letters whose width it does not know.
func advance(r rune) int {
	switch {
	case r >= ' ' && r <= '~':
		return int(advances[r-' '])
	case unicode.IsSpace(r) || unprintable(r):
		return int(advances[0])
	case r >= 0x2600 && r < 0x2C00 || r >= 0x1F000: // emoji
		return 135
	case r >= 0x900 && r != '−' && r != '€':
		return 102
	case unicode.IsUpper(r):
		return 82
	default:
		return 63
	}
}

func (s TextStyle) scale() float64 {
	const spare, bolder = 1.02, 1.09
	if s.Bold {
		return s.size() / 100 * spare * bolder
	}
	return s.size() / 100 * spare
}

// Width returns the room that a text needs.
func (s TextStyle) Width(text string) float64 {
	sum := 0
	for _, r := range text {
		sum += advance(r)
	}
	return float64(sum) * s.scale()
}

// head returns the longest start of the text that fits the width.
func (s TextStyle) head(text string, width float64) string {
	sum := 0
	for i, r := range text {
		if sum += advance(r); float64(sum)*s.scale() > width {
			return text[:i]
		}
	}
	return text
}

// tail returns the longest end of the text that fits the width.
func (s TextStyle) tail(text string, width float64) string {
	for end, sum := len(text), 0; end > 0; {
		r, size := utf8.DecodeLastRuneInString(text[:end])
		if sum += advance(r); float64(sum)*s.scale() > width {
			return text[end:]
		}
		end -= size
	}
	return text
}

// Fit shortens a text to the width. It cuts the middle, because names in a series differ at the end.
func (s TextStyle) Fit(text string, width float64) string {
	if s.head(text, width) == text {
		return text
	}
	width -= s.Width(ellipsis)
	if width < 0 {
		return ""
	}
	end := s.tail(text, width*0.45)
	if _, words, ok := strings.Cut(end, " "); ok && words != "" {
		end = words
	}
	return strings.TrimSpace(s.head(text, width-s.Width(end))) + ellipsis + end
}

// Wrap breaks a text into at most so many lines, at spaces where it can, and shortens the last to fit.
func (s TextStyle) Wrap(text string, width float64, most int) []string {
	var lines []string
	for len(lines) < most-1 {
		line := s.head(text, width)
		if line == text || line == "" {
			break
		}
		if space := strings.LastIndexByte(text[:len(line)+1], ' '); space > 0 {
			line = text[:space]
		}
		lines, text = append(lines, line), strings.TrimLeft(text[len(line):], " ")
	}
	return append(lines, s.Fit(text, width))
}

// unprintable covers what XML forbids, and the marks that would turn the direction of the text after them.
func unprintable(r rune) bool {
	return unicode.IsControl(r) || r == 0xFFFE || r == 0xFFFF || r >= 0x202A && r <= 0x202E || r >= 0x2066 && r <= 0x2069
}

func appendEscaped(out []byte, text string) []byte {
	for _, r := range text {
		switch {
		case r == '<':
			out = append(out, "&lt;"...)
		case r == '>':
			out = append(out, "&gt;"...)
		case r == '&':
			out = append(out, "&amp;"...)
		case r == '"':
			out = append(out, "&quot;"...)
		case unprintable(r):
			out = append(out, ' ')
		default:
			out = utf8.AppendRune(out, r)
		}
	}
	return out
}
