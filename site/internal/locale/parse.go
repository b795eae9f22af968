package locale

import (
	"strconv"
	"strings"
	"unicode"
)

const arabicDecimal, arabicGroup = '\u066b', '\u066c'

// westernDigit relies on Unicode keeping each script's digits in a run from zero.
func westernDigit(digit rune) rune {
	zero := digit
	for unicode.IsDigit(zero - 1) {
		zero--
	}
	return '0' + (digit-zero)%10
}

// Parse reads a number typed in any script's digits. Spaces and currency signs are ignored. Group separators count only
// where they belong, so "1,5" is refused in Britain and never read as fifteen.
func (l *Locale) Parse(text string) (float64, bool) {
	text = strings.Map(func(r rune) rune {
		switch {
		case r == '−' || r == '–':
			return '-'
		case unicode.IsDigit(r):
			return westernDigit(r)
		case r == arabicDecimal:
			return []rune(l.Decimal)[0]
		case unicode.Is(unicode.Bidi_Control, r):
			return -1
		case r == arabicGroup || r == '\'' || r == '’' || unicode.IsSpace(r):
			return ' '
		case unicode.Is(unicode.Sc, r) || r == '%' || r == '٪':
			return -1
		}
		return r
	}, text)
	text, negative := strings.CutPrefix(strings.TrimSpace(text), "-")
	if !negative {
		text = strings.TrimPrefix(text, "+")
	}
	text = strings.TrimSpace(text)
	if l.Group == "." || l.Group == "," {
		text = strings.ReplaceAll(text, l.Group, " ")
	} else if !strings.Contains(text, l.Decimal) && !looksGrouped(text) {
		// Where a full stop means nothing else, take it from a keypad that has no comma.
		text = strings.Replace(text, ".", l.Decimal, 1)
	}
	whole, fraction, _ := strings.Cut(text, l.Decimal)
	whole, ok := l.ungroup(whole)
	if !ok || whole+fraction == "" || strings.Trim(whole+fraction, "0123456789") != "" {
		return 0, false
	}
	value, err := strconv.ParseFloat("0"+whole+"."+fraction+"0", 64)
	if err != nil {
		return 0, false
	}
	if negative && value != 0 {
		value = -value
	}
	return value, true
}

// looksGrouped reports whether a full stop in the text could as well separate thousands.
func looksGrouped(text string) bool {
	before, after, _ := strings.Cut(text, ".")
	return len(after) == 3 && before != "" && before != "0"
}

func (l *Locale) ungroup(whole string) (string, bool) {
	groups := strings.Split(whole, " ")
	if len(groups) == 1 {
		return whole, true
	}
	last := len(groups) - 1
	for i, group := range groups {
		switch {
		case i == 0 && (group == "" || group[0] == '0' || len(group) > 3):
			return "", false
		case i > 0 && len(group) != 3 && (i == last || len(group) != l.HigherGroup):
			return "", false
		}
	}
	return strings.Join(groups, ""), true
}
