package projectfile

import (
	"encoding/json"
	"strconv"

	"crewflow/core/model"
)

// Write returns the file of a valid project. It has a line for each trade and
// unit, so that changes show well in version control.
func Write(p *model.Project) []byte {
	version := VersionOf(p)
	w := writer{out: make([]byte, 0, 1024+160*len(p.Units)*len(p.Trades)), version1: version == 1}
	w.raw("{\n \"version\": " + strconv.Itoa(version))
	w.section("name").text(p.Name)
	w.section("currency").text(p.Currency)
	w.section("terms").terms(&p.Terms)
	if p.Calendar != nil {
		w.section("calendar").calendar(p.Calendar)
	}
	w.project2(p)
	w.section("trades").lines(len(p.Trades), func(t int) { w.trade(&p.Trades[t]) })
	w.section("units").lines(len(p.Units), func(u int) { w.unit(&p.Units[u]) })
	if p.Plan != nil {
		w.section("plan").plan(p.Plan)
	}
	if p.ComparedWith != nil {
		w.section("comparedWith").plan(p.ComparedWith)
	}
	if len(p.Scenarios) > 0 {
		w.section("scenarios").lines(len(p.Scenarios), func(s int) {
			w.raw(`{"name": `).text(p.Scenarios[s].Name)
			w.key("plan").plan(&p.Scenarios[s].Plan)
			w.raw("}")
		})
	}
	return w.raw("\n}\n").out
}

// WritePlan returns a plan as the JSON object that files and results hold.
func WritePlan(plan model.Plan) []byte {
	var w writer
	w.plan(&plan)
	return w.out
}

// writer appends JSON without reflection: the page saves on every edit.
type writer struct {
	out []byte
	// version1 leaves out a plan's crews, which are then all 1.
	version1 bool
}

func (w *writer) raw(text string) *writer {
	w.out = append(w.out, text...)
	return w
}

func (w *writer) section(name string) *writer { return w.raw(",\n \"").raw(name).raw(`": `) }

func (w *writer) key(name string) *writer { return w.raw(`, "`).raw(name).raw(`": `) }

// text escapes "<" too, so the file is safe inside a script element.
func (w *writer) text(value string) {
	quoted, _ := json.Marshal(value) // a string always marshals
	w.out = append(w.out, quoted...)
}

func (w *writer) whole(value int) { w.out = strconv.AppendInt(w.out, int64(value), 10) }

func (w *writer) number(value float64) {
	if value == float64(int(value)) {
		w.whole(int(value))
		return
	}
	w.out = strconv.AppendFloat(w.out, value, 'f', -1, 64)
}

func (w *writer) unlessZero(name string, value float64) {
	if value != 0 {
		w.key(name).number(value)
	}
}

func (w *writer) unlessNil(name string, value *float64) {
	if value != nil {
		w.key(name).number(*value)
	}
}

func (w *writer) unlessEmpty(name, value string) {
	if value != "" {
		w.key(name).text(value)
	}
}

func (w *writer) each(count int, separator string, item func(int)) {
	for i := range count {
		if i > 0 {
			w.raw(separator)
		}
		item(i)
	}
}

func (w *writer) list(count int, item func(int)) {
	w.raw("[").each(count, ", ", item)
	w.raw("]")
}

func (w *writer) lines(count int, item func(int)) {
	w.raw("[\n  ").each(count, ",\n  ", item)
	w.raw("\n ]")
}

func (w *writer) wholes(values []int, shift int) {
	w.list(len(values), func(i int) { w.whole(values[i] + shift) })
}

func (w *writer) terms(t *model.Terms) {
	w.raw(`{"pricing": `).text(string(t.Pricing))
	if t.Pricing == model.CostPlus || t.MarginPercent != 0 {
		w.key("marginPercent").number(t.MarginPercent)
	}
	w.key("periodDays").whole(t.PeriodDays)
	w.key("periodsPerYear").number(t.PeriodsPerYear)
	w.key("indirectCostPerDay").number(t.IndirectCostPerDay)
	w.key("discountPercentPerYear").number(t.DiscountPercentPerYear)
	w.key("loanPercentPerYear").number(t.LoanPercentPerYear)
	w.key("paymentDelayPeriods").whole(t.PaymentDelayPeriods)
	w.key("penaltyDelayPeriods").whole(t.PenaltyDelayPeriods)
	w.unlessEmpty("deadlinesFollow", string(t.DeadlinesFollow))
	w.unlessZero("retentionPercent", t.RetentionPercent)
	w.unlessZero("retentionDelayPeriods", float64(t.RetentionDelayPeriods))
	w.unlessZero("advancePercent", t.AdvancePercent)
	w.unlessNil("creditLimit", t.CreditLimit)
	w.terms2(t)
	w.raw("}")
}

func (w *writer) calendar(c *model.Calendar) {
	w.raw(`{"start": `).text(c.Start.String())
	w.key("workdays").wholes(c.Workdays, 0)
	w.key("holidays").list(len(c.Holidays), func(i int) { w.text(c.Holidays[i].String()) })
	w.raw("}")
}

func (w *writer) trade(t *model.Trade) {
	w.raw(`{"name": `).text(t.Name)
	w.unlessZero("idleCostPerDay", t.IdleCostPerDay)
	if t.Continuous {
		w.key("continuous").raw("true")
	}
	w.trade2(t)
	w.raw("}")
}

func (w *writer) unit(u *model.Unit) {
	w.raw(`{"name": `).text(u.Name)
	if u.Deadline != nil {
		w.key("deadline").whole(*u.Deadline)
	}
	if u.Deadline != nil || u.LatePenaltyPerDay != 0 {
		w.key("latePenaltyPerDay").number(u.LatePenaltyPerDay)
	}
	if u.PinnedPosition != nil {
		w.key("pinnedPosition").whole(*u.PinnedPosition + 1)
	}
	w.unit2(u)
	w.key("works").list(len(u.Works), func(t int) { w.work(&u.Works[t]) })
	w.raw("}")
}

func (w *writer) work(work *model.Work) {
	w.raw(`{"modes": `).list(len(work.Modes), func(k int) {
		mode := &work.Modes[k]
		w.raw(`{"days": `).whole(mode.Days)
		w.key("cost").number(mode.Cost)
		w.unlessEmpty("name", mode.Name)
		w.raw("}")
	})
	w.unlessZero("lagAfter", float64(work.LagAfter))
	w.unlessNil("price", work.Price)
	if work.PinnedMode != nil {
		w.key("pinnedMode").whole(*work.PinnedMode + 1)
	}
	w.work2(work)
	w.raw("}")
}

func (w *writer) plan(p *model.Plan) {
	w.raw(`{"order": `).wholes(p.Order, 1)
	w.key("modes").list(len(p.Modes), func(u int) { w.wholes(p.Modes[u], 1) })
	if p.Arrivals != nil {
		w.key("arrivals").wholes(p.Arrivals, 0)
	}
	if p.Crews != nil && !w.version1 {
		w.key("crews").wholes(p.Crews, 0)
	}
	w.raw("}")
}
