package grid

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"crewflow/core/model"
)

// Tidy removes the differences that a reader cannot see: outer and no-break spaces,
// invisible marks, the kind of line end and the way that accents are stored.
func Tidy(text string) string {
	if !strings.ContainsFunc(text, func(r rune) bool { return r < ' ' || r > '~' }) {
		return strings.TrimSpace(text)
	}
	text = strings.Map(func(r rune) rune {
		switch r {
		case 0, '\u00AD', '\u200B', '\u200E', '\u200F', '\u2060', '\uFEFF':
			return -1
		case '\u00A0', '\u2007', '\u2009', '\u202F':
			return ' '
		case '\r':
			return '\n'
		}
		return r
	}, strings.ReplaceAll(text, "\r\n", "\n"))
	return strings.TrimSpace(norm.NFC.String(text))
}

// Key is equal for tidy names that differ only in letter case or spacing.
func Key(name string) string { return strings.ToLower(strings.Join(strings.Fields(name), " ")) }

// Index finds names in a list: by their Key or, where that leaves no doubt, as "Plot 01" finds "1" and "The Alder" finds "Alder".
type Index struct{ exact, loose map[string]int }

// NewIndex indexes some names. Of equal ones it finds the first.
func NewIndex(names []string) Index {
	x := Index{map[string]int{}, map[string]int{}}
	for i, name := range names {
		if x.exact[Key(name)] != 0 {
			continue
		}
		x.exact[Key(name)] = i + 1
		if _, taken := x.loose[bare(name)]; taken {
			x.loose[bare(name)] = 0
		} else {
			x.loose[bare(name)] = i + 1
		}
	}
	return x
}

// Find returns the place of a name, or -1.
func (x Index) Find(name string) int { return cmp.Or(x.exact[Key(name)], x.loose[bare(name)]) - 1 }

// Pair finds each of some names, and none of the list twice.
func (x Index) Pair(names []string) []int {
	places, taken := make([]int, len(names)), map[int]bool{}
	for i, name := range names {
		places[i] = x.exact[Key(name)] - 1
		taken[places[i]] = true
	}
	for i, name := range names {
		if at := x.Find(name); places[i] < 0 && !taken[at] {
			places[i], taken[at] = at, true
		}
	}
	return places
}

func bare(name string) string {
	name = Key(name)
	for _, word := range []string{"the ", "house type ", "type ", "plot ", "lot ", "no. ", "no ", "0", "0"} {
		if len(name) > len(word) {
			name = strings.TrimPrefix(name, word)
		}
	}
	return name
}

// Words returns the runs of letters and digits in text, in lower case.
func Words(text string) []string {
	return strings.FieldsFunc(strings.ToLower(text), func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
}

// Names lists the name of each of some things.
func Names[T any](all []T, name func(*T) string) []string {
	names := make([]string, len(all))
	for i := range all {
		names[i] = name(&all[i])
	}
	return names
}

// UnitNames is Names for units.
func UnitNames(units []model.Unit) []string {
	return Names(units, func(u *model.Unit) string { return u.Name })
}

// TradeNames is Names for trades.
func TradeNames(trades []model.Trade) []string {
	return Names(trades, func(t *model.Trade) string { return t.Name })
}

// SiteWorkNames is Names for a project's site works.
func SiteWorkNames(p *model.Project) []string {
	return Names(p.SiteWorks, func(w *model.SiteWork) string { return w.Name })
}

// Labels returns a label for each name, with a Key of its own: tables tell units and trades
// apart by name, and names in a project may be empty or alike.
func Labels(names []string, kind string) []string {
	labels := make([]string, len(names))
	taken := map[string]bool{"": true}
	for i, name := range names {
		if name = Tidy(name); !taken[Key(name)] {
			labels[i], taken[Key(name)] = name, true
		}
	}
	for i, name := range names {
		for n := 2; labels[i] == ""; n++ {
			label := fmt.Sprintf("%s (%d)", Tidy(name), n)
			if Tidy(name) == "" {
				label = fmt.Sprint(kind, " ", i+n-1)
			}
			if !taken[Key(label)] {
				labels[i], taken[Key(label)] = label, true
			}
		}
	}
	return labels
}

var totalWords = []string{
	"total", "totals", "subtotal", "subtotals", "sum", "razem", "suma", "ogółem", "łącznie",
	"summe", "gesamt", "gesamtsumme", "zwischensumme", "celkem", "totale", "totaal",
}

// MentionsTotal reports whether text opens or ends with a word that labels a totals row.
func MentionsTotal(text string) bool {
	words := Words(text)
	return len(words) > 0 && text[0] != '\'' && (slices.Contains(totalWords, words[0]) || slices.Contains(totalWords, words[len(words)-1]))
}

// IsTotal reports whether text is nothing but the label of a totals row.
func IsTotal(text string) bool {
	return MentionsTotal(text) && !slices.ContainsFunc(Words(text), func(word string) bool {
		return !slices.Contains(totalWords, word) && word != "grand" && word != "sub"
	})
}

// IsDitto reports whether text stands for the name above it.
func IsDitto(text string) bool {
	return slices.Contains([]string{`"`, "〃", "”", "„", `-"-`, "-||-", "ditto", "do.", "dito", "dto.", "desgl.", "idem", "ídem", "id.", "j.w.", "jw."}, strings.ToLower(text))
}

// IsError reports whether text is what a spreadsheet shows for a failed formula.
func IsError(text string) bool {
	return slices.Contains([]string{"#N/A", "#REF!", "#NAME?", "#VALUE!", "#DIV/0!"}, text)
}

// Guard puts an apostrophe before a name that a spreadsheet would run as a formula,
// or that the reader would take for a total, a ditto mark or an error.
func Guard(name string) string {
	if needsGuard(name) {
		return "'" + name
	}
	return name
}

// Unguard is the inverse of Guard.
func Unguard(text string) string {
	if name, guarded := strings.CutPrefix(text, "'"); guarded && needsGuard(name) {
		return name
	}
	return text
}

func needsGuard(name string) bool {
	bare := strings.TrimLeft(name, "'")
	return strings.IndexAny(bare, "=+-@\t\r＝＋－＠") == 0 || MentionsTotal(bare) || IsDitto(bare) || IsError(bare)
}

// Indent counts the spaces that Tidy takes from the start of a text.
func Indent(text string) uint8 {
	return uint8(min(utf8.RuneCountInString(text[:len(text)-len(strings.TrimLeft(text, " \u00a0"))]), math.MaxUint8))
}
