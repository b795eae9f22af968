package layout

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/key"
	"crewflow/core/format/internal/vocabulary"
	"crewflow/core/phrase"
)

// joints part two names in one text, as in "Roof - Norvik".
var joints = regexp.MustCompile(`\s+[-–—/|]\s+|\s*[:_]\s*`)

func halves(text string) (front, back string, found bool) {
	at := joints.FindStringIndex(text)
	if at == nil || at[0] == 0 || at[1] == len(text) {
		return text, "", false
	}
	return text[:at[0]], text[at[1]:], true
}

// byJoinedNames parts the names that say two things: "Plot 1 - Walls" in a column, and "Walls - Norvik" of a sheet.
func (n *naming) byJoinedNames() {
	if n.needs(Unit) && !n.needs(Trade) && n.partUnits() {
		n.found(Unit)
	}
	for i, a := range slices.Clone(n.axes) {
		if a.across || len(a.labels) < 2 || !n.needs(Trade) || !n.needs(Bidder) {
			continue
		}
		if trades, firms := n.partAxis(a); trades != nil {
			n.axes = slices.Replace(n.axes, i, i+1, trades, firms)
			n.give(trades, Trade)
			n.give(firms, Bidder)
		}
	}
}

// numberedWords finds a name such as "Plot 4" that opens or ends a text.
var numberedWords = []*regexp.Regexp{regexp.MustCompile(`^(\pL+ ?\d+\pL?),? (.+)$`), regexp.MustCompile(`^(.+?),? \(?(\pL+ ?\d+\pL?)\)?$`)}

// unitIn returns the unit that an activity's name has, if any, and the rest of the name.
func unitIn(name string) (unit, rest string) {
	front, back, _ := halves(name)
	pairs := [][]string{{name, front, back}}
	for _, pattern := range numberedWords {
		pairs = append(pairs, pattern.FindStringSubmatch(name))
	}
	for _, pair := range pairs {
		for i := 1; i < len(pair); i++ {
			if pair[3-i] != "" && namesUnit(pair[i]) {
				return pair[i], pair[3-i]
			}
		}
	}
	return "", name
}

func (n *naming) partUnits() bool {
	lines := n.table.Lines
	parted, count := make([][2]string, len(lines)), 0
	for i := range lines {
		parted[i][Unit], parted[i][Trade] = unitIn(lines[i].Names[Trade])
		if parted[i][Unit] != "" {
			count++
		}
	}
	if 2*count <= len(lines) {
		return false
	}
	for i := range lines {
		lines[i].Names[Unit], lines[i].Names[Trade] = parted[i][Unit], parted[i][Trade]
	}
	return true
}

// partAxis returns the halves of an axis if one holds trades, and the other firms: they come again, or are rivals.
func (n *naming) partAxis(a *axis) (trades, firms *axis) {
	if slices.ContainsFunc(a.labels, func(text string) bool { _, _, found := halves(text); return !found }) {
		return nil, nil
	}
	trades = &axis{label: func(l *Line) string { front, _, _ := halves(a.label(l)); return front }}
	firms = &axis{label: func(l *Line) string { _, back, _ := halves(a.label(l)); return back }}
	trades.gather(n.table.Lines)
	firms.gather(n.table.Lines)
	if n.kind(firms) == Trade {
		trades, firms = firms, trades
	}
	sure := n.kind(firms) == Bidder || len(firms.labels) < len(a.labels) || rivals(n.table.Lines, firms, []*axis{trades, firms})
	if n.kind(trades) != Trade || n.kind(firms) == Trade || !sure {
		return nil, nil
	}
	return trades, firms
}

// tradeIn returns the known trade in a title such as "Roof quote - Norvik", and what else the title names.
func (f *finder) tradeIn(text string) (trade, rest string) {
	const longest, mostWords = 120, 12
	if len(text) > longest {
		return "", ""
	}
	// A firm's own name, such as Oakmere Roofing Ltd, names no trade for certain.
	if front, back, found := halves(text); found && f.isTrade(front) {
		return capital(front), firmIn(back)
	} else if found && f.isTrade(back) {
		return capital(back), firmIn(front)
	}
	words := wordsOf(text)
	if len(words) > mostWords || isCompany(grid.TextCell(text)) {
		return "", ""
	}
	for length := len(words); length > 0; length-- {
		for first := 0; first+length <= len(words); first++ {
			if name := strings.Join(words[first:first+length], " "); f.isTrade(name) && strings.IndexFunc(name, unicode.IsLetter) >= 0 && (!isFigure(grid.TextCell(words[first])) && !isFigure(grid.TextCell(words[first+length-1])) || holds(f.Known.Trades, name)) {
				if len(words[len(words)-1]) == 1 && first+length < len(words) && isLetter(text[len(text)-1]) {
					return capital(name), capital(text) // "Roofer A" and "Painter A" are not one firm
				}
				return capital(name), firmIn(strings.Join(slices.Concat(words[:first], words[first+length:]), " "))
			}
		}
	}
	return "", ""
}

func wordsOf(text string) []string {
	return strings.FieldsFunc(text, func(r rune) bool { return unicode.IsSpace(r) || strings.ContainsRune("-–—_,:()", r) })
}

// firmIn returns a title without the words that any quote's could have.
func firmIn(text string) string {
	plain := func(word string) bool {
		return strings.IndexFunc(word, unicode.IsLetter) < 0 && word != "&" || vocabulary.LabelOf(word).Is(vocabulary.Generic, vocabulary.Version)
	}
	if isCompany(grid.TextCell(text)) {
		return strings.TrimSpace(text)
	}
	return capital(strings.Join(slices.DeleteFunc(wordsOf(text), plain), " "))
}

func capital(name string) string {
	first, size := utf8.DecodeRuneInString(name)
	if size == 0 {
		return ""
	}
	return string(unicode.ToUpper(first)) + name[size:]
}

// byTitlesBesideRivals asks the titles early, where the only labels left are as close in price as firms are.
func (n *naming) byTitlesBesideRivals() {
	open := n.varied()
	if n.needs(Trade) && !n.needs(Unit) && len(open) == 1 && open[0].across && rivals(n.table.Lines, open[0], n.axes) {
		bidder := n.needs(Bidder)
		n.found(Bidder)
		n.byTitles()
		if bidder {
			n.missing = append(n.missing, Bidder)
		}
	}
}

// byTitles takes the trade, and then the firm, from a title or from the name of the sheet or the file.
func (n *naming) byTitles() {
	for _, v := range n.table.Views {
		for _, text := range n.titlesOf(v.Block) {
			trade, rest := n.tradeIn(text)
			if n.needs(Trade) && v.NameColumn(Trade) == nil && v.given[Trade] == "" && trade != "" {
				v.given[Trade] = cmp.Or(n.log.Answers[key.OfTrade], trade)
			}
			// Words in a title may be about anything, but a file or a sheet is named to tell it from the others.
			named := text != v.caption.Text && trade != "" && !v.HasDays() || text == n.File && n.Several && trade != ""
			if n.needs(Bidder) && v.NameColumn(Bidder) == nil && named && len(v.Costs) > 0 {
				v.given[Bidder] = cmp.Or(v.given[Bidder], rest)
			}
		}
		if n.needs(Trade) && v.NameColumn(Trade) == nil {
			v.given[Trade] = cmp.Or(v.given[Trade], n.log.Answers[key.OfTrade])
		}
		if firm := firmIn(n.File); n.needs(Bidder) && n.Several && n.log.Answers[key.OfTrade] != "" && firm != v.given[Trade] {
			v.given[Bidder] = cmp.Or(v.given[Bidder], firm)
		}
	}
	if n.needs(Trade) && !n.lacks(n.table, Trade) {
		n.found(Trade)
		n.log.Note(phrase.New("These figures were taken to be for %.40q.", n.table.Views[0].given[Trade]))
	}
	n.table.Firm = firmIn(n.File)
	if trade, rest := n.tradeIn(n.File); trade != "" {
		n.table.Firm = rest
	}
}

// askTrade asks which trade a piece of a job is for, and reports whether it had any to offer.
func (n *naming) askTrade() bool {
	v := n.table.Views[0]
	if !n.Several && len(n.Known.Trades) == 0 && v.HasDays() || n.parted {
		return false
	}
	q := intake.Question{Key: key.OfTrade, Prompt: phrase.New("Nothing says which trade these figures are for. Which is it?")}
	for _, name := range append(slices.Clone(n.Known.Trades), n.table.Firm) {
		if name != "" {
			q.Choices = append(q.Choices, cells.Choice(name, phrase.Text(name)))
		}
	}
	return len(q.Choices) > 0 && n.log.Ask(q) == ""
}
