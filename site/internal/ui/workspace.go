package ui

import (
	"errors"

	"crewflow/core/format/projectfile"
	"crewflow/site/internal/state"
	"crewflow/site/internal/words"
)

const (
	themeKey    = "crewflow.theme"
	fileInputID = "file"
)

// workspace is what the full page remembers besides the session. None of it is stored, except the theme.
type workspace struct {
	view  viewID
	theme string
	title string
	// pages holds, for each pager, an item of the page on show.
	pages map[string]int
	// wrong holds the entries that fields refused during wrongEpoch.
	wrong      map[string]wrongEntry
	wrongEpoch int
	grid       gridState
	holiday    holidayEntry

	calendarEdits  calendarEdits
	hiddenCalendar hiddenCalendar
	typedArrivals  map[crewKey]int
}

func (a *App) startWorkspace() {
	a.Listen("storage", func(string) { a.Session.StoreChanged() })
	a.Listen("undo", func(string) { a.Session.Undo() })
	a.Listen("redo", func(string) { a.Session.Redo() })
	a.Listen("save", func(string) { a.saveFile() })
	a.Listen("copy-refused", func(string) { a.Notify(Notice{Kind: Warning, Text: words.CopyRefused}) })
	a.Listen("unreadable", func(name string) { a.Notify(Notice{Kind: Failure, Text: words.CannotOpen(name)}) })
	if a.Host.Store == nil {
		return
	}
	if theme, _ := a.Host.Store.Get(themeKey); theme == "light" || theme == "dark" {
		a.workspace.theme = theme
		a.Command("theme", theme)
	}
}

func (a *App) setTheme(theme string) {
	a.workspace.theme = theme
	a.Command("theme", theme)
	if a.Host.Store != nil {
		_ = a.Host.Store.Set(themeKey, theme) // failing costs only the choice of theme at the next visit
	}
}

func (a *App) reportIncident(incident state.Incident) {
	notice := Notice{Key: "incident", Kind: Warning}
	switch incident {
	case state.Unreadable:
		notice.Text = words.LastUnreadable
	case state.UpdatedElsewhere:
		notice.Kind, notice.Text = Info, words.UpdatedElsewhere
	case state.DeletedElsewhere:
		notice.Text = words.DeletedElsewhere
	case state.Forked:
		notice.Text = words.Forked
	}
	a.Notify(notice)
}

func (a *App) pickFile() { a.Command("pick", fileInputID) }

func (a *App) saveFile() {
	a.Host.Download(a.fileName(".json"), "application/json", projectfile.Write(a.Session.Snapshot()))
}

// openProjectFile opens a project file beside the kept projects.
func (a *App) openProjectFile(file File) {
	if file.Data == nil {
		a.fail(words.CannotOpen(file.Name), errors.New(words.FileTooLarge))
		return
	}
	project, warnings, err := projectfile.Read(file.Data)
	if err == nil {
		err = a.Session.Add(project)
	}
	if err != nil {
		a.fail(words.CannotOpen(file.Name), err)
		return
	}
	a.CloseDialog()
	a.Dismiss("failure")
	if len(warnings) > 0 {
		a.Notify(Notice{Kind: Warning, Text: words.OpenedWithWarnings(file.Name), Details: warnings})
	}
}
