package job

import (
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/model"
	"crewflow/site/internal/entry"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// tieKind is one of the things that a building demands, each of which is a tie.
type tieKind int

const (
	standsOnBelow tieKind = iota
	limitedSets
	staysBehind
	wholeBlock
	limitedOpen
	tieKinds
)

func kindOf(p *model.Project, tie model.Tie) tieKind {
	switch {
	case tie.Back < 0:
		return staysBehind
	case tie.Back == 0:
		return wholeBlock
	case tie.Trade == 0 && tie.After == len(p.Trades)-1 && tie.Back > 1 && !tie.StartStart:
		return limitedOpen
	case tie.Back == 1:
		return standsOnBelow
	}
	return limitedSets
}

// describe gives the kind's example, and the labels of the trade that waits, of the one waited for, and of its number.
func (k tieKind) describe() (example, waits, waitsFor, number string) {
	switch k {
	case standsOnBelow:
		return words.T("Columns stand on the slab below"), words.T("This trade"), words.T("stands on, in the floor below"), ""
	case limitedSets:
		return words.T("Two sets of formwork"), words.T("A set is put up by"), words.T("and comes free after"), words.T("Sets")
	case staysBehind:
		return words.T("The facade stays three floors below the frame"),
			words.T("This trade"), words.T("stays behind"), words.T("By how many floors or blocks")
	case wholeBlock:
		return words.T("A terrace is roofed as one"), words.T("This trade"), words.T("waits, in the whole block, for"), ""
	}
	return words.T("At most eight blocks are open"), "", "", words.T("Blocks open at once")
}

// tieSentence says what a tie demands of this job.
func (f *Feature) tieSentence(tie model.Tie) string {
	trade, after := f.show.TradeName(tie.Trade), f.show.TradeName(tie.After)
	switch kindOf(f.session.Project(), tie) {
	case standsOnBelow:
		return words.T("%s waits for %s on the floor or block before", trade, after)
	case limitedSets:
		return words.N(tie.Back, "%d set for %s, free again after %s", "%d sets for %s, each free again after %s", tie.Back, trade, after)
	case staysBehind:
		return words.N(-tie.Back, "%s stays %d floor or block behind %s", "%s stays %d floors or blocks behind %s", trade, -tie.Back, after)
	case wholeBlock:
		return words.T("%s waits for %s in the whole block", trade, after)
	}
	return words.N(tie.Back, "At most %d block is open", "At most %d blocks are open", tie.Back)
}

// tiesCard lists what one plot waits for in another.
type tiesCard struct{}

func (tiesCard) Build(f *Feature) g.Node {
	ties := f.session.Project().Ties
	return siteList{
		ID: "tie", Title: words.T("Rules between plots"), Count: len(ties), Offered: true,
		Open: func(i int) { f.openTie(&tieForm{slot: slotIn(ties, i, state.FloorTie(f.session.Project()))}) },
		Describe: func(i int) (string, []string) {
			var details []string
			if ties[i].StartStart {
				details = append(details, words.T("once started"))
			}
			if lag := ties[i].Lag; lag != 0 {
				details = append(details, lagText(lag))
			}
			return f.tieSentence(ties[i]), details
		},
	}.card(f,
		words.T("For work that waits for another plot: a floor for the one below, or a roof for the whole terrace. A plot in no block counts as a block."))
}

// tieForm edits a tie as one of the kinds.
type tieForm struct {
	slot[model.Tie]
	Kind tieKind
	// Number is the tie's distance in blocks, for the kinds that ask for it.
	Number int
	// StackFloors also fixes the order from the lowest floor up.
	StackFloors bool
}

func (f *Feature) openTie(c *tieForm) {
	p := f.session.Project()
	c.Kind, c.Number = kindOf(p, c.Value), max(c.Value.Back, -c.Value.Back)
	f.openItem(&itemDialog{
		Title: words.T("Rule between plots"), Form: c, Wide: true,
		Delete: ifStored(c.Index, len(p.Ties), func(d *state.Draft) { d.Ties = slices.Delete(d.Ties, c.Index, c.Index+1) }),
	})
}

// choose turns to a kind, with the number of its example and trades that suit it.
func (c *tieForm) choose(f *Feature, kind tieKind) {
	tie, last := &c.Value, len(f.session.Project().Trades)-1
	f.page.ForgetEntries("item-count", "item-lag")
	c.Kind, c.Number = kind, [...]int{standsOnBelow: 1, limitedSets: 2, staysBehind: 3, wholeBlock: 0, limitedOpen: 8}[kind]
	switch {
	case kind == limitedOpen:
		*tie = model.Tie{After: last}
	case (kind == staysBehind || kind == wholeBlock) && tie.After >= tie.Trade:
		tie.Trade = min(tie.After+1, last)
		tie.After = max(0, tie.Trade-1)
	}
}

func (c *tieForm) tie() model.Tie {
	tie := c.Value
	tie.Back = c.Number
	if c.Kind == staysBehind {
		tie.Back = -c.Number
	}
	return tie
}

func (c *tieForm) Build(f *Feature) g.Node {
	var kinds g.Group
	for kind := range tieKinds {
		example, _, _, _ := kind.describe()
		kinds = append(kinds, kit.Check{
			ID: kit.IndexedID("tie-kind", int(kind)), Group: "tie-kind", Label: example, Checked: kind == c.Kind,
			OnChange: func(bool) { c.choose(f, kind) },
		}.Build(f.page))
	}
	_, waits, waitsFor, number := c.Kind.describe()
	lag := kit.Field{ID: "item-lag", Label: words.T("Days to wait, negative for an overlap")}
	return h.Div(h.Class("tie-form"),
		kit.Choices(words.T("Which of these is it like?"), false, kinds),
		h.Div(h.Class("stack"),
			kit.Fields(
				g.If(waits != "", g.Group{
					tradeSelect(f, "tie-trade", waits, &c.Value.Trade), tradeSelect(f, "tie-after", waitsFor, &c.Value.After),
				}),
				g.If(number != "", countField(f, kit.Field{ID: "item-count", Label: number}, entry.Count(model.MaxUnits), &c.Number)),
			),
			tieDrawing{Index: c.Index, Tie: c.tie(), StackFloors: c.StackFloors}.Build(f),
			g.If(waits != "", kit.Fields(
				linkKindSelect(f, kit.Field{ID: "tie-type", Label: words.T("Counted from")},
					c.Value.StartStart, func(on bool) { c.Value.StartStart = on }),
				countField(f, lag, entry.Lag, &c.Value.Lag),
			)),
		),
	)
}

func (*tieForm) Check(*Feature) {}

func (c *tieForm) Save(d *state.Draft) {
	slot[model.Tie]{c.Index, c.tie()}.putIn(&d.Ties)
	if c.StackFloors {
		d.StackFloors()
	}
}
