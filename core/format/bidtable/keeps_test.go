package bidtable_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/evaluate"
	"crewflow/core/format/bidtable"
	"crewflow/core/format/csvfile"
	"crewflow/core/format/intake"
	"crewflow/core/format/projectfile"
	"crewflow/core/internal/sample"
	"crewflow/core/model"
	"crewflow/core/pricing"
)

func into(t *testing.T, job *model.Project, text string, answers ...string) *intake.Report {
	t.Helper()
	options := intake.Options{Over: job, Answers: map[string]string{}}
	for pair := range slices.Chunk(answers, 2) {
		options.Answers[pair[0]] = pair[1]
	}
	report := bidtable.Read([]byte(text), options)
	requireProject(t, report)
	return report
}

func TestALagPassesThroughATradeThatGoes(t *testing.T) {
	job, _, err := projectfile.Read(stored(t, "faults/lag.json").Data)
	require.NoError(t, err)
	p := into(t, job, string(stored(t, "faults/lag-revised.csv").Data)).Project
	result, err := evaluate.Plan(p, p.StartingPlan())
	require.NoError(t, err)
	assert.Equal(t, 5+28+3, result.Duration)
}

func TestOpenDocumentZonesAndPhoneticGuides(t *testing.T) {
	for _, name := range []string{"date-with-zone.ods", "ruby.ods"} {
		report := readFile(t, stored(t, "faults/"+name).Data, intake.Options{Answers: map[string]string{intake.Start: "2027-03-01"}})
		assert.Equal(t, []string{"H1,Walls,A,5,1000,40"}, long(requireProject(t, report)), name)
	}
}

const (
	twoPlots = "Plot;Type;Trade;Days;Cost\n1;Oak;Walls;10;3000\n1;Oak;Roof;5;1000\n2;Oak;Walls;10;3000\n2;Oak;Roof;5;1000\n"
	onePlot  = "Plot;Type;Trade;Days;Cost\n1;Oak;Walls;10;3000\n1;Oak;Roof;5;1000\n"
)

func TestTheContractSumStaysWhenPlotsComeAndGo(t *testing.T) {
	job := into(t, nil, twoPlots).Project
	job.Terms.Pricing, job.Terms.ContractSum = model.Fixed, 700_000
	pricing.Spread(job, false)
	for _, table := range []string{onePlot, twoPlots + "3;Oak;Walls;10;3100\n", twoPlots + "2;Oak;Paint;2;500\n"} {
		p := into(t, job, table).Project
		assert.Equal(t, 700_000.0, p.Terms.ContractSum)
		assert.True(t, pricing.ByContractSum(p), table)
	}
	assert.Equal(t, new(525_000.0), into(t, job, onePlot).Project.Units[0].Works[0].Price, "3,000 of 4,000")
}

func TestAJobPaidBySalesNeedsNoPriceColumn(t *testing.T) {
	job := into(t, into(t, nil, twoPlots, intake.Types, intake.Yes).Project, "Plot;Sale price\n1;250000\n2;250000", "sales", "read").Project
	report := into(t, job, twoPlots+"3;Oak;Walls;10;3100\n4;Elm;Walls;9;2900\n4;Elm;Paint;2;500\n", intake.Types, intake.Yes)
	assert.Equal(t, new(250_000.0), report.Project.Units[2].CompletionPayment, "as the other Oaks")
	assert.Equal(t, `[Sale prices for "4".]`, fmt.Sprint(report.Lacks))
}

func TestAListGivesBlocksPhasesPricesAndDates(t *testing.T) {
	p := into(t, nil, `Phase;Block;Plot;House type;Sale price;Release date;Handover;Date sold
Phase 1;A;1;Oak;£250,000;;2027-06-05;2027-06-14
Phase 1;A;2;Oak;£252,500;;2027-06-11;
Phase 2;A;3;Elm;TBC;2027-03-15;;
Phase 2;-;4;Elm;£310,000;2027-03-15;;`, intake.Start, "2027-03-01", intake.Missing, intake.Later).Project
	var got []string
	for _, unit := range p.Units {
		got = append(got, fmt.Sprint(unit.Name, " ", unit.Type, " ", unit.Block, " ", unit.PhaseNumber(), *unit.CompletionPayment, unit.NotBefore))
	}
	assert.Equal(t, []string{"1 Oak 1/A 1 250000 0", "2 Oak 1/A 1 252500 0", "3 Elm 2/A 2 0 10", "4 Elm  2 310000 10"}, got)
	// 1 March to Friday 4 June is 14 weeks.
	assert.Equal(t, []*int{new(70), new(75)}, []*int{p.Units[0].Deadline, p.Units[0].SaleDay})
	saturday, _ := p.DateAt(model.Moment{Field: model.UnitDeadline})
	assert.Equal(t, "2027-06-05", saturday.String())
	assert.Equal(t, "GBP", p.Currency)
}

func TestAProgrammeGivesLinksAndIsFollowed(t *testing.T) {
	job := into(t, nil, "Plot;Trade;Firm;Cost\n1;Roof;Ash;1000\n1;Walls;Ash;3000", intake.Missing, intake.Later).Project
	for _, programme := range []string{
		"Trade;Days;Follows\nWalls;10;-\nRoof;5;Walls +2 days\nDrains;4;Walls SS+1w",
		"No.;Trade;Days;After;Link type;Lag\n1;Walls;10;;;\n2;Roof;5;1;FS;2\n3;Drains;4;1;SS;5",
		"Trade;Days;Predecessors\nRoof;5;Walls FS+2\nDrains;4;Walls (SS+5)\nWalls;10;none",
	} {
		report := into(t, job, programme)
		p := report.Project
		assert.Equal(t, []string{"1,Walls,Ash,10,3000", "1,Roof,Ash,5,1000", "1,Drains,,4,0"}, long(p), programme)
		assert.Equal(t, [][]model.Link{{{Lag: 2}}, {{StartStart: true, Lag: 5}}}, [][]model.Link{p.Links(1), p.Links(2)}, programme)
		assert.Equal(t, `[Quotes for "Drains".]`, fmt.Sprint(report.Lacks))
		assert.Equal(t, 12, into(t, p, "Trade;Days\nWalls;12").Project.Units[0].Works[0].Modes[0].Days)
	}
	for programme, cause := range map[string]string{
		"Trade;Days;Follows\nWalls;10;Roof\nRoof;5;Walls": "run in a circle",
		"Trade;Days;Follows\nWalls;10;\nRoof;5;Wals":      `"Wals" is no link`,
		"Trade;Days;Follows\nWalls;10;\nRoof;5;Walls FF":  "finish to start or start to start",
	} {
		assert.Contains(t, fmt.Sprint(bidtable.Read([]byte(programme), intake.Options{Over: job}).Faults), cause)
	}
}

func TestNothingIsLikelyWhereNothingFits(t *testing.T) {
	for _, table := range []string{
		"ID;Trade;Days;Cost\n1;Walls;10;3000\n2;Roof;5;1000\n3;Walls;10;3000\n4;Roof;5;1000",
		"Zone;Task;Duration;Tier\nA;Walls;10;1\nA;Roof;5;2\nB;Walls;10;1",
		"Plot;Trade;Cost;Stars\n1;Walls;3000;4\n1;Roof;1000;5\n2;Walls;3000;3",
		"Colour;Meaning;Hierarchy\nRed;Late;1\nGreen;On time;2",
	} {
		report := bidtable.Read([]byte(table), intake.Options{})
		assert.Nil(t, report.Project, table)
		for _, q := range report.Questions {
			assert.True(t, q.Likely == "" || q.Key == intake.Missing, "%s: %s", table, q.Text)
		}
	}
}

func TestBidsWithoutMoneyDoNotWipePrices(t *testing.T) {
	job := into(t, nil, twoPlots).Project
	report := bidtable.Read(csvfile.Bids(job.StripMoney(), csvfile.Options{}), intake.Options{Over: job, AcceptLikely: true})
	assert.Contains(t, fmt.Sprint(report.Open()), "Every cost in the table is 0")
}

func TestAWholeSiteKeepsAllButTheRevisedBid(t *testing.T) {
	for seed := range uint64(80) {
		job := sample.Running(seed, sample.Size{Units: 6, Trades: 5, Modes: 3})
		assert.True(t, job.Equal(into(t, job, string(csvfile.Bids(job, csvfile.Options{}))).Project), "seed %d", seed)

		want := job.Clone()
		last := len(job.Trades) - 1
		table := "Plot;Trade;Firm;Days;Cost\n"
		for u, unit := range want.Units {
			if work := &want.Units[u].Works[last]; work.Open() {
				work.Modes = append(work.Modes, model.Mode{Name: "Newcomer", Days: 3, Cost: 90_000})
				table += fmt.Sprintf("%s;%s;Newcomer;3;90000\n", unit.Name, job.Trades[last].Name)
			}
		}
		if last > 0 && !want.Equal(job) {
			assert.Equal(t, want, into(t, job, table).Project, "seed %d", seed)
		}
	}
}

func TestAWholeTableTakesThePlaceOfASketch(t *testing.T) {
	awaited := func() model.Work {
		return model.Work{Modes: []model.Mode{{Days: 5, Cost: 1000, Standard: true, Unpriced: true}}}
	}
	job := &model.Project{Terms: model.DefaultTerms(), Trades: []model.Trade{{Name: "Shell"}, {Name: "Roofing"}}}
	for _, name := range []string{"Plot 1", "Plot 2"} {
		job.Units = append(job.Units, model.Unit{Name: name, Works: []model.Work{awaited(), awaited()}})
	}
	assert.Equal(t, []string{"Plot 1,Walls,,10,3000", "Plot 1,Roof,,5,1000"}, long(into(t, job, onePlot).Project))
	assert.Len(t, into(t, job, onePlot, "keep", "all").Project.Units, 2)
}
