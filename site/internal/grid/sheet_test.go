package grid

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/model"
	"crewflow/site/internal/locale"
	"crewflow/site/internal/state"
	"crewflow/site/internal/words"
)

// The columns of a new fixed-price project.
const (
	price = iota
	lag
	days1
	cost1
	days2
	cost2
)

// The rows of a sheet of two houses.
const (
	wallsFirms = iota
	walls1
	walls2
	roofFirms
	roof1
	roof2
)

// newSheet has two trades and, unless batches are given, two houses; every work is one bid of 5 days and 1,000, priced at 1,100.
func newSheet(t testing.TB, batches ...state.Batch) *Sheet {
	outline := state.Outline{UnitName: "House", Batches: batches, Trades: []string{"Walls", "Roof"}, Pricing: model.Fixed}
	if batches == nil {
		outline.Units = 2
	}
	session, err := state.NewSession(state.Environment{Now: time.Now}, outline.Project())
	require.NoError(t, err)
	s := New(session, new(locale.British()))
	s.Lags = new(true)
	s.Refresh()
	return s
}

func (s *Sheet) typeAt(row, column int, text string) {
	s.Select(Point{row, column}, false)
	s.Type(text)
}

func (s *Sheet) selectRange(first, last Point) {
	s.Select(first, false)
	s.Select(last, true)
}

func (s *Sheet) bids(row int) []model.Mode { return s.work(s.Row(row)).Modes }

func (s *Sheet) pendingAt(row, column int) Pending { return s.pending[s.At(Point{row, column})] }

func TestWrongEntryStaysWithItsCause(t *testing.T) {
	s := newSheet(t)
	for text, cause := range map[string]string{"0": "Must be at least 1.", "2.5": words.T("Type a whole number."), "soon": words.T("Type a whole number."), "100,001": "Must be at most 100,000."} {
		s.typeAt(walls1, days1, text)
		assert.Equal(t, Pending{Text: text, Cause: cause}, s.pendingAt(walls1, days1))
		assert.Equal(t, 5, s.bids(walls1)[0].Days)
	}
	s.typeAt(walls1, days1, "100,000")
	assert.Contains(t, s.pendingAt(walls1, days1).Cause, "the limit is 100,000", "the whole schedule is too long")
	s.typeAt(walls1, days1, "7")
	assert.Zero(t, s.Unfinished())
	assert.Equal(t, 7, s.bids(walls1)[0].Days)
}

func TestBidIsAddedAndDeletedByItsTwoHalves(t *testing.T) {
	s := newSheet(t)
	s.typeAt(walls2, days2, "3")
	assert.True(t, s.pendingAt(walls2, days2).Waiting)
	assert.Len(t, s.bids(walls2), 1)
	s.typeAt(walls2, cost2, "1,250.5")
	assert.Equal(t, model.Mode{Days: 3, Cost: 1250.5}, s.bids(walls2)[1])
	assert.Len(t, s.Columns(), 8, "there is room for a third bid")

	s.typeAt(walls2, days1, "")
	assert.Equal(t, words.T("A bid needs days and cost. Clear both to delete it."), s.pendingAt(walls2, days1).Cause)
	s.typeAt(walls2, cost1, "")
	assert.Equal(t, []model.Mode{{Days: 3, Cost: 1250.5}}, s.bids(walls2))
	assert.Zero(t, s.Unfinished())
}

func TestFixedPriceWorkNeedsItsPrice(t *testing.T) {
	s := newSheet(t)
	s.typeAt(walls1, price, "")
	assert.Equal(t, words.T("Under a fixed price, every work needs a price."), s.pendingAt(walls1, price).Cause)
	s.selectRange(Point{walls1, price}, Point{walls1, cost1})
	s.Clear()
	assert.Equal(t, model.Work{}, *s.work(s.Row(walls1)))

	s.Select(Point{walls1, days1}, false)
	s.Paste("4\t900")
	assert.Equal(t, words.T("Under a fixed price, every work needs a price."), s.pendingAt(walls1, cost1).Cause)
	s.typeAt(walls1, price, "990")
	assert.Equal(t, []model.Mode{{Days: 4, Cost: 900}}, s.bids(walls1))
}

func TestPasteIsOneEditAndKeepsTheGoodCells(t *testing.T) {
	s := newSheet(t)
	s.Select(Point{roof1, days1}, false)
	assert.False(t, s.Paste("9\t£2,000\t7\t2500\t6\t3000\r\nx\t800\r\n1\t1\r\n"), "the third line falls off the end")
	assert.Equal(t, []model.Mode{{Days: 9, Cost: 2000}, {Days: 7, Cost: 2500}, {Days: 6, Cost: 3000}}, s.bids(roof1))
	assert.Equal(t, []model.Mode{{Days: 5, Cost: 800, Standard: true}}, s.bids(roof2))
	s.Select(Point{}, false)
	s.SelectUnfinished()
	assert.Equal(t, "x", s.Text(s.At(s.Active)))

	s.session.Undo()
	s.Refresh()
	assert.Equal(t, s.bids(walls1), s.bids(roof1))
	assert.Zero(t, s.Unfinished())
}

func TestOneValueFillsTheSelection(t *testing.T) {
	s := newSheet(t)
	s.selectRange(Point{roof2, lag}, Point{walls2, lag})
	s.Paste("-2")
	s.selectRange(Point{walls1, lag}, Point{roof2, days1})
	assert.Equal(t, "\t5\n-2\t5\n-2\t5\n-2\t5", s.Copy())
}

func TestFillDownStaysWithinEachTrade(t *testing.T) {
	s := newSheet(t)
	s.typeAt(roofFirms, days1, "Tilers")
	s.typeAt(walls1, cost1, "900")
	s.typeAt(roof1, cost1, "400")
	s.selectRange(Point{walls1, days1}, Point{roof2, cost1})
	s.FillDown()
	s.selectRange(Point{wallsFirms, days1}, Point{roof2, cost1})
	assert.Equal(t, "\t\n5\t900\n5\t900\nTilers\t\n5\t400\n5\t400", s.Copy())
	assert.Equal(t, 4, state.Placeholders(s.session.Project()), "nobody has given any days")
}

func TestCopiedNameIsNoFormula(t *testing.T) {
	s := newSheet(t)
	s.typeAt(wallsFirms, cost1, "=1+1")
	copied := s.Copy()
	assert.Equal(t, "'=1+1", copied)
	s.Move(roofFirms, 0, false)
	s.Paste(copied)
	assert.Equal(t, "=1+1", s.bids(roof2)[0].Name)
}

func TestEnterReturnsUnderTheFirstTab(t *testing.T) {
	s := newSheet(t)
	s.Tab(1)
	assert.Equal(t, Point{wallsFirms, days2}, s.Active, "a firm's name is one cell")
	s.Return(1)
	assert.Equal(t, Point{walls1, price}, s.Active)
	s.Move(99, 99, false)
	assert.False(t, s.CanTab(1))
}

func TestAFirmKeepsItsColumn(t *testing.T) {
	s := newSheet(t)
	s.Select(Point{wallsFirms, days1}, false)
	s.Paste("Ash\t\tBirch\t\tCedar\n4\t900\t\t\t2\t1200\n\t\t3\t950")
	assert.Equal(t, []model.Mode{{Name: "Ash", Days: 4, Cost: 900}, {Name: "Cedar", Days: 2, Cost: 1200}}, s.bids(walls1))
	assert.Equal(t, []model.Mode{{Name: "Birch", Days: 3, Cost: 950}}, s.bids(walls2))
	assert.Equal(t, "Ash\t\tBirch\t\tCedar\t\n4\t900\t\t\t2\t1200\n\t\t3\t950\t\t", func() string {
		s.selectRange(Point{wallsFirms, days1}, Point{walls2, cost2 + 2})
		return s.Copy()
	}())
}

func TestUnfinishedBidMakesWayForAFinishedOne(t *testing.T) {
	s := newSheet(t)
	s.Select(Point{walls1, days2}, false)
	s.Paste("3\t\t2\t1500")
	assert.Equal(t, "2", s.Text(s.At(Point{walls1, days2})))
	assert.Equal(t, "3", s.pendingAt(walls1, days2+2).Text)
}

func TestMoreFirmsThanColumns(t *testing.T) {
	s := newSheet(t, state.Batch{Units: 30})
	require.NoError(t, s.session.Change("names", func(d *state.Draft) {
		for u := range d.Units {
			d.Units[u].Works[0].Modes[0].Name = d.Units[u].Name
		}
	}))
	s.Refresh()
	s.typeAt(30, days1, "8")
	assert.Equal(t, []model.Mode{{Name: "House 30", Days: 8, Cost: 1000, Unpriced: true}}, s.bids(30))
}

func TestATypesRowLeavesADifferingPlotAlone(t *testing.T) {
	s := newSheet(t, state.Batch{Type: "Cottage", Units: 3}, state.Batch{Type: "Villa", Units: 1})
	s.Unit = 0
	s.Refresh()
	s.typeAt(walls1, cost1, "1300")
	assert.True(t, s.Differs(s.Row(walls1)))

	s.Unit = ByType
	s.Refresh()
	s.typeAt(walls1, cost1, "900")
	s.Unit = All
	s.Refresh()
	s.selectRange(Point{1, cost1}, Point{4, cost1})
	assert.Equal(t, "1300\n900\n900\n1000", s.Copy())
}

func FuzzPaste(f *testing.F) {
	f.Add("1\t2\n\t\t3\t4\t5", "\t\t\t", uint8(2))
	f.Add("\"a\"\t'=\n", "\t\t7\t\t8\t9", uint8(4))
	f.Fuzz(func(t *testing.T, first, second string, column uint8) {
		s := newSheet(t)
		for _, text := range []string{first, second} {
			s.Select(Point{int(column / 8 % 6), int(column % 8)}, false)
			s.Paste(text)
			s.Copy()
			s.SelectUnfinished()
			require.NoError(t, s.session.Project().Validate())
		}
	})
}
