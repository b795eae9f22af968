package chart

import "math"

const (
	// grainWidth is the room that a label of three digits needs on a bar.
	grainWidth = 20
	// Past mostPages, days are squeezed rather than continued on yet more pages. Rows never are.
	mostPages = 24
	// tallestRows is how far past their full height a few rows grow to fill a page.
	tallestRows = 1.4
)

// Pages cuts the whole chart into charts of at most the given height, legend included, that are legible on paper.
// Rows continue on further pages, and so do days where the works would be too narrow. All have one scale.
func (c *Chart) Pages(height int) []*Chart {
	room := max(float64(height-c.Height())+c.plot.Height(), leastPlot)
	groups, scale := c.rowGroups(room)
	longest := 0.0
	for _, group := range groups {
		longest = max(longest, group.To-group.From)
	}
	cuts := math.Ceil(longest / (c.plot.Width() / grainWidth * c.grain))
	span := longest / clamp(cuts, 1, max(1, float64(mostPages/len(groups))))

	var pages []*Chart
	for _, group := range groups {
		for n := 0.0; n == 0 || group.From+(n+1e-6)*span < group.To; n++ {
			page := *c
			page.window = group
			page.window.From = group.From + n*span
			page.window.To = page.window.From + span
			if c.rows.count() > 0 {
				page.setPlotHeight(scale * (c.rows.offset(group.EndRow) - c.rows.offset(group.FirstRow)))
			} else {
				page.setPlotHeight(room)
			}
			if n == 0 || page.showsSomething() {
				pages = append(pages, &page)
			}
		}
	}
	return pages
}

func (c *Chart) showsSomething() bool {
	item, _ := c.First()
	at, ok := c.figure.locate(item)
	inRows := at.EndRow == 0 || at.EndRow >= c.window.FirstRow && at.FirstRow <= c.window.EndRow
	return ok && at.To > c.window.From && at.From < c.window.To && inRows
}

// rowGroups shares the rows evenly among the fewest pages, and returns the largest scale at which all fit.
func (c *Chart) rowGroups(room float64) (groups []Window, scale float64) {
	count, total := c.rows.count(), c.rows.height()
	if count == 0 {
		return []Window{c.whole}, 1
	}
	pages := math.Ceil(total * c.rows.printScale / room)
	scale = tallestRows
	for first, page := 0, 1.0; first < count; page++ {
		end := min(max(first+1, int(math.Round(c.rows.rowAt(total*page/pages)))), count)
		groups = append(groups, c.windowOver(first, end))
		scale = min(scale, math.Floor(room)/(c.rows.before(end)-c.rows.before(first)))
		first = end
	}
	return groups, scale
}
