package ui

import (
	"time"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/format/csvfile"
	"crewflow/core/format/msproject"
	"crewflow/core/model"
	"crewflow/site/internal/words"
)

const (
	workbookType = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
	csvType      = "text/csv;charset=utf-8"
)

func (a *App) showExport() { a.OpenDialog(ExportDialog{}) }

// csvOptions follows the locale, as Excel does when it opens the file.
func (a *App) csvOptions() csvfile.Options {
	return csvfile.Options{DecimalComma: a.Locale.Decimal == ","}
}

// prepareDownload hands over a file that takes a while to make. The id is that of its button.
func (a *App) prepareDownload(id, name, mime string, prepare func() ([]byte, error)) {
	a.files.making[id] = true
	go func() {
		data, err := prepare()
		a.Do(func() {
			if delete(a.files.making, id); err != nil {
				a.fail(words.ExportFailed, err)
				return
			}
			a.Host.Download(name, mime, data)
		})
	}()
}

func (a *App) whileMaking(button Button) g.Node {
	if a.files.making[button.ID] {
		button.Label, button.Name, button.Disabled = words.ExportWorking, "", true
	}
	return button.Build(a)
}

func (a *App) exportWorkbook() {
	client, project := a.sheets(), a.Session.Snapshot()
	a.prepareDownload("export-xlsx", a.fileName(".xlsx"), workbookType, func() ([]byte, error) { return client.Write(project) })
}

func (a *App) exportProjectXML() {
	data, note, err := msproject.Write(a.Session.Project(), a.Session.Result(), model.DateOf(time.Now()))
	if err != nil {
		a.fail(words.ExportFailed, err)
		return
	}
	a.Host.Download(a.fileName(".xml"), "application/xml", data)
	if note != "" {
		a.Notify(Notice{Kind: Warning, Text: note})
	}
}

// ExportDialog lists the files that the plan on show can be saved as.
type ExportDialog struct{}

// Build implements Component.
func (ExportDialog) Build(a *App) g.Node {
	item := func(id, title, help string, download func()) g.Node {
		return h.Li(
			h.Div(h.H3(g.Text(title)), h.P(h.Class("help"), g.Text(help))),
			a.whileMaking(Button{ID: "export-" + id, Label: words.ExportDownload, Name: words.DownloadWhat(title), Icon: "download", Class: "collapsing", OnClick: download}),
		)
	}
	s := a.Session
	csv := func(id, title, help string, write func(csvfile.Options) []byte) g.Node {
		return item(id, title, help, func() { a.Host.Download(a.fileName("-"+id+".csv"), csvType, write(a.csvOptions())) })
	}
	return Dialog{Title: words.ExportTitle, Body: h.Ul(h.Class("downloads"),
		item("xlsx", words.ExportWorkbook, words.ExportWorkbookFor, a.exportWorkbook),
		item("xml", words.ExportProject, words.ExportProjectFor, a.exportProjectXML),
		csv("schedule", words.ExportSchedule, words.ExportScheduleFor, func(o csvfile.Options) []byte { return csvfile.Schedule(s.Project(), s.Result(), o) }),
		csv("cash-flow", words.ExportCashFlow, words.ExportCashFlowFor, func(o csvfile.Options) []byte { return csvfile.CashFlow(s.Project(), s.Result(), o) }),
		csv("bids", words.ExportBids, words.ExportBidsFor, func(o csvfile.Options) []byte { return csvfile.Bids(s.Project(), o) }),
		item("json", words.ExportFile, words.ExportFileFor, a.saveFile),
	)}.Build(a)
}
