package files

import (
	"cmp"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/format/intake"
	"crewflow/core/model"
	"crewflow/core/phrase"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/ui/present"
	"crewflow/site/internal/words"
)

// previewDialog shows what was understood of a table or a workbook. It changes nothing until the user agrees.
type previewDialog struct {
	files []intake.File
	// title names the files, and name a new project.
	title, name string
	// typedName is what the user calls a new project, if anything.
	typedName string
	answers   map[string]string
	asNew     bool
	// packages lets each of the covered trades to one firm.
	packages bool
	covered  []int
	// sheet is the one on show.
	sheet int

	// basis is the open project as it was at the last reading. Only the latest of the readings is shown.
	basis    *model.Project
	readings int
	busy     bool
	// report is nil until the first reading ends; bids lists the unit, trade and mode of each of its bids.
	report *intake.Report
	bids   [][3]int
}

const (
	previewAddsID      = "import-added"
	previewBidsID      = "import-bids"
	previewFaultsID    = "import-faults"
	previewQuestionsID = "import-questions"
	previewSheetID     = "import-cells"
	previewBiddersID   = "import-bidders"
	previewChangesID   = "import-changes"
)

func (d *previewDialog) show(f *Feature, report *intake.Report) {
	if d.report == nil {
		for _, pager := range []string{previewAddsID, previewBidsID, previewFaultsID, previewQuestionsID, previewSheetID, previewBiddersID, previewChangesID} {
			f.page.Reveal(pager, 0)
		}
	}
	d.report, d.busy, d.bids = report, false, nil
	if report.Project == nil {
		return
	}
	d.covered = d.newlyCovered()
	for u, unit := range report.Project.Units {
		for t, work := range unit.Works {
			for k, bid := range work.Modes {
				if !bid.Unpriced {
					d.bids = append(d.bids, [3]int{u, t, k})
				}
			}
		}
	}
}

// size leaves out what only stand-ins give.
func (d *previewDialog) size() string {
	p := d.report.Project
	units, trades, bids := len(p.Units), len(p.Trades), len(d.bids)
	parts := []string{words.N(units, "%d plot", "%d plots", units)}
	if bids > 0 || len(p.Programme) > 0 {
		parts = append(parts, words.N(trades, "%d trade", "%d trades", trades))
	}
	if bids > 0 {
		parts = append(parts, words.N(bids, "%d bid", "%d bids", bids))
	}
	return strings.Join(parts, ", ")
}

// blocked says what stands in the way of the import.
func (d *previewDialog) blocked() string {
	var parts []string
	if n := len(d.report.Faults); n > 0 {
		parts = append(parts, words.N(n, "%d fault to mend", "%d faults to mend", n))
	}
	if n := len(d.report.Open()); n > 0 {
		parts = append(parts, words.N(n, "%d question to answer", "%d questions to answer", n))
	}
	return strings.Join(parts, ", ")
}

func (d *previewDialog) answer(f *Feature, key, value string) {
	d.answers[key] = value
	d.read(f, nil)
}

func (d *previewDialog) Build(f *Feature) g.Node {
	status, ready := words.T("Reading…"), !d.busy && d.report.Project != nil
	if ready {
		status = d.size()
	} else if !d.busy {
		status = d.blocked()
	}
	body := h.Progress(h.Aria("label", words.T("Reading…")))
	if d.report != nil {
		body = g.Group{
			d.target(f), d.naming(f), outlinePart{d.report.Outline, d.answers, func() { d.read(f, nil) }}.Build(f),
			d.start(f), d.questions(f), d.faults(f), d.pieces(f), d.notes(f), d.bidders(f), d.changes(f),
			d.cells(f), d.understood(f), columnMap{d}.Build(f),
		}
	}
	return kit.Dialog{Title: words.T("Import %s", d.title), Wide: true, Body: body, Actions: g.Group{
		h.P(h.ID("import-status"), h.Class("import-status muted"), h.Role("status"), g.Text(status)),
		kit.Button{ID: "import-cancel", Label: words.T("Cancel"), OnClick: f.page.CloseDialog}.Build(f.page),
		kit.Button{ID: "import-confirm", Label: words.T("Import"), Kind: kit.Primary, Disabled: !ready, OnClick: func() { d.confirm(f) }}.Build(f.page),
	}}.Build(f.page)
}

func importPart(id, title string, body ...g.Node) g.Node {
	return h.Section(h.ID(id), h.Class("import-part"), h.H3(g.Text(title)), g.Group(body))
}

func (d *previewDialog) target(f *Feature) g.Node {
	if d.wouldWipePrices() {
		return kit.Notice{Kind: kit.Info, Text: words.T("This copy has no money in it, so it opens as a separate project. The open project keeps its prices.")}.Build(f.page)
	}
	help := [2]string{words.T("It takes these figures. Its terms, pins, progress and plan stay."), words.T("The open project stays as it is.")}
	if d.report.Whole {
		help[0] = words.T("All of it is replaced. Undo brings it back.")
	}
	choice := func(id, label, help string, asNew bool) g.Node {
		return kit.Check{ID: id, Group: "import-target", Label: label, Help: help, Checked: d.asNew == asNew, OnChange: func(bool) {
			d.asNew = asNew
			if !d.report.Whole {
				d.read(f, nil)
			}
		}}.Build(f.page)
	}
	return h.Div(h.ID("import-target"), h.Class("import-part"), h.Role("radiogroup"), h.Aria("label", words.T("Where it goes")), h.Div(h.Class("choices"),
		choice("import-over", words.T("Into “%s”", present.ProjectName(f.session.Project().Name)), help[0], false),
		choice("import-new", words.T("A new project"), help[1], true),
	))
}

// naming asks what to call a job that comes from several files, none of which names it.
func (d *previewDialog) naming(f *Feature) g.Node {
	field := kit.Field{ID: "import-name", Label: words.T("Project name"), Placeholder: d.name, Text: d.typedName, Commit: kit.Storing(&d.typedName)}
	return g.If(d.asNew && len(d.files) > 1, field.Build(f.page))
}

// pieces says what the files give to the job, and what it will still lack.
func (d *previewDialog) pieces(f *Feature) g.Node {
	if d.report.Project == nil || len(d.report.Adds) == 0 {
		return nil
	}
	list := func(items []phrase.Phrase) g.Node {
		return h.Ul(h.Class("import-changes"), g.Map(items, func(item phrase.Phrase) g.Node { return h.Li(g.Text(words.Say(item))) }))
	}
	pager := kit.Pager{ID: previewAddsID, Total: len(d.report.Adds), Size: 6}
	first, end := pager.Span(f.page)
	return h.Div(h.Class("import-pieces"),
		importPart("import-adds", words.T("What this adds"), list(d.report.Adds[first:end]), pager.Build(f.page)),
		g.If(len(d.report.Lacks) > 0, importPart("import-lacks", words.T("Still missing"), list(d.report.Lacks),
			kit.Muted(words.T("Import or type these afterwards, in any order.")))),
	)
}

func (d *previewDialog) faults(f *Feature) g.Node {
	faults := d.report.Faults
	if len(faults) == 0 {
		return nil
	}
	pager := kit.Pager{ID: previewFaultsID, Total: len(faults), Size: 50}
	first, end := pager.Span(f.page)
	return importPart(previewFaultsID, words.T("To mend"), kit.Muted(words.T("Mend these in your spreadsheet and import it again, or change how it is read here.")), h.Ul(h.Class("import-faults"), g.Map(faults[first:end], func(fault intake.Fault) g.Node {
		content := []rune(fault.Content)
		return h.Li(
			h.P(h.Strong(g.Text(faultPlace(fault))), g.If(len(content) > 0, h.Code(g.Text(string(content[:min(len(content), 80)]))))),
			h.P(g.Text(words.Say(fault.Reason))),
		)
	})), pager.Build(f.page))
}

func faultPlace(fault intake.Fault) string {
	var parts []string
	if fault.File != "" {
		parts = append(parts, fault.File)
	}
	if fault.Sheet != "" {
		parts = append(parts, fault.Sheet)
	}
	if fault.Row > 0 {
		parts = append(parts, words.T("Row %d", fault.Row))
	}
	if fault.Column != "" && fault.Heading != "" {
		parts = append(parts, words.T("column %s (%s)", fault.Column, fault.Heading))
	} else if fault.Column != "" {
		parts = append(parts, words.T("column %s", fault.Column))
	}
	if parts == nil {
		return words.T("File")
	}
	return strings.Join(parts, ", ")
}

func (d *previewDialog) notes(f *Feature) g.Node {
	if len(d.report.Remarks) == 0 || d.report.Project == nil {
		return nil
	}
	var notes []string
	for _, remark := range d.report.Remarks {
		notes = append(notes, words.Say(remark))
	}
	return h.Div(h.ID("import-notes"), kit.Notice{Kind: kit.Info, Text: words.T("Check before you import"), Details: notes}.Build(f.page))
}

// understood shows the bids as Crewflow writes them, so that a misread figure stands out.
func (d *previewDialog) understood(f *Feature) g.Node {
	p := d.report.Project
	if p == nil || len(d.bids) == 0 || !d.report.Whole && len(d.report.Bidders) == 0 {
		return nil
	}
	const mostPages = 500
	lineOf := p.ProgrammeLines()
	var columns []kit.Column
	for _, field := range intake.Fields() {
		columns = append(columns, kit.Column{Title: fieldName(field), Numeric: len(columns) >= 3})
	}
	whole := g.If(d.report.Whole, h.P(h.Class("muted"), g.Text(words.T("The whole project “%s”, with its terms, calendar, plan and scenarios, and these bids.", present.ProjectName(p.Name)))))
	return importPart("import-bids-part", words.T("The bids, one by one"), whole, kit.Table{
		ID: previewBidsID, Label: words.T("The bids, one by one"), Columns: columns, Rows: len(d.bids), PageSize: max(8, len(d.bids)/mostPages),
		Row: func(i int) []g.Node {
			unit, trade := &p.Units[d.bids[i][0]], &p.Trades[d.bids[i][1]]
			work := &unit.Works[d.bids[i][1]]
			mode := work.Modes[d.bids[i][2]]
			price, deadline, days := words.None, words.None, f.page.Locale.Int(mode.Days)
			if _, planned := lineOf(d.bids[i][0], d.bids[i][1]); mode.Standard && !planned {
				days = words.None
			}
			if work.Price != nil {
				price = f.show.Cents(*work.Price)
			}
			if unit.Deadline != nil && p.Calendar != nil {
				deadline = f.page.Locale.Date(p.Calendar.Timeline().LastDate(*unit.Deadline))
			} else if unit.Deadline != nil {
				deadline = words.T("day %s", f.page.Locale.Int(*unit.Deadline))
			}
			return kit.Texts(unit.Name, trade.Name, cmp.Or(mode.Name, f.page.Locale.Int(d.bids[i][2]+1)), days, f.show.Cents(mode.Cost), price,
				f.page.Locale.Int(work.LagAfter), deadline, f.show.Cents(unit.LatePenaltyPerDay), f.show.Cents(trade.IdleCostPerDay))
		},
	}.Build(f.page))
}
