package records_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"github.com/xuri/excelize/v2"

	"crewflow/core/evaluate"
	"crewflow/core/format/csvfile"
	"crewflow/core/format/records"
	"crewflow/core/internal/sample"
	"crewflow/core/model"
	"crewflow/core/progress"
)

func TestASheetLeftAsItCameSaysNothing(t *testing.T) {
	for seed := range uint64(200) {
		p := sample.Running(seed, sample.Size{Units: 5, Trades: 4, Modes: 3})
		p.BecomeNewJob()
		r, err := evaluate.Plan(p, *p.Plan)
		require.NoError(t, err)
		if len(progress.Due(r, r.Duration)) == 0 || r.Duration <= r.StatusDay {
			continue
		}
		for _, w := range progress.Works(p) {
			w.Set(p, w.In(p).Actual, w.In(p).NotBefore) // so that the plan names the recorded bids
		}
		sheet := csvfile.Progress(p, r, csvfile.Options{DecimalComma: seed%2 == 0})
		require.True(t, records.Is(sheet))
		report := records.ReadCopy(sheet, p, nil)
		require.NotNil(t, report.Project, "seed %d: %v", seed, report.Faults)
		require.True(t, p.Equal(report.Project), "seed %d", seed)
	}
}

func TestASheetFilledIn(t *testing.T) {
	p := site()
	p.ID, p.Terms.Pricing, p.Sales = "1", model.Fixed, &model.Sales{EveryDays: 5}
	p.SiteWorks = []model.SiteWork{{Name: "Road", Days: 9, BeforeUnits: []int{}}}
	for u := range p.Units {
		p.Units[u].CompletionPayment = new(1.0)
	}
	p.Units[1].Works[0].NotBefore = 6
	const sheet = "Week 2; Mill Lane\n\nPlot,Trade,Planned start,Started,Finished,Days left,Hold until,Status date,Job\n" +
		"Plot 7,Roof,2027-03-01,2027-03-01,2027-03-09,1,,2027-03-08,ID 1\n" + // finished, with its old days left
		"Plot 8,Roof,2027-03-09,2027-03-10,,4,2027-03-09\n" + // begun, with its old hold
		",Road,2027-03-08,2027-03-08,2027-03-11\n" +
		"Plot 7,Sale,,,2027-04-01\n"
	update, report := records.ReadUpdate([]byte(sheet), p, 5, nil)
	require.Empty(t, report.Faults)
	assert.Equal(t, progress.Update{
		Day: 9,
		Entries: []progress.Entry{
			{Work: progress.Work{Unit: 0}, Actual: &model.Actual{Finish: 7}},
			{Work: progress.Work{Unit: 1}, Actual: &model.Actual{Start: 7, RemainingDays: 4}},
			{Work: progress.SiteWork(0), Actual: &model.Actual{Start: 5, Finish: 9}},
		},
		Sales: []progress.Sale{{Unit: 0, Day: new(23)}},
	}, update)
	assert.Contains(t, report.Notes[0], "taken as 2027-03-12")

	p.ID = "2"
	assert.Contains(t, records.ReadCopy([]byte(sheet), p, nil).Faults[0].Cause, "different job")
}

func TestRecordsAfterTheSheetsOwnStatusDateAreRefused(t *testing.T) {
	report := records.ReadCopy([]byte("Plot,Trade,Finished,Status date\n7,Roof,2027-03-19,2027-03-15"), site(), nil)
	require.Len(t, report.Faults, 1)
	assert.Contains(t, report.Faults[0].Cause, "must have finished before the status date")
}

func TestAnOldSheetTakesNothingBack(t *testing.T) {
	_, report := records.ReadUpdate([]byte("Plot,Trade,Days left,Status date\n7,Roof,2,2027-03-03"), site(), 10, nil)
	require.Len(t, report.Faults, 1)
	assert.Contains(t, report.Faults[0].Cause, "before the job's")
}

func TestAWorkOnASaturdayIsAcceptedWithANote(t *testing.T) {
	entries, report := records.Read("Plot,Trade,Started,Finished\n8,Roof,2027-03-13,2027-03-13", site(), 10, nil)
	require.Len(t, entries, 1)
	assert.Equal(t, &model.Actual{Start: 9, Finish: 10}, entries[0].Actual)
	assert.Equal(t, "2027-03-13", entries[0].Typed.Start.String())
	assert.Contains(t, report.Notes[0], "is not a working day, so it counts as 2027-03-12")
}

func TestASheetSavedAsAWorkbook(t *testing.T) {
	book := excelize.NewFile()
	require.NoError(t, book.SetSheetRow("Sheet1", "A1", &[]string{"Plot", "Trade", "Days left", "Status date"}))
	require.NoError(t, book.SetSheetRow("Sheet1", "A2", &[]string{"Plot 7", "Roof", "3", "2027-03-15"}))
	file, err := book.WriteToBuffer()
	require.NoError(t, err)
	require.True(t, records.Is(file.Bytes()))
	theirs := records.ReadCopy(file.Bytes(), site(), nil).Project
	require.NotNil(t, theirs)
	assert.Equal(t, 10, theirs.StatusDay())
	assert.Equal(t, 3, theirs.Units[0].Works[0].Actual.RemainingDays)

	assert.False(t, records.Is([]byte("Plot,Trade,Start,Finish,Cost\n")), "that may be a programme")
}
