package vocabulary

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// Word is a run of letters, a run of digits, or one sign or ideograph.
type Word struct {
	// Text is in lower case and without accents.
	Text string
	// Start and End are its bytes in the text that was split.
	Start, End int
	Bracketed  bool
}

// IsNumber reports whether the word is a run of digits.
func (w Word) IsNumber() bool { return w.Text[0] >= '0' && w.Text[0] <= '9' }

type class uint8

const (
	gap class = iota
	letter
	digit
	single
)

func classOf(r rune) class {
	switch {
	case r >= '0' && r <= '9', r == '²', r == '³':
		return digit
	case r == '/', r == '%', r == '+', unicode.Is(unicode.Sc, r), r > unicode.MaxLatin1 && unicode.In(r, unicode.Han, unicode.Hangul):
		return single
	case r == 'º', r == 'ª':
		return gap
	case unicode.IsLetter(r), unicode.IsMark(r), unicode.IsDigit(r):
		return letter
	}
	return gap
}

// Split returns the words of a text. A capital opens one, as in "lagAfter" and "kEUR".
func Split(text string) (words []Word) {
	depth, start, current, previous := 0, 0, gap, ' '
	flush := func(end int) {
		if word := fold(text[start:end]); current != gap && word != "" {
			words = append(words, Word{word, start, end, depth > 0})
		}
	}
	for at, r := range text {
		next := classOf(r)
		// A rate such as 7.7 % is one number.
		if (r == '.' || r == ',') && current == digit && at+1 < len(text) && classOf(rune(text[at+1])) == digit && strings.Contains(text[at:min(len(text), at+5)], "%") {
			next = digit
		}
		if next != current || next == single || unicode.IsUpper(r) && unicode.IsLower(previous) && at+1 < len(text) && classOf(rune(text[at+1])) == letter {
			flush(at)
			start, current = at, next
		}
		previous = r
		if strings.ContainsRune("([{（", r) {
			depth++
		} else if strings.ContainsRune(")]}）", r) {
			depth = max(0, depth-1)
		}
	}
	flush(len(text))
	return words
}

var unaccented = strings.NewReplacer("ł", "l", "ß", "ss", "œ", "oe", "ø", "o", "²", "2", "³", "3", ",", ".")

func fold(word string) string {
	word = strings.ToLower(word)
	if !strings.ContainsFunc(word, func(r rune) bool { return r >= utf8.RuneSelf || r == ',' }) {
		return word
	}
	return norm.NFC.String(strings.Map(func(r rune) rune {
		if r >= '\u0300' && r <= '\u036F' {
			return -1
		}
		return r
	}, norm.NFD.String(unaccented.Replace(word))))
}
