package files

import (
	"cmp"
	"errors"
	"maps"
	"path"
	"slices"
	"strings"
	"time"
	"unicode"

	"crewflow/core/format/intake"
	"crewflow/core/model"
	"crewflow/site/internal/examples"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
	"crewflow/site/sheets"
)

const undoOffered = 20 * time.Second

// Import offers the ways to bring bids in.
func (f *Feature) Import() {
	f.importing = &importDialog{}
	f.openDialog(f.importing)
}

func (f *Feature) sheets() sheets.Client { return sheets.Client{Worker: f.host.Remote("sheets")} }

// Open takes the files that the user picked or dropped. Several are read as one job.
func (f *Feature) Open(files []File) {
	if len(files) == 1 {
		f.open(files[0], strings.TrimSuffix(files[0].Name, path.Ext(files[0].Name)))
		return
	}
	preview := &previewDialog{title: words.N(len(files), "%d file", "%d files", len(files)), name: words.T("Imported bids")}
	for _, file := range files {
		if file.Data == nil && file.Size > 0 {
			f.page.Fail(words.CannotOpen(file.Name), cmp.Or(intake.Advice(file.Name), intake.ErrTooLarge))
			return
		}
		preview.files = append(preview.files, intake.File{Name: file.Name, Data: file.Data})
	}
	f.preview(preview)
}

func (f *Feature) preview(d *previewDialog) {
	f.page.Dismiss("failure")
	d.packages, d.answers = true, map[string]string{}
	// A user's own bids should not take on an example's name and terms unless asked to.
	d.asNew = examples.Named(f.session.Project().Name)
	f.page.ForgetEntries("import-start")
	f.openDialog(d)
	d.read(f, nil)
}

func (f *Feature) importText(text string) {
	f.open(File{Name: words.T("pasted cells"), Size: len(text), Data: []byte(text)}, words.T("Pasted bids"))
}

// open takes a file by its content. A bid table in it becomes a project of the given name, if a new one.
func (f *Feature) open(file File, name string) {
	kind, err := intake.KindOf(file.Data)
	if file.Size > model.MaxProjectBytes {
		err = intake.ErrTooLarge
	}
	if err != nil {
		err = cmp.Or(intake.Advice(file.Name), err)
	}
	switch {
	case err != nil:
		f.page.Fail(words.CannotOpen(file.Name), err)
	case kind == intake.ProjectFile:
		f.openProjectFile(file)
	case kind == intake.Link:
		f.openLink(string(file.Data))
	default:
		f.preview(&previewDialog{files: []intake.File{{Name: file.Name, Data: file.Data}}, title: file.Name, name: name})
	}
}

// Pasted offers pasted text to the importer, and reports whether it took it: a bid table with its header, a link or a project.
func (f *Feature) Pasted(text string) bool {
	kind, err := intake.KindOf([]byte(text))
	if err != nil || kind == intake.Table && !hasHeader(text) {
		return false
	}
	f.importText(text)
	return true
}

// hasHeader reports whether text opens with a row of four or more headings and goes on to figures, as cells for the grid do not.
// The reader itself is not at hand: it loads only once there is something to read.
func hasHeader(text string) bool {
	const depth = 20
	headed := false
	for _, line := range strings.SplitN(text, "\n", depth) {
		separators := ",;|"
		if strings.Contains(text, "\t") {
			separators = "\t"
		}
		cells := strings.FieldsFunc(strings.TrimSpace(line), func(r rune) bool { return strings.ContainsRune(separators, r) })
		if slices.ContainsFunc(cells, isFigure) {
			if headed {
				return true
			}
		} else if len(cells) >= 4 && !slices.ContainsFunc(cells, func(cell string) bool { return unicode.IsDigit(rune(cell[0])) }) {
			headed = true
		}
	}
	return false
}

func isFigure(cell string) bool {
	return strings.ContainsFunc(cell, unicode.IsDigit) && !strings.ContainsFunc(cell, unicode.IsLetter)
}

// read reads the file again with the answers so far, and then calls done, which may be nil.
func (d *previewDialog) read(f *Feature, done func()) {
	options := intake.Options{Name: d.name, Answers: maps.Clone(d.answers)}
	d.basis = f.session.Project()
	if !d.asNew {
		options.Over = withPlaceholdersMarked(f.session.Snapshot())
	}
	// The page asks how the job is paid, shows house types, and says what is still missing.
	options.Answers[intake.Terms], options.Answers[intake.Types], options.Answers[intake.Missing] = intake.None, intake.Yes, intake.Later
	options.Answers[intake.PlotName] = cmp.Or(d.answers[intake.PlotName], words.T("Plot"))
	client := f.sheets()
	d.readings++
	d.busy = true
	reading := d.readings
	go func() {
		report, err := client.Read(d.files, options)
		f.page.Do(func() {
			if !f.showing(d) || reading != d.readings {
				return
			}
			if errors.Is(err, sheets.ErrProgressSheet) {
				f.host.OpenSheet(d.files[0].Data)
				return
			}
			if err != nil {
				f.page.CloseDialog()
				f.page.Fail(words.CannotOpen(d.title), err)
				return
			}
			first := d.report == nil
			d.show(f, report)
			if first && report.Whole {
				d.placeWhole(f)
			}
			if done != nil {
				done()
			}
		})
	}()
}

// withPlaceholdersMarked keeps a stored placeholder from standing as a rival to the quotes.
func withPlaceholdersMarked(p *model.Project) *model.Project {
	p = p.Clone()
	for _, unit := range p.Units {
		for _, work := range unit.Works {
			for k, bid := range work.Modes {
				if bid.Name == "" {
					work.Modes[k] = state.Marked(bid)
				}
			}
		}
	}
	return p
}

// placeWhole decides where a workbook that holds a whole project goes. It replaces the open one by default only if it has its name.
func (d *previewDialog) placeWhole(f *Feature) {
	project := d.report.Project
	d.asNew = project == nil || project.Name != d.basis.Name || d.wouldWipePrices()
	if project == nil {
		return
	}
	otherwise := kit.Button{Label: words.T("Import all of it instead"), OnClick: func() { f.openDialog(d) }}
	if d.wouldWipePrices() {
		otherwise = kit.Button{Label: words.T("Open it as a separate project"), OnClick: func() { d.confirm(f) }}
	}
	f.host.OfferMerge(project, otherwise)
}

func (d *previewDialog) wouldWipePrices() bool {
	return d.report.Whole && d.report.Project != nil && d.report.Project.WithoutMoney && !d.basis.WithoutMoney
}

// confirm carries the import out. If the project has changed since the preview, as when a search
// ends, the table is first read over it again, so that the change is not lost.
func (d *previewDialog) confirm(f *Feature) {
	project := d.report.Project
	if project == nil {
		return
	}
	if !d.asNew {
		f.session.Stop()
	}
	if !d.asNew && !d.report.Whole && d.basis != f.session.Project() {
		d.read(f, func() { d.confirm(f) })
		return
	}
	fresh := d.asNew && !d.report.Whole
	project = project.Clone()
	if fresh {
		d.begin(project)
	}
	for _, t := range d.covered {
		if d.packages {
			project.Trades[t].Award = model.AsPackage
		}
	}
	var undo func()
	var err error
	if d.asNew {
		undo, err = f.addUndoably(project)
	} else {
		undo, err = f.replaceUndoably(project)
	}
	if err != nil {
		f.page.Fail(words.T("The import failed. Nothing was changed."), err)
		return
	}
	f.page.CloseDialog()
	if !fresh || project.Terms.Pricing == model.Fixed {
		f.announce(d.size(), undo)
		return
	}
	// A table has no terms, and cost-plus would lean the advice to dear bids: without an answer there is no project.
	f.host.AskHowPaid(func(answered bool) {
		if answered {
			f.announce(d.size(), undo)
			return
		}
		undo()
		f.openDialog(d)
	})
}

// begin makes a new job of what was read. One that is put together from quotes, a plot schedule or standard days starts
// as a job typed on the page does. A whole bid table keeps the meaning that it has on the command line.
func (d *previewDialog) begin(p *model.Project) {
	p.BecomeNewJob()
	p.Name = cmp.Or(strings.TrimSpace(d.typedName), p.Name)
	if d.report.Outline == nil && (len(p.Programme) > 0 || state.Placeholders(p) > 0) {
		p.Overtaking, p.Terms.DebtMeasured = true, model.BeforeReceipts
	}
}

// newlyCovered returns the trades that get their first prices, and for all of whose works one firm has bid.
func (d *previewDialog) newlyCovered() (trades []int) {
	p := d.report.Project
	if d.report.Whole || d.report.Outline != nil {
		return nil
	}
	for _, t := range p.Leads() {
		bidders, _ := p.Contenders(t) // the error says why there are none
		named := slices.ContainsFunc(bidders, func(b model.Bidder) bool { return b.Name != "" })
		if named && p.Trades[t].Award != model.AsPackage && (d.asNew || !hasPrices(d.basis, p.Trades[t].Name)) {
			trades = append(trades, t)
		}
	}
	return trades
}

func hasPrices(p *model.Project, trade string) bool {
	t := slices.IndexFunc(p.Trades, func(other model.Trade) bool { return strings.EqualFold(other.Name, trade) })
	return t >= 0 && slices.ContainsFunc(p.Units, func(unit model.Unit) bool {
		return slices.ContainsFunc(unit.Works[t].Modes, func(bid model.Mode) bool { return !bid.Unpriced })
	})
}

// announce confirms an import, and offers for a while to undo it.
func (f *Feature) announce(size string, undo func()) {
	imported := f.session.Project()
	f.page.Notify(kit.Notice{Key: "imported", Kind: kit.Success, Text: words.T("Imported %s.", size), Action: words.T("Undo"), OnAction: func() {
		// After later edits, undoing would take back the wrong thing.
		if f.session.Project() != imported || f.session.Search() != nil {
			f.page.Notify(kit.Notice{Kind: kit.Info, Text: words.T("The project has changed since the import. Step back with Undo in the top bar, or switch project under its name.")})
			return
		}
		undo()
	}})
	time.AfterFunc(undoOffered, func() {
		f.page.Do(func() {
			if f.imported == imported {
				f.page.Dismiss("imported")
			}
		})
	})
	f.imported = imported
}

func (f *Feature) replaceUndoably(project *model.Project) (undo func(), err error) {
	return f.session.Undo, f.session.Replace(words.T("the import"), project)
}

func (f *Feature) addUndoably(project *model.Project) (undo func(), err error) {
	previous, before, kept := f.session.ID(), f.session.Snapshot(), map[string]bool{}
	for _, entry := range f.session.Projects() {
		kept[entry.ID] = true
	}
	err = f.session.Add(project)
	added := f.session.ID()
	return func() {
		// A project that was never stored cannot be opened by its id.
		if f.session.Open(previous) != nil && f.session.Add(before) != nil {
			return
		}
		if !kept[added] {
			_, _ = f.session.Delete(added, before) // only deleting the open project can fail
		}
	}, err
}
