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

// newSheet has two houses and two trades; every work is one bid of 5 days and 1,000, priced at 1,100.
func newSheet(t testing.TB) *Sheet {
	outline := state.Outline{UnitName: "House", Units: 2, Trades: []string{"Walls", "Roof"}, Pricing: model.Fixed}
	session, err := state.NewSession(state.Environment{Now: time.Now}, outline.Project())
	require.NoError(t, err)
	return New(session, new(locale.British()))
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
	for text, cause := range map[string]string{"0": "Must be at least 1.", "2.5": words.NeedWholeNumber, "soon": words.NeedWholeNumber, "100,001": "Must be at most 100,000."} {
		s.typeAt(0, days1, text)
		assert.Equal(t, Pending{Text: text, Cause: cause}, s.pendingAt(0, days1))
		assert.Equal(t, 5, s.bids(0)[0].Days)
	}
	s.typeAt(0, days1, "100,000")
	assert.Contains(t, s.pendingAt(0, days1).Cause, "the limit is 100,000", "the whole schedule is too long")
	s.typeAt(0, days1, "7")
	assert.Zero(t, s.Unfinished())
	assert.Equal(t, 7, s.bids(0)[0].Days)
}

func TestBidIsAddedAndDeletedByItsTwoHalves(t *testing.T) {
	s := newSheet(t)
	s.typeAt(1, days2, "3")
	assert.True(t, s.pendingAt(1, days2).Waiting)
	assert.Len(t, s.bids(1), 1)
	s.typeAt(1, cost2, "1,250.5")
	assert.Equal(t, model.Mode{Days: 3, Cost: 1250.5}, s.bids(1)[1])
	assert.Len(t, s.Columns(), 8, "there is room for a third bid")

	s.typeAt(1, days1, "")
	assert.Equal(t, words.HalfCleared, s.pendingAt(1, days1).Cause)
	s.typeAt(1, cost1, "")
	assert.Equal(t, []model.Mode{{Days: 3, Cost: 1250.5}}, s.bids(1))
	assert.Zero(t, s.Unfinished())
}

func TestFixedPriceWorkNeedsItsPrice(t *testing.T) {
	s := newSheet(t)
	s.typeAt(0, price, "")
	assert.Equal(t, words.NeedPrice, s.pendingAt(0, price).Cause)
	s.selectRange(Point{0, price}, Point{0, cost1})
	s.Clear()
	assert.Equal(t, model.Work{Modes: []model.Mode{}}, *s.work(s.Row(0)))

	s.Select(Point{0, days1}, false)
	s.Paste("4\t900")
	assert.Equal(t, words.NeedPrice, s.pendingAt(0, cost1).Cause)
	s.typeAt(0, price, "990")
	assert.Equal(t, []model.Mode{{Days: 4, Cost: 900}}, s.bids(0))
}

func TestPasteIsOneEditAndKeepsTheGoodCells(t *testing.T) {
	s := newSheet(t)
	s.Select(Point{2, days1}, false)
	assert.False(t, s.Paste("9\t£2,000\t7\t2500\t6\t3000\r\nx\t800\r\n1\t1\r\n"), "the third line falls off the end")
	assert.Equal(t, []model.Mode{{Days: 9, Cost: 2000}, {Days: 7, Cost: 2500}, {Days: 6, Cost: 3000}}, s.bids(2))
	assert.Equal(t, []model.Mode{{Days: 5, Cost: 800}}, s.bids(3))
	s.Select(Point{}, false)
	s.SelectUnfinished()
	assert.Equal(t, "x", s.Text(s.At(s.Active)))

	s.session.Undo()
	s.Refresh()
	assert.Equal(t, s.bids(0), s.bids(2))
	assert.Zero(t, s.Unfinished())
}

func TestOneValueFillsTheSelection(t *testing.T) {
	s := newSheet(t)
	s.selectRange(Point{3, lag}, Point{1, lag})
	s.Paste("-2")
	s.selectRange(Point{0, lag}, Point{3, days1})
	assert.Equal(t, "\t5\n-2\t5\n-2\t5\n-2\t5", s.Copy())
}

func TestFillDownFollowsTheFilter(t *testing.T) {
	s := newSheet(t)
	s.Trade = 1
	s.Refresh()
	s.typeAt(0, cost1, "4321")
	s.Move(1, 0, true)
	s.FillDown()
	s.Trade = All
	s.Refresh()
	s.selectRange(Point{0, cost1}, Point{3, cost1})
	assert.Equal(t, "1000\n4321\n1000\n4321", s.Copy())
}

func TestCopiedNameIsNoFormula(t *testing.T) {
	s := newSheet(t)
	s.ShowNames = true
	s.Refresh()
	s.typeAt(0, cost1+1, "=1+1")
	copied := s.Copy()
	assert.Equal(t, "'=1+1", copied)
	s.Move(1, 0, false)
	s.Paste(copied)
	assert.Equal(t, "=1+1", s.bids(1)[0].Name)
}

func TestEnterReturnsUnderTheFirstTab(t *testing.T) {
	s := newSheet(t)
	assert.Equal(t, Point{0, days1}, s.Active)
	s.Tab(1)
	s.Tab(1)
	s.Return(1)
	assert.Equal(t, Point{1, days1}, s.Active)
	s.Move(99, 99, false)
	assert.False(t, s.CanTab(1))
}

func FuzzPaste(f *testing.F) {
	f.Add("1\t2\n\t\t3\t4\t5", "\t\t\t", uint8(2))
	f.Add("\"a\"\t'=\n", "\t\t7\t\t8\t9", uint8(4))
	f.Fuzz(func(t *testing.T, first, second string, column uint8) {
		s := newSheet(t)
		for _, text := range []string{first, second} {
			s.Select(Point{Column: int(column % 8)}, false)
			s.Paste(text)
			s.Copy()
			s.SelectUnfinished()
			require.NoError(t, s.session.Project().Validate())
		}
	})
}
