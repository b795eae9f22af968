package state

import (
	"cmp"
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"crewflow/core/format/bidtable"
	"crewflow/core/format/csvfile"
	"crewflow/core/format/intake"
	"crewflow/core/format/workbook"
	"crewflow/core/model"
	"crewflow/site/internal/examples"
)

// facts is what a user has entered, by the names that the user knows it by and never by index.
type facts map[string]string

func (f facts) add(value any, key ...string) { f["|"+strings.Join(key, "|")+"|"] = fmt.Sprint(value) }

func factsOf(s *Session) facts {
	p, f := s.Snapshot(), facts{}
	p.Calendar = cmp.Or(p.Calendar, p.CalendarAside)
	date := func(m model.Moment, key ...string) {
		if date, ok := p.DateAt(m); ok {
			f.add(date, key...)
		}
	}
	trade := func(t int) string { return p.Trades[t].Name }
	f.add(p.Terms.IndirectCostPerDay, "overheads")
	f.add(s.Pending("note"), "pending")
	for t := range p.Trades {
		f.add(p.Crews(p.Plan, t), trade(t), "crews")
		date(model.Moment{Field: model.TradeHold, Trade: t}, trade(t), "hold")
	}
	for _, tie := range p.Ties {
		f.add(tie.Back, "tie", trade(tie.Trade), trade(tie.After))
	}
	for _, plant := range p.Plant {
		for _, t := range plant.Trades {
			f.add(plant.WorksAtOnce, plant.Name, trade(t))
		}
	}
	for _, v := range p.Variations {
		f.add(v.Cost, v.Name, p.Units[v.Unit].Name, trade(v.Trade))
	}
	for i, payment := range p.Payments {
		date(model.Moment{Field: model.PaymentDate, Item: i}, payment.Name)
	}
	for u, unit := range p.Units {
		f.add([]any{unit.Type, unit.Block, unit.PhaseNumber()}, unit.Name)
		date(model.Moment{Field: model.UnitDeadline, Unit: u}, unit.Name, "deadline")
		date(model.Moment{Field: model.UnitHold, Unit: u}, unit.Name, "hold")
		for _, work := range p.SiteWorks {
			f.add(work.Holds(u, 0), work.Name, unit.Name)
		}
		for t, work := range unit.Works {
			date(model.Moment{Field: model.WorkHold, Unit: u, Trade: t}, unit.Name, trade(t), "hold")
			for k, bid := range work.Modes {
				pinned := work.PinnedMode != nil && *work.PinnedMode == k
				f.add([]any{bid.Days, bid.Cost, p.Plan.Modes[u][t] == k, s.ComparedWith().Plan.Modes[u][t] == k, pinned}, unit.Name, trade(t), bid.Name)
			}
		}
	}
	return f
}

// without returns the facts that name none of some things.
func (f facts) without(names ...string) facts {
	rest := maps.Clone(f)
	maps.DeleteFunc(rest, func(key, _ string) bool {
		return slices.ContainsFunc(names, func(name string) bool { return strings.Contains(key, "|"+name+"|") })
	})
	return rest
}

// randomEdit returns an edit, and what it is about: only facts that name one of those things may change.
func randomEdit(r *rand.Rand, p *model.Project, step int) (edit func(*Draft), about []string) {
	u, t, fresh := r.IntN(len(p.Units)), r.IntN(len(p.Trades)), fmt.Sprint("New ", step)
	unit, trade, bids := p.Units[u].Name, p.Trades[t].Name, p.Units[u].Works[t].Modes
	calendar := cmp.Or(p.Calendar, p.CalendarAside).Clone()
	date := calendar.Start + model.Date(r.IntN(200))
	setDate := func(m model.Moment) func(*Draft) {
		return func(d *Draft) {
			d.SetCalendar(calendar)
			d.SetDate(m, date)
		}
	}
	setCalendar := func(d *Draft) { d.SetCalendar(calendar) }
	switch bid := r.IntN(len(bids)); r.IntN(16) {
	case 0:
		return setDate(model.Moment{Field: model.UnitDeadline, Unit: u}), []string{unit + "|deadline"}
	case 1:
		return setDate(model.Moment{Field: model.UnitHold, Unit: u}), []string{unit + "|hold"}
	case 2:
		return setDate(model.Moment{Field: model.WorkHold, Unit: u, Trade: t}), []string{unit + "|" + trade + "|hold"}
	case 3:
		calendar.Start += model.Date(r.IntN(60) - 25)
		return setCalendar, nil
	case 4:
		calendar.Holidays = nil
		for day := range model.Date(r.IntN(40)) {
			calendar.Holidays = append(calendar.Holidays, date+day)
		}
		return setCalendar, nil
	case 5:
		return func(d *Draft) { d.SetCalendar(nil) }, nil
	case 6:
		return func(d *Draft) { d.ArrangeUnits(Moved(len(d.Units), u, r.IntN(len(d.Units)))) }, nil
	case 7:
		return func(d *Draft) { d.ArrangeUnits(Without(len(d.Units), u)) }, []string{unit}
	case 8:
		return func(d *Draft) {
			d.AddUnits(1, d.Units[u].Type)
			d.Units[len(d.Units)-1].Name = fresh
		}, []string{fresh}
	case 9:
		return func(d *Draft) { d.ArrangeTrades(Moved(len(d.Trades), t, max(0, t-1))) }, nil
	case 10:
		return func(d *Draft) { d.ArrangeTrades(Without(len(d.Trades), t)) }, []string{trade, "tie"}
	case 11:
		return func(d *Draft) { d.ArrangeBids(u, t, Moved(len(bids), bid, 0)) }, nil
	case 12:
		return func(d *Draft) { d.RenameFirm(t, bids[bid].Name, fresh) }, []string{bids[bid].Name, fresh}
	case 13:
		return func(d *Draft) { d.PickBid(u, t, bid) }, []string{unit + "|" + trade}
	case 14:
		return func(d *Draft) {
			d.Variations = append(d.Variations, model.Variation{Name: fresh, Unit: u, Trade: t, Cost: 50})
		}, []string{fresh}
	default:
		return func(d *Draft) { d.SetPending("note", fresh) }, []string{"pending"}
	}
}

// reimport takes the project out and in again, as a workbook or as a table of its bids.
func reimport(t *testing.T, s *Session, asWorkbook bool) {
	p := s.Snapshot()
	var report *intake.Report
	if asWorkbook {
		data, err := workbook.Write(p)
		require.NoError(t, err)
		report = workbook.Read(data, intake.Options{})
	} else {
		report = bidtable.Read(csvfile.Bids(p, csvfile.Options{}), intake.Options{Over: p})
	}
	require.NotNil(t, report.Project, "%+v", report)
	require.NoError(t, s.Replace("an import", report.Project))
}

func smallVillage(t *testing.T) *model.Project {
	p := examples.Village()
	p.Terms.Billing = model.WorkingDays // so that dates can be switched off
	_, err := p.Rearrange(model.Rearrangement{Units: Arrangement{0, 1, 2, 3, 4, 5, 20, 21}, Trades: unchanged(10)})
	require.NoError(t, err)
	return p
}

func TestRandomEditsChangeNothingElse(t *testing.T) {
	for seed := range uint64(6) {
		random, store := rand.New(rand.NewPCG(seed, 21)), newStore()
		r := newRig(t, store)
		require.NoError(t, r.Add(smallVillage(t)))
		var history []facts
		for step := range 70 {
			before, shown, where := factsOf(r.Session), r.Project(), fmt.Sprintf("seed %d, step %d", seed, step)
			switch choice := random.IntN(20); {
			case choice < 2 && len(history) > 0:
				r.Undo()
				require.Equal(t, history[len(history)-1], factsOf(r.Session), "undo at "+where)
				history = history[:len(history)-1]
			case choice == 2:
				r, history = newRig(t, store), nil
				require.Equal(t, before, factsOf(r.Session), "reload at "+where)
			case choice == 3:
				reimport(t, r.Session, step%2 == 0)
				require.Equal(t, before, factsOf(r.Session), "import at "+where)
				history = append(history, before)
			default:
				edit, about := randomEdit(random, shown, step)
				if r.Change("an edit", edit) != nil {
					about = nil
				}
				require.Equal(t, before.without(about...), factsOf(r.Session).without(about...), where)
				if r.Project() != shown {
					history = append(history, before)
				}
			}
		}
	}
}
