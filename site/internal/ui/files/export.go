package files

import (
	"time"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/format/csvfile"
	"crewflow/core/format/msproject"
	"crewflow/core/model"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

const (
	workbookType = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
	csvType      = "text/csv;charset=utf-8"
)

// Export offers the files that the plan on show can be saved as.
func (f *Feature) Export() { f.openDialog(exportDialog{}) }

// csvOptions follows the locale, as Excel does when it opens the file.
func (f *Feature) csvOptions() csvfile.Options {
	return csvfile.Options{DecimalComma: f.page.Locale.Decimal == ","}
}

// prepareDownload hands over a file that takes a while to make. The id is that of its button.
func (f *Feature) prepareDownload(id, name, mime string, prepare func() ([]byte, error)) {
	f.making[id] = true
	go func() {
		data, err := prepare()
		f.page.Do(func() {
			if delete(f.making, id); err != nil {
				f.page.Fail(words.ExportFailed, err)
				return
			}
			f.page.Download(name, mime, data)
		})
	}()
}

func (f *Feature) whileMaking(button kit.Button) g.Node {
	if f.making[button.ID] {
		button.Label, button.Name, button.Disabled = words.ExportWorking, "", true
	}
	return button.Build(f.page)
}

func (f *Feature) exportWorkbook() {
	client, project := f.sheets(), f.session.Snapshot()
	f.prepareDownload("export-xlsx", f.show.FileName(".xlsx"), workbookType, func() ([]byte, error) { return client.Write(project) })
}

func (f *Feature) exportProjectXML() {
	data, note, err := msproject.Write(f.session.Project(), f.session.Result(), model.DateOf(time.Now()))
	if err != nil {
		f.page.Fail(words.ExportFailed, err)
		return
	}
	f.page.Download(f.show.FileName(".xml"), "application/xml", data)
	if note != "" {
		f.page.Notify(kit.Notice{Kind: kit.Warning, Text: note})
	}
}

// exportDialog lists the files that the plan on show can be saved as.
type exportDialog struct{}

func (exportDialog) Build(f *Feature) g.Node {
	item := func(id, title, help string, download func()) g.Node {
		return h.Li(
			h.Div(h.H3(g.Text(title)), h.P(h.Class("help"), g.Text(help))),
			f.whileMaking(kit.Button{ID: "export-" + id, Label: words.ExportDownload, Name: words.DownloadWhat(title), Icon: "download", Class: "collapsing", OnClick: download}),
		)
	}
	s := f.session
	csv := func(id, title, help string, write func(csvfile.Options) []byte) g.Node {
		return item(id, title, help, func() { f.page.Download(f.show.FileName("-"+id+".csv"), csvType, write(f.csvOptions())) })
	}
	return kit.Dialog{Title: words.ExportTitle, Body: h.Ul(h.Class("downloads"),
		item("xlsx", words.ExportWorkbook, words.ExportWorkbookFor, f.exportWorkbook),
		item("xml", words.ExportProject, words.ExportProjectFor, f.exportProjectXML),
		csv("schedule", words.ExportSchedule, words.ExportScheduleFor, func(o csvfile.Options) []byte { return csvfile.Schedule(s.Project(), s.Result(), o) }),
		csv("cash-flow", words.ExportCashFlow, words.ExportCashFlowFor, func(o csvfile.Options) []byte { return csvfile.CashFlow(s.Project(), s.Result(), o) }),
		csv("bids", words.ExportBids, words.ExportBidsFor, func(o csvfile.Options) []byte { return csvfile.Bids(s.Project(), o) }),
		item("json", words.ExportFile, words.ExportFileFor, f.Save),
	)}.Build(f.page)
}
