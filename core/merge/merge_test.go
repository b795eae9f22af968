package merge_test

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/evaluate"
	"crewflow/core/format/projectfile"
	"crewflow/core/internal/sample"
	"crewflow/core/merge"
	"crewflow/core/model"
	"crewflow/core/progress"
)

func merged(t *testing.T, ours, theirs *model.Project) *model.Project {
	t.Helper()
	m, err := merge.Compare(ours, theirs)
	require.NoError(t, err)
	require.Empty(t, m.Clashes())
	p, err := m.Project()
	require.NoError(t, err)
	return p
}

// week is some updates, with a delay, a hold and an agreed sale. It does the same to a copy without money.
func week(t *testing.T, p *model.Project, seed uint64) *model.Project {
	t.Helper()
	dice := sample.NewDice(seed)
	for range dice.Between(1, 3) {
		r, err := evaluate.Plan(p, *p.Plan)
		require.NoError(t, err)
		update := progress.Update{Day: p.StatusDay() + dice.Between(1, 10)}
		for _, w := range progress.Due(r, update.Day) {
			work := w.Of(r)
			like := model.Actual{Mode: work.Mode, Crew: work.Crew}
			if actual := w.In(p).Actual; actual != nil {
				like = *actual
			}
			if dice.OneIn(4) {
				later := evaluate.Span{Start: work.Start, Finish: work.Finish + dice.Between(1, 4)}
				update.Entries = append(update.Entries, progress.Entry{Work: w, Actual: progress.Record(like, later, update.Day)})
			} else if work.State == evaluate.Open && dice.OneIn(4) {
				update.Entries = append(update.Entries, progress.Entry{Work: w, HoldUntil: new(update.Day + dice.IntN(9))})
			}
		}
		for _, sale := range r.Sales {
			if p.Units[sale.Unit].SaleDay == nil && dice.OneIn(4) {
				update.Sales = append(update.Sales, progress.Sale{Unit: sale.Unit, Day: new(sale.Day + 3)})
			}
		}
		p, _, err = update.Apply(p, r)
		require.NoError(t, err)
	}
	return p
}

// reprice changes prices and terms, and the order of the bids' costs with them.
func reprice(p *model.Project, seed uint64) *model.Project {
	p, dice := p.Clone(), sample.NewDice(^seed)
	p.Name += " (office)"
	p.Terms.IndirectCostPerDay += float64(dice.IntN(500))
	p.Terms.CreditLimit = new(float64(dice.IntN(1e6)))
	p.Payments = append(p.Payments, model.Payment{Name: "Fees", Amount: 5000, Day: dice.IntN(40)})
	for u := range p.Units {
		p.Units[u].LatePenaltyPerDay += 10
		for t := range p.Trades {
			work := &p.Units[u].Works[t]
			for k := range work.Modes {
				work.Modes[k].Cost += float64(dice.IntN(300))
			}
			if work.Price != nil {
				*work.Price += 100
			}
		}
	}
	return p
}

func throughAFile(t *testing.T, p *model.Project) *model.Project {
	t.Helper()
	read, _, err := projectfile.Read(projectfile.Write(p))
	require.NoError(t, err)
	return read
}

func TestCopiesEditedApartMergeToWhatOnePersonWouldHave(t *testing.T) {
	for seed := range uint64(400) {
		job := sample.Running(seed, sample.Size{Units: 6, Trades: 4, Modes: 3})
		if seed%3 == 0 {
			job = sample.Whole(seed, sample.Size{Units: 6, Trades: 4, Modes: 3})
		}
		if seed%2 == 0 {
			job.BecomeNewJob()
		}
		for _, w := range progress.Works(job) {
			w.Set(job, w.In(job).Actual, w.In(job).NotBefore) // so that the plan names the recorded bids
		}
		office, site := reprice(job, seed), throughAFile(t, week(t, job.StripMoney(), seed))
		before := office.Clone()

		got := merged(t, office, site)
		require.JSONEq(t, string(projectfile.Write(week(t, office, seed))), string(projectfile.Write(got)), "seed %d", seed)
		require.True(t, got.Equal(merged(t, got, site)), "merging again, seed %d", seed)
		require.True(t, got.Equal(merged(t, got, job.StripMoney())), "merging the old copy, seed %d", seed)
		require.True(t, office.Equal(before))
	}
}

// pair returns two plots on day 10, with the walls of the first as given.
func pair(status int, actual *model.Actual) *model.Project {
	p := &model.Project{ID: "job", Terms: model.DefaultTerms(), Trades: []model.Trade{{Name: "Walls"}}, Progress: &model.Progress{StatusDay: status}}
	for _, name := range []string{"Plot 1", "Plot 2"} {
		p.Units = append(p.Units, model.Unit{Name: name, Works: []model.Work{{Modes: []model.Mode{{Name: "Mason", Days: 4}, {Name: "Waller", Days: 5}}}}})
	}
	p.Units[0].Works[0].Actual = actual
	return p
}

func TestWhichRecordStands(t *testing.T) {
	type record = model.Actual
	going, done := &record{Start: 2, RemainingDays: 7}, &record{Start: 2, Finish: 8}
	for name, c := range map[string]struct {
		ours, theirs *model.Project
		// want is nil for a clash.
		want *record
	}{
		"theirs finishes it":           {pair(10, going), pair(15, done), done},
		"theirs finished it earlier":   {pair(15, going), pair(10, done), done},
		"ours has finished it":         {pair(15, done), pair(10, going), done},
		"theirs is later":              {pair(10, going), pair(15, &record{Start: 2, RemainingDays: 9}), &record{Start: 2, RemainingDays: 9}},
		"ours is later":                {pair(15, going), pair(10, &record{Start: 2, RemainingDays: 1}), going},
		"theirs says nothing":          {pair(10, going), pair(15, nil), &record{Start: 2, RemainingDays: 2}},
		"nobody saw it finish":         {pair(10, going), pair(20, nil), &record{Start: 2, RemainingDays: 1}},
		"our cost stays":               {pair(10, &record{Start: 2, RemainingDays: 7, Cost: new(9.0)}), pair(15, done), &record{Start: 2, Finish: 8, Cost: new(9.0)}},
		"their cost comes":             {pair(10, done), pair(10, &record{Start: 2, Finish: 8, Cost: new(9.0)}), &record{Start: 2, Finish: 8, Cost: new(9.0)}},
		"another start":                {pair(10, going), pair(15, &record{Start: 3, Finish: 8}), nil},
		"another firm":                 {pair(10, going), pair(15, &record{Mode: 1, Start: 2, Finish: 8}), nil},
		"another finish":               {pair(10, done), pair(15, &record{Start: 2, Finish: 9}), nil},
		"two costs":                    {pair(10, &record{Start: 2, Finish: 8, Cost: new(5.0)}), pair(10, &record{Start: 2, Finish: 8, Cost: new(9.0)}), nil},
		"still going after its finish": {pair(10, done), pair(15, going), nil},
	} {
		m, err := merge.Compare(c.ours, c.theirs)
		require.NoError(t, err, name)
		p, err := m.Project()
		if c.want != nil {
			require.NoError(t, err, name)
			assert.Equal(t, c.want, p.Units[0].Works[0].Actual, name)
			continue
		}
		require.Error(t, err, name)
		assert.Len(t, m.Clashes(), 1, name)
		m.Prefer(merge.Theirs)
		p, err = m.Project()
		require.NoError(t, err, name)
		assert.Equal(t, c.theirs.Units[0].Works[0].Actual, p.Units[0].Works[0].Actual, name)
	}
}

func TestHolds(t *testing.T) {
	held := func(status, until int) *model.Project {
		p := pair(status, nil)
		p.Units[1].Works[0].NotBefore = until
		return p
	}
	hold := func(p *model.Project) int { return p.Units[1].Works[0].NotBefore }
	assert.Equal(t, 30, hold(merged(t, held(10, 20), held(15, 30))))
	assert.Equal(t, 20, hold(merged(t, held(15, 20), held(10, 30))))
	assert.Equal(t, 20, hold(merged(t, held(10, 20), held(15, 0))), "the office may have set it since")

	m, err := merge.Compare(held(10, 20), held(10, 30))
	require.NoError(t, err)
	assert.Len(t, m.Clashes(), 1)
}

func TestRecordsFollowTheOfficesEdits(t *testing.T) {
	monday, err := model.ParseDate("2027-03-01")
	require.NoError(t, err)
	ours, theirs := pair(0, nil), pair(10, &model.Actual{Mode: 1, Start: 2, Finish: 8})
	ours.Calendar, theirs.Calendar = model.WeekdayCalendar(monday), model.WeekdayCalendar(monday)
	// The office has added a holiday on day 1, turned the plots round, and put a third bid first.
	ours.Calendar.Holidays = []model.Date{monday + 1}
	slices.Reverse(ours.Units)
	work := &ours.Units[1].Works[0]
	work.Modes = slices.Insert(work.Modes, 0, model.Mode{Name: "Brickie", Days: 3})
	p := merged(t, ours, theirs)
	assert.Equal(t, &model.Actual{Mode: 2, Start: 1, Finish: 7}, p.Units[1].Works[0].Actual)
	assert.Equal(t, 9, p.StatusDay())

	renamed := pair(0, nil)
	renamed.Units[0].Name, renamed.Units[0].Works[0].Modes[1].Name = "The Lodge", "Waller Ltd"
	m, err := merge.Compare(renamed, theirs)
	require.NoError(t, err)
	assert.Len(t, m.Notes, 2)
	assert.Equal(t, theirs.Units[0].Works[0].Actual, merged(t, renamed, theirs).Units[0].Works[0].Actual)
}

func TestWhatIsRefused(t *testing.T) {
	for cause, spoil := range map[string]func(ours, theirs *model.Project){
		"different job: its ID":          func(_, theirs *model.Project) { theirs.BecomeNewJob() },
		`has the plot "Barn"`:            func(_, theirs *model.Project) { theirs.ID, theirs.Units[1].Name = "", "Barn" },
		`has the trade "Roof"`:           func(ours, theirs *model.Project) { ours.ID, theirs.Trades[0].Name = "", "Roof" },
		"this job has no such work":      func(ours, _ *model.Project) { ours.Units = ours.Units[1:] },
		`records "Waller", which has no`: func(ours, _ *model.Project) { ours.Units[0].Works[0].Modes = ours.Units[0].Works[0].Modes[:1] },
	} {
		ours, theirs := pair(0, nil), pair(10, &model.Actual{Mode: 1, Start: 2, Finish: 8})
		spoil(ours, theirs)
		_, err := merge.Compare(ours, theirs)
		assert.ErrorContains(t, err, cause)
	}
}

func TestCopiesFromBeforeIDsMatchAfterEachGetsOne(t *testing.T) {
	ours, theirs := pair(0, nil), pair(10, nil)
	ours.ID, theirs.ID = "", ""
	ours.EnsureID()
	theirs.EnsureID()
	assert.NoError(t, merge.SameJob(ours, theirs))
	theirs.BecomeNewJob()
	assert.Error(t, merge.SameJob(ours, theirs))
}
