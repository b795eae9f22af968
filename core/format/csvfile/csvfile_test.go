package csvfile_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/evaluate"
	"crewflow/core/format/bidtable"
	"crewflow/core/format/csvfile"
	"crewflow/core/format/intake"
	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/specimen"
	"crewflow/core/internal/sample"
	"crewflow/core/model"
)

func TestBidsComeBack(t *testing.T) {
	for seed := range uint64(300) {
		p := specimen.Odd(seed)
		report := bidtable.Read(csvfile.Bids(p, csvfile.Options{DecimalComma: seed%2 == 0}), intake.Options{Over: p})
		require.NotNil(t, report.Project, "seed %d: %v %v", seed, report.Faults, report.Open())

		// A table tells units and trades apart by name, and cannot show padding.
		want := p.Clone()
		for t, label := range grid.Labels(grid.TradeNames(p.Trades), "Trade") {
			want.Trades[t].Name = label
		}
		for u, label := range grid.Labels(grid.UnitNames(p.Units), "Unit") {
			want.Units[u].Name = label
			for _, work := range want.Units[u].Works {
				for k := range work.Modes {
					work.Modes[k].Name = grid.Tidy(work.Modes[k].Name)
				}
			}
		}
		require.Equal(t, want, report.Project, "seed %d", seed)
	}
}

func TestNamesAreNoFormulas(t *testing.T) {
	for _, name := range []string{"=1+1", "+1", "-1+1", "@SUM(A1)", "'=1+1"} {
		p := sample.Case("paper.json")
		p.Units[0].Name = name
		file := csvfile.Bids(p, csvfile.Options{})
		assert.Contains(t, string(file), "\r\n'"+name+",")
		assert.Equal(t, name, bidtable.Read(file, intake.Options{}).Project.Units[0].Name)
	}
}

func TestScheduleAndCashFlow(t *testing.T) {
	// Three days from Friday 5 March cost 300, in periods of two days. The price of 400.50 is paid a period later, less an advance of a tenth.
	start, _ := model.ParseDate("2027-03-05")
	p := &model.Project{
		Terms:    model.Terms{Pricing: model.Fixed, PeriodDays: 2, PeriodsPerYear: 12, PaymentDelayPeriods: 1, AdvancePercent: 10},
		Calendar: &model.Calendar{Start: start, Workdays: []int{1, 2, 3, 4, 5}},
		Trades:   []model.Trade{{Name: "Ściany; dach"}},
		Units:    []model.Unit{{Name: "=A1", Works: []model.Work{{Price: new(400.5), Modes: []model.Mode{{Name: "Bid", Days: 3, Cost: 300}}}}}},
	}
	result, err := evaluate.Plan(p, p.StartingPlan())
	require.NoError(t, err)
	file := func(lines ...string) string { return "\uFEFF" + strings.Join(lines, "\r\n") + "\r\n" }
	assert.Equal(t, file(
		"Position;Unit;Trade;Mode;Mode name;First date;Last date;Start day;Finish day;Days;Cost;Critical",
		`1;'=A1;"Ściany; dach";1;Bid;2027-03-05;2027-03-09;0;3;3;300;x`,
	), string(csvfile.Schedule(p, result, csvfile.Options{DecimalComma: true})))
	assert.Equal(t, file(
		"Period,First date,Last date,Start day,Finish day,Payments,Retention released,Money in,Costs,Late penalties,Idle penalties,Interest,Money out,Balance",
		"0,,,,,40.05,0,40.05,0,0,0,0,0,40.05",
		"1,2027-03-05,2027-03-08,0,2,0,0,0,200,0,0,0,200,-159.95",
		"2,2027-03-09,2027-03-10,2,4,240.3,0,240.3,100,0,0,0,100,-19.65",
		"3,2027-03-11,2027-03-12,4,6,120.15,0,120.15,0,0,0,0,0,100.5",
	), string(csvfile.CashFlow(p, result, csvfile.Options{})))
}

func TestBidsThatCouldNotBeReadAreNotWritten(t *testing.T) {
	p := sample.Case("paper.json")
	file, err := csvfile.EncodeBids(p, csvfile.Options{})
	require.NoError(t, err)
	assert.Equal(t, csvfile.Bids(p, csvfile.Options{}), file)

	p.Units[0].Works[0].Modes[0].Name = strings.Repeat("x", model.MaxFileBytes)
	_, err = csvfile.EncodeBids(p, csvfile.Options{})
	assert.ErrorContains(t, err, "limit of 20 MB")
}
