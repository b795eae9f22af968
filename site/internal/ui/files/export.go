package files

import (
	"time"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/model"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
	"crewflow/site/sheets"
)

const (
	workbookType = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
	csvType      = "text/csv;charset=utf-8"
)

// Export offers the files that the plan on show can be saved as.
func (f *Feature) Export() { f.openDialog(&exportDialog{}) }

// download hands over a file once the worker has made it. The id is that of its button.
func (f *Feature) download(id, name, mime string, export sheets.Export) {
	// The decimal mark follows the locale, as Excel does when it opens a CSV file.
	export.DecimalComma, export.Today = f.page.Locale.Decimal == ",", model.DateOf(time.Now())
	client := f.sheets()
	f.making[id] = true
	f.page.Go(func() func() {
		file, err := client.Export(export)
		return func() {
			if delete(f.making, id); err != nil {
				f.page.Fail(words.T("The file could not be made."), err)
				return
			}
			f.page.Download(name, mime, file.Data)
			var notes []string
			for _, note := range file.Notes {
				notes = append(notes, words.Say(note))
			}
			if notes != nil {
				f.page.Notify(kit.Notice{Key: "exported", Kind: kit.Warning, Text: notes[0], Details: notes[1:]})
			}
		}
	})
}

func (f *Feature) whileMaking(button kit.Button) g.Node {
	if f.making[button.ID] {
		button.Label, button.Name, button.Disabled = words.T("Preparing…"), "", true
	}
	return button.Build(f.page)
}

// handout is the choice of what goes into a file or a link.
type handout struct{ leaveOutMoney bool }

// withoutMoney also holds while the page hides money, so that whoever has the tablet cannot export what they may not see.
func (o handout) withoutMoney(f *Feature) bool { return o.leaveOutMoney || f.show.HideMoney }

func (o handout) project(f *Feature) *model.Project {
	if o.withoutMoney(f) {
		return f.session.Snapshot().StripMoney()
	}
	return f.session.Snapshot()
}

// fileName keeps one copy from being saved over another, and above all one without money over the whole project.
func (o handout) fileName(f *Feature, ending string) string {
	return f.show.CopyName(o.withoutMoney(f), time.Now(), ending)
}

func (o handout) save(f *Feature) {
	f.downloadProject(o.fileName(f, ".json"), o.project(f))
}

// choice asks whether to leave the money out, and then calls changed.
func (o *handout) choice(f *Feature, id string, changed func()) g.Node {
	if f.show.HideMoney {
		return kit.Notice{Kind: kit.Info, Text: words.T("Money is hidden on this page, so the copy holds none.")}.Build(f.page)
	}
	return kit.Check{
		ID: id, Label: words.T("Without money"), Checked: o.leaveOutMoney,
		Help: words.T("For gangs and firms: the dates stay, and every cost, price, penalty and payment term is taken out."),
		OnChange: func(checked bool) {
			o.leaveOutMoney = checked
			changed()
		},
	}.Build(f.page)
}

// exportDialog lists the files that the plan on show can be saved as.
type exportDialog struct{ handout }

func (d *exportDialog) Build(f *Feature) g.Node {
	item := func(id, title, help string, download func()) g.Node {
		return h.Li(
			h.Div(h.H3(g.Text(title)), h.P(h.Class("help"), g.Text(help))),
			f.whileMaking(kit.Button{ID: "export-" + id, Label: words.T("Download"), Name: words.T("Download: %s", title), Icon: "download", Class: "collapsing", OnClick: download}),
		)
	}
	made := func(id, ending, mime string, format sheets.Format, title, help string) g.Node {
		return item(id, title, help, func() {
			f.download("export-"+id, d.fileName(f, ending), mime, sheets.Export{Format: format, Project: d.project(f)})
		})
	}
	csv := func(id string, format sheets.Format, title, help string) g.Node {
		return made(id, "-"+id+".csv", csvType, format, title, help)
	}
	return kit.Dialog{Title: words.T("Export"), Body: g.Group{
		d.choice(f, "export-without-money", func() {}),
		h.Ul(h.Class("downloads"),
			made("xlsx", ".xlsx", workbookType, sheets.Workbook, words.T("Excel workbook"), words.T("The whole project and its results. Edit it and import it again.")),
			made("xml", ".xml", "application/xml", sheets.ProjectXML, words.T("Microsoft Project XML"), words.T("Tasks, links, gangs, progress and the calendar.")),
			csv("schedule", sheets.ScheduleCSV, words.T("Schedule as CSV"), words.T("A row for each work, in building order.")),
			g.If(!d.withoutMoney(f), g.Group{
				csv("cash-flow", sheets.CashFlowCSV, words.T("Cash flow as CSV"), words.T("Money in and out, and the balance, by period.")),
				csv("bids", sheets.BidsCSV, words.T("Bids as CSV"), words.T("A row for each bid, without terms or plan.")),
			}),
			item("json", words.T("Project file"), words.T("Opens in Crewflow and its command line."), func() { d.save(f) }),
		),
	}}.Build(f.page)
}
