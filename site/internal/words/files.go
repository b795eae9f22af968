package words

import "crewflow/core/format/intake"

// Importing.
const (
	ImportTitle       = "Import"
	ImportChoose      = "Choose a file"
	ImportKinds       = "Bids as Excel (.xlsx), CSV or TSV, or a Crewflow workbook or project file. You can also drop one anywhere on the page."
	ImportPaste       = "Or paste cells from a spreadsheet"
	ImportPasteHelp   = "One row a bid, with columns for the unit, trade, days and cost. Nothing changes until you have seen a preview."
	ImportPreview     = "Preview"
	ImportTemplate    = "Or start from a template"
	TemplateExcel     = "Excel template"
	TemplateCSV       = "CSV template"
	TemplateName      = "crewflow-bids"
	PastedCells       = "pasted cells"
	PastedName        = "Pasted bids"
	ImportReading     = "Reading…"
	ImportTarget      = "Where it goes"
	ImportAsNew       = "A new project"
	ImportNewTerms    = "With a new project’s terms, which you then set."
	ImportBeside      = "The open project stays as it is."
	ImportKeepTerms   = "Its units, trades and bids are replaced. Its terms and calendar stay."
	ImportReplaces    = "All of it is replaced. Undo brings it back."
	ImportQuestions   = "Please choose"
	TakeFirst         = "Take the first value everywhere"
	TakeLast          = "Take the last value everywhere"
	ImportFaults      = "To mend"
	ImportFaultsHelp  = "Mend these in your spreadsheet and import it again, or change how it is read here."
	ImportStartHelp   = "Deadlines that are dates need a start. Set working days and holidays under Terms afterwards."
	WholeFile         = "File"
	ImportBids        = "Import bids"
	ImportUnderstood  = "What Crewflow understood"
	ImportNotes       = "Check before you import"
	ImportColumns     = "Columns"
	ImportSheet       = "Sheet"
	ImportHeader      = "Headings"
	NoHeader          = "None"
	NoColumn          = "None"
	PickColumn        = "Choose a column"
	ImportConfirm     = "Import"
	ImportFailed      = "The import failed. Nothing was changed."
	EditedSinceImport = "The project has changed since the import. Step back with Undo in the top bar, or switch project under its name."
	PricesUnused      = "The table has prices, but the project is cost-plus, which leaves them out of the profit."
	UsePrices         = "Use the prices"
	EditImport        = "the import"
)

// ImportOf heads the preview.
func ImportOf(source string) string { return "Import " + source }

// ImportInto offers the open project as the place for an import.
func ImportInto(project string) string { return "Into “" + project + "”" }

// ImportWhole says what a workbook holds besides its bids.
func ImportWhole(project string) string {
	return "The whole project “" + project + "”, with its terms, calendar, plan and scenarios, and these bids."
}

// ImportSize says how much a table holds.
func ImportSize(units, trades, bids int) string {
	return count(units, "unit", "units") + ", " + count(trades, "trade", "trades") + ", " + count(bids, "bid", "bids")
}

// ImportBlocked says what stands in the way of an import.
func ImportBlocked(faults, questions int) string {
	mend, choose := count(faults, "fault", "faults")+" to mend", count(questions, "question", "questions")+" to answer"
	switch {
	case faults == 0:
		return choose
	case questions == 0:
		return mend
	}
	return mend + ", " + choose
}

// Imported confirms an import.
func Imported(size string) string { return "Imported " + size + "." }

// FieldName names a column of a bid table.
func FieldName(field intake.Field) string { return field.Heading() }

// RowNumber names a row of a sheet.
func RowNumber(row string) string { return "Row " + row }

// ColumnLetter names a column of a sheet.
func ColumnLetter(letter, heading string) string {
	if heading == "" {
		return "column " + letter
	}
	return "column " + letter + " (" + heading + ")"
}
