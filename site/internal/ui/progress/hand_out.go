package progress

import (
	"errors"
	"strconv"
	"time"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/evaluate"
	"crewflow/core/progress"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
	"crewflow/site/sheets"
)

// handout is what the user has chosen to hand out.
type handout struct {
	weeks int
	firm  progress.Firm
	// making is the id of the button whose file is being written.
	making string
	// sheets are those of the result of.
	sheets []progress.CallOff
	of     *evaluate.Result
}

// handOutView has the look-ahead and the call-off sheets. Nothing in it shows money.
type handOutView struct{}

func (handOutView) Build(f *Feature) g.Node {
	return g.Group{
		kit.Card{
			ID: "look-ahead", Title: words.T("Look-ahead"), Lead: f.lookAheadLead(),
			Actions: g.Group{
				kit.Button{ID: "look-ahead-print", Label: words.T("Print"), Name: words.T("Print the look-ahead"), Icon: "print", OnClick: f.printLookAhead}.Build(f.page),
				f.download("look-ahead-csv", "CSV", "-look-ahead.csv", sheets.Export{Format: sheets.LookAheadCSV, Weeks: f.handout.weeks}, nil),
				f.download("calendar", words.T("Calendar file"), ".ics", sheets.Export{Format: sheets.Calendar}, nil),
			},
			Body: f.LookAhead(),
		}.Build(f.page),
		callOffCard{}.Build(f),
		g.If(f.session.Project().Progress != nil, kit.Card{
			Title: words.T("Progress sheet"),
			Lead:  words.T("For the site to fill in, with no money in it. Open the filled-in sheet here, and its rows become the week’s update."),
			Actions: f.download("progress-csv", words.T("Progress sheet"), "-progress"+f.show.StatusInFileName()+".csv",
				sheets.Export{Format: sheets.ProgressCSV}, nil),
		}.Build(f.page)),
	}
}

// LookAhead shows the coming weeks, with the choice of how many. The embedded view shows it alone.
func (f *Feature) LookAhead() g.Node {
	weeks := kit.Segmented{
		ID: "weeks", Label: words.T("Weeks ahead"), Options: kit.ListNames(progress.MaxWeeks, func(i int) string { return strconv.Itoa(i + 1) }),
		Selected: f.handout.weeks - 1, OnChange: func(i int) { f.handout.weeks = i + 1 },
	}
	return h.Div(h.Class("stack"),
		h.Div(h.Class("row"), h.Span(h.Aria("hidden", "true"), g.Text(weeks.Label)), weeks.Build(f.page)),
		h.Div(h.Class("table-wrap"), h.Role("group"), h.Aria("label", words.T("Look-ahead")), h.TabIndex("0"), lookAheadTable{}.Build(f)),
	)
}

func (f *Feature) lookAheadLead() string {
	days := f.lookAheadDays()
	return words.T("Each gang’s plots from %s to %s.", f.show.StartDay(days.Start), f.show.StartDay(days.Finish-1))
}

func (f *Feature) printLookAhead() {
	f.page.Print(kit.Sheet{Paper: "on-a4", Build: func() g.Node {
		return h.Section(f.show.PrintHeading(words.T("Look-ahead")), h.P(g.Text(f.lookAheadLead())), h.Div(h.Class("print-ahead"), lookAheadTable{}.Build(f)))
	}})
}

// download is a button for a file that the worker writes. handed, if given, follows unless the plan has changed meanwhile.
func (f *Feature) download(id, label, ending string, export sheets.Export, handed func()) g.Node {
	mime := "text/csv;charset=utf-8"
	if export.Format == sheets.Calendar {
		mime = "text/calendar;charset=utf-8"
	}
	return kit.Button{ID: id, Label: label, Icon: "download", Disabled: f.handout.making == id, OnClick: func() {
		client, name := f.links.Sheets(), f.show.FileName(ending)
		basis := f.session.Result()
		export.Project, export.Now, export.DecimalComma = f.session.Snapshot(), time.Now(), f.page.Locale.Decimal == ","
		export.Gang, export.Cancelled = words.T("Gang"), words.T("Cancelled")
		f.handout.making = id
		f.page.Go(func() func() {
			file, err := client.Export(export)
			return func() {
				f.handout.making = ""
				if err != nil {
					f.page.Fail(words.T("The file could not be made."), errors.New(words.Explain(err)))
					return
				}
				f.page.Download(name, mime, file.Data)
				if handed != nil && basis == f.session.Result() {
					handed()
				}
			}
		})
	}}.Build(f.page)
}
