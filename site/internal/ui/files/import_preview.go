package files

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/format/intake"
	"crewflow/core/model"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/ui/present"
	"crewflow/site/internal/words"
)

// previewDialog shows what was understood of a table or a workbook. It changes nothing until the user agrees.
type previewDialog struct {
	file     File
	name     string
	workbook bool
	answers  map[string]string
	asNew    bool

	// basis is the open project as it was at the last reading. Only the latest of the readings is shown.
	basis    *model.Project
	readings int
	busy     bool
	// report is nil until the first reading ends; bids lists the unit, trade and mode of each of its bids.
	report *intake.Report
	bids   [][3]int
}

const (
	previewBidsID      = "import-bids"
	previewFaultsID    = "import-faults"
	previewQuestionsID = "import-questions"
)

func (d *previewDialog) show(f *Feature, report *intake.Report) {
	if d.report == nil {
		for _, pager := range []string{previewBidsID, previewFaultsID, previewQuestionsID} {
			f.page.Reveal(pager, 0)
		}
	}
	d.report, d.busy, d.bids = report, false, nil
	if report.Project == nil {
		return
	}
	for u, unit := range report.Project.Units {
		for t, work := range unit.Works {
			for k := range work.Modes {
				d.bids = append(d.bids, [3]int{u, t, k})
			}
		}
	}
}

func (d *previewDialog) size() string {
	return words.ImportSize(len(d.report.Project.Units), len(d.report.Project.Trades), len(d.bids))
}

func (d *previewDialog) answer(f *Feature, key, value string) {
	d.answers[key] = value
	d.read(f, nil)
}

func (d *previewDialog) Build(f *Feature) g.Node {
	status, ready := words.ImportReading, !d.busy && d.report.Project != nil
	if ready {
		status = d.size()
	} else if !d.busy {
		status = words.ImportBlocked(len(d.report.Faults), len(d.report.Open()))
	}
	body := h.Progress(h.Aria("label", words.ImportReading))
	if d.report != nil {
		body = g.Group{d.target(f), d.start(f), d.questions(f), d.faults(f), d.notes(f), d.understood(f), columnMap{d}.Build(f)}
	}
	return kit.Dialog{Title: words.ImportOf(d.file.Name), Wide: true, Body: body, Actions: g.Group{
		h.P(h.ID("import-status"), h.Class("import-status muted"), h.Role("status"), g.Text(status)),
		kit.Button{ID: "import-cancel", Label: words.Cancel, OnClick: f.page.CloseDialog}.Build(f.page),
		kit.Button{ID: "import-confirm", Label: words.ImportConfirm, Kind: kit.Primary, Disabled: !ready, OnClick: func() { d.confirm(f) }}.Build(f.page),
	}}.Build(f.page)
}

func importPart(id, title string, body ...g.Node) g.Node {
	return h.Section(h.ID(id), h.Class("import-part"), h.H3(g.Text(title)), g.Group(body))
}

func (d *previewDialog) target(f *Feature) g.Node {
	help := [2]string{words.ImportKeepTerms, words.ImportNewTerms}
	if d.report.Whole {
		help = [2]string{words.ImportReplaces, words.ImportBeside}
	}
	choice := func(id, label, help string, asNew bool) g.Node {
		return kit.Check{ID: id, Group: "import-target", Label: label, Help: help, Checked: d.asNew == asNew, OnChange: func(bool) {
			if d.asNew = asNew; !d.report.Whole {
				d.read(f, nil)
			}
		}}.Build(f.page)
	}
	return h.Div(h.ID("import-target"), h.Class("import-part"), h.Role("radiogroup"), h.Aria("label", words.ImportTarget), h.Div(h.Class("choices"),
		choice("import-over", words.ImportInto(present.ProjectName(f.session.Project().Name)), help[0], false),
		choice("import-new", words.ImportAsNew, help[1], true),
	))
}

func (d *previewDialog) questions(f *Feature) g.Node {
	questions := d.report.Questions
	if len(questions) == 0 {
		return nil
	}
	pager := kit.Pager{ID: previewQuestionsID, Total: len(questions), Size: 5}
	first, end := pager.Span(f.page)
	var shown g.Group
	for i := first; i < end; i++ {
		shown = append(shown, d.question(f, "import-question-"+strconv.Itoa(i), questions[i]))
	}
	conflicts := slices.DeleteFunc(slices.Clone(questions), func(q intake.Question) bool { return !strings.Contains(q.Key, "@") })
	everywhere := func(label, value string) g.Node {
		return kit.Button{ID: "import-" + value, Label: label, OnClick: func() {
			for _, q := range conflicts {
				delete(d.answers, q.Key)
			}
			d.answer(f, intake.Conflicts, value)
		}}.Build(f.page)
	}
	return importPart(previewQuestionsID, words.ImportQuestions, shown, pager.Build(f.page),
		g.If(len(conflicts) > 1, h.Div(h.Class("row"), everywhere(words.TakeFirst, "first"), everywhere(words.TakeLast, "last"))))
}

func (d *previewDialog) question(f *Feature, id string, q intake.Question) g.Node {
	class, chosen := "import-part import-question", q.Answer
	if given := d.answers[q.Key]; d.busy && given != "" {
		chosen = given
	}
	if chosen == "" {
		class += " open"
	}
	return h.Div(h.ID(id), h.Class(class), h.Role("radiogroup"), h.Aria("labelledby", id+"-text"),
		h.P(h.ID(id+"-text"), g.Text(q.Text)),
		h.Div(h.Class("choices"), g.Map(q.Choices, func(c intake.Choice) g.Node {
			return kit.Check{Group: id, Label: c.Label, Checked: c.Value == chosen, OnChange: func(bool) { d.answer(f, q.Key, c.Value) }}.Build(f.page)
		})),
	)
}

func (d *previewDialog) faults(f *Feature) g.Node {
	faults := d.report.Faults
	if len(faults) == 0 {
		return nil
	}
	pager := kit.Pager{ID: previewFaultsID, Total: len(faults), Size: 50}
	first, end := pager.Span(f.page)
	return importPart(previewFaultsID, words.ImportFaults, kit.Muted(words.ImportFaultsHelp), h.Ul(h.Class("import-faults"), g.Map(faults[first:end], func(fault intake.Fault) g.Node {
		content := []rune(fault.Content)
		return h.Li(
			h.P(h.Strong(g.Text(faultPlace(fault))), g.If(len(content) > 0, h.Code(g.Text(string(content[:min(len(content), 80)]))))),
			h.P(g.Text(fault.Cause)),
		)
	})), pager.Build(f.page))
}

func faultPlace(fault intake.Fault) string {
	var parts []string
	if fault.Sheet != "" {
		parts = append(parts, fault.Sheet)
	}
	if fault.Row > 0 {
		parts = append(parts, words.RowNumber(strconv.Itoa(fault.Row)))
	}
	if fault.Column != "" {
		parts = append(parts, words.ColumnLetter(fault.Column, fault.Heading))
	}
	if parts == nil {
		return words.WholeFile
	}
	return strings.Join(parts, ", ")
}

func (d *previewDialog) notes(f *Feature) g.Node {
	if len(d.report.Notes) == 0 || d.report.Project == nil {
		return nil
	}
	return h.Div(h.ID("import-notes"), kit.Notice{Kind: kit.Info, Text: words.ImportNotes, Details: d.report.Notes}.Build(f.page))
}

// understood shows the bids as Crewflow writes them, so that a misread figure stands out.
func (d *previewDialog) understood(f *Feature) g.Node {
	p := d.report.Project
	if p == nil {
		return nil
	}
	const mostPages = 500
	var columns []kit.Column
	for _, field := range intake.Fields() {
		columns = append(columns, kit.Column{Title: words.FieldName(field), Numeric: len(columns) >= 3})
	}
	whole := g.If(d.report.Whole, h.P(h.Class("muted"), g.Text(words.ImportWhole(present.ProjectName(p.Name)))))
	return importPart("import-bids-part", words.ImportUnderstood, whole, kit.Table{
		ID: previewBidsID, Label: words.ImportUnderstood, Columns: columns, Rows: len(d.bids), PageSize: max(8, len(d.bids)/mostPages),
		Row: func(i int) []g.Node {
			unit, trade := &p.Units[d.bids[i][0]], &p.Trades[d.bids[i][1]]
			work := &unit.Works[d.bids[i][1]]
			mode := work.Modes[d.bids[i][2]]
			price, deadline := words.None, words.None
			if work.Price != nil {
				price = f.show.Cents(*work.Price)
			}
			if unit.Deadline != nil && p.Calendar != nil {
				deadline = f.page.Locale.Date(p.Calendar.Timeline().LastDate(*unit.Deadline))
			} else if unit.Deadline != nil {
				deadline = words.DayNumber(f.page.Locale.Int(*unit.Deadline))
			}
			return kit.Texts(unit.Name, trade.Name, cmp.Or(mode.Name, f.page.Locale.Int(d.bids[i][2]+1)), f.page.Locale.Int(mode.Days), f.show.Cents(mode.Cost), price,
				f.page.Locale.Int(work.LagAfter), deadline, f.show.Cents(unit.LatePenaltyPerDay), f.show.Cents(trade.IdleCostPerDay))
		},
	}.Build(f.page))
}
