package words

import (
	"strconv"
	"strings"
)

// Units, trades and their lists.
const (
	Unit      = "Unit"
	Trade     = "Trade"
	Bid       = "Bid"
	Name      = "Name"
	Actions   = "Actions"
	MoveUp    = "Move up"
	MoveDown  = "Move down"
	Duplicate = "Duplicate"
	Delete    = "Delete"
	Rename    = "Rename"

	Deadline    = "Deadline"
	NoDeadline  = "none"
	LatePenalty = "Penalty a day late"

	AddTrade     = "Add a trade"
	NeverWaits   = "Never waits"
	EnterItsBids = "Enter its bids"
)

// The grid of bids.
const (
	Work       = "Work"
	Price      = "Price"
	Lag        = "Lag"
	DaysColumn = "Days"
	Cost       = "Cost"
	AllTrades  = "All trades"
	ShowPrices = "Prices"
	FillDown   = "Fill down"
	SelectMany = "Select a range"
	CopyCells  = "Copy"
	ClearCells = "Clear"
	ShowFirst  = "Show"
	PasteCut   = "The pasted cells reach past the edge of the grid. Those outside were left out."

	CopyFrom   = "Copy from"
	CopyTrades = "For"
	CopyTo     = "Copy to"
	ScaleMoney = "Costs and prices"
	ScaleDays  = "Days"
	ScaleHelp  = "100 copies them as they are; 120 is a fifth more."
	SelectAll  = "All"
	SelectNone = "None"
	CopyNow    = "Copy the bids"
)

// One work.
const (
	ChooseOrPin = "Choose or pin"
	AddBid      = "Add a bid"
	NoSuchWork  = "This unit has no such work. Add a bid to give it one."
	Critical    = "Critical"
)

// Numbered names one of many.
func Numbered(name string, number int) string {
	return strings.TrimSpace(name + " " + strconv.Itoa(number))
}

// NameOr returns a name or, in place of an empty one, the kind of thing and its number.
func NameOr(name, kind string, index int) string {
	if strings.TrimSpace(name) == "" {
		return Numbered(kind, index+1)
	}
	return name
}

// Of labels a control for one row of a list.
func Of(control, row string) string { return control + ": " + row }

// WorkName names a work.
func WorkName(unit, trade string) string { return unit + ", " + trade }

// WithUnit adds a unit of measure to a heading.
func WithUnit(heading, unit string) string {
	if unit == "" {
		return heading
	}
	return heading + " (" + unit + ")"
}

// Deleted reports a deletion.
func Deleted(name string) string { return "“" + name + "” was deleted." }

// Unfinished counts the cells that are marked.
func Unfinished(cells int) string {
	return count(cells, "marked cell is", "marked cells are") + " not in the figures yet."
}
