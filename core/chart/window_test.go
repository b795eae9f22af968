package chart

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/chart/internal/svg"
	"crewflow/core/internal/sample"
)

// boxer is a figure that draws works.
type boxer interface {
	box(c *Chart, place, trade int) svg.Box
}

func TestZoomKeepsThePointStillAndPanFollowsTheDrag(t *testing.T) {
	p := sample.Case("fixed-50x10.json")
	result := evaluated(t, p)
	for _, kind := range []Kind{Flowline, GanttByUnit} {
		show := func(w Window) *Chart { return New(kind, p, result, Options{Window: w}) }
		corner := func(c *Chart) []float64 { return []float64{c.x(1200), c.rowEdge(25)} }
		whole := show(Window{})
		at := corner(whole)
		near := show(whole.Zoom(3, at[0], at[1]))
		assert.InDelta(t, 3*whole.timeScale(), near.timeScale(), 1e-9)
		assert.InDelta(t, 3*whole.rowScale(), near.rowScale(), 1e-9)
		assert.InDeltaSlice(t, at, corner(near), 1e-6)
		assert.InDeltaSlice(t, []float64{at[0] + 40, at[1] - 25}, corner(show(near.Pan(40, -25))), 1e-6)
		assert.Zero(t, near.Zoom(1.0/3, 0, 0), "zooming back out gives the whole")
		assert.Zero(t, whole.Pan(50, 50))
		assert.Zero(t, show(near.Pan(1e9, 0)).Window().From, "panning stops at the edge")
		assert.InDelta(t, 1, show(whole.Zoom(1e9, 0, 0)).rowScale(), 1e-9, "rows stop at their full height")
	}
}

func TestAnyWindowIsFittedIn(t *testing.T) {
	p := sample.Case("contract.json")
	result := evaluated(t, p)
	nan, inf := math.NaN(), math.Inf(1)
	for _, w := range []Window{{nan, nan, nan, nan}, {-inf, inf, -inf, inf}, {9, 3, 4, 1}, {1e9, 2e9, 70, 90}, {5, 5.001, 2, 2.001}} {
		for _, kind := range kinds {
			c := New(kind, p, result, Options{Window: w, Words: testWords})
			shown := c.Window()
			assert.True(t, shown.From >= 0 && shown.To > shown.From && shown.To <= c.whole.To+1e-9 && shown.EndRow <= float64(c.rows.count()), "%v gave %v", w, shown)
			requireTidy(t, c, fmt.Sprint(kind, w))
		}
	}
}

func TestEveryWorkCanBePointedAtAndRevealed(t *testing.T) {
	p := sample.Case("contract.json")
	result := evaluated(t, p)
	for _, kind := range workKinds {
		options := Options{Height: 260, Window: Window{To: 150, EndRow: 1}}
		for place, u := range result.Plan.Order {
			for trade, work := range result.Works[u] {
				item, c := Item{Unit: u, Trade: trade}, New(kind, p, result, options)
				require.Equal(t, !work.Absent(), c.Has(item))
				if work.Absent() {
					continue
				}
				options.Window = c.Reveal(item)
				c = New(kind, p, result, options)
				box := c.figure.(boxer).box(c, place, trade)
				require.True(t, c.plot.Grow(0.01).Holds(box), "%s %v", kind, item)
				found, _ := c.At((box.Left+box.Right)/2, (box.Top+box.Bottom)/2)
				assert.Equal(t, item, found, kind)
				assert.NotEmpty(t, read(t, c.Highlight(item)).paths)
			}
		}
		c := New(kind, p, result, Options{})
		_, found := c.At(2, 2)
		assert.False(t, found)
		assert.Empty(t, read(t, c.Highlight(Item{Unit: 99})).paths)
	}
}

func TestArrowsFollowTheScreen(t *testing.T) {
	p := sample.Case("contract.json") // order 5, 3, 2, 1, 4, 6; unit 4 has no third trade
	result := evaluated(t, p)
	step := func(kind Kind, from Item, right, down int) Item {
		return New(kind, p, result, Options{}).Step(from, right, down)
	}
	first, _ := New(Flowline, p, result, Options{}).First()
	assert.Equal(t, Item{Unit: 4}, first)
	assert.Equal(t, Item{Unit: 2}, step(Flowline, first, 0, -1))
	assert.Equal(t, first, step(Flowline, first, 0, 1))
	assert.Equal(t, Item{Unit: 2}, step(GanttByUnit, first, 0, 1))
	assert.Equal(t, Item{Unit: 2}, step(GanttByTrade, first, 1, 0))
	assert.Equal(t, Item{Unit: 3, Trade: 3}, step(GanttByUnit, Item{Unit: 3, Trade: 1}, 1, 0))
	assert.Equal(t, Item{Index: 1}, step(CashFlow, Item{}, 1, 0))
	assert.Equal(t, Item{}, step(CashFlow, Item{}, -1, 0))
}

func TestPagesLeaveNothingOut(t *testing.T) {
	const height = 600
	for seed := range uint64(12) {
		p := sample.Random(seed, sample.Size{Units: 120, Trades: []int{5, 30}[seed%2], Modes: 2})
		result := evaluated(t, p)
		for _, kind := range kinds {
			whole := New(kind, p, result, Options{Width: 1000, Words: testWords})
			pages := whole.Pages(height)
			for _, page := range pages {
				require.LessOrEqual(t, page.Height(), height)
				require.InDelta(t, pages[0].timeScale(), page.timeScale(), 1e-6)
			}
			requireTidy(t, pages[len(pages)-1], fmt.Sprint(seed, kind))
			printed := func(item Item) {
				if at, ok := whole.figure.locate(item); ok {
					for _, day := range []float64{at.From + 0.01, at.To - 0.01} {
						require.True(t, slices.ContainsFunc(pages, func(page *Chart) bool {
							w := page.Window()
							return w.From <= day && day <= w.To && (at.EndRow == 0 || w.FirstRow <= at.FirstRow && at.EndRow <= w.EndRow)
						}), "seed %d, %s, %v", seed, kind, item)
					}
				}
			}
			for i := range max(len(p.Units)*len(p.Trades), len(result.Periods)) {
				printed(Item{Unit: i / len(p.Trades), Trade: i % len(p.Trades), Index: i})
			}
		}
	}
}

func TestPagesNameEveryUnit(t *testing.T) {
	p := sample.Case("fixed-200x20.json")
	result := evaluated(t, p)
	for _, kind := range kinds[:2] {
		var texts []string
		for _, page := range New(kind, p, result, Options{Width: 1000}).Pages(640) {
			texts = append(texts, read(t, page.SVG()).texts()...)
		}
		for _, unit := range p.Units {
			require.True(t, slices.Contains(texts, unit.Name), "%s lacks %s", kind, unit.Name)
		}
	}
	p = sample.Case("paper.json")
	for _, kind := range kinds {
		assert.Len(t, New(kind, p, evaluated(t, p), Options{Width: 1000}).Pages(640), 1, kind)
	}
}
