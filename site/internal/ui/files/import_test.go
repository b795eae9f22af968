package files_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/format/workbook"
	"crewflow/core/model"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/files"
	"crewflow/site/internal/ui/uitest"
)

func picked(name, text string) files.File {
	return files.File{Name: name, Size: len(text), Data: []byte(text)}
}

func TestPiecesSayWhatTheyAddAndWhatIsMissing(t *testing.T) {
	a := priced(t)
	a.OpenFile(picked("Roof - Ash.csv", "Plot,Price\n1,900"), picked("Roof - Birk.csv", "Plot,Price\n1,950"))
	a.Await("Still missing")
	assert.Contains(t, a.HTML(), "Days for &#34;Roof&#34;.")
	a.Click("import-confirm")
	a.OpenFile(picked("days.csv", "Trade,Days\nRoof,3"))
	a.Await("The programme&#39;s days for")
	a.Click("import-confirm")

	p := a.Session().Project()
	assert.Equal(t, 73519.0, p.Units[0].Works[0].Modes[0].Cost)
	assert.Equal(t, []model.Mode{{Name: "Ash", Days: 3, Cost: 900, Standard: true}, {Name: "Birk", Days: 3, Cost: 950, Standard: true}}, p.Units[0].Works[1].Modes)
	assert.Equal(t, model.AsPackage, p.Trades[1].Award)
}

func TestAQuoteTakesThePlaceOfAStoredPlaceholder(t *testing.T) {
	a, old := uitest.New(t), state.Outline{Name: "Job", Units: 1, UnitName: "Plot", Trades: []string{"Walls", "Roof"}, Pricing: model.CostPlus}.Project()
	roof := &old.Units[0].Works[1].Modes[0]
	roof.Standard, roof.Unpriced = false, false
	a.Open(old)
	a.OpenFile(picked("quote.csv", "Plot,Trade,Firm,Days,Cost\n1,Roof,Ash,3,900"))
	a.Await("What this adds")
	a.Click("import-confirm")
	assert.Equal(t, []model.Mode{{Name: "Ash", Days: 3, Cost: 900}}, a.Session().Project().Units[0].Works[1].Modes)
}

func TestAWorkbookWithoutMoneyLeavesThePricesAlone(t *testing.T) {
	a := priced(t)
	job := a.Session().ID()
	bare := a.Session().Project().StripMoney()
	bare.Units[0].Name, bare.ID = "Plot 9", ""
	data, err := workbook.Write(bare)
	require.NoError(t, err)
	a.OpenFile(picked("job.xlsx", string(data)))
	a.Await("opens as a separate project")
	assert.NotContains(t, a.HTML(), "import-over")
	a.Click("import-confirm")
	assert.True(t, a.Session().Project().WithoutMoney)
	require.NoError(t, a.Session().Open(job))
	assert.Equal(t, 73519.0, a.Session().Project().Units[0].Works[0].Modes[0].Cost)
}

func TestAJobFromItsPiecesStartsAsOneTypedOnThePage(t *testing.T) {
	a := uitest.New(t)
	a.OpenFile(picked("plots.csv", "Plot,House type,Sale price\n7,Oak,300000\n8,Oak,310000"), picked("roof.csv", "House type,Trade,Firm,Cost\nOak,Roof,Ash,900"))
	a.Await("Still missing")
	a.Type("import-name", "Mill Lane")
	a.Click("import-confirm")

	p := a.Session().Project()
	assert.Equal(t, []any{"Mill Lane", true, model.BeforeReceipts}, []any{p.Name, p.Overtaking, p.Terms.DebtMeasured})
	sheet := printed(a)
	assert.Contains(t, sheet, "built for sale")
	assert.Contains(t, sheet, ">Plot 7<")
	assert.NotContains(t, sheet, "Late handovers", "no plot has a deadline")
}
