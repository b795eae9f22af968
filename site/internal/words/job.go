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

	UnitsLead       = "The houses, blocks or floors that every trade passes through. The order of building is under Plan."
	UnitsByPosition = "Deadlines follow the position: the first row’s deadline and penalty bind whichever unit is built first, and so on."
	AddUnit         = "Add a unit"
	Deadline        = "Deadline"
	DeadlineInDays  = "Deadline, in working days from the start"
	NoDeadline      = "none"
	LatePenalty     = "Penalty a day late"

	TradesLead   = "The crews, in the order in which they work in each unit. A continuous crew is called late enough never to wait."
	AddTrade     = "Add a trade"
	IdleCost     = "Cost a day idle"
	Continuous   = "Continuous"
	NeverWaits   = "Never waits"
	TradeAdded   = "The new trade has a placeholder bid in every unit."
	EnterItsBids = "Enter its bids"
)

// The grid of bids.
const (
	BidsLead   = "A row for each work, with its bids side by side. Type in the empty columns to add a bid; the shaded one is in the plan."
	GridKeys   = "Arrows, Tab and Enter move; Shift selects; Ctrl+C and Ctrl+V copy and paste; Ctrl+D fills down. Esc, then Tab, leaves the grid. Lag is the wait before the unit’s next work; a negative lag is an overlap."
	Work       = "Work"
	Price      = "Price"
	Lag        = "Lag"
	DaysColumn = "Days"
	Cost       = "Cost"
	AllUnits   = "All units"
	AllTrades  = "All trades"
	ShowNames  = "Bid names"
	ShowPrices = "Prices"
	FillDown   = "Fill down"
	SelectMany = "Select a range"
	CopyCells  = "Copy"
	ClearCells = "Clear"
	EditWork   = "Edit this work"
	ShowFirst  = "Show"
	PasteCut   = "The pasted cells reach past the edge of the grid. Those outside were left out."

	CopyBids      = "Copy to other units"
	CopyBidsTitle = "Copy one unit’s bids"
	CopyFrom      = "Copy from"
	CopyTrades    = "For"
	CopyTo        = "Copy to"
	ScaleMoney    = "Costs and prices"
	ScaleDays     = "Days"
	ScaleHelp     = "100 copies them as they are; 120 is a fifth more."
	SelectAll     = "All"
	SelectNone    = "None"
	CopyNeedsUnit = "Tick at least one unit to copy to."
	CopyNow       = "Copy the bids"
	CopyReplaces  = "The bids, prices and lags of the ticked units are replaced, and their bids unpinned."
)

// One work.
const (
	ChooseBid   = "Bid in the plan"
	PinBid      = "Pin this bid"
	PinBidHelp  = "The search keeps it, as for a bid that is already signed."
	ChooseOrPin = "Choose or pin"
	EditBids    = "Edit the bids"
	AddBid      = "Add a bid"
	NoSuchWork  = "This unit has no such work. Add a bid to give it one."
	Critical    = "Critical"
	Chosen      = "Chosen"
	ProfitIfSo  = "Each amount is what that bid would do to the profit."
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

// BidsCopied reports a copy.
func BidsCopied(units int) string {
	return "The bids were copied to " + count(units, "unit", "units") + "."
}

// BidTerms gives a bid's time and cost.
func BidTerms(days int, cost string) string { return Days(days) + " · " + cost }

// BidField names a cell of the grid.
func BidField(bid int, field string, inPlan bool) string {
	return Numbered(Bid, bid) + either(inPlan, " (in the plan), ", ", ") + field
}

// FromTo gives a span of days.
func FromTo(start, finish string) string { return "From " + start + " to " + finish }
