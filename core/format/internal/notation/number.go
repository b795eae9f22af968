// Package notation parses numbers and dates as people write them. Where text can be read
// in two ways it returns both readings, and leaves the choice to its caller.
package notation

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Either holds the readings of one text under two rival conventions.
type Either[T comparable] struct {
	Value [2]T
	Valid [2]bool
}

// Any reports whether there is a reading at all.
func (e Either[T]) Any() bool { return e.Valid[0] || e.Valid[1] }

// Ambiguous reports whether there are two readings that differ.
func (e Either[T]) Ambiguous() bool { return e.Valid[0] && e.Valid[1] && e.Value[0] != e.Value[1] }

func both[T comparable](value T) Either[T] { return Either[T]{[2]T{value, value}, [2]bool{true, true}} }

// The conventions for numbers, as indices into an Either.
const (
	DecimalPoint = iota
	DecimalComma
)

// Number returns the readings of a number, and the text around it, such as "eur" or "d", in lower case.
func Number(text string) (number Either[float64], unit string) {
	// Nearly every figure is plain digits, with or without cents.
	if whole, cents, pointed := strings.Cut(text, "."); whole != "" && len(text) < 16 && allDigits(whole) && allDigits(cents) && (!pointed || len(cents) == 2) {
		value, _ := strconv.ParseFloat(text, 64)
		if pointed {
			return Either[float64]{[2]float64{value}, [2]bool{true}}, ""
		}
		return both(value), ""
	}
	// Some programs guard a leading minus with an apostrophe.
	text = strings.Map(plain, strings.TrimPrefix(text, "'"))
	text = unitMarks.Replace(text)
	first, last := strings.IndexFunc(text, isDigit), strings.LastIndexFunc(text, isDigit)
	if first < 0 {
		return number, ""
	}
	// The rate in "1200 + 20% VAT" is part of the unit.
	if before, _, rated := strings.Cut(text, "%"); rated {
		if rest := strings.TrimRight(before, "0123456789., "); strings.ContainsFunc(rest, isDigit) {
			last = strings.LastIndexFunc(rest, isDigit)
		}
	}
	// A mark opens the number in ".5", and ends a word in "kr.5".
	if first > 0 && (text[first-1] == '.' || text[first-1] == ',') {
		if before, _ := utf8.DecodeLastRuneInString(text[:first-1]); !unicode.IsLetter(before) {
			first--
		}
	}
	sign, unit := affixes(text[:first], text[last+1:])
	for convention, marks := range [2][2]string{DecimalPoint: {".", ","}, DecimalComma: {",", "."}} {
		value, ok := unsigned(text[first:last+1], marks[0], marks[1])
		if value != 0 {
			value *= sign
		}
		number.Value[convention], number.Valid[convention] = value, ok && sign != 0
	}
	return number, unit
}

// unitMarks keeps the digits of a unit out of the number, and the hyphen of one from making it negative.
var unitMarks = strings.NewReplacer("m2", "m²", "m3", "m³", "n-d", "n d", "n-h", "n h", "s-h", "s h", "r-h", "r h", "/-", "")

func isDigit(r rune) bool { return r >= '0' && r <= '9' }

func allDigits(text string) bool {
	return !strings.ContainsFunc(text, func(r rune) bool { return !isDigit(r) })
}

// plain maps typographic and full-width forms, and the digits of any script, to ASCII, and letters to lower case.
func plain(r rune) rune {
	switch {
	case r >= '！' && r <= '～':
		r += '!' - '！'
	case r == '−', r >= '‐' && r <= '—':
		return '-'
	case r == '’':
		return '\''
	case r == '٫':
		return '.'
	case r == '٬':
		return '\''
	case r > unicode.MaxASCII && unicode.IsDigit(r):
		// Every script has its digits in runs of ten that start at zero.
		zero := r
		for unicode.IsDigit(zero - 1) {
			zero--
		}
		return '0' + (r-zero)%10
	case unicode.IsSpace(r):
		return ' '
	}
	return unicode.ToLower(r)
}

// affixes returns the sign, which is 0 when there are several, and the rest of the text around a number.
func affixes(before, after string) (sign float64, unit string) {
	// "1.200,-" is a round amount, not a negative one.
	for _, round := range []string{",--", ".--", ",-", ".-"} {
		after = strings.TrimPrefix(after, round)
	}
	around := before + " " + after
	negatives := strings.Count(around, "-")
	around = strings.ReplaceAll(around, "-", " ")
	if strings.Contains(before, "(") && strings.Contains(after, ")") {
		negatives++
		around = strings.Replace(strings.Replace(around, "(", " ", 1), ")", " ", 1)
	}
	if negatives == 0 && strings.Contains(before, "+") {
		around = strings.Replace(around, "+", " ", 1)
	}
	unit = strings.Join(strings.Fields(around), " ")
	if negatives > 1 {
		return 0, unit
	}
	return float64(1 - 2*negatives), unit
}

func unsigned(text, decimal, thousands string) (float64, bool) {
	mantissa, exponent, scientific := strings.Cut(text, "e")
	whole, fraction, _ := strings.Cut(mantissa, decimal)
	whole, ok := ungroup(whole, thousands)
	if !ok || !allDigits(fraction) || scientific && strings.Contains(mantissa, thousands) {
		return 0, false
	}
	text = whole + "." + fraction
	if scientific {
		text += "e" + exponent
	}
	value, err := strconv.ParseFloat(text, 64)
	return value, err == nil && !strings.Contains(exponent, "_")
}

// ungroup removes thousands separators, if they stand where they should: 1,234,567 or, in India, 12,34,567.
func ungroup(text, thousands string) (string, bool) {
	at := strings.IndexAny(text, " '"+thousands)
	if at < 0 {
		return text, allDigits(text)
	}
	groups := strings.Split(text, text[at:at+1])
	size := len(groups[1])
	ok := at >= 1 && at <= size && text[0] != '0' && (size == 3 || size == 2 && text[at] == ',')
	for _, group := range groups[1 : len(groups)-1] {
		ok = ok && len(group) == size
	}
	digits := strings.Join(groups, "")
	return digits, ok && len(groups[len(groups)-1]) == 3 && allDigits(digits)
}
