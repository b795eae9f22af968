package progress

import (
	"cmp"
	"maps"
	"slices"
	"strconv"
	"strings"

	"crewflow/core/evaluate"
	"crewflow/core/model"
)

// sheet is a firm's works with their days. Its calls are nil if the firm was never handed one.
type sheet struct {
	statusDay        int
	calls, withdrawn map[Work]evaluate.Span
	// gone are its calls for works that the job no longer has under those names.
	gone []model.Call
}

// sheets holds one for each firm, and lists the firms in the order in which they came.
type sheets struct {
	firms []Firm
	of    map[Firm]sheet
}

func (s *sheets) open(firm Firm, statusDay int) sheet {
	if s.of == nil {
		s.of = map[Firm]sheet{}
	}
	if _, known := s.of[firm]; !known {
		s.firms = append(s.firms, firm)
		s.of[firm] = sheet{statusDay: statusDay, calls: map[Work]evaluate.Span{}, withdrawn: map[Work]evaluate.Span{}}
	}
	return s.of[firm]
}

// unfinished lists the works that are not done, the absent ones too: trade by trade, and then the site works.
func unfinished(r *evaluate.Result) (list []Work) {
	for t := range r.Trades {
		for _, u := range r.Plan.Order {
			list = append(list, Work{u, t})
		}
	}
	for i := range r.SiteWorks {
		list = append(list, SiteWork(i))
	}
	return slices.DeleteFunc(list, func(w Work) bool { return w.Of(r).State == evaluate.Done })
}

// ledger is what each firm has to do, what the baseline gave it, and what its last two sheets told it.
type ledger struct {
	now, booked, last, earlier sheets
	workNames
}

// workNames are those by which a call knows its work.
type workNames struct{ units, trades, siteWorks labels }

func namesIn(p *model.Project) workNames {
	return workNames{
		units:     labelsOf(p.Units, "Unit", func(u model.Unit) string { return u.Name }),
		trades:    labelsOf(p.Trades, "Trade", func(t model.Trade) string { return t.Name }),
		siteWorks: labelsOf(p.SiteWorks, "Site work", func(s model.SiteWork) string { return s.Name }),
	}
}

func newLedger(p *model.Project, r *evaluate.Result) *ledger {
	l := &ledger{workNames: namesIn(p)}
	for _, w := range unfinished(r) {
		var firm Firm
		if work := w.Of(r); !work.Absent() {
			firm = FirmOf(p, r, w)
		}
		if firm != (Firm{}) {
			l.now.open(firm, r.StatusDay).calls[w] = w.Of(r).Span
		}
		switch booked := w.In(p).Baseline; {
		case booked == nil:
		case booked.Bidder != "":
			l.booked.open(Firm{Bidder: model.Bidder{Name: booked.Bidder}}, 0).calls[w] = bookedDays(booked)
		case firm.Name == "" && firm != (Firm{}): // a baseline does not tell unnamed bidders apart
			l.booked.open(firm, 0).calls[w] = bookedDays(booked)
		}
	}
	for _, call := range p.HandedOut {
		l.read(p, call)
	}
	return l
}

func (l *ledger) read(p *model.Project, call model.Call) {
	into, firm := &l.last, l.firmCalled(p, call)
	if call.Earlier {
		into = &l.earlier
	}
	s, days := into.open(firm, call.StatusDay), evaluate.Span{Start: call.Start, Finish: call.Finish}
	switch w, found := l.workCalled(call); {
	case !found:
		s.gone = append(s.gone, call)
		into.of[firm] = s
	case call.Withdrawn:
		s.withdrawn[w] = days
	default:
		s.calls[w] = days
	}
}

// labels are the names of a list, made distinct.
type labels struct {
	names []string
	index map[string]int
}

func labelsOf[T any](list []T, kind string, name func(T) string) labels {
	l := labels{index: map[string]int{}}
	for i, item := range list {
		plain := cmp.Or(strings.TrimSpace(name(item)), kind+" "+strconv.Itoa(i+1))
		label := plain
		for n := 2; l.has(label); n++ {
			label = plain + " (" + strconv.Itoa(n) + ")"
		}
		l.names, l.index[strings.ToLower(label)] = append(l.names, label), i
	}
	return l
}

func (l labels) has(label string) bool {
	_, found := l.find(label)
	return found
}

func (l labels) find(label string) (int, bool) {
	i, found := l.index[strings.ToLower(label)]
	return i, found
}

// unnamed opens the name under which an unnamed bidder's calls are kept, before its number.
const unnamed = "#"

func (l *ledger) firmCalled(p *model.Project, call model.Call) Firm {
	digits, numbered := strings.CutPrefix(call.Firm, unnamed)
	if number, err := strconv.Atoi(digits); numbered && err == nil {
		trade, _ := l.trades.find(call.Trade)
		return Firm{model.Bidder{Number: number}, p.Lead(trade)}
	}
	return Firm{Bidder: model.Bidder{Name: call.Firm}}
}

func (l workNames) naming(call model.Call, w Work) model.Call {
	if w.OnSite() {
		call.Trade = l.siteWorks.names[w.Trade]
	} else {
		call.Unit, call.Trade = l.units.names[w.Unit], l.trades.names[w.Trade]
	}
	return call
}

func (l workNames) workCalled(call model.Call) (Work, bool) {
	if call.Unit == "" {
		i, found := l.siteWorks.find(call.Trade)
		return SiteWork(i), found
	}
	u, hasUnit := l.units.find(call.Unit)
	t, hasTrade := l.trades.find(call.Trade)
	return Work{u, t}, hasUnit && hasTrade
}

// untold returns the gone calls that the sheet still gave as the firm's.
func (s sheet) untold() (calls []model.Call) {
	for _, call := range s.gone {
		if !call.Withdrawn {
			calls = append(calls, call)
		}
	}
	return calls
}

// upToDate reports whether a firm's last sheet is the one that it would get now.
func (l *ledger) upToDate(firm Firm, statusDay int) bool {
	last := l.last.of[firm]
	return last.calls != nil && last.statusDay == statusDay && last.untold() == nil && maps.Equal(last.calls, l.now.of[firm].calls)
}

// lost returns the works that were ever a firm's and are no longer, with their last days.
func (l *ledger) lost(p *model.Project, r *evaluate.Result, firm Firm) map[Work]evaluate.Span {
	lost := map[Work]evaluate.Span{}
	for _, calls := range []map[Work]evaluate.Span{l.booked.of[firm].calls, l.last.of[firm].withdrawn, l.last.of[firm].calls} {
		maps.Copy(lost, calls)
	}
	maps.DeleteFunc(lost, func(w Work, _ evaluate.Span) bool { return !w.Of(r).Absent() && FirmOf(p, r, w) == firm })
	return lost
}

// Lost returns the works that a firm had in the baseline or on any sheet, and has no longer, with the days last given;
// and the calls for those that have left the job.
// A calendar has to cancel them all, whichever of the firm's files it has seen.
func Lost(p *model.Project, r *evaluate.Result, firm Firm) (works map[Work]evaluate.Span, gone []model.Call) {
	l := newLedger(p, r)
	return l.lost(p, r, firm), l.last.of[firm].gone
}

// HandOut remembers that some firms have been given their sheets.
func HandOut(p *model.Project, r *evaluate.Result, firms ...Firm) {
	l := newLedger(p, r)
	for _, firm := range firms {
		if l.upToDate(firm, r.StatusDay) {
			continue
		}
		var kept []model.Call
		for _, call := range p.HandedOut {
			own := l.firmCalled(p, call) == firm
			if !own || !call.Earlier {
				call.Earlier = call.Earlier || own
				kept = append(kept, call)
			}
		}
		name := cmp.Or(firm.Name, unnamed+strconv.Itoa(firm.Number))
		kept = l.appendCalls(kept, model.Call{Firm: name, StatusDay: r.StatusDay}, l.now.of[firm].calls)
		for _, call := range l.last.of[firm].gone {
			call.StatusDay, call.Withdrawn = r.StatusDay, true
			kept = append(kept, call)
		}
		p.HandedOut = l.appendCalls(kept, model.Call{Firm: name, StatusDay: r.StatusDay, Withdrawn: true}, l.lost(p, r, firm))
	}
}

func (l *ledger) appendCalls(calls []model.Call, like model.Call, days map[Work]evaluate.Span) []model.Call {
	for _, w := range inTimeOrder(days) {
		call := l.naming(like, w)
		call.Start, call.Finish = days[w].Start, days[w].Finish
		calls = append(calls, call)
	}
	return calls
}

// FollowNames has the sheets handed out follow what was renamed since an earlier state of the project, whose lists
// are in the same order. The old name stays as withdrawn, which no sheet shows: its calendar event has to be cancelled.
func FollowNames(p, was *model.Project) {
	if len(p.HandedOut) == 0 || len(p.Units) != len(was.Units) || len(p.Trades) != len(was.Trades) || len(p.SiteWorks) != len(was.SiteWorks) {
		return
	}
	before, now := namesIn(was), namesIn(p)
	for i, call := range p.HandedOut {
		w, found := before.workCalled(call)
		if still, same := now.workCalled(call); !found || call.Withdrawn || same && still == w {
			continue
		}
		p.HandedOut[i] = now.naming(call, w)
		// An unnamed bidder is known only by its trade's name.
		lost := strings.HasPrefix(call.Firm, unnamed) && call.Trade != p.HandedOut[i].Trade
		if !call.Earlier && !lost {
			call.Withdrawn = true
			p.HandedOut = append(p.HandedOut, call)
		}
	}
}
