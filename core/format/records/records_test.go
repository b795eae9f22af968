package records_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/format/intake"
	"crewflow/core/format/records"
	"crewflow/core/model"
	"crewflow/core/progress"
)

// site starts on Monday 1 March 2027, so Monday the 8th is day 5 and Monday the 15th day 10. Plot 7's roof began on day 0.
func site() *model.Project {
	start, _ := model.ParseDate("2027-03-01")
	p := &model.Project{
		Currency: "GBP", Terms: model.DefaultTerms(), Trades: []model.Trade{{Name: "Roof"}},
		Calendar: model.WeekdayCalendar(start), Progress: &model.Progress{StatusDay: 5},
	}
	for _, name := range []string{"Plot 7", "Plot 8", "Plot 9", "Garage 9"} {
		p.Units = append(p.Units, model.Unit{Name: name, Works: []model.Work{{Modes: []model.Mode{{Name: "Tiler", Days: 6}, {Name: "Slater", Days: 6}}}}})
	}
	p.Units[0].Works[0].Actual = &model.Actual{RemainingDays: 1}
	return p
}

func TestRows(t *testing.T) {
	entries, report := records.Read("Plot\tTrade\tStarted\tFinished\tDays left\tHold until\tFirm\tGang\tCost\tNotes\r\n"+
		"7\troof\t\t09/03/2027\t0\t\t\t\t£1,250.50\train\r\n"+
		"plot 8\tRoof\t10/03/2027\t\t3\t\tSlater\t2\r\n"+
		"Plot 9\tRoof\t\t\t\t22/03/2027\r\n"+
		"Garage 9\tRoof\t-\r\n", site(), 10, nil)
	require.Empty(t, report.Faults)
	assert.Equal(t, []progress.Entry{
		{Work: progress.Work{Unit: 0}, Actual: &model.Actual{Finish: 7, Cost: new(1250.5)}},
		{Work: progress.Work{Unit: 1}, Actual: &model.Actual{Mode: 1, Crew: 1, Start: 7, RemainingDays: 3}},
		{Work: progress.Work{Unit: 2}, HoldUntil: new(15)},
	}, entries)
}

func TestADateThatReadsTwoWaysIsAsked(t *testing.T) {
	const text = "Haus;Gewerk;Beginn;Resttage\nPlot 8;Roof;03/04/2027;2"
	entries, report := records.Read(text, site(), 30, nil)
	require.Len(t, report.Open(), 1)
	assert.Nil(t, entries)

	entries, _ = records.Read(text, site(), 30, map[string]string{intake.Dates: "mdy"})
	require.Len(t, entries, 1)
	assert.Equal(t, 3, entries[0].Actual.Start)
}

func TestFaultsNameThePlaceAndTheCause(t *testing.T) {
	const head = "Plot,Trade,Started,Finished,Days left,Firm,Cost,Hold until\n"
	for _, c := range []struct {
		text, column, cause string
		row                 int
	}{
		{"", "", "row of headings", 0},
		{head + "8,Roof", "", "no row has", 0},
		{"8,Roof,2027-03-02\n9,Roof,2027-03-02", "", "headings Plot and Trade", 1},
		{"Plot,Trade,Weeks left\n7,Roof,2", "C", "not known", 1},
		{"Plot,Trade,Days left\n7,Roof,2,5", "D", "not known", 1},
		{"Plot,Trade,Start,Started\n7,Roof,1,2", "D", "column C says the same", 1},
		{head + "9,Roof,2027-03-02,,1", "A", "no plot of this name", 2},
		{head + ",Roof,2027-03-02,,1", "", "both a plot and a trade", 2},
		{head + "8,Walls,2027-03-02,,1", "B", "no trade of this name", 2},
		{head + "8,Roof,,2027-03-02", "C", "date on which it started", 2},
		{head + "8,Roof,2027-03-02", "D", "or the days left", 2},
		{head + "8,Roof,2027-03-02,2027-03-03,2", "E", "both a finish and days left", 2},
		{head + "7,Roof,,,2 weeks", "E", "whole number", 2},
		{head + "7,Roof,,,2,Thatcher", "F", "no bid", 2},
		{head + "7,Roof,,,2,,€900", "G", "the project is in GBP", 1},
		{head + "7,Roof,,,,,,2027-04-01", "H", "has not begun", 2},
		{head + "7,Roof,,,2\n7,Roof,,,3", "", "row 2 has the same work", 3},
		{head + "7,Roof,,,2\n8,Roof,2027-03-04,2027-03-02", "", `"Plot 8", trade "Roof": it cannot have finished before it started`, 3},
		{head + "8,Roof,2027-03-15,,1", "", "started before the status date", 2},
	} {
		entries, report := records.Read(c.text, site(), 10, nil)
		assert.Nil(t, entries, c.text)
		if assert.Len(t, report.Faults, 1, c.text) {
			fault := report.Faults[0]
			assert.Contains(t, fault.Cause, c.cause, c.text)
			assert.Equal(t, intake.Fault{Row: c.row, Column: c.column}, intake.Fault{Row: fault.Row, Column: fault.Column}, c.text)
		}
	}
}

func FuzzRead(f *testing.F) {
	f.Add("Plot,Trade,Started,Finished,Days left,Firm,Gang,Cost,Hold until\n7,Roof,2027-03-02,,2,Slater,2,900")
	f.Fuzz(func(t *testing.T, text string) {
		entries, report := records.Read(text, site(), 10, nil)
		require.Equal(t, entries == nil, len(report.Faults)+len(report.Open()) > 0)
	})
}
