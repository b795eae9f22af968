package files

import (
	"maps"
	"path"
	"strings"
	"time"

	"crewflow/core/format/bidtable"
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

// Open takes a file that the user picked or dropped.
func (f *Feature) Open(file File) {
	f.open(file, strings.TrimSuffix(file.Name, path.Ext(file.Name)))
}

func (f *Feature) importText(text string) {
	f.open(File{Name: words.PastedCells, Size: len(text), Data: []byte(text)}, words.PastedName)
}

// open takes a file by its content. A bid table in it becomes a project of the given name, if a new one.
func (f *Feature) open(file File, name string) {
	kind, err := intake.KindOf(file.Data)
	if file.Size > model.MaxFileBytes {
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
		preview := &previewDialog{file: file, name: name, workbook: kind == intake.Workbook, answers: map[string]string{}}
		// A user's own bids should not take on an example's name and terms unless asked to.
		preview.asNew = examples.Named(f.session.Project().Name)
		f.page.ForgetEntries("import-start")
		f.openDialog(preview)
		preview.read(f, nil)
	}
}

// Pasted offers pasted text to the importer, and reports whether it took it: a bid table with its header, a link or a project.
func (f *Feature) Pasted(text string) bool {
	const opening = 8 << 10
	kind, err := intake.KindOf([]byte(text))
	if err != nil {
		return false
	}
	if kind == intake.Table {
		layout := bidtable.Read([]byte(strings.ToValidUTF8(text[:min(len(text), opening)], "")), intake.Options{}).Layout
		if layout == nil || columnOf(layout, intake.Unit) < 0 && columnOf(layout, intake.Trade) < 0 || layout.HeaderRow == 0 {
			return false
		}
	}
	f.importText(text)
	return true
}

// read reads the file again with the answers so far, and then calls done, which may be nil.
func (d *previewDialog) read(f *Feature, done func()) {
	options := intake.Options{Name: d.name, Answers: maps.Clone(d.answers)}
	if d.basis = f.session.Project(); !d.asNew {
		options.Over = f.session.Snapshot()
	}
	read := func() (*intake.Report, error) { return bidtable.Read(d.file.Data, options), nil }
	if d.workbook {
		client := f.sheets()
		read = func() (*intake.Report, error) { return client.Read(d.file.Data, options) }
	}
	d.readings++
	d.busy = true
	reading := d.readings
	go func() {
		report, err := read()
		f.page.Do(func() {
			if !f.showing(d) || reading != d.readings {
				return
			}
			if err != nil {
				f.page.CloseDialog()
				f.page.Fail(words.CannotOpen(d.file.Name), err)
				return
			}
			// Another project's workbook should not replace the open one unless asked to.
			if d.report == nil && report.Whole {
				d.asNew = report.Project == nil || report.Project.Name != d.basis.Name
			}
			d.show(f, report)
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
	var undo func()
	var err error
	if d.asNew {
		undo, err = f.addUndoably(project)
	} else {
		undo, err = f.replaceUndoably(project)
	}
	if err != nil {
		f.page.Fail(words.ImportFailed, err)
		return
	}
	f.page.CloseDialog()
	imported := f.session.Project()
	f.page.Notify(kit.Notice{Key: "imported", Kind: kit.Success, Text: words.Imported(d.size()), Action: words.Undo, OnAction: func() {
		// After later edits, undoing would take back the wrong thing.
		if f.session.Project() != imported || f.session.Search() != nil {
			f.page.Notify(kit.Notice{Kind: kit.Info, Text: words.EditedSinceImport})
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
	if d.asNew && !d.report.Whole && imported.Terms.Pricing == model.CostPlus && state.Unpriced(imported) == 0 {
		f.offerPrices()
	}
}

// offerPrices offers to put the open project on a fixed price.
func (f *Feature) offerPrices() {
	id := f.session.ID()
	f.page.Notify(kit.Notice{Kind: kit.Warning, Text: words.PricesUnused, Action: words.UsePrices, OnAction: func() {
		if f.session.ID() == id {
			f.page.Accepted(f.session.Change(words.EditOf(words.Pricing), func(d *state.Draft) { d.Terms.Pricing = model.Fixed }))
		}
	}})
}

func (f *Feature) replaceUndoably(project *model.Project) (undo func(), err error) {
	return f.session.Undo, f.session.Replace(words.EditImport, project)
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
