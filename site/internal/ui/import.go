package ui

type filesState struct{}

func (a *App) startFiles() {}

func (a *App) showImport() { a.pickFile() }

func (a *App) openFile(file File) { a.openProjectFile(file) }

// pasted offers pasted text to the importer, and reports whether it was a bid table.
func (a *App) pasted(string) bool { return false }
