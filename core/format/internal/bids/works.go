package bids

import (
	"strings"

	"golang.org/x/text/unicode/norm"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/heading"
	"crewflow/core/format/internal/key"
	"crewflow/core/format/internal/layout"
	"crewflow/core/format/internal/revise"
	"crewflow/core/model"
	"crewflow/core/phrase"
)

// roster numbers units or trades as they first appear, and gathers what rows say of each.
type roster struct {
	names []string
	// first holds the first line of each.
	first   []*line
	numbers map[string]int
	values  map[valueKey]*agreed
	// exact is for names that Crewflow wrote.
	exact bool
}

type valueKey struct {
	number int
	role   heading.Role
}

// offer is a bid and the line that made it.
type offer struct {
	model.Mode
	line *line
}

type work struct {
	offers     []offer
	price, lag agreed
	// first is the first line that names the work, and refused one whose bid was not made or not kept.
	first, refused *line
	// position counts the works in the order of their first lines.
	position int
	// declared is set when the table says that there is no such work, and dashed when a quote shows it by a dash.
	declared, dashed bool
}

// mostOffers bounds the lines of one work, which may yet be added up to fewer bids.
const mostOffers = 50 * model.MaxModes

// statedRoles belong to a work, a unit or a trade rather than to a bid.
var statedRoles = []heading.Role{heading.Lag, heading.Deadline, heading.Penalty, heading.Idle, heading.Price}

func (r *reader) name(text string) string {
	if r.Exact {
		return text
	}
	return grid.Unguard(text)
}

// key is equal for names that differ only by a slip of typing. Its leading line end keeps it apart from names, which are trimmed.
func (list *roster) key(name string) string {
	if !list.exact {
		name = strings.TrimRight(norm.NFKC.String(name), ".:")
	}
	return "\n" + grid.Key(name)
}

// find returns the number of a name, or -1.
func (list *roster) find(name string) int {
	if number, known := list.numbers[list.key(name)]; known {
		return number
	}
	return -1
}

// enrol returns the number of a unit or trade, or -1 for a blank name.
func (r *reader) enrol(list *roster, text string, l *line) int {
	if text == "" {
		return -1
	}
	name := r.name(text)
	number, known := list.numbers[name]
	if known {
		return number
	}
	if list.numbers == nil {
		list.numbers, list.values = map[string]int{}, map[valueKey]*agreed{}
	}
	if number = list.find(name); number >= 0 {
		r.Note(phrase.New("%.40q was read as %.40q.", name, list.names[number]))
	} else {
		number = len(list.names)
		list.names, list.first = append(list.names, name), append(list.first, l)
	}
	list.numbers[name], list.numbers[list.key(name)] = number, number
	return number
}

func (list *roster) value(number int, role heading.Role) *agreed {
	key := valueKey{number, role}
	if list.values[key] == nil {
		list.values[key] = &agreed{}
	}
	return list.values[key]
}

func (l *line) unitName() string {
	if l.Place == "" || l.Names[layout.Unit] == "" {
		return l.Names[layout.Unit]
	}
	return l.Place + " " + l.Names[layout.Unit]
}

// readLine returns false when the table is past a limit.
func (r *reader) readLine(l *line) bool {
	u, t := r.enrol(&r.units, l.unitName(), l), r.enrol(&r.trades, l.Names[layout.Trade], l)
	if u >= model.MaxUnits {
		r.Fail(l.At(l.View.NameColumn(layout.Unit)), phrase.New("the table is past the limit of 1,000 units"))
		return false
	}
	if t >= model.MaxTrades {
		r.Fail(l.Of(heading.Trade), phrase.New("the table is past the limit of 50 trades"))
		return false
	}
	r.checkNames(l)
	if u >= 0 {
		r.stateOfUnit(&r.units, u, l)
	}
	if t >= 0 {
		r.state(r.trades.value(t, heading.Idle), l, heading.Idle)
	}
	if u < 0 || t < 0 {
		r.refuseStrays(l, u < 0, t < 0)
		return true
	}
	w := r.works[[2]int{u, t}]
	if w == nil {
		w = &work{first: l, position: len(r.works)}
		r.works[[2]int{u, t}] = w
	}
	for _, at := range append(l.costCells(), l.Of(heading.Price)) {
		if at.Merged && w != r.latest && filled(at) && !layout.Lacks(at.Cell) {
			r.Fail(at, phrase.New("one amount is merged over several works and would count for each; give each work its own"))
		}
	}
	if at := l.Of(heading.Days); at.Merged && l.bid && r.latest != nil && r.latest.first.Names[layout.Trade] != l.Names[layout.Trade] {
		r.confirm(at, key.MergedDays, phrase.New("%s is merged over several trades, and would count for each. Correct it, or confirm it.", at))
	}
	r.latest = w
	r.state(&w.price, l, heading.Price)
	r.state(&w.lag, l, heading.Lag)
	r.readBid(w, l)
	return true
}

func (r *reader) checkNames(l *line) {
	for n, mark := range []intake.Mark{intake.MarkUnit, intake.MarkTrade} {
		at := l.At(l.View.NameColumn(n))
		switch {
		case l.bid && l.Names[n] == "" && n == layout.Unit:
			r.Fail(at, phrase.New("the cell is empty; it needs the name of the unit"))
		case l.bid && l.Names[n] == "":
			r.Fail(at, phrase.New("the cell is empty; it needs the name of the trade"))
		case at.Kind == grid.Broken || !r.Exact && grid.IsError(at.Text):
			r.Fail(at, phrase.New("the formula has no result; the cell needs a name"))
		default:
			r.Mark(at, mark)
		}
	}
	r.doubtDatedNames(l)
	for _, c := range l.View.Blocks {
		r.Mark(l.At(c), intake.MarkUnit)
	}
}

func (r *reader) stateOfUnit(list *roster, u int, l *line) {
	for _, role := range []heading.Role{heading.Deadline, heading.Penalty, heading.Count, heading.Sale} {
		if l.View.Of[role] != nil && (role != heading.Count || !r.exported) {
			r.state(list.value(u, role), l, role)
		}
	}
}

// refuseStrays logs the values of a heading that it cannot own, such as a lag beside a unit's name.
func (r *reader) refuseStrays(l *line, noUnit, noTrade bool) {
	for _, role := range statedRoles {
		owned := role == heading.Idle && !noTrade || (role == heading.Deadline || role == heading.Penalty) && !noUnit
		if at := l.Of(role); !l.bid && !owned && !cells.Empty(at.Cell) && !l.heads {
			r.Fail(at, phrase.New("the row does not say which unit and trade this belongs to"))
		}
	}
}

// state adds what a row says in an optional column.
func (r *reader) state(to *agreed, l *line, role heading.Role) {
	if l.View.Of[role] == nil {
		return
	}
	at := l.Of(role)
	if cells.Empty(at.Cell) {
		return
	}
	if at.Cell == to.lastCell && l.View == to.lastView && l.View.Of[heading.Currency] == nil {
		r.Mark(at, intake.MarkOther) // said again, as on every row of a unit
		return
	}
	var value float64
	var days int
	var ok bool
	switch role {
	case heading.Deadline:
		days, ok = r.deadline(&l.Line)
	case heading.Lag:
		value, ok = r.duration(&l.Line, role)
		value, days = 0, r.roundUp(l, value)
		ok = ok && r.Within(at, float64(days), -model.MaxDays, model.MaxDays)
	case heading.Count:
		days, ok = r.Whole(at, 1, model.MaxUnits)
	case heading.Price, heading.Sale:
		value, ok = r.price(l, role)
	default:
		value, ok = r.rate(&l.Line, l.View.Of[role])
	}
	if ok {
		to.add(value+float64(days), at)
		to.lastCell, to.lastView = at.Cell, l.View
		r.Mark(at, intake.MarkOther)
	}
}

func (r *reader) readBid(w *work, l *line) {
	if !l.bid {
		switch {
		case l.Names[layout.Bidder] == NoWork:
			w.declared = true
		case r.untimed && !l.refused && !l.first().Blank() && cells.Empty(l.first().Cell):
			w.dashed = true
		case l.refused:
			w.refused = l
		case !l.View.SideBySide() && len(l.View.Costs) > 0 && !filled(l.first()) && !l.hasDays():
			r.tell(l, asEmpty)
		}
		return
	}
	r.Mark(l.Of(heading.Mode), intake.MarkBidder)
	for _, at := range l.dayCells() {
		r.Mark(at, intake.MarkDays)
	}
	bid := model.Mode{Name: r.name(l.Names[layout.Bidder]), Days: revise.StandInDays, Standard: r.lacksDays(l)}
	daysOK, costOK := true, true
	if !bid.Standard {
		bid.Days, daysOK = r.days(l)
	}
	bid.Unpriced = len(l.View.Costs) == 1 && l.At(l.View.Costs[0]).Text == NoPrice
	if !r.daysOnly && !bid.Unpriced {
		bid.Cost, costOK = r.cost(l, bid.Days)
	}
	for _, at := range l.costCells() {
		r.Mark(at, intake.MarkCost)
	}
	if name := l.Of(heading.Mode); name.Kind == grid.Broken {
		r.Fail(name, phrase.New("the formula has no result; the cell needs a name"))
	}
	if !daysOK || !costOK {
		bid.Days, bid.Cost = 0, 0
	}
	if len(w.offers) <= mostOffers {
		w.offers = append(w.offers, offer{bid, l})
	}
}
