package progress

import (
	"maps"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/format/intake"
	"crewflow/core/progress"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
	"crewflow/site/sheets"
)

// pasteDialog turns cells from a sheet into entries of the pending update.
type pasteDialog struct {
	text string
	// file, when given, is a progress sheet that stands in for the text.
	file    []byte
	answers map[string]string
	reading bool
	report  *intake.Report
	err     error
}

func (c *pasteDialog) Build(f *Feature) g.Node {
	read := kit.Button{ID: "paste-read", Label: words.T("Read the records"), Kind: kit.Primary, Disabled: c.reading, OnClick: func() { c.read(f) }}
	title := words.T("Paste from a sheet")
	if c.file != nil {
		title = words.T("Progress sheet")
	}
	return kit.Dialog{
		Title: title, Wide: true,
		Body: g.Group{
			g.If(c.file == nil, h.Div(h.Class("field"),
				kit.FieldLabel("paste-text", words.T("Records up to the status date, %s", f.show.StartDay(f.update().Day)), false),
				h.Textarea(h.ID("paste-text"), h.Rows("8"), h.Aria("describedby", "paste-text-help"), g.Attr("wrap", "off"), g.Attr("autofocus"),
					f.page.On("input", func(e *kit.Event) { c.text, c.answers, c.report = e.Value, nil, nil }), g.Text(c.text)),
				kit.FieldHelp("paste-text", words.T("The first row has the headings Plot and Trade, and any of Started, Finished, Days left, Hold until, Firm, Gang, Cost and Notes.")),
			)),
			c.findings(f), f.failure("paste-failure", c.err),
		},
		Actions: g.Group{f.cancel(), read.Build(f.page)},
	}.Build(f.page)
}

func (c *pasteDialog) findings(f *Feature) g.Node {
	if c.report == nil {
		return nil
	}
	var nodes g.Group
	for i, question := range c.report.Questions {
		var choices []g.Node
		for k, choice := range question.Choices {
			choices = append(choices, kit.Check{
				ID: kit.IndexedID("paste-answer", i, k), Group: kit.IndexedID("paste-question", i), Label: words.Say(choice.Caption),
				Checked: c.answers[question.Key] == choice.Value, OnChange: func(bool) { c.answer(question.Key, choice.Value) },
			}.Build(f.page))
		}
		nodes = append(nodes, kit.Choices(words.Say(question.Prompt), false, choices...))
	}
	var faults []string
	for _, fault := range c.report.Faults {
		faults = append(faults, words.Explain(fault))
	}
	return append(nodes, g.If(faults != nil, h.Div(h.ID("paste-faults"), kit.Notice{Kind: kit.Failure, Text: words.T("Nothing was taken. Mend these and read again."), Details: faults}.Build(f.page))))
}

func (c *pasteDialog) answer(key, value string) {
	if c.answers == nil {
		c.answers = map[string]string{}
	}
	c.answers[key] = value
}

// OpenSheet reads a filled-in progress sheet into the pending update.
func (f *Feature) OpenSheet(file []byte) {
	f.page.ShowFromTop(UpdateID)
	if f.session.Project().Progress == nil {
		f.page.Notify(kit.Notice{Kind: kit.Warning, Text: words.T("This is a progress sheet. Start the job, or open the one that it is for, and then open the sheet again.")})
		return
	}
	dialog := &pasteDialog{file: file}
	f.openDialog(dialog)
	dialog.read(f)
}

func (c *pasteDialog) read(f *Feature) {
	u, client, text, data := f.update(), f.links.Sheets(), c.text, c.file
	if data == nil {
		data = []byte(text)
	}
	request := sheets.Records{Project: f.session.Snapshot(), Day: u.Day, Answers: maps.Clone(c.answers)}
	c.reading = true
	f.page.Go(func() func() {
		update, report, err := client.ReadRecords(data, request)
		return func() {
			c.reading = false
			if f.page.Dialog() == kit.With(f, c) && f.update() == u && c.text == text {
				c.take(f, update, report, err)
			}
		}
	})
}

func (c *pasteDialog) take(f *Feature, update progress.Update, report *intake.Report, err error) {
	c.report, c.err = report, err
	n := len(update.Entries) + len(update.Sales)
	if n == 0 {
		return
	}
	if c.err = f.enter(update); c.err != nil {
		return
	}
	f.page.CloseDialog()
	notice := kit.Notice{
		Key:  "progress",
		Text: words.N(n, "%d record was read. Check it, then record the update.", "%d records were read. Check them, then record the update.", n),
	}
	for _, remark := range report.Remarks {
		notice.Details = append(notice.Details, words.Say(remark))
	}
	f.page.Notify(notice)
}
