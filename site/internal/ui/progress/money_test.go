package progress_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/format/ics"
	"crewflow/core/format/projectfile"
	"crewflow/core/format/sharelink"
	"crewflow/core/format/workbook"
	"crewflow/core/model"
	"crewflow/core/progress"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/files"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/ui/uitest"
)

func withRivals() *model.Project {
	p := terrace()
	for u := range p.Units {
		roof := &p.Units[u].Works[1]
		roof.Modes = append(roof.Modes, model.Mode{Name: "Thatcher", Days: 2, Cost: 900}, model.Mode{Name: "Slater", Days: 2, Cost: 600})
	}
	return p
}

func TestAWithdrawnFirmIsReplacedAndTold(t *testing.T) {
	a := started(t, withRivals())
	assert.Equal(t, "Tiler", a.Session().Project().Trades[1].OrderedFrom)
	a.Click("update-record")
	a.Show("orders")
	a.Type("order-2", "2")
	// Two roofs are left, at 45 or 345 more each.
	assert.Contains(t, text(a), "It has work under way: Plot 1, Roof.")
	assert.Regexp(t, `Slater Starts 13 Mar 2070 · 1,200 Profit −90 .*Thatcher .* Profit −690`, text(a))

	// From day 15 they end on day 19, five days later.
	a.Type("replacement-from-1-date", "2070-03-22") // a Saturday
	assert.Contains(t, text(a), "Slater Starts 24 Mar 2070 · 1,200 Profit −590 Finish 5 days later")
	a.Click("replacement-1")
	p := a.Session().Project()
	assert.Equal(t, "Slater", p.Trades[1].OrderedFrom)
	assert.Equal(t, []string{"Tiler"}, p.Withdrawn)
	assert.Equal(t, "2070-03-22", p.TypedAt(model.Moment{Field: model.TradeHold, Trade: 1}).String())
	assert.InDelta(t, 2602-590, a.Session().Result().Profit, 0.001)

	a.Show("forecast")
	assert.Contains(t, text(a), "Roof: Slater instead of Tiler −90.00")
	a.Show("hand-out")
	assert.Contains(t, text(a), "Tiler · 2 changes")
}

func TestReplanNeverRehiresAWithdrawnFirmAndSaysWhatIsStillLate(t *testing.T) {
	p := withRivals()
	p.Withdrawn = []string{"Tiler"}
	for u := range p.Units {
		p.Units[u].Deadline = new(13)
	}
	a := started(t, p)
	assert.Regexp(t, `To watch 1 handover will miss its deadline. Plot 3 by 1 day .*Tiler has withdrawn`, text(a))
	assert.Contains(t, text(a), "Tiler has withdrawn, but would be recorded as having begun")
	a.Show("re-plan")
	a.Click("replan")
	a.Await("take-changes")
	assert.Contains(t, text(a), "This plan still misses 1 deadline")
	a.Click("take-changes")
	for u := range p.Units {
		assert.NotZero(t, a.Session().Result().Works[u][1].Mode)
	}
}

func TestToWatchLeadsWithCreditAndPassesOverShortGaps(t *testing.T) {
	p := terrace()
	p.Terms.PaymentDelayPeriods, p.Terms.CreditLimit = 1, new(6000.0)
	a := started(t, p)
	// The bids are 4,998 and the overheads 1,400. The roofers' gaps are of two days.
	assert.Contains(t, text(a), "To watch The debt will pass the credit limit by 398.")
	assert.NotContains(t, text(a), "has no work")
}

func TestAVariationFromItsWorkToTheReport(t *testing.T) {
	a := started(t, terrace())
	a.Click("update-record")
	a.Show("site-board")
	a.Click("standing-3-2")
	a.Click("work-variation-add")
	a.Type("variation-days", "1")
	a.Type("variation-cost", "200")
	a.Type("variation-price", "450")
	a.Click("variation-save")
	assert.Contains(t, text(a), "Type a name.")
	a.Type("variation-name", "Dormer <b>")
	assert.Contains(t, text(a), "Profit −300 Finish 1 day later")
	a.Click("variation-save")
	assert.Contains(t, a.HTML(), "record-save", "it returns to the work")

	a.Show("orders")
	assert.Contains(t, text(a), "Dormer &lt;b&gt; Plot 3, Roof · +1 day · cost 200 · price 450 Not approved")
	a.Click("variation-1")
	a.Fire("variation-approved", kit.Event{Checked: true})
	a.Click("variation-save")
	a.Show("forecast")
	assert.Contains(t, text(a), "Variation: Dormer &lt;b&gt; Plot 3, Roof · +1 day +250.00 Site overheads −100.00 Against the baseline +150.00")

	a.Show("cost-value")
	assert.Contains(t, text(a), "Roof Tiler 1,665 200 278 1,588 1,865 +200")
	assert.Contains(t, text(a), "Movement since 3 Mar 2070 Site overheads −100.00 Changed costs −200.00 Changed income +450.00 Change in profit +150.00")
	assert.Contains(t, text(a), "from 2,602 to 2,752")
	assert.Contains(t, text(a), "Cash is modelled")

	a.Show("orders")
	a.Click("variation-1")
	a.Type("variation-cost", "-900")
	a.Click("variation-save")
	assert.Contains(t, a.HTML(), "variation-fault", "it would cost less than nothing")
	a.Click("variation-delete")
	assert.Empty(t, a.Session().Project().Variations)
}

func TestAPrintedSheetIsWhatTheNextCountsFrom(t *testing.T) {
	a := started(t, terrace())
	a.Click("due-more-2-1")
	a.Click("update-record")
	a.Show("hand-out")
	a.Click("call-off-print")
	assert.Equal(t, 2, strings.Count(text(a), "Starts 1 day later"), "on screen and on paper")
	a.Show("update")
	a.Click("week-on")
	a.Click("update-record")
	a.Show("hand-out")
	assert.Contains(t, text(a), "Since the sheet of 10 Mar Plot 3 Walls 14 Mar 2070 Under way 19 Mar 2070 no change")
}

func TestARenamedPlotIsNoChangeOnASheetAndLeavesNoEventBehind(t *testing.T) {
	a := started(t, terrace())
	a.Show("hand-out")
	a.Click("call-off-print")
	require.NoError(t, a.Session().Change("names", func(d *state.Draft) { d.Units[1].Name, d.Trades[0].Name = "The Lodge", "Brickwork" }))
	p, r := a.Session().Project(), a.Session().Result()
	sheet := progress.CallOffs(p, r)[0]
	assert.Equal(t, []progress.Call{{}, {Work: progress.Work{Unit: 1}}, {Work: progress.Work{Unit: 2}}}, sheet.Calls)
	assert.Empty(t, sheet.Gone)
	assert.Empty(t, sheet.Withdrawn)
	calendar, err := ics.Write(p, r, ics.Options{Firm: &sheet.Firm})
	require.NoError(t, err)
	assert.Contains(t, string(calendar), "SUMMARY:Cancelled: Plot 2: Walls")
	assert.Contains(t, string(calendar), "SUMMARY:The Lodge: Brickwork")
}

func openFile(a *uitest.Rig, name string, data []byte) {
	a.OpenFile(files.File{Name: name, Size: len(data), Data: data})
}

// fromSite returns the file of a copy without money in which plot 1's walls took a day longer.
func fromSite(t *testing.T, office *uitest.Rig) []byte {
	t.Helper()
	site := uitest.New(t)
	site.Open(office.Session().Snapshot().StripMoney())
	site.Click("due-more-1-1")
	site.Click("update-record")
	site.Click("save")
	require.Len(t, site.Downloads, 1)
	for name, file := range site.Downloads {
		assert.Regexp(t, `^terrace-status-2070-03-10-saved-\d{4}-\d\d-\d\d-\d{4}-no-money\.json$`, name)
		return file
	}
	return nil
}

func TestTheSitesCopyIsMergedInOneStep(t *testing.T) {
	a := started(t, terrace())
	file, job := fromSite(t, a), a.Session().ID()
	a.Open(uitest.Estate())
	openFile(a, "site.json", file)
	assert.Equal(t, job, a.Session().ID())
	assert.Contains(t, text(a), "The other status date 10 Mar 2070 · without money")
	assert.Contains(t, text(a), "Profit −100 Finish 1 day later Plot 1, Walls: Done, 3 Mar – 7 Mar")
	a.Click("merge-take")
	assert.InDelta(t, 2602-100, a.Session().Result().Profit, 0.001)
	assert.Len(t, a.Session().Project().Forecasts, 2)

	openFile(a, "site.json", file)
	assert.Contains(t, text(a), "It has no progress that yours lacks.")
	a.Click("dialog-close")
	a.Click("undo")
	assert.Zero(t, a.Session().Project().StatusDay())
}

func TestAWorkbookAndALinkAreMergedToo(t *testing.T) {
	for _, name := range []string{"site.xlsx", "link.txt"} {
		a := started(t, terrace())
		site, _, err := projectfile.Read(fromSite(t, a))
		require.NoError(t, err)
		site.SetDate(model.Moment{Field: model.WorkFinish}, site.Calendar.Start+5)
		file, err := workbook.Write(site)
		require.NoError(t, err)
		if name == "link.txt" {
			link, err := sharelink.Encode(site)
			require.NoError(t, err)
			file = []byte("https://example.org/#" + link)
		}
		openFile(a, name, file)
		a.Await("merge-take")
		a.Click("merge-take")
		assert.InDelta(t, 2602-100, a.Session().Result().Profit, 0.001, name)
		assert.Equal(t, site.Dates, a.Session().Project().Dates, "the Saturday comes with its record")
	}
}

func TestWhatTheOtherCopyRemovedCanBeDropped(t *testing.T) {
	a := started(t, terrace())
	a.Click("update-record")
	site := a.Session().Snapshot()
	site.Units[0].Works[1].Actual = nil
	openFile(a, "site.json", projectfile.Write(site))
	assert.Contains(t, text(a), "Plot 1, Roof: Not begun")
	a.Fire("merge-change-1", kit.Event{Checked: true})
	a.Click("merge-take")
	assert.Nil(t, actual(a, 1, 2))
	assert.NotNil(t, actual(a, 1, 1))
}

func TestAClashIsChosenAndCopiesAreToldApart(t *testing.T) {
	a := started(t, terrace())
	file := fromSite(t, a)
	a.Click("update-record")
	openFile(a, "site.json", file)
	assert.Contains(t, text(a), "1 clash to settle")
	a.Click("merge-take")
	assert.Equal(t, 4, actual(a, 1, 1).Finish)
	a.Click("merge-theirs-1")
	a.Click("merge-take")
	assert.Equal(t, 5, actual(a, 1, 1).Finish)

	job := a.Session().ID()
	openFile(a, "site.json", file)
	a.Click("merge-otherwise")
	require.NoError(t, a.Session().Copy(job, "Duplicate"))
	a.Click("projects")
	assert.Equal(t, 1, strings.Count(text(a), "status date 10 Mar 2070 · without money"))
	jobs := map[string]int{}
	for _, entry := range a.Session().Projects() {
		jobs[entry.Job]++
	}
	assert.Len(t, jobs, 2, "the duplicate is another job")
}

func TestAnotherJobOpensBeside(t *testing.T) {
	a := started(t, terrace())
	other, _, err := projectfile.Read(fromSite(t, a))
	require.NoError(t, err)
	other.BecomeNewJob()
	openFile(a, "other.json", projectfile.Write(other))
	assert.NotContains(t, a.HTML(), "merge-take")
	assert.True(t, a.Session().Project().WithoutMoney)
}

func TestAFilledInProgressSheetBecomesTheUpdate(t *testing.T) {
	a := started(t, terrace())
	a.Show("hand-out")
	openFile(a, "sheet.csv", []byte("Plot,Trade,Started,Days left,Status date\nPlot 1,Walls,2070-03-04,2,2070-03-11\n"))
	a.Await("1 record was read")
	a.Click("update-record")
	assert.Equal(t, &model.Actual{Start: 1, RemainingDays: 2}, actual(a, 1, 1))
	assert.Equal(t, 6, a.Session().Project().StatusDay())
}
