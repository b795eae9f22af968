package words

// The frame of the page.
const (
	Projects = "Projects"
	Untitled = "Untitled project"
	Undo     = "Undo"
	Redo     = "Redo"
	SaveFile = "Save file"
	Menu     = "Menu"
	Views    = "Views"
	Overview = "Overview"
	Plan     = "Plan"
	Money    = "Money"
	Compare  = "Compare"
	Bids     = "Bids"
	Units    = "Units"
	Trades   = "Trades"
	Terms    = "Terms"
	Help     = "Help"
	Credit   = "Crewflow runs on this device and sends your figures nowhere. Method after Sroka et al. (2021)."

	MenuImport = "Import"
	MenuExport = "Export"
	MenuShare  = "Share"
	MenuPrint  = "Print"
	OpenFile   = "Open a file"
	Theme      = "Theme"
	ThemeAuto  = "As the device"
	ThemeLight = "Light"
	ThemeDark  = "Dark"

	FileTooLarge = "the file is larger than the limit of 20 MB"
	CopyRefused  = "The browser did not allow copying. Select the text and copy it by hand."
)

// UndoWhat says what Undo would take back.
func UndoWhat(edit string) string { return "Undo " + edit }

// RedoWhat says what Redo would repeat.
func RedoWhat(edit string) string { return "Redo " + edit }

// PageTitle names the browser's tab.
func PageTitle(project string) string { return project + " – " + Product }

// CannotOpen heads the reasons why a file or project did not open.
func CannotOpen(name string) string {
	return "“" + name + "” could not be opened. Nothing was changed."
}

// OpenedWithWarnings heads what was ignored in a file.
func OpenedWithWarnings(name string) string {
	return "“" + name + "” is open, but some of it was ignored."
}
