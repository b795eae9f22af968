package words

// The print dialog.
const (
	PrintPaper = "Paper"
	PrintA4    = "A4"
	PrintA3    = "A3"
	PrintParts = "What to print"
	PrintHelp  = "Pages are in landscape. For a PDF, choose “Save as PDF” as the printer."
)

// The printed plan.
const (
	PrintTotal = "Trade’s total"
)

// PrintPageOf heads one piece of a chart or table that has several.
func PrintPageOf(name string, page, pages int) string {
	if pages == 1 {
		return name
	}
	return T("%s (%d of %d)", name, page, pages)
}

// PrintFromTo gives a stretch of time.
func PrintFromTo(from, to string) string { return T("%s to %s", from, to) }
