package progress

import (
	"slices"
	"strings"
	"unicode"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/evaluate"
	"crewflow/core/progress"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
	"crewflow/site/sheets"
)

// callOffCard shows one firm's sheet.
type callOffCard struct{}

func (callOffCard) Build(f *Feature) g.Node {
	all := progress.CallOffs(f.session.Project(), f.session.Result())
	card := kit.Card{ID: "call-off", Title: words.T("Call-off sheets"), Lead: words.T("A firm sees its own plots and dates, and no money.")}
	if len(all) == 0 {
		card.Body = kit.Muted(words.T("All the work is done."))
		return card.Build(f.page)
	}
	chosen := max(0, slices.IndexFunc(all, func(sheet progress.CallOff) bool { return sheet.Firm == f.handout.firm }))
	sheet, name := all[chosen], f.firmName(all[chosen].Firm)
	inFileName := strings.Join(strings.FieldsFunc(strings.ToLower(name), func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) }), "-")
	card.Actions = kit.Button{ID: "call-off-print-all", Label: words.T("Print all"), Icon: "print", OnClick: func() { f.printCallOffs(all...) }}.Build(f.page)
	card.Body = g.Group{
		h.Div(h.Class("call-off-tools"),
			kit.Select{
				ID: "call-off-firm", Label: words.T("Firm"), Options: kit.ListNames(len(all), func(i int) string { return f.firmName(all[i].Firm) }),
				Selected: chosen, OnChange: func(i int) { f.handout.firm = all[i].Firm },
			}.Build(f.page),
			kit.Button{ID: "call-off-print", Label: words.T("Print this sheet"), Icon: "print", OnClick: func() { f.printCallOffs(sheet) }}.Build(f.page),
			f.download("call-off-calendar", words.T("This firm’s calendar"), "-"+inFileName+".ics", sheets.Export{Format: sheets.Calendar, Firm: &sheet.Firm}),
		),
		f.callOffTable(sheet).Build(f.page),
	}
	return card.Build(f.page)
}

// callOffTable has the firm's works and then those withdrawn. Its last column needs a baseline.
func (f *Feature) callOffTable(sheet progress.CallOff) kit.Table {
	columns := kit.Headings(5, words.T("Plot"), words.T("Gang"), words.T("First day"), words.T("Last day"), words.T("Since the baseline"))
	if !progress.HasBaseline(f.session.Project()) {
		columns = columns[:4]
	}
	return kit.Table{
		ID: "calls", Label: f.firmName(sheet.Firm), Columns: columns, Rows: len(sheet.Calls) + len(sheet.Withdrawn),
		Row: func(i int) []g.Node {
			if i < len(sheet.Calls) {
				return f.callRow(sheet.Calls[i])[:len(columns)]
			}
			return f.withdrawnRow(sheet.Withdrawn[i-len(sheet.Calls)])[:len(columns)]
		},
	}
}

func (f *Feature) callRow(call progress.Call) []g.Node {
	work := call.Of(f.session.Result())
	first, last := f.show.StartDay(work.Start), f.show.StartDay(work.Finish-1)
	change := toned("muted", shift(0))
	if call.New {
		change = h.Strong(g.Text(words.T("New for you")))
	} else if call.Moved {
		change = f.moved(call)
	}
	start := g.Group{g.Text(first), g.If(work.State == evaluate.UnderWay, toned("help", stateName(work.State)))}
	return []g.Node{g.Text(f.show.UnitName(call.Unit)), g.Text(f.gangName(call.Work)), start, g.Text(last), change}
}

func (f *Feature) withdrawnRow(w progress.Work) []g.Node {
	none, was := f.show.DeadlineOrNone(nil), w.In(f.session.Project()).Baseline
	return append(kit.Texts(f.show.UnitName(w.Unit), f.show.TradeName(w.Trade), none, none),
		g.Group{h.Strong(g.Text(words.T("No longer yours"))), toned("help", words.T("was %s", f.daysOnSite(was.Start, was.Finish)))})
}

func (f *Feature) moved(call progress.Call) g.Node {
	work, was := call.Of(f.session.Result()), call.In(f.session.Project()).Baseline
	text := words.T("Starts %s", shift(work.Start-was.Start))
	if work.Start == was.Start || work.State == evaluate.UnderWay && work.Finish != was.Finish {
		text = words.T("Ends %s", shift(work.Finish-was.Finish))
	}
	return g.Group{h.Strong(g.Text(text)), toned("help", words.T("was %s", f.daysOnSite(was.Start, was.Finish)))}
}

// printCallOffs starts each sheet on a page of its own, so that no firm is handed another's dates.
func (f *Feature) printCallOffs(all ...progress.CallOff) {
	f.page.Print(kit.Sheet{Paper: "on-a4", Build: func() g.Node {
		return g.Map(all, func(sheet progress.CallOff) g.Node {
			calls := f.callOffTable(sheet)
			table := kit.PrintedTable{Title: calls.Label, Columns: calls.Columns}
			for i := range calls.Rows {
				table.Rows = append(table.Rows, calls.Row(i))
			}
			return h.Section(h.Class("print-call-off"), f.show.PrintHeading(words.T("Call-off sheet, %s", f.show.StartDay(f.session.Result().StatusDay))), table.Build(f.page))
		})
	}})
}
