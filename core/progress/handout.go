package progress

import (
	"cmp"
	"slices"

	"crewflow/core/evaluate"
	"crewflow/core/model"
)

// MaxWeeks is the longest look-ahead.
const MaxWeeks = 6

// LookAhead returns the working days of some weeks from the status day, and the works that are under way or start in them:
// trade by trade, each by start.
func LookAhead(p *model.Project, r *evaluate.Result, weeks int) (evaluate.Span, []Work) {
	days := evaluate.Span{Start: r.StatusDay, Finish: WeeksOn(p, r.StatusDay, weeks)}
	return days, Due(r, days.Finish)
}

// Firm is whoever gets a call-off sheet. Bids of one name are one firm, whatever their trade.
type Firm struct {
	model.Bidder
	// Trade tells unnamed bidders apart. It is 0 for a named one.
	Trade int
}

// FirmOf returns the firm that does a work which is not absent.
func FirmOf(p *model.Project, r *evaluate.Result, w Work) Firm {
	firm := Firm{Bidder: w.In(p).Bidder(w.Of(r).Mode)}
	if firm.Name == "" {
		firm.Trade = w.Trade
	}
	return firm
}

// Call is a work on a call-off sheet. The result has its dates, and the project its baseline.
type Call struct {
	Work
	// New means that there is a baseline, in which the work was not this firm's.
	New bool
	// Moved means that it was this firm's, at other dates.
	Moved bool
}

// CallOff is one firm's own work, with no money in it.
type CallOff struct {
	Firm Firm
	// Calls are its unfinished works, by start.
	Calls []Call
	// Withdrawn are the works that the baseline gave it, and that are now another's or gone.
	Withdrawn []Work
}

// CallOffs returns a sheet for each firm that has work to do or has lost some, in the order of the trades.
func CallOffs(p *model.Project, r *evaluate.Result) []CallOff {
	var sheets []CallOff
	index := map[Firm]int{}
	sheet := func(firm Firm) *CallOff {
		if _, known := index[firm]; !known {
			index[firm], sheets = len(sheets), append(sheets, CallOff{Firm: firm})
		}
		return &sheets[index[firm]]
	}
	for t := range p.Trades {
		for _, u := range r.Plan.Order {
			w := Work{u, t}
			work, booked := w.Of(r), w.In(p).Baseline
			if work.State == evaluate.Done {
				continue
			}
			kept := booked != nil && !work.Absent() && FirmOf(p, r, w).Name == booked.Bidder
			if !work.Absent() {
				to := sheet(FirmOf(p, r, w))
				to.Calls = append(to.Calls, Call{w, HasBaseline(p) && !kept, kept && work.Span != evaluate.Span{Start: booked.Start, Finish: booked.Finish}})
			}
			if booked != nil && !kept && booked.Bidder != "" {
				from := sheet(Firm{Bidder: model.Bidder{Name: booked.Bidder}})
				from.Withdrawn = append(from.Withdrawn, w)
			}
		}
	}
	for _, s := range sheets {
		slices.SortStableFunc(s.Calls, func(a, b Call) int { return cmp.Compare(a.Of(r).Start, b.Of(r).Start) })
	}
	return sheets
}
