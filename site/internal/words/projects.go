package words

// Projects and examples.
const (
	NewProject     = "New project"
	YourProjects   = "In this browser"
	KeptHereOnly   = "Browsers can clear what they keep, so save a file of anything that matters."
	Examples       = "Examples"
	Invented       = "Invented"
	Published      = "Published"
	DeleteProject  = "Delete this project?"
	Restore        = "Bring it back"
	UnreadableName = "Unreadable project"

	TradeLines = "Trades, one a line, in the order they work"
	NeedTrade  = "List at least one trade."
	Create     = "Create the project"

	CaseStudyTitle = "Five buildings"
	CaseStudyAbout = "The case study of Sroka et al. (2021), cost-plus."
	EstateTitle    = "Housing estate"
	TowerTitle     = "Tower"
	TowerAbout     = "14 floors from the ground up, with a credit limit."
)

// WillDelete says what a deletion takes.
func WillDelete(name string) string {
	return "“" + name + "” and its scenarios will be removed from this browser. Files that you saved are not touched."
}

// Size gives the size of a project and when it last changed.
func Size(units, trades int, date string) string {
	return count(units, "unit", "units") + " · " + count(trades, "trade", "trades") + " · " + date
}

// TooManyTrades gives the limit.
func TooManyTrades(limit string) string { return "A project can have at most " + limit + " trades." }
