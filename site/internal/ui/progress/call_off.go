package progress

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/evaluate"
	"crewflow/core/progress"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
	"crewflow/site/sheets"
)

// callOffCard shows one firm's sheet.
type callOffCard struct{}

func (c callOffCard) Build(f *Feature) g.Node {
	all := f.callOffs()
	card := kit.Card{
		ID: "call-off", Title: words.T("Call-off sheets"),
		Lead: words.T("A firm sees its own plots and dates, and no money. Once printed or downloaded, a sheet counts as handed out."),
	}
	if len(all) == 0 {
		card.Body = kit.Muted(words.T("All the work is done."))
		return card.Build(f.page)
	}
	chosen := max(0, slices.IndexFunc(all, func(sheet progress.CallOff) bool { return sheet.Firm == f.handout.firm }))
	sheet := all[chosen]
	notInName := func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) }
	ending := "-" + strings.Join(strings.FieldsFunc(strings.ToLower(f.firmName(sheet.Firm)), notInName), "-") + ".ics"
	printing := func(id, label string, which ...progress.CallOff) g.Node {
		return kit.Button{ID: id, Label: label, Icon: "print", OnClick: func() { f.printCallOffs(which...) }}.Build(f.page)
	}
	card.Actions = printing("call-off-print-all", words.T("Print all"), all...)
	card.Body = g.Group{
		h.Div(h.Class("call-off-tools"),
			kit.Select{
				ID: "call-off-firm", Label: words.T("Firm"), Selected: chosen,
				Options:  namesOf(all, func(sheet progress.CallOff) string { return c.option(f, sheet) }),
				OnChange: func(i int) { f.handout.firm = all[i].Firm },
			}.Build(f.page),
			printing("call-off-print", words.T("Print this sheet"), sheet),
			f.download("call-off-calendar", words.T("This firm’s calendar"), ending,
				sheets.Export{Format: sheets.Calendar, Firm: &sheet.Firm}, func() { f.handOut(sheet) }),
		),
		f.callOffTable(sheet).Build(f.page),
	}
	return card.Build(f.page)
}

func (f *Feature) callOffs() []progress.CallOff {
	if r := f.session.Result(); f.handout.of != r {
		f.handout.of, f.handout.sheets = r, progress.CallOffs(f.session.Project(), r)
	}
	return f.handout.sheets
}

// option counts a sheet's changes, so that the firms to be told stand out.
func (callOffCard) option(f *Feature, sheet progress.CallOff) string {
	changes := len(sheet.Withdrawn) + len(sheet.Gone)
	for _, call := range sheet.Calls {
		if call.New || call.Moved {
			changes++
		}
	}
	if changes == 0 {
		return f.firmName(sheet.Firm)
	}
	return dotted(f.firmName(sheet.Firm), words.N(changes, "%d change", "%d changes", changes))
}

// handOut remembers the sheets, so that the next ones show what has changed since.
func (f *Feature) handOut(all ...progress.CallOff) {
	var firms []progress.Firm
	for _, sheet := range all {
		firms = append(firms, sheet.Firm)
	}
	r := f.session.Result()
	f.page.Accepted(f.session.Change(words.T("handing out"), func(d *state.Draft) { progress.HandOut(d.Project, r, firms...) }))
}

// callOffTable has what the firm has lost, and then its works. Its last column needs an earlier sheet or a baseline.
func (f *Feature) callOffTable(sheet progress.CallOff) kit.Table {
	p := f.session.Project()
	columns := kit.Headings(5, words.T("Plot"), words.T("Gang"), words.T("First day"), words.T("Last day"), words.T("Since the baseline"))
	if sheet.Since != nil {
		columns[4].Title = words.T("Since the sheet of %s", f.show.ShortDay(*sheet.Since))
	} else if !progress.HasBaseline(p) {
		columns = columns[:4]
	}
	gone, lost := len(sheet.Gone), len(sheet.Gone)+len(sheet.Withdrawn)
	row := func(i int) []g.Node {
		switch {
		case i < gone:
			call := sheet.Gone[i]
			return f.withdrawnRow(cmp.Or(call.Unit, call.Trade), call.Trade, evaluate.Span{Start: call.Start, Finish: call.Finish})
		case i >= lost:
			return f.callRow(sheet, sheet.Calls[i-lost])[:len(columns)]
		}
		w, trade := sheet.Withdrawn[i-gone], words.T("Site work")
		if !w.OnSite() {
			trade = f.show.TradeName(w.Trade)
		}
		return f.withdrawnRow(f.placeName(w), trade, sheet.Was(p, w))[:len(columns)]
	}
	return kit.Table{ID: "calls", Label: f.firmName(sheet.Firm), Columns: columns, Rows: lost + len(sheet.Calls), Row: row}
}

func (f *Feature) callRow(sheet progress.CallOff, call progress.Call) []g.Node {
	work := call.Of(f.session.Result())
	first, last := f.show.StartDay(work.Start), f.show.StartDay(work.Finish-1)
	change := toned("muted", shift(0))
	if call.New {
		change = h.Strong(g.Text(words.T("New for you")))
	} else if call.Moved {
		change = f.moved(work, sheet.Was(f.session.Project(), call.Work))
	}
	start := g.Group{g.Text(first), g.If(work.State == evaluate.UnderWay, toned("help", stateName(work.State)))}
	return []g.Node{g.Text(f.placeName(call.Work)), g.Text(f.gangName(call.Work)), start, g.Text(last), change}
}

func (f *Feature) withdrawnRow(place, trade string, was evaluate.Span) []g.Node {
	return append(kit.Texts(place, trade, words.None, words.None), f.changedFrom(words.T("No longer yours"), was))
}

func (f *Feature) moved(work *evaluate.Work, was evaluate.Span) g.Node {
	if work.Start == was.Start || work.State == evaluate.UnderWay && work.Finish != was.Finish {
		return f.changedFrom(words.T("Ends %s", shift(work.Finish-was.Finish)), was)
	}
	return f.changedFrom(words.T("Starts %s", shift(work.Start-was.Start)), was)
}

func (f *Feature) changedFrom(change string, was evaluate.Span) g.Node {
	return g.Group{h.Strong(g.Text(change)), toned("help", words.T("was %s", f.daysOnSite(was.Start, was.Finish)))}
}

// printCallOffs starts each sheet on a page of its own, so that no firm is handed another's dates.
func (f *Feature) printCallOffs(all ...progress.CallOff) {
	f.handOut(all...)
	f.page.Print(kit.Sheet{Paper: "on-a4", Build: func() g.Node {
		title := words.T("Call-off sheet, %s", f.show.StartDay(f.session.Result().StatusDay))
		return g.Map(all, func(sheet progress.CallOff) g.Node {
			calls := f.callOffTable(sheet)
			table := kit.PrintedTable{Title: calls.Label, Columns: calls.Columns}
			for i := range calls.Rows {
				table.Rows = append(table.Rows, calls.Row(i))
			}
			return h.Section(h.Class("print-call-off"), f.show.PrintHeading(title), table.Build(f.page))
		})
	}})
}
