// Package projectfile reads and writes the project file, which docs/file-format.md describes.
package projectfile

import (
	"fmt"
	"slices"

	"crewflow/core/model"
	"crewflow/core/phrase"
)

// The versions of the format.
const (
	// Version is written for a project that needs no more, so that every release opens it.
	Version = 1
	// NewestVersion is written for any other, so that an older release refuses it and drops nothing.
	NewestVersion = 2
)

// VersionOf returns the lowest version that holds a valid project.
func VersionOf(p *model.Project) int {
	several := func(plan *model.Plan) bool {
		return plan != nil && slices.ContainsFunc(plan.Crews, func(crews int) bool { return crews > 1 })
	}
	if !p.Features().Within(model.Version1) || several(p.Plan) || several(p.ComparedWith) ||
		slices.ContainsFunc(p.Scenarios, func(s model.Scenario) bool { return several(&s.Plan) }) {
		return NewestVersion
	}
	return Version
}

// Read returns the valid project in data, and warnings about fields that it ignored.
// An error about values is a model.Faults.
func Read(data []byte) (*model.Project, []string, error) {
	root, err := open(data)
	if err != nil {
		return nil, nil, err
	}
	var r reader
	p := &model.Project{}
	r.within(root, model.Place{}, "a project file", func(o object) { readProject(o, p) })
	var warnings []string
	for _, warning := range r.warnings {
		warnings = append(warnings, p.FaultOf(warning.at, warning.cause).Error())
	}
	if err = r.err(p); err == nil {
		err = p.Validate()
	}
	if err != nil {
		return nil, warnings, err
	}
	return p, warnings, nil
}

// ReadPlan returns the "plan" field of a result or a project file, checked against the project.
func ReadPlan(data []byte, p *model.Project) (model.Plan, error) {
	root, err := open(data)
	if err != nil {
		return model.Plan{}, err
	}
	var r reader
	var plan model.Plan
	r.within(root, model.Place{}, "a result", func(o object) { plan = r.plan(o.field("plan", required), "plan") })
	if err := r.err(p); err != nil {
		return model.Plan{}, err
	}
	return plan, p.ValidatePlan(plan)
}

func open(data []byte) (*node, error) {
	if len(data) > model.MaxFileBytes {
		return nil, phrase.New("the file is larger than the limit of 20 MB")
	}
	data, err := toUTF8(data)
	if err != nil {
		return nil, err
	}
	root, err := parse(data)
	return &root, err
}

func (r *reader) err(p *model.Project) error {
	if len(r.faults) == 0 {
		return nil
	}
	faults := make(model.Faults, len(r.faults))
	for i, fault := range r.faults {
		faults[i] = p.FaultOf(fault.at, fault.cause)
	}
	return faults
}

func readProject(o object, p *model.Project) {
	switch o.version = o.whole("version", required); {
	case o.version > NewestVersion:
		o.fail("version", phrase.New("version %d is newer than this Crewflow reads (version %d); update Crewflow", o.version, NewestVersion))
	case o.version < 1 && len(o.faults) == 0:
		o.fail("version", phrase.New("%s must be at least %s", "version", phrase.Number(1)))
	}
	if len(o.faults) > 0 {
		// The other fields may mean something else in another version.
		o.node.children = nil
		return
	}
	o.text("$schema", optional)
	p.Name = o.text("name", required)
	p.Currency = o.text("currency", required)
	o.within(o.field("terms", required), model.Place{Section: "terms"}, "terms", func(o object) { p.Terms = readTerms(o) })
	p.Trades = readEach(o, "trades", "a trade", func(at *model.Place, n int) { at.Trade = n }, readTrade)
	p.Units = readEach(o, "units", "a unit", func(at *model.Place, n int) { at.Unit = n }, readUnit)
	if n := o.field("plan", optional); n != nil {
		p.Plan = new(o.plan(n, "plan"))
	}
	if n := o.field("comparedWith", optional); n != nil {
		p.ComparedWith = new(o.plan(n, "comparedWith"))
	}
	version2(o, p, readProject2)
	o.within(o.field("calendar", optional), model.Place{Section: "calendar"}, "calendar", func(o object) { p.Calendar = readCalendar(o) })
	scenarios := o.list("scenarios", optional)
	for s := range scenarios {
		at := model.Place{Section: fmt.Sprintf("scenario %d", s+1)}
		o.within(&scenarios[s], at, "a scenario", func(o object) {
			p.Scenarios = append(p.Scenarios, model.Scenario{Name: o.text("name", required), Plan: o.plan(o.field("plan", required), at.Section)})
		})
	}
}

// readEach reads a required list of objects; locate notes an item's number in its place.
func readEach[T any](o object, name, what string, locate func(*model.Place, int), read func(object) T) []T {
	nodes := o.list(name, required)
	if len(nodes) == 0 {
		return nil
	}
	items := make([]T, len(nodes))
	at := o.at
	for i := range nodes {
		locate(&at, i+1)
		o.within(&nodes[i], at, what, func(o object) { items[i] = read(o) })
	}
	return items
}

func readTerms(o object) model.Terms {
	pricing := model.Pricing(o.text("pricing", required))
	t := model.Terms{
		Pricing:                pricing,
		MarginPercent:          o.number("marginPercent", pricing == model.CostPlus),
		PeriodDays:             o.whole("periodDays", required),
		PeriodsPerYear:         o.number("periodsPerYear", required),
		IndirectCostPerDay:     o.number("indirectCostPerDay", required),
		DiscountPercentPerYear: o.number("discountPercentPerYear", required),
		LoanPercentPerYear:     o.number("loanPercentPerYear", required),
		PaymentDelayPeriods:    o.whole("paymentDelayPeriods", required),
		PenaltyDelayPeriods:    o.whole("penaltyDelayPeriods", required),
		DeadlinesFollow:        model.DeadlineRule(o.choice("deadlinesFollow", "unit")),
		RetentionPercent:       o.number("retentionPercent", optional),
		RetentionDelayPeriods:  o.whole("retentionDelayPeriods", optional),
		AdvancePercent:         o.number("advancePercent", optional),
		CreditLimit:            o.optionalNumber("creditLimit"),
	}
	version2(o, &t, readTerms2)
	return t
}

func readTrade(o object) model.Trade {
	t := model.Trade{
		Name:           o.text("name", required),
		IdleCostPerDay: o.number("idleCostPerDay", optional),
		Continuous:     o.flag("continuous"),
	}
	version2(o, &t, readTrade2)
	return t
}

func readUnit(o object) model.Unit {
	u := model.Unit{
		Name:              o.text("name", required),
		Deadline:          o.asWhole(o.field("deadline", optional), "deadline"),
		LatePenaltyPerDay: o.number("latePenaltyPerDay", optional),
		PinnedPosition:    o.index("pinnedPosition"),
		Works:             readEach(o, "works", "a work", func(at *model.Place, n int) { at.Trade = n }, readWork),
	}
	version2(o, &u, readUnit2)
	return u
}

func readWork(o object) model.Work {
	w := model.Work{
		LagAfter:   o.whole("lagAfter", optional),
		Price:      o.optionalNumber("price"),
		PinnedMode: o.index("pinnedMode"),
		Modes:      readEach(o, "modes", "a mode", func(at *model.Place, n int) { at.Mode = n }, readMode),
	}
	version2(o, &w, readWork2)
	return w
}

func readMode(o object) model.Mode {
	return model.Mode{Name: o.text("name", optional), Days: o.whole("days", required), Cost: o.number("cost", required)}
}

func readCalendar(o object) *model.Calendar {
	c := &model.Calendar{
		Start:    o.asDate(o.field("start", required), "start"),
		Workdays: o.wholes(o.list("workdays", required), "workdays", 0),
	}
	holidays := o.list("holidays", optional)
	for i := range holidays {
		c.Holidays = append(c.Holidays, o.asDate(&holidays[i], "holidays"))
	}
	return c
}

func (r *reader) plan(n *node, section string) (plan model.Plan) {
	r.within(n, model.Place{Section: section}, "plan", func(o object) {
		plan.Order = o.wholes(o.list("order", required), "order", -1)
		plan.Arrivals = o.wholes(o.list("arrivals", optional), "arrivals", 0)
		// Results of any version have crews, and their plans get pasted into project files.
		plan.Crews = o.wholes(o.list("crews", optional), "crews", 0)
		rows := o.list("modes", required)
		for u := range rows {
			o.at.Unit = u + 1
			if o.is(&rows[u], "modes", kindList) {
				plan.Modes = append(plan.Modes, o.wholes(rows[u].children, "modes", -1))
			}
		}
	})
	return plan
}
