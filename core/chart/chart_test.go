package chart

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/chart/internal/svg"
	"crewflow/core/internal/sample"
	"crewflow/core/model"
)

func TestLabelsNeitherOverlapNorLeaveTheDrawing(t *testing.T) {
	for seed := range uint64(60) {
		d := sample.NewDice(seed)
		p := []func(uint64, sample.Size) *model.Project{sample.Random, sample.Started}[seed/6%2](seed, sample.Size{Units: []int{3, 12, 70}[seed%3], Trades: []int{4, 22}[seed%2], Modes: 2})
		if d.OneIn(3) {
			for u := range p.Units {
				p.Units[u].Name = strings.Repeat("Wohnhaus Süd ", d.Between(1, 9)) + p.Units[u].Name
			}
			p.Trades[0].Name = strings.Repeat("W", 90)
		}
		if d.OneIn(2) {
			p.Terms.CreditLimit = new(float64(d.IntN(200_000)))
		}
		result := evaluated(t, p)
		for _, kind := range kinds {
			options := Options{Width: d.Between(300, 1300), Height: d.Between(300, 700), Words: testWords, Title: p.Units[0].Name, Standalone: d.OneIn(4)}
			for zooms := range 3 {
				c := New(kind, p, result, options)
				requireTidy(t, c, fmt.Sprint("seed ", seed, ", ", kind, ", zoom ", zooms))
				options.Window = c.Zoom(1+4*d.Float64(), float64(d.IntN(options.Width)), float64(d.IntN(options.Height)))
			}
		}
	}
}

func TestFlowlineJoinsWorksAndMarksWaitsAndLateness(t *testing.T) {
	// Walls take days 0-4 and 4-8. The roofer works 4-5, waits until 8 and ends on day 9, 3 days late.
	works := []model.Work{{Modes: []model.Mode{{Days: 4}}}, {Modes: []model.Mode{{Days: 1}}}}
	p := &model.Project{
		Terms:  model.DefaultTerms(),
		Trades: []model.Trade{{Name: "Walls"}, {Name: "Roof"}},
		Units:  []model.Unit{{Name: "A", Works: works}, {Name: "B", Works: works, Deadline: new(6)}},
	}
	c := New(Flowline, p, evaluated(t, p), Options{Words: testWords})
	d := read(t, c.SVG())
	foot, middle, head := c.plot.Bottom, (c.plot.Top+c.plot.Bottom)/2, c.plot.Top
	drawn := func(path *svg.Path, paint svg.Paint) {
		t.Helper()
		canvas := svg.New(1, 1, "")
		canvas.Draw(path, paint)
		assert.Contains(t, d.paths, read(t, canvas.End()).paths[0])
	}
	walls, roof := light.trade(0).fill, light.trade(1).fill
	drawn(new(svg.Path).Move(c.x(0), foot).To(c.x(4), middle).To(c.x(8), head), svg.Paint{Stroke: walls, Width: 3, Round: true})
	drawn(new(svg.Path).Move(c.x(4), foot).To(c.x(5), middle).Move(c.x(8), middle).To(c.x(9), head), svg.Paint{Stroke: roof, Width: 3, Round: true})
	drawn(new(svg.Path).Across(c.x(5), c.x(8), middle), svg.Paint{Stroke: roof, Width: 2, Dashes: waitDashes})
	drawn(new(svg.Path).Rect(svg.Box{Left: c.x(6), Top: head + 1, Right: c.x(9), Bottom: middle - 1}), svg.Paint{Fill: light.alarm, Opacity: lateOpacity})
	assert.Greater(t, d.find(t, "A").Top, d.find(t, "B").Top, "the first unit is at the bottom")
	assert.Subset(t, d.texts(), []string{"+3 d", "Walls", "Roof", "Crew waiting", "Deadline", "Late", "Units", "Working days"})
}

func TestADistantDeadlineIsNamedAtTheEdge(t *testing.T) {
	p := sample.Case("paper.json")
	p.Units[0].Deadline = new(9000)
	for _, kind := range kinds[:2] {
		c := New(kind, p, evaluated(t, p), Options{Words: testWords})
		assert.Less(t, c.Window().To, 450.0)
		assert.Contains(t, read(t, c.SVG()).texts(), "Deadline 9000")
	}
}

func TestNoBarHidesAnother(t *testing.T) {
	for seed := range uint64(60) {
		p := sample.Started(seed, sample.Size{Units: 12, Trades: 12, Modes: 2})
		c := New(GanttByUnit, p, evaluated(t, p), Options{Height: 5000})
		g := c.figure.(*unitGantt)
		var boxes []svg.Box
		for place := range p.Units {
			for trade := range p.Trades {
				if !g.work(place, trade).Absent() {
					box := g.box(c, place, trade).Grow(-0.01)
					require.False(t, slices.ContainsFunc(boxes, box.Meets), "seed %d", seed)
					require.True(t, c.band(place, place+1).Holds(box), "seed %d", seed)
					boxes = append(boxes, box)
				}
			}
		}
	}
}

func TestGanttOutlinesExactlyTheCriticalWorks(t *testing.T) {
	p := sample.Case("paper.json")
	result := evaluated(t, p)
	critical := 0
	for _, works := range result.Works {
		for _, work := range works {
			if work.Critical {
				critical++
			}
		}
	}
	for _, kind := range []Kind{GanttByUnit, GanttByTrade, Takt} {
		paths := read(t, New(kind, p, result, Options{}).SVG()).paths
		outline := paths[slices.IndexFunc(paths, func(path map[string]string) bool { return path["stroke"] == light.ink })]
		assert.Equal(t, critical, strings.Count(outline["d"], "M"), kind)
	}
}

func TestCashFlowNamesItsLandmarks(t *testing.T) {
	p := sample.Case("contract.json")
	p.Terms.CreditLimit = new(200_000.0)
	result := evaluated(t, p)
	c := New(CashFlow, p, result, Options{Words: testWords})
	assert.Subset(t, read(t, c.SVG()).texts(), []string{
		"Balance (EUR)", "By period (EUR)", "Profit -115246", "Credit limit 200000",
		fmt.Sprintf("Peak debt %.0f", result.PeakDebt), fmt.Sprintf("Advance %.0f", result.Advance),
	})
	flow := c.figure.(*cashFlow)
	balances, _ := flow.axes(c)
	assert.Less(t, balances.y(-200_000), balances.panel.Bottom, "the limit is in view")
	assert.InDelta(t, -result.PeakDebt, flow.balance(flow.deepest), 1e-9)

	p.Terms.CreditLimit = new(1e12)
	low, _ := New(CashFlow, p, result, Options{}).figure.(*cashFlow).balanceRange(0, len(result.Periods))
	assert.InDelta(t, -result.PeakDebt, low, 1e-9, "a distant limit does not flatten the balance")
}

func TestDatesStandAtTheirWorkingDays(t *testing.T) {
	p := sample.Case("contract.json") // starts on Monday 1 March 2027; 29 March is a holiday
	result := evaluated(t, p)
	c := New(GanttByTrade, p, result, Options{Words: testWords, Window: Window{From: 0, To: 40}})
	d := read(t, c.SVG())
	for text, day := range map[string]float64{"1 Mar": 0, "8 Mar": 5, "30 Mar": 20, "5 Apr": 24, "2027": 0} {
		assert.InDelta(t, c.x(day)+4, d.find(t, text).Left, 0.1, text)
	}
	assert.Subset(t, read(t, New(CashFlow, p, result, Options{Words: testWords}).SVG()).texts(), []string{"Mar", "2027", "2028", "2029", "Dates"})
}

func TestNamesStayText(t *testing.T) {
	p := sample.Case("paper.json")
	p.Units[0].Name, p.Units[1].Name, p.Units[2].Name = `<img onerror="x">`, "A&B\x00\x1b\uffff\xff\u202e", ""
	p.Trades[0].Name, p.Currency = "]]></text><script>", "<€>"
	for _, kind := range kinds {
		d := read(t, New(kind, p, evaluated(t, p), Options{Words: testWords, Title: `"><&`, Standalone: true}).SVG())
		assert.Len(t, d.elements, 3, "only svg, path and text")
		assert.Contains(t, d.texts(), `"><&`)
		if kind == Flowline {
			assert.Subset(t, d.texts(), []string{p.Units[0].Name, p.Trades[0].Name})
		}
	}
}

func TestStandaloneHasItsOwnBackground(t *testing.T) {
	p := sample.Case("paper.json")
	source := New(Flowline, p, evaluated(t, p), Options{Standalone: true, Dark: true, Title: "Estate"}).SVG()
	d := read(t, source)
	assert.True(t, strings.HasPrefix(source, `<svg xmlns="http://www.w3.org/2000/svg"`))
	assert.Equal(t, dark.paper, d.paths[0]["fill"])
	assert.Equal(t, fmt.Sprintf("M0 0H900V%.0fH0z", d.frame.Bottom), d.paths[0]["d"])
	assert.NotRegexp(t, `class=|style|var\(|currentColor|url\(`, source)
}

func TestConvergence(t *testing.T) {
	samples := []Sample{{0, -500}, {0.25, 900}, {0.5, 1200}, {2, 1200}}
	c := NewConvergence(samples, "EUR", Options{Words: testWords})
	assert.Subset(t, read(t, c.SVG()).texts(), []string{"Profit (EUR)", "Seconds", "Best 1200", "Start -500", "1.0"})
	item, ok := c.At(c.x(0.4), c.plot.Top+5)
	assert.True(t, ok)
	assert.Equal(t, 1, item.Index, "the sample that holds at that time")

	for _, few := range [][]Sample{nil, samples[:1], {{0, 1e15}, {0, 1e15}}, samples} {
		c := NewConvergence(few, "", Options{Width: 300, Words: testWords})
		requireTidy(t, c, fmt.Sprint(few))
		assert.Len(t, c.Pages(600), 1)
	}
}

func TestExtremeProjects(t *testing.T) {
	for name, change := range map[string]func(p *model.Project){
		"one day":      func(*model.Project) {},
		"longest work": func(p *model.Project) { p.Units[0].Works[0].Modes[0].Days = model.MaxDays },
		"daily periods": func(p *model.Project) {
			p.Units[0].Works[0].Modes[0].Days, p.Terms.PeriodDays = model.MaxDays, 1
		},
		"longest delays": func(p *model.Project) {
			p.Terms.PeriodDays, p.Terms.PaymentDelayPeriods = model.MaxDays, model.MaxDelayPeriods
		},
		"no money":     func(p *model.Project) { p.Units[0].Works[0].Modes[0].Cost, p.Terms.CreditLimit = 0, new(0.0) },
		"most money":   func(p *model.Project) { p.Units[0].Works[0].Modes[0].Cost = model.MaxMoney },
		"far deadline": func(p *model.Project) { p.Units[0].Deadline = new(model.MaxDays) },
		"empty unit": func(p *model.Project) {
			p.Units = append(p.Units, model.Unit{Works: make([]model.Work, 1), Deadline: new(0)})
		},
	} {
		for _, calendar := range []*model.Calendar{nil, {Start: 20_000, Workdays: []int{3}}} {
			p := &model.Project{
				Terms: model.DefaultTerms(), Calendar: calendar, Trades: []model.Trade{{Name: "Roof"}},
				Units: []model.Unit{{Name: "A", Works: []model.Work{{Modes: []model.Mode{{Days: 1, Cost: 10}}}}}},
			}
			change(p)
			result := evaluated(t, p)
			for _, kind := range kinds {
				options := Options{Width: 330, Words: testWords}
				c := New(kind, p, result, options)
				options.Window = c.ZoomMiddle(1e9)
				for _, drawn := range []*Chart{c, New(kind, p, result, options), c.Pages(600)[0]} {
					requireTidy(t, drawn, name+" "+string(kind))
					assert.Less(t, len(drawn.SVG()), 50_000, name)
					assert.NotRegexp(t, `[ "MLHV]-?\d{5,}[^<>]*>`, drawn.SVG(), "%s, %s: a coordinate far out of sight", name, kind)
				}
			}
		}
	}
}

func TestTheLargestProjectStaysLight(t *testing.T) {
	p := largest()
	result := evaluated(t, p)
	for _, kind := range kinds {
		c := New(kind, p, result, Options{Width: 1200, Height: 600, Words: testWords})
		source := c.SVG()
		assert.Less(t, len(source), 900_000, kind)
		assert.Less(t, strings.Count(source, "<"), 1500, kind)
		requireTidy(t, c, string(kind))
	}
}

func BenchmarkDraw(b *testing.B) {
	for name, p := range map[string]*model.Project{"20x7": sample.Case("fixed-20x7.json"), "200x20": sample.Case("fixed-200x20.json"), "1000x50": largest()} {
		result := evaluated(b, p)
		for _, kind := range kinds {
			b.Run(name+"/"+string(kind), func(b *testing.B) {
				size := 0
				for b.Loop() {
					size = len(New(kind, p, result, Options{Width: 1200, Height: 600, Words: testWords}).SVG())
				}
				b.ReportMetric(float64(size)/1000, "KB")
			})
		}
	}
}
