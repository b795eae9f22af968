package progress

import (
	"cmp"
	"maps"
	"slices"

	"crewflow/core/evaluate"
	"crewflow/core/model"
)

// MaxWeeks is the longest look-ahead.
const MaxWeeks = 6

// LookAhead returns the working days of some weeks from the status day, and the works that are under way or start in them,
// in the order of Due.
func LookAhead(p *model.Project, r *evaluate.Result, weeks int) (evaluate.Span, []Work) {
	days := evaluate.Span{Start: r.StatusDay, Finish: WeeksOn(p, r.StatusDay, weeks)}
	return days, Due(r, days.Finish)
}

// Firm is whoever gets a call-off sheet. Bids of one name are one firm, whatever their trade.
type Firm struct {
	model.Bidder
	// Trade tells unnamed bidders apart, by the lead of their team. It is 0 for a named one.
	Trade int
}

// FirmOf returns the firm that does a work which is not absent. It is zero for a site work that names none.
func FirmOf(p *model.Project, r *evaluate.Result, w Work) Firm {
	bidder := w.In(p).Bidder(w.Of(r).Mode)
	switch {
	case bidder.Name != "":
		return Firm{Bidder: bidder}
	case w.OnSite():
		return Firm{}
	}
	return Firm{bidder, p.Lead(w.Trade)}
}

// Call is a work on a call-off sheet. The result has its dates.
type Call struct {
	Work
	// New means that the work was not this firm's on its last sheet or, failing that, in the baseline.
	New bool
	// Moved means that it was this firm's, at other dates.
	Moved bool
}

// CallOff is one firm's own work, with no money in it.
type CallOff struct {
	Firm Firm
	// Calls are its unfinished works, by start.
	Calls []Call
	// Withdrawn are the works that were its own, and are now another's or gone.
	Withdrawn []Work
	// Gone are its calls for works that have left the job.
	Gone []model.Call
	// Since is the status day of the sheet that the changes count from. With none they count from the baseline.
	Since *int

	last sheet
}

// Was returns the days that a moved or withdrawn work had.
func (c CallOff) Was(p *model.Project, w Work) evaluate.Span {
	if c.Since != nil {
		return c.last.calls[w]
	}
	return bookedDays(w.In(p).Baseline)
}

func bookedDays(booked *model.Booking) evaluate.Span {
	return evaluate.Span{Start: booked.Start, Finish: booked.Finish}
}

// CallOffs returns a sheet for each firm that has work to do or has lost some, in the order of the trades.
// Each shows what has changed since the last that the firm was handed. Until something changes, it is that sheet again.
func CallOffs(p *model.Project, r *evaluate.Result) []CallOff {
	l, seen := newLedger(p, r), map[Firm]bool{}
	var all []CallOff
	for _, firm := range slices.Concat(l.now.firms, l.booked.firms, l.last.firms) {
		if seen[firm] {
			continue
		}
		seen[firm] = true
		if c := l.callOff(p, r, firm); c.Calls != nil || c.Withdrawn != nil || c.Gone != nil {
			all = append(all, c)
		}
	}
	return all
}

func (l *ledger) callOff(p *model.Project, r *evaluate.Result, firm Firm) CallOff {
	c, now, was := CallOff{Firm: firm}, l.now.of[firm].calls, l.booked.of[firm].calls
	last := l.last.of[firm]
	if l.upToDate(firm, r.StatusDay) {
		last = l.earlier.of[firm]
	}
	if last.calls != nil {
		c.Since, c.Gone, c.last, was = &last.statusDay, last.untold(), last, last.calls
	}
	compared := c.Since != nil || HasBaseline(p)
	for _, w := range inTimeOrder(now) {
		before, had := was[w]
		c.Calls = append(c.Calls, Call{w, compared && !had, had && now[w] != before})
	}
	for _, w := range inTimeOrder(was) {
		if _, has := now[w]; !has && !doneBy(p, r, w, firm) {
			c.Withdrawn = append(c.Withdrawn, w)
		}
	}
	return c
}

func doneBy(p *model.Project, r *evaluate.Result, w Work, firm Firm) bool {
	return w.Of(r).State == evaluate.Done && FirmOf(p, r, w) == firm
}

func inTimeOrder(days map[Work]evaluate.Span) []Work {
	return slices.SortedFunc(maps.Keys(days), func(a, b Work) int {
		return cmp.Or(days[a].Start-days[b].Start, a.Trade-b.Trade, a.Unit-b.Unit)
	})
}
