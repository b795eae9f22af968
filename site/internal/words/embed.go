package words

// Words of the compact view.
const (
	EmbedLoading    = "Loading the project…"
	EmbedNotOpened  = "The project could not be opened."
	EmbedBadSetting = "This view has a wrong setting."
	EmbedNoProject  = "no project is open"
	EmbedOpenFull   = "Open in Crewflow"
	EmbedNewTab     = " (new tab)"
	EmbedSave       = "Save as a file"
	EmbedTooLarge   = "This project is too large for a link. Save it, and open the file in Crewflow."
)

// EmbedUnknownView lists the charts that can be asked for.
func EmbedUnknownView(quoted string) string {
	return "view must be flowline, gantt, gantt-by-trade, cash-flow or convergence, not " + quoted
}
