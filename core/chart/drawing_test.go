package chart

import (
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"crewflow/core/chart/internal/svg"
	"crewflow/core/evaluate"
	"crewflow/core/model"
)

var (
	kinds     = []Kind{Flowline, GanttByUnit, GanttByTrade, Takt, CashFlow, Resources, Totals}
	workKinds = kinds[:4]
)

var testWords = Words{
	Units: "Units", Trades: "Trades", Days: "Working days", Dates: "Dates", Seconds: "Seconds",
	Waiting: "Crew waiting", Deadline: "Deadline", Late: "Late", PastDeadline: "Past the deadline", Critical: "Critical",
	UnitWaiting: "Unit waiting", Baseline: "Baseline", Built: "Built", StatusDay: "Today", Shutdown: "Shutdown", Band: "Likely",
	Balance: "Balance", ByPeriod: "By period", MoneyIn: "In", MoneyOut: "Out", Advance: "Advance",
	PeakDebt: "Peak debt", CreditLimit: "Credit limit", Profit: "Profit", BestPlan: "Best", StartingPlan: "Start",
	SiteWorks: "Site works", DaysOff: "Days off", WeatherAllowance: "Weather", Sale: "Sale",
	Week: "Week", InUse: "In use", Available: "All", RunningTotal: "Units", Started: "Started", Finished: "Finished", Sold: "Sold", Unsold: "Unsold",
	Sales: "Sales", Payments: "Payments", BeforeReceipts: "Before receipts",
	ShortDays: func(days int) string { return fmt.Sprint(days, " d") },
	DayMonth:  func(d model.Date) string { return d.Time().Format("2 Jan") },
	Month:     func(d model.Date) string { return d.Time().Format("Jan") },
}

func evaluated(t testing.TB, p *model.Project) *evaluate.Result {
	t.Helper()
	result, err := evaluate.Plan(p, p.StartingPlan())
	require.NoError(t, err)
	return result
}

// largest returns a project at the limits: 1,000 units and 50 trades.
func largest() *model.Project {
	p := &model.Project{Terms: model.DefaultTerms(), Trades: make([]model.Trade, model.MaxTrades)}
	for t := range p.Trades {
		p.Trades[t].Name = fmt.Sprint("Trade ", t+1)
	}
	for u := range model.MaxUnits {
		unit := model.Unit{Name: fmt.Sprint("House ", u+1), Deadline: new(u * 9)}
		for t := range p.Trades {
			unit.Works = append(unit.Works, model.Work{Modes: []model.Mode{{Days: 1 + (u*7+t*t)%13, Cost: 900}}, LagAfter: -t % 3})
		}
		p.Units = append(p.Units, unit)
	}
	return p
}

type label struct {
	text string
	box  svg.Box
}

// drawing is an SVG read back by an XML parser.
type drawing struct {
	frame    svg.Box
	labels   []label
	elements map[string]int
	paths    []map[string]string
}

func read(t testing.TB, source string) drawing {
	t.Helper()
	d := drawing{elements: map[string]int{}}
	decoder := xml.NewDecoder(strings.NewReader(source))
	for {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return d
		}
		require.NoError(t, err)
		start, ok := token.(xml.StartElement)
		if !ok {
			continue
		}
		attributes := map[string]string{}
		for _, a := range start.Attr {
			attributes[a.Name.Local] = a.Value
		}
		number := func(name string) float64 {
			value, _ := strconv.ParseFloat(attributes[name], 64)
			return value
		}
		d.elements[start.Name.Local]++
		switch start.Name.Local {
		case "svg":
			if d.elements["svg"] == 1 {
				d.frame = svg.Box{Right: number("width"), Bottom: number("height")}
			}
		case "path":
			d.paths = append(d.paths, attributes)
		case "text":
			var text string
			require.NoError(t, decoder.DecodeElement(&text, &start))
			style := svg.TextStyle{Size: number("font-size"), Bold: attributes["font-weight"] != ""}
			width := style.Width(text)
			left := number("x") - width*map[string]float64{"middle": 0.5, "end": 1}[attributes["text-anchor"]]
			d.labels = append(d.labels, label{text, svg.Box{Left: left, Top: number("y") - 8.5, Right: left + width, Bottom: number("y") + 2}})
		}
	}
}

func (d drawing) texts() []string {
	var texts []string
	for _, l := range d.labels {
		texts = append(texts, l.text)
	}
	return texts
}

func (d drawing) find(t testing.TB, text string) svg.Box {
	t.Helper()
	for _, l := range d.labels {
		if l.text == text {
			return l.box
		}
	}
	require.Failf(t, "no such label", "%q is not among %q", text, d.texts())
	return svg.Box{}
}

// requireTidy fails if a label leaves the drawing or touches another.
func requireTidy(t testing.TB, c *Chart, name string) {
	t.Helper()
	d := read(t, c.SVG())
	for i, l := range d.labels {
		if !d.frame.Grow(0.1).Holds(l.box) {
			t.Fatalf("%s: %v leaves %v", name, l, d.frame)
		}
		for _, other := range d.labels[:i] {
			if l.box.Meets(other.box) {
				t.Fatalf("%s: %v overlaps %v", name, l, other)
			}
		}
	}
}
