// Package specimen makes projects that are hard on file formats, for tests.
package specimen

import (
	"strings"

	"crewflow/core/internal/sample"
	"crewflow/core/model"
)

// oddNames are those that a spreadsheet, a table reader or XML could change.
var oddNames = []string{
	"", " ", "House", "House", "house", "House (2)", " padded ", "Unit 1", "Unit", "Days", "Total", "Sum of all", `"`, "-", "n/a", "(no work)",
	"=1+1", "+1", "-1", "@x", "'=1+1", "'", "007", "1,234", "2027-03-01", "TRUE", "#N/A", "Scenario: x", "a,b;c\td",
	`<b>&amp;"</b>`, "]]>", "line\nbreak", "line\r\nbreak", "\r", "\x00", "bell\a", "\uFFFE", "_x0041_", "_x005F_x0041_",
	"Więźba", "e\u0301", "\u00e9", "no\u00a0break", "zero\u200bwidth", "🏠", `back\slash`, strings.Repeat("long ", 60),
}

// Odd returns a random valid project with odd names, awkward amounts, scenarios, and every optional field now and then.
func Odd(seed uint64) *model.Project { return oddly(sample.Random(seed, size), seed) }

var size = sample.Size{Units: 6, Trades: 4, Modes: 3}

// OddSite is Odd with the fields of version 2. For an odd seed the job has started, and has a baseline.
func OddSite(seed uint64) *model.Project {
	if seed%2 == 0 {
		return oddly(sample.Mixed(seed, size), seed)
	}
	p, d := oddly(sample.Started(seed, size), seed), sample.NewDice(seed)
	p.ComparedWith = new(d.Plan(p))
	p.Progress.Baseline = &model.Baseline{Duration: d.IntN(300), Income: 1e6 * d.Float64(), Profit: -1e5 * d.Float64()}
	for u := range p.Units {
		p.Units[u].Type = oddNames[d.IntN(len(oddNames))]
		for t := range p.Trades {
			if start := d.IntN(90); !d.OneIn(5) {
				p.Units[u].Works[t].Baseline = &model.Booking{
					Start: start, Finish: start + d.Between(1, 20), Crew: d.IntN(3), Bidder: oddNames[d.IntN(len(oddNames))], Cost: 1e4 * d.Float64(),
				}
			}
		}
	}
	return p
}

func oddly(p *model.Project, seed uint64) *model.Project {
	d := sample.NewDice(^seed)
	name := func() string { return oddNames[d.IntN(len(oddNames))] }
	p.Name, p.Currency = name(), name()
	for t := range p.Trades {
		p.Trades[t].Name = name()
	}
	for u := range p.Units {
		unit := &p.Units[u]
		if unit.Name = name(); d.OneIn(10) {
			unit.Deadline = new([]int{0, 46_000, model.MaxDays}[d.IntN(3)])
		}
		for t := range unit.Works {
			work := &unit.Works[t]
			if d.OneIn(3) && (p.Terms.Pricing != model.Fixed || work.Absent()) {
				work.Price = nil
			}
			for k := range work.Modes {
				if work.Modes[k].Name = name(); d.OneIn(5) {
					work.Modes[k].Cost = []float64{0, 1.234, 1e-7, 0.1 + d.Float64(), 1e12 + 0.01}[d.IntN(5)]
				}
			}
		}
	}
	for range d.IntN(3) {
		p.Scenarios = append(p.Scenarios, model.Scenario{Name: name(), Plan: d.Plan(p)})
	}
	if d.OneIn(3) {
		p.Terms.CreditLimit = new(float64(d.IntN(2) * 50_000))
	}
	if d.OneIn(5) {
		p.Plan = nil
	}
	if p.Calendar != nil && d.OneIn(3) {
		p.Calendar.Workdays, p.Calendar.Holidays = []int{6, 2, 2, 1}, nil
	}
	return p
}

// OddWhole is Odd with the rules of a whole site, and odd names in its lists. For an odd seed the job has started.
func OddWhole(seed uint64) *model.Project {
	p, d := sample.Whole(seed, size), sample.NewDice(seed)
	if seed%2 == 1 {
		p = sample.Running(seed, size)
	}
	name := func() string { return oddNames[d.IntN(len(oddNames))] }
	for t := range p.Trades {
		p.Trades[t].Name = name()
	}
	for u := range p.Units {
		p.Units[u].Name = name()
	}
	for i := range p.SiteWorks {
		p.SiteWorks[i].Name, p.SiteWorks[i].Firm = name(), name()
		if d.OneIn(4) {
			p.SiteWorks[i].BeforeUnits = []int{}
		}
	}
	for i := range p.Plant {
		p.Plant[i].Name = name()
	}
	for i := range p.Payments {
		p.Payments[i].Name = name()
	}
	p.ID = name()
	return p
}
