// Package grid is the spreadsheet of bids, without its looks: its rows and columns, a selection, and what typing,
// pasting and filling do to the project. Each trade has a row that names its firms, then a row for each house type or unit.
package grid

import (
	"cmp"
	"math"
	"slices"
	"unicode/utf8"

	"crewflow/core/model"
	"crewflow/site/internal/locale"
	"crewflow/site/internal/state"
)

// Field is what a cell holds.
type Field int

// The fields. Days and Cost come once for each firm, under its Name.
const (
	Price Field = iota
	Lag
	Days
	Cost
	Name
)

// Column is a field and, for a bid's fields, which of the trade's firms.
type Column struct {
	Field Field
	Firm  int
}

// OfBid reports whether the column belongs to a bid rather than to the work.
func (c Column) OfBid() bool { return c.Field >= Days }

// Work names a row. That of a house type has OfType set, and the type's first unit.
type Work struct {
	Unit, Trade int
	OfType      bool
}

// Heading reports whether the row is the one that names the trade's firms.
func (w Work) Heading() bool { return w.Unit == All }

// Cell names a value, whichever rows and columns are on show.
type Cell struct {
	Work
	Column
}

// Point is a place among the rows and columns on show.
type Point struct{ Row, Column int }

// Pending is text that is not in the project, because it is wrong or waits for its neighbour.
type Pending struct {
	Text, Cause string
	// Waiting means that nothing is wrong with the text itself.
	Waiting bool
}

const (
	// All is the filter that shows every unit or every trade.
	All = -1
	// ByType is the filter that shows the units of one house type as one row.
	ByType = -2
)

// Sheet is the grid's state. Call Refresh before using it after the project or the filters have changed.
type Sheet struct {
	// Unit and Trade filter the rows.
	Unit, Trade int
	// ShowPrices brings in that column for a job that is paid without them.
	ShowPrices, HideMoney bool
	// Lags is nil until the user shows or hides that column.
	Lags *bool
	// Active is the cell being typed in. The selection reaches from it to Corner.
	Active, Corner Point

	session *state.Session
	locale  *locale.Locale
	columns []Column
	lines   []state.HouseType
	firms   []firms
	facts   facts
	pending map[Cell]Pending
	project string
	// home is the column where a run of Tabs began, and where Enter returns to; -1 outside such a run.
	home int
	// typedUnit is the unit that figures were last typed for.
	typedUnit int
}

// facts are what the sheet has read from one state of the project.
type facts struct {
	project *model.Project
	kinds   []state.HouseType
	payment state.Payment
	lags    bool
	// dearest and cents size the columns of money.
	dearest float64
	cents   bool
	// splits holds, by a type's row, its units that are alike and those that differ. It is filled on use.
	splits map[Work][2][]int
}

// New returns a sheet over the session's open project, whichever that is.
func New(session *state.Session, l *locale.Locale) *Sheet {
	s := &Sheet{session: session, locale: l}
	s.Refresh()
	return s
}

// Refresh fits the columns, the filters and the selection to the project.
func (s *Sheet) Refresh() {
	p := s.session.Project()
	opened := s.project != s.session.ID()
	if opened {
		*s = Sheet{session: s.session, locale: s.locale, HideMoney: s.HideMoney, project: s.session.ID(), Unit: ByType, Trade: All, home: -1}
	}
	if s.facts.project != p {
		s.read(p)
	}
	if opened && !s.mostlyByType() {
		s.Unit = All
	}
	if s.Unit >= len(p.Units) {
		s.Unit = ByType
	}
	if s.Trade >= len(p.Trades) {
		s.Trade = All
	}
	switch s.Unit {
	case ByType:
		s.lines = s.facts.kinds
	case All:
		s.lines = state.EachAlone(p)
	default:
		s.lines = []state.HouseType{{Units: []int{s.Unit}}}
	}
	count := 0
	for t := range s.tradesShown() {
		count = max(count, len(s.firmsOf(max(s.Trade, 0)+t).names))
	}
	for cell := range s.pending {
		count = max(count, cell.Firm)
	}
	s.columns = s.layout(min(count+1, model.MaxModes)) // one more, to type a new bid in
	s.Active, s.Corner = s.clamp(s.Active), s.clamp(s.Corner)
}

func (s *Sheet) read(p *model.Project) {
	f := facts{project: p, kinds: state.Kinds(p), payment: state.PaymentOf(p), splits: map[Work][2][]int{}}
	note := func(amount float64) {
		f.dearest, f.cents = max(f.dearest, amount), f.cents || amount != math.Trunc(amount)
	}
	for _, unit := range p.Units {
		for t := range unit.Works {
			work := &unit.Works[t]
			f.lags = f.lags || work.LagAfter != 0
			if work.Price != nil && f.payment != state.ByContractSum {
				note(*work.Price)
			}
			for _, bid := range work.Modes {
				note(bid.Cost)
			}
		}
	}
	s.facts = f
	s.restore(p)
}

// mostlyByType reports whether the rows of house types would speak for most of the units, judging by the first trade.
func (s *Sheet) mostlyByType() bool {
	differ := 0
	for _, kind := range s.facts.kinds {
		_, differing := kind.Split(s.facts.project, 0)
		differ += len(differing)
	}
	return 2*differ < len(s.facts.project.Units)
}

func (s *Sheet) layout(firms int) []Column {
	var columns []Column
	if payment := s.facts.payment; !s.HideMoney && (payment == state.ByPrices || s.ShowPrices && payment == state.ByCostPlus) {
		columns = append(columns, Column{Field: Price})
	}
	if s.ShowsLags() {
		columns = append(columns, Column{Field: Lag})
	}
	for firm := range firms {
		if columns = append(columns, Column{Days, firm}); !s.HideMoney {
			columns = append(columns, Column{Cost, firm})
		}
	}
	return columns
}

// Columns returns the columns on show.
func (s *Sheet) Columns() []Column { return s.columns }

// ShowsLags reports whether that column is on show: as the user chose, or else when any work has a lag.
func (s *Sheet) ShowsLags() bool { return *cmp.Or(s.Lags, &s.facts.lags) }

// HasTypes reports whether any unit has a house type.
func (s *Sheet) HasTypes() bool {
	return slices.ContainsFunc(s.facts.kinds, func(h state.HouseType) bool { return h.Name != "" })
}

// Payment returns how the job is paid.
func (s *Sheet) Payment() state.Payment { return s.facts.payment }

// MoneyWidth returns how many characters the longest amount takes.
func (s *Sheet) MoneyWidth() int {
	if s.facts.cents {
		return utf8.RuneCountInString(s.locale.Number(s.facts.dearest, 2))
	}
	return utf8.RuneCountInString(s.locale.Number(s.facts.dearest, 0))
}

func (s *Sheet) tradesShown() int {
	if s.Trade != All {
		return 1
	}
	return len(s.facts.project.Trades)
}

// Rows counts the rows that pass the filters.
func (s *Sheet) Rows() int { return (1 + len(s.lines)) * s.tradesShown() }

// Row returns the work in a row.
func (s *Sheet) Row(row int) Work {
	work := Work{Unit: All, Trade: max(s.Trade, 0) + row/(1+len(s.lines))}
	if i := row % (1 + len(s.lines)); i > 0 {
		work.Unit, work.OfType = s.lines[i-1].Units[0], s.lines[i-1].Name != ""
	}
	return work
}

// At returns the cell at a point. In a heading, a firm's name spans its columns.
func (s *Sheet) At(p Point) Cell {
	cell := Cell{s.Row(p.Row), s.columns[p.Column]}
	if cell.Heading() {
		cell.Field = Name
	}
	return cell
}
