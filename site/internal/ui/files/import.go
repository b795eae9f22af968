package files

import (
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

// Open takes a file that the user picked or dropped.
func (f *Feature) Open(file File) {
	f.open(file, strings.TrimSuffix(file.Name, path.Ext(file.Name)))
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
	switch {
	case err != nil:
		f.page.Fail(words.CannotOpen(file.Name), err)
	case kind == intake.ProjectFile:
		f.openProjectFile(file)
	case kind == intake.Link:
		f.openLink(string(file.Data))
	default:
		f.page.Dismiss("failure")
		preview := &previewDialog{file: file, name: name, packages: true, answers: map[string]string{}}
		// A user's own bids should not take on an example's name and terms unless asked to.
		preview.asNew = examples.Named(f.session.Project().Name)
		f.page.ForgetEntries("import-start")
		f.openDialog(preview)
		preview.read(f, nil)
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
	if d.basis = f.session.Project(); !d.asNew {
		options.Over = f.session.Snapshot()
	}
	// The page asks how the job is paid, and shows house types.
	options.Answers[intake.Terms], options.Answers[intake.Types] = intake.None, intake.Yes
	client := f.sheets()
	d.readings++
	d.busy = true
	reading := d.readings
	go func() {
		report, err := client.Read(d.file.Data, options)
		f.page.Do(func() {
			if !f.showing(d) || reading != d.readings {
				return
			}
			if errors.Is(err, sheets.ErrProgressSheet) {
				f.host.OpenSheet(d.file.Data)
				return
			}
			if err != nil {
				f.page.CloseDialog()
				f.page.Fail(words.CannotOpen(d.file.Name), err)
				return
			}
			// Another project's workbook should not replace the open one unless asked to.
			whole := d.report == nil && report.Whole
			if whole {
				d.asNew = report.Project == nil || report.Project.Name != d.basis.Name
			}
			d.show(f, report)
			if whole && report.Project != nil {
				f.host.OfferMerge(report.Project, kit.Button{Label: words.T("Import all of it instead"), OnClick: func() { f.openDialog(d) }})
			}
			if done != nil {
				done()
			}
		})
	}()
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
	if fresh && d.packages {
		project = project.Clone()
		for _, t := range covered(project) {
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
	if f.page.CloseDialog(); !fresh {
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

// covered returns the trades for all of whose works one firm has bid.
func covered(p *model.Project) (trades []int) {
	for t := range p.Trades {
		bidders, _ := p.Contenders(t) // the error says why there are none
		if slices.ContainsFunc(bidders, func(b model.Bidder) bool { return b.Name != "" }) {
			trades = append(trades, t)
		}
	}
	return trades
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
