package intake

// Mark says how a cell was read. The zero Mark is for a cell that played no part.
type Mark string

// The marks of a preview.
const (
	MarkHeading Mark = "heading"
	MarkUnit    Mark = "unit"
	MarkTrade   Mark = "trade"
	MarkBidder  Mark = "bidder"
	MarkDays    Mark = "days"
	MarkCost    Mark = "cost"
	// MarkOther is for any other value that was read, such as a deadline or a quantity.
	MarkOther Mark = "other"
	// MarkTotal is for totals and summaries, and MarkNoBid for bids that were not made or not kept.
	MarkTotal Mark = "total"
	MarkNoBid Mark = "no-bid"
	// MarkDoubt is for the cell of a fault or an open question.
	MarkDoubt Mark = "doubt"
)

// PreviewSheet is the opening of a sheet, or of a text file.
type PreviewSheet struct {
	Name string
	// Rows leaves out blank rows, and More counts those past the last one shown.
	Rows []PreviewRow
	More int
}

// PreviewRow is a row of a sheet. Marks has one entry for each of Cells.
type PreviewRow struct {
	Number int
	Cells  []string
	Marks  []Mark
}

// Bidder sums up the bids of one name, which is empty for those that have none.
type Bidder struct {
	Name  string
	Bids  int
	Total float64
}
