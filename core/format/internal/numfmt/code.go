package numfmt

import (
	"strings"

	"crewflow/core/format/internal/grid"
)

// maxSections is that of ECMA-376: positive, negative, zero and text.
const maxSections = 4

// BuiltIn returns a format that an .xlsx workbook names by number alone (ECMA-376, part 1, 18.8.30).
// Those from 27 to 36 and 50 to 58 are East Asian, and those from 59 are Thai.
func BuiltIn(id int) Format {
	switch {
	case id == 2, id == 4:
		return Format{{Places: 2}}
	case id == 9, id == 10, id == 67, id == 68:
		return Format{{Kind: grid.Percent}}
	case id >= 14 && id <= 22, id >= 27 && id <= 36, id >= 45 && id <= 47, id >= 50 && id <= 58, id >= 71 && id <= 81:
		return Format{{Kind: grid.Date}}
	}
	return nil
}

// Parse reads a format code such as `#,##0,"k";[Red]-#,##0,"k"`.
func Parse(code string) Format {
	var f Format
	for more := true; more && len(f) < maxSections; {
		var s scan
		code, more = s.read([]rune(code))
		if !strings.Contains(string(s.active), "@") {
			f = append(f, s.section())
		}
	}
	// With no condition of their own, sections go by the number's sign.
	plain := func(i int) bool { return f[i].When == Condition{} }
	switch {
	case len(f) == 2 && plain(0):
		f[0].When = Condition{equal: true, above: true}
	case len(f) > 2:
		if plain(0) {
			f[0].When = Condition{above: true}
		}
		if plain(1) {
			f[1].When = Condition{below: true}
		}
	}
	return f
}

// scan splits a section into what stands for the number and what is shown as it is, so that `0 "days"` is no date.
type scan struct {
	active, literal []rune
	when            Condition
	elapsed         bool
}

// read takes one section, and returns the rest.
func (s *scan) read(code []rune) (rest string, more bool) {
	until := func(from int, end rune) (string, int) {
		to := from
		for to < len(code) && code[to] != end {
			to++
		}
		return string(code[from:to]), to
	}
	for i := 0; i < len(code); i++ {
		var text string
		switch letter := code[i]; {
		case letter == ';':
			return string(code[i+1:]), true
		case letter == '_', letter == '*':
			i++
		case letter == '\\' && i+1 < len(code):
			i++
			text = string(code[i])
		case letter == '"':
			text, i = until(i+1, '"')
		case letter == '[':
			text, i = until(i+1, ']')
			text = s.bracket(text)
		case strings.EqualFold(string(code[i:min(len(code), i+len("General"))]), "General"):
			i += len("General") - 1
			s.active, text = append(s.active, '#'), " "
		case (letter == 'E' || letter == 'e') && i+1 < len(code) && (code[i+1] == '+' || code[i+1] == '-'):
			i++
		case strings.ContainsRune("0#?.,", letter), letter == '/' && i > 0 && code[i-1] == '?', letter == 't' && i == 0:
			s.active, text = append(s.active, letter), " "
		default:
			s.active, text = append(s.active, letter), string(letter)
		}
		s.literal = append(s.literal, []rune(text)...)
	}
	return "", false
}

// bracket reads a condition, a colour, a currency or elapsed time, and returns what of it is shown.
func (s *scan) bracket(text string) string {
	if currency, found := strings.CutPrefix(text, "$"); found {
		sign, _, _ := strings.Cut(currency, "-")
		return sign
	}
	if when, found := ParseCondition(text); found {
		s.when = when
	}
	s.elapsed = s.elapsed || text != "" && strings.Trim(strings.ToLower(text), "hms") == ""
	return ""
}

func (s *scan) section() Section {
	letters := strings.ToLower(string(s.active))
	switch {
	case strings.Contains(letters, "%"):
		return Section{When: s.when, Kind: grid.Percent}
	case s.elapsed, strings.ContainsAny(letters, "dmyh") && !strings.Contains(letters, "#") && !strings.HasPrefix(letters, "0"):
		return Section{When: s.when, Kind: grid.Date}
	}
	// Each comma that follows the last digit, or stands just before the point, divides by a thousand.
	commas := 0
	if last := strings.LastIndexAny(letters, "0#?"); last >= 0 {
		after := strings.TrimPrefix(letters[last+1:], ".")
		commas = len(after) - len(strings.TrimLeft(after, ","))
		if whole, _, found := strings.Cut(letters[:last], "."); found {
			commas += len(whole) - len(strings.TrimRight(whole, ","))
		}
	}
	_, fraction, _ := strings.Cut(letters, ".")
	places := len(fraction) - len(strings.TrimLeft(fraction, "0"))
	return Section{When: s.when, Text: Literal(string(s.literal)), Shift: int8(3 * min(commas, 5)), Places: int8(min(places, 15))}
}
