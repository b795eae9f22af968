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
	columns, rows := f.callOffTable(sheet)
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
		kit.Table{ID: "calls", Label: name, Columns: columns, Rows: len(rows), Row: func(i int) []g.Node { return rows[i] }}.Build(f.page),
	}
	return card.Build(f.page)
}

func (f *Feature) callOffTable(sheet progress.CallOff) (columns []kit.Column, rows [][]g.Node) {
	p, r := f.session.Project(), f.session.Result()
	columns = kit.Headings(5, words.T("Plot"), words.T("Gang"), words.T("First day"), words.T("Last day"), words.T("Since the baseline"))
	for _, call := range sheet.Calls {
		first, last := f.show.SpanDays(call.Of(r).Span)
		var change g.Node = toned("muted", shift(0))
		if call.New {
			change = h.Strong(g.Text(words.T("New for you")))
		} else if call.Moved {
			change = f.moved(call)
		}
		start := g.Group{g.Text(first), g.If(call.Of(r).State == evaluate.UnderWay, toned("help", stateName(evaluate.UnderWay)))}
		rows = append(rows, []g.Node{g.Text(f.show.UnitName(call.Unit)), g.Text(f.gangName(call.Work)), start, g.Text(last), change})
	}
	for _, w := range sheet.Withdrawn {
		none, was := f.show.DeadlineOrNone(nil), w.In(p).Baseline
		rows = append(rows, append(kit.Texts(f.show.UnitName(w.Unit), f.show.TradeName(w.Trade), none, none),
			g.Group{h.Strong(g.Text(words.T("No longer yours"))), toned("help", words.T("was %s", f.days(was.Start, was.Finish)))}))
	}
	if !progress.HasBaseline(p) {
		columns = columns[:4]
		for i := range rows {
			rows[i] = rows[i][:4]
		}
	}
	return columns, rows
}

func (f *Feature) moved(call progress.Call) g.Node {
	work, was := call.Of(f.session.Result()), call.In(f.session.Project()).Baseline
	text := words.T("Starts %s", shift(work.Start-was.Start))
	if work.Start == was.Start || work.State == evaluate.UnderWay && work.Finish != was.Finish {
		text = words.T("Ends %s", shift(work.Finish-was.Finish))
	}
	return g.Group{h.Strong(g.Text(text)), toned("help", words.T("was %s", f.days(was.Start, was.Finish)))}
}

// printCallOffs starts each sheet on a page of its own, so that no firm is handed another's dates.
func (f *Feature) printCallOffs(all ...progress.CallOff) {
	f.page.Print(kit.Sheet{Paper: "on-a4", Build: func() g.Node {
		return g.Map(all, func(sheet progress.CallOff) g.Node {
			table := kit.PrintedTable{Title: f.firmName(sheet.Firm)}
			table.Columns, table.Rows = f.callOffTable(sheet)
			return h.Section(h.Class("print-call-off"), f.show.PrintHeading(words.T("Call-off sheet, %s", f.show.StartDay(f.session.Result().StatusDay))), table.Build(f.page))
		})
	}})
}
