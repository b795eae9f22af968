package outline_test

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/evaluate"
	"crewflow/core/format/intake"
	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/delimited"
	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/outline"
	"crewflow/core/model"
)

type answers = map[string]string

// sheet splits text at "|", or at commas if it has none.
func sheet(t testing.TB, text string) *grid.Sheet {
	separator := byte(',')
	if strings.Contains(text, "|") {
		separator = '|'
	}
	split, err := delimited.Split(strings.TrimLeft(text, "\n"), separator, grid.MaxCells)
	require.NoError(t, err)
	return &split
}

func report(t testing.TB, text string, given answers) *intake.Report {
	t.Helper()
	s := sheet(t, text)
	require.True(t, outline.Is(s))
	return outline.Read(s, &cells.Log{Answers: given}, intake.Options{})
}

func read(t *testing.T, text string, given answers) (*model.Project, string) {
	t.Helper()
	r := report(t, text, given)
	require.NotNil(t, r.Project, "%v %v", r.Faults, r.Open())
	return r.Project, strings.Join(r.Notes, "\n")
}

// schedule writes each plot's works with their days, and then the site works.
func schedule(t *testing.T, p *model.Project) []string {
	t.Helper()
	r, err := evaluate.Plan(p, p.StartingPlan())
	require.NoError(t, err)
	var lines []string
	for u, unit := range p.Units {
		line := unit.Name + ":"
		for k, work := range r.Works[u] {
			if !work.Absent() {
				line += fmt.Sprintf(" %s %d-%d", p.Trades[k].Name, work.Start, work.Finish)
			}
		}
		lines = append(lines, line)
	}
	for i, work := range r.SiteWorks {
		lines = append(lines, fmt.Sprintf("%s %d-%d", p.SiteWorks[i].Name, work.Start, work.Finish))
	}
	return lines
}

func TestOutlinesOfProjectAndPrimavera(t *testing.T) {
	for name, firm := range map[string]string{"outline-msproject.csv": "Norvik", "plot-in-activity-name.csv": ""} {
		data, err := os.ReadFile("testdata/" + name)
		require.NoError(t, err)
		p, _ := read(t, string(data), nil)
		assert.Equal(t, []string{
			"Plot 1: Groundworks 0-20 Walls 20-50 Roof 50-80", "Plot 2: Groundworks 20-50 Walls 50-95 Roof 95-115",
			"Plot 3: Groundworks 50-70 Walls 95-125 Roof 125-155", "Plot 4: Groundworks 70-110 Walls 125-140 Roof 155-205",
		}, schedule(t, p), name)
		assert.Equal(t, []model.Mode{{Name: firm, Days: 45, Cost: 45000, Standard: true}}, p.Units[1].Works[1].Modes)
		followed := p.Clone()
		followed.FollowProgramme()
		assert.True(t, p.Equal(followed), "the standard programme gives the same days")
	}
}

func TestEveryFormOfOneProgrammeGivesOneJob(t *testing.T) {
	for form, text := range map[string]string{
		"pasted, with indents and no IDs": `
Task Mode|Task Name|Duration|Predecessors
Auto|Plot 1|8 days?|
Auto|   Walls|1 wk|
Auto|   Roof|3 days?|2
Auto|Plot 2|8 days|
Auto|   Walls|40 hrs|
Auto|   Roof|3 days|5`,
		"pasted with the project's own row": `
Task Name|Duration|Predecessors
Mill Lane|13 days|
   Plot 1|8 days|
      Walls|5 days|
      Roof|3 days|2
   Plot 2|8 days|
      Walls|5 days|
      Roof|3 days|5`,
		"flat, with rows that head the plots": `
Line|Name|Duration|Predecessors
1|Plot 1|8d|
2|Walls|5d|
3|Roof|3d|2 (FS 0d)
4|Plot 2|8d|
5|Walls|5d|
6|Roof|3d|5 FS`,
		"Primavera's bands and successors": `
Activity ID|Activity Name|Original Duration(h)|Successors
Plot 1||64|
  A1000|Walls|40|A1010
  A1010|Roof|24|
Plot 2||64|
  A1020|Walls|40|A1030
  A1030|Roof|24|`,
		"Primavera's spreadsheet, with WBS codes": `
task_code|wbs_id|task_name|target_drtn_hr_cnt|pred_details
Activity ID|WBS Code|Activity Name|Original Duration(d)|Predecessor Details
A-10|Plot 1|Walls|5|
A-20|Plot 1|Roof|3|A-10: FS
A-30|Plot 2|Walls|5|
A-40|Plot 2|Roof|3|A-30: FS 0`,
		"plots under each trade, in German": `
Nr.|PSP-Code|Vorgangsname|Dauer|Vorgänger
1|1|Walls|10 Tage|
2|1.1|Plot 1|5 Tage|
3|1.2|Plot 2|1 Woche|2
4|2|Roof|8 Tage|
5|2.1|Plot 1|3 Tage|2EA
6|2.2|Plot 2|3 Tage|3EA+0,0 Tage;5`,
		"stages within plots, within a phase": `
ID|Outline Level|Name|Duration|Predecessors
1|1|Phase 1||
2|2|Plot 1||
3|3|Shell||
4|4|Plot 1 Walls|5|
5|3|Cover||3
6|4|Roof (Plot 1)|3|
7|2|Plot 2||
8|3|Shell||
9|4|Walls - Plot 2|5|
10|3|Cover||8
11|4|Roof|3|`,
		"plots at the ends of names, and a milestone between": `
ID|Name|Duration|Predecessors
1|Walls - Plot 1|5|
2|Wall plate - Plot 1|0|1
3|Roof (Plot 1)|3|2
4|Walls Plot 2|5|
5|Plot 2: Roof|3|4FF+3d`,
		"a column of plots": `
ID|Plot|Task|Duration|Predecessors
1|Plot 1|Walls|5|
2|Plot 2|Walls|5|
3|Plot 1|Roof|3|1
4|Plot 2|Roof|3|2`,
		"a column of floors, headed as an outline's levels may be": `
ID|Level|Task|Duration|Predecessors
1|Plot 1|Walls|5|
2|Plot 1|Roof|3|1
3|Plot 2|Walls|5|
4|Plot 2|Roof|3|3`,
		"names that only repeat": `
ID|Name|Duration|Predecessors
1|Walls|5|
2|Roof|3|1
3|Walls|5|1
4|Roof|3|3`,
		"dates and no links": `
Activity Name|Original Duration|Start|Finish
Plot 2 - Roof|3|15-Mar-27|17-Mar-27
Plot 2 - Walls|5|08-Mar-27*|12-Mar-27
Plot 1 - Roof|3|08-Mar-27|10-Mar-27
Plot 1 - Walls|5|01-Mar-27 A|Fri 05-Mar-27`,
	} {
		t.Run(form, func(t *testing.T) {
			p, _ := read(t, text, nil)
			assert.Equal(t, []string{"Plot 1: Walls 0-5 Roof 5-8", "Plot 2: Walls 5-10 Roof 10-13"}, schedule(t, p))
			assert.Equal(t, []model.Link{{Trade: 0}}, p.Links(1))
			assert.Empty(t, p.Ties)
			assert.True(t, p.Units[0].Works[0].Modes[0].Unpriced)
		})
	}
}

const tower = `
ID|Outline Level|Name|Duration|Predecessors|Cost
1|1|Enabling works|||£9,000
2|2|Clearance|2||£1,000
3|2|Piling|4|2|£8,000
4|1|Level 1||1|
5|2|Columns|2||
6|2|Slab|3|5|
7|2|Facade|4|6SS+5d|
8|1|Level 2|||
9|2|Columns|2|6FS+1d|
10|2|Slab|3|9|
11|2|Facade|4|10SS+5d,7|
12|1|Level 3|||
13|2|Columns|2|10FS+1d|
14|2|Slab|3|13,7FS-9d|
15|2|Facade|4|14SS+5d,11|
16|1|Landscaping|2|15|`

func TestLinksBetweenPlotsBecomeTiesAndOneOffsSiteWorks(t *testing.T) {
	p, notes := read(t, tower, nil)
	assert.Equal(t, []string{
		"Level 1: Columns 6-8 Slab 8-11 Facade 13-17", "Level 2: Columns 12-14 Slab 14-17 Facade 19-23", "Level 3: Columns 18-20 Slab 20-23 Facade 25-29",
		"Clearance 0-2", "Piling 2-6", "Landscaping 29-31",
	}, schedule(t, p))
	assert.Equal(t, []model.Tie{{Trade: 0, After: 1, Back: 1, Lag: 1}}, p.Ties)
	assert.True(t, p.KeepOrder)
	assert.Equal(t, model.SiteWork{Name: "Piling", Days: 4, Cost: 8000, After: []int{0}}, p.SiteWorks[1])
	assert.Equal(t, "GBP", p.Currency)
	assert.Contains(t, notes, `Not carried over: the link "Slab" (14) after "Facade" (7)`)
	assert.Contains(t, notes, `in place of the link: "Landscaping"`)
	assert.NotContains(t, notes, "held")
}

func TestCorrections(t *testing.T) {
	shown := report(t, tower, nil).Outline
	assert.Equal(t, []intake.OutlinePlot{
		{Key: "outline-plot-1", Name: "Enabling works"}, {Key: "outline-plot-2", Name: "Level 1", Taken: true},
		{Key: "outline-plot-3", Name: "Level 2", Taken: true}, {Key: "outline-plot-4", Name: "Level 3", Taken: true},
	}, shown.Plots)
	assert.Equal(t, intake.OutlineTask{Key: "outline-task-6", Name: "Slab", Times: 3, LeastDays: 3, MostDays: 3, InPlots: true, As: intake.AsTrade}, shown.Tasks[3])

	p, notes := read(t, tower, answers{
		"outline-plot-4": intake.None, intake.OneOffs: intake.None, "outline-task-3": intake.AsSiteWork,
		"outline-task-6": "outline-task-5", "outline-task-7": intake.None, intake.KeepDates: intake.None,
	})
	assert.Equal(t, []string{"Level 1: Columns 6-11", "Level 2: Columns 12-17", "Piling 2-6"}, schedule(t, p))
	assert.Contains(t, notes, `Left out: "Clearance", "Facade"`)

	assert.ErrorContains(t, report(t, tower, answers{intake.Plots: "guess"}).Faults[0], `this programme allows "level-1"`)
	assert.ErrorContains(t, report(t, tower, answers{"outline-task-2": intake.AsTrade}).Faults[0], `"Clearance" cannot be taken as "trade"`)
}

// The floors of this flat list are found as the real ones of a builder are: by chains of one name, among tasks that only share it.
const untidy = `
ID|Name|Duration|Start|Finish|Predecessors
1|Pour|1|2027-03-01|2027-03-01|
2|Set out|1|2027-03-03|2027-03-03|
3|Set out|1|2027-03-10|2027-03-10|2,10
4|Set out|1|2027-03-18|2027-03-18|3
5|Walls|3|2027-03-04|2027-03-08|
6|Walls|3|2027-03-11|2027-03-15|5
7|Walls|3|2027-03-19|2027-03-23|6
8|Stairs|1|2027-03-11|2027-03-11|
9|Stairs|1|2027-03-19|2027-03-19|8
10|Pour|2|2027-03-08|2027-03-09|
11|Pour|2|2027-03-15|2027-03-16|10
12|Pour|2|2027-03-23|2027-03-24|11`

func TestRepeatedFloorsArePickedFromAFlatList(t *testing.T) {
	p, notes := read(t, untidy, answers{intake.PlotName: "Floor"})
	assert.Equal(t, []string{
		"Floor 1: Set out 2-3 Walls 3-6 Pour 5-7", "Floor 2: Set out 7-8 Walls 8-11 Pour 10-12", "Floor 3: Set out 13-14 Walls 14-17 Pour 16-18",
		"Pour 0-1", "Stairs 8-9", "Stairs 14-15",
	}, schedule(t, p))
	assert.Equal(t, []model.Link{{Trade: 1, StartStart: true, Lag: 2}}, p.Links(2))
	assert.Contains(t, notes, "by a day to start from: 2.")

	p, _ = read(t, untidy, answers{intake.OneOffs: intake.None, intake.KeepDates: intake.None})
	assert.Equal(t, []string{
		"Plot 1: Set out 0-1 Walls 1-4 Pour 3-5", "Plot 2: Set out 5-6 Walls 6-9 Pour 8-10", "Plot 3: Set out 10-11 Walls 11-14 Pour 13-15",
	}, schedule(t, p))
	assert.Equal(t, "2027-03-03", p.Calendar.Start.String())
}

func TestGangsAreAsManyAsWorkAtOnce(t *testing.T) {
	p, _ := read(t, `
ID|Name|Duration|Predecessors|Resource Names
1|L1 First fix|4||Pipes gang 1
2|L2 First fix|4||Pipes gang 2[50%]
3|L3 First fix|4|1|Pipes gang 1
4|L1 Second fix|2|1,2|Pipes gang 2
5|L2 Second fix|2|2,4|Pipes gang 2
6|L3 Second fix|2|3|Pipes gang 1`, nil)
	assert.Equal(t, []string{"L1: First fix 0-4 Second fix 4-6", "L2: First fix 0-4 Second fix 6-8", "L3: First fix 4-8 Second fix 8-10"}, schedule(t, p))
	assert.Equal(t, []any{1, 2, "Pipes"}, []any{p.Trades[1].SameCrewsAs, p.Plan.Crews[0], p.Units[1].Works[0].Modes[0].Name})
}

func TestTheNamesOfTradesTellThemFromHouseTypes(t *testing.T) {
	for _, form := range []string{"%[1]s - %[2]s", "%[2]s - %[1]s"} {
		text := "WBS|Name|Duration"
		for i, house := range []string{"Alder", "Alder", "Birch", "Birch"} {
			text += fmt.Sprintf("\n%d|%s|2", i, fmt.Sprintf(form, house, []string{"Walls", "Roof"}[i%2]))
		}
		p, _ := read(t, text, nil)
		assert.Equal(t, []string{"Alder: Walls 0-2 Roof 2-4", "Birch: Walls 2-4 Roof 4-6"}, schedule(t, p))
	}
}

func TestAProgrammeOfOneHouse(t *testing.T) {
	p, notes := read(t, "ID|Task|Duration|Predecessors\n1|Walls|4|\n2|Roof|1.5|1SS+50%\n3|Drive|2|1,9", nil)
	assert.Equal(t, []string{"Each plot: Walls 0-4 Roof 2-4 Drive 4-6"}, schedule(t, p))
	assert.Contains(t, notes, `rounded up: "Roof"`)
	assert.Contains(t, notes, `not in the file, from "Drive"`)

	p, _ = read(t, "WBS|Task|Duration\n1|Slab|1\n2|Lift 1|1\n3|Joists|1\n4|Lift 2|1\n5|Roof|1", nil)
	assert.Equal(t, []string{"Each plot: Slab 0-1 Lift 1 1-2 Joists 2-3 Lift 2 3-4 Roof 4-5"}, schedule(t, p))
}

func TestFaultsNameThePlaceAndTheCause(t *testing.T) {
	const head = "ID|Name|Duration|Predecessors\n"
	for text, want := range map[string]string{
		head + "1|Walls|soon|\n2|Roof|3|1":                             `row 2, column C (Duration), "soon": this is not a duration`,
		head + "1|Walls|-2|\n2|Roof|3|1":                               "must be at least 0",
		head + "1|Walls|5|\n2|Roof|3|1XY":                              `row 3, column D (Predecessors), "1XY": this is not a list of links`,
		head + "1|Walls|5|2\n2|Roof|3|1":                               `the links run in a circle, at or before task 1, "Walls"`,
		head + "1|Walls|5|\n2|Roof|3|" + strings.Repeat("1,", 600_000): "past the limit",
		head + "1|Walls|0|\n2|Roof|0|1":                                "no task that takes time",
		"Name|Duration|Predecessors\nWalls|5|\nRoof|3|41":              "copy the ID column too",
		"Name|Duration|Start|Finish\nWalls|5|2027-03-08|2027-03-01":    "finishes before it starts",
	} {
		r := report(t, text, nil)
		require.NotEmpty(t, r.Faults, want)
		assert.ErrorContains(t, r.Faults[0], want)
		assert.Nil(t, r.Project)
	}
}

func TestOfTwoCostsItAsks(t *testing.T) {
	const text = "WBS|Name|Duration|Fixed Cost|Cost\n1|Walls|5|100|150"
	require.Len(t, report(t, text, nil).Open(), 1)
	p, _ := read(t, text, answers{"outline-cost": "D"})
	assert.Equal(t, 100.0, p.Units[0].Works[0].Modes[0].Cost)
}

func TestTablesOfBidsAreNotOutlines(t *testing.T) {
	for _, text := range []string{
		"Plot,Activity Name,Original Duration,Budgeted Total Cost\nPlot 1,Walls,5,100",
		"WBS,Plot,Task,Duration,Cost\n1.1,Plot 1,Walls,5,100",
		"Level,Task,Duration,Cost\n1,Walls,5,100\n2,Walls,5,100",
		"WBS,Task,Bidder,Duration,Cost\n1.1,Walls,Norvik,5,100",
		"Task,Days,Predecessors\nWalls,5,\nRoof,3,Walls",
	} {
		assert.False(t, outline.Is(sheet(t, text)), text)
	}
}

func FuzzRead(f *testing.F) {
	f.Add(tower, "", "")
	f.Add(untidy, intake.KeepDates, intake.None)
	f.Add(tower, "outline-task-6", "outline-task-5")
	f.Add("Task Name|Duration|Predecessors|Resources\nPlot 1|8|\n  A|1 wk||x\n  B|3|2FF-1d|x\nPlot 2|8|1SS\n  A|4h|2\n  B|3|5SF+20%", intake.Plots, "one")
	f.Fuzz(func(t *testing.T, text, key, value string) {
		split, err := delimited.Split(strings.TrimLeft(text, "\n"), '|', grid.MaxCells)
		if err != nil || !outline.Is(&split) {
			return
		}
		r := outline.Read(&split, &cells.Log{Answers: answers{key: value}}, intake.Options{})
		if r.Project == nil {
			require.NotZero(t, len(r.Faults)+len(r.Open()))
			return
		}
		_, err = evaluate.Plan(r.Project, r.Project.StartingPlan())
		require.NoError(t, err)
	})
}

// BenchmarkRead should grow in step with the plots.
func BenchmarkRead(b *testing.B) {
	for _, plots := range []int{10, 100, 1000} {
		var text strings.Builder
		text.WriteString("ID|Name|Duration|Predecessors\n")
		for id := range plots * model.MaxTrades {
			var links []string
			if id%model.MaxTrades > 0 {
				links = append(links, fmt.Sprint(id-1))
			}
			if id >= model.MaxTrades {
				links = append(links, fmt.Sprint(id-model.MaxTrades))
			}
			fmt.Fprintf(&text, "%d|Plot %d - Trade %d|%d|%s\n", id, id/model.MaxTrades, id%model.MaxTrades, 1+id%7, strings.Join(links, ","))
		}
		b.Run(fmt.Sprint(plots), func(b *testing.B) {
			for b.Loop() {
				require.NotNil(b, report(b, text.String(), nil).Project)
			}
		})
	}
}
