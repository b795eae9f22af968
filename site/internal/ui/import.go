package ui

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
	"crewflow/site/internal/words"
	"crewflow/site/sheets"
)

type filesState struct {
	// making holds the ids of the downloads being prepared.
	making map[string]bool
	// imported is the project as the last import left it.
	imported *model.Project
}

const undoOffered = 20 * time.Second

func (a *App) startFiles() {
	a.files.making = map[string]bool{}
	a.Listen("address", func(string) { a.openAddress() })
	a.Listen("import-text", a.importText)
	// Outside the grid, cells without a header are worth a preview too.
	a.Listen("paste", func(text string) {
		if _, importing := a.dialog.(*ImportDialog); importing {
			a.importText(text)
		} else if a.dialog == nil && !a.pasted(text) && strings.Count(text, "\t") >= 3 {
			a.importText(text)
		}
	})
	a.openAddress()
}

func (a *App) showImport() { a.OpenDialog(&ImportDialog{}) }

func (a *App) sheets() sheets.Client { return sheets.Client{Worker: a.Host.Remote("sheets")} }

func (a *App) openFile(file File) {
	a.open(file, strings.TrimSuffix(file.Name, path.Ext(file.Name)))
}

func (a *App) importText(text string) {
	a.open(File{Name: words.PastedCells, Size: len(text), Data: []byte(text)}, words.PastedName)
}

// open takes a file by its content. A bid table in it becomes a project of the given name, if a new one.
func (a *App) open(file File, name string) {
	kind, err := intake.KindOf(file.Data)
	if file.Size > model.MaxFileBytes {
		err = intake.ErrTooLarge
	}
	switch {
	case err != nil:
		a.fail(words.CannotOpen(file.Name), err)
	case kind == intake.ProjectFile:
		a.openProjectFile(file)
	case kind == intake.Link:
		a.openLink(string(file.Data))
	default:
		a.Dismiss("failure")
		preview := &PreviewDialog{file: file, name: name, workbook: kind == intake.Workbook, answers: map[string]string{}}
		// A user's own bids should not take on an example's name and terms unless asked to.
		preview.asNew = examples.Named(a.Session.Project().Name)
		a.forgetEntries("import-start")
		a.OpenDialog(preview)
		preview.read(a, nil)
	}
}

// pasted offers pasted text to the importer, and reports whether it took it: a bid table with its header, a link or a project.
func (a *App) pasted(text string) bool {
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
	a.importText(text)
	return true
}

// read reads the file again with the answers so far, and then calls done, which may be nil.
func (d *PreviewDialog) read(a *App, done func()) {
	options := intake.Options{Name: d.name, Answers: maps.Clone(d.answers)}
	if d.basis = a.Session.Project(); !d.asNew {
		options.Over = a.Session.Snapshot()
	}
	read := func() (*intake.Report, error) { return bidtable.Read(d.file.Data, options), nil }
	if d.workbook {
		client := a.sheets()
		read = func() (*intake.Report, error) { return client.Read(d.file.Data, options) }
	}
	d.readings++
	d.busy = true
	reading := d.readings
	go func() {
		report, err := read()
		a.Do(func() {
			if a.dialog != d || reading != d.readings {
				return
			}
			if err != nil {
				a.CloseDialog()
				a.fail(words.CannotOpen(d.file.Name), err)
				return
			}
			// Another project's workbook should not replace the open one unless asked to.
			if d.report == nil && report.Whole {
				d.asNew = report.Project == nil || report.Project.Name != d.basis.Name
			}
			d.show(a, report)
			if done != nil {
				done()
			}
		})
	}()
}

// confirm carries the import out. If the project has changed since the preview, as when a search
// ends, the table is first read over it again, so that the change is not lost.
func (d *PreviewDialog) confirm(a *App) {
	project := d.report.Project
	if project == nil {
		return
	}
	if !d.asNew {
		a.Session.Stop()
	}
	if !d.asNew && !d.report.Whole && d.basis != a.Session.Project() {
		d.read(a, func() { d.confirm(a) })
		return
	}
	var undo func()
	var err error
	if d.asNew {
		undo, err = a.addUndoably(project)
	} else {
		undo, err = a.replaceUndoably(project)
	}
	if err != nil {
		a.fail(words.ImportFailed, err)
		return
	}
	a.CloseDialog()
	imported := a.Session.Project()
	a.Notify(Notice{Key: "imported", Kind: Success, Text: words.Imported(d.size()), Action: words.Undo, OnAction: func() {
		// After later edits, undoing would take back the wrong thing.
		if a.Session.Project() != imported || a.Session.Search() != nil {
			a.Notify(Notice{Kind: Info, Text: words.EditedSinceImport})
			return
		}
		undo()
	}})
	time.AfterFunc(undoOffered, func() {
		a.Do(func() {
			if a.files.imported == imported {
				a.Dismiss("imported")
			}
		})
	})
	a.files.imported = imported
	if d.asNew && !d.report.Whole && imported.Terms.Pricing == model.CostPlus && state.Unpriced(imported) == 0 {
		a.offerPrices()
	}
}

// offerPrices offers to put the open project on a fixed price.
func (a *App) offerPrices() {
	id := a.Session.ID()
	a.Notify(Notice{Kind: Warning, Text: words.PricesUnused, Action: words.UsePrices, OnAction: func() {
		if a.Session.ID() == id {
			a.edit(words.EditOf(words.Pricing), func(d *state.Draft) { d.Terms.Pricing = model.Fixed })
		}
	}})
}

func (a *App) replaceUndoably(project *model.Project) (undo func(), err error) {
	return a.Session.Undo, a.Session.Replace(words.EditImport, project)
}

func (a *App) addUndoably(project *model.Project) (undo func(), err error) {
	previous, before, kept := a.Session.ID(), a.Session.Snapshot(), map[string]bool{}
	for _, entry := range a.Session.Projects() {
		kept[entry.ID] = true
	}
	err = a.Session.Add(project)
	added := a.Session.ID()
	return func() {
		// A project that was never stored cannot be opened by its id.
		if a.Session.Open(previous) != nil && a.Session.Add(before) != nil {
			return
		}
		if !kept[added] {
			_, _ = a.Session.Delete(added, before) // only deleting the open project can fail
		}
	}, err
}
