package job

import (
	"fmt"
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/evaluate"
	"crewflow/core/model"
	"crewflow/site/internal/entry"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// The measures of a tie's drawing. Each row has a lane for the trade waited for, and one for the trade that waits.
const (
	tieWidth, tieBarsFrom = 460, 110
	tieRow, tieLane       = 44, 16
	tieRows               = 3
)

// tieDrawing shows what a tie does to two or three plots of the plan on show.
type tieDrawing struct {
	// Index is its place among the project's ties.
	Index       int
	Tie         model.Tie
	StackFloors bool
}

func (c tieDrawing) Build(f *Feature) g.Node {
	return f.page.Keep("tie-drawing", [2]any{c, f.session.Project()}, func() g.Node {
		sentence := h.P(h.Strong(g.Text(f.tieSentence(c.Tie) + ".")))
		p, with, err := f.session.DryRun(func(d *state.Draft) {
			slot[model.Tie]{c.Index, c.Tie}.putIn(&d.Ties)
			if c.StackFloors {
				d.StackFloors()
			}
		})
		if err != nil {
			return g.Group{sentence, kit.FieldError("tie", entry.Cause(err))}
		}
		loose := *p
		loose.Ties = slices.Delete(slices.Clone(p.Ties), c.Index, c.Index+1)
		without, err := evaluate.Plan(&loose, with.Plan)
		picture := tiePicture{p: p, tie: c.Tie, with: with, without: without}
		if err != nil || !picture.choose() {
			return g.Group{sentence, kit.Muted(picture.unused())}
		}
		return g.Group{sentence, picture.build(f)}
	})
}

// tiePicture is a plan with and without a tie, and the rows that show the difference.
type tiePicture struct {
	p             *model.Project
	tie           model.Tie
	with, without *evaluate.Result

	// rows each hold a block's units or, for a tie within a block, one unit. The tie leads from one row to another.
	rows     [][]int
	from, to int
}

// span covers a trade's works in some units. It is empty when they have none.
func (c *tiePicture) span(result *evaluate.Result, units []int, trade int) (all evaluate.Span) {
	for _, u := range units {
		work := result.Works[u][trade].Span
		switch {
		case c.p.Units[u].Works[trade].Absent():
		case all.Days() == 0:
			all = work
		default:
			all = evaluate.Span{Start: min(all.Start, work.Start), Finish: max(all.Finish, work.Finish)}
		}
	}
	return all
}

func (c *tiePicture) delay(units []int) int {
	return c.span(c.with, units, c.tie.Trade).Start - c.span(c.without, units, c.tie.Trade).Start
}

// choose finds the first block that the tie holds back or, failing that, the first to which it applies.
func (c *tiePicture) choose() bool {
	blocks := c.p.Blocks(c.with.Plan.Order)
	chosen := -1
	for b, block := range blocks {
		source, applies := c.tie.Block(b, len(blocks))
		if !applies || source == b && (c.tie.Back != 0 || len(block) == 1) ||
			c.span(c.with, block, c.tie.Trade).Days() == 0 || c.span(c.with, blocks[source], c.tie.After).Days() == 0 {
			continue
		}
		if chosen < 0 || c.delay(blocks[chosen]) <= 0 && c.delay(block) > 0 {
			chosen = b
		}
	}
	if chosen < 0 {
		return false
	}
	if c.tie.Back == 0 {
		c.chooseUnits(blocks[chosen])
		return true
	}
	source, _ := c.tie.Block(chosen, len(blocks))
	shown := toggled([]int{source, chosen}, min(source, chosen)+1, true)
	if next := shown[len(shown)-1] + 1; len(shown) < tieRows && next < len(blocks) {
		shown = append(shown, next)
	}
	for _, b := range shown {
		c.rows = append(c.rows, blocks[b])
	}
	c.from, c.to = slices.Index(shown, source), slices.Index(shown, chosen)
	return true
}

// chooseUnits shows a block's first units, and the one that the rest wait for longest.
func (c *tiePicture) chooseUnits(block []int) {
	finish := func(u int) int { return c.span(c.with, []int{u}, c.tie.After).Finish }
	start := func(u int) int { return c.span(c.with, []int{u}, c.tie.Trade).Start }
	last := slices.MaxFunc(block, func(a, b int) int { return finish(a) - finish(b) })
	waiting := slices.DeleteFunc(slices.Clone(block), func(u int) bool { return c.p.Units[u].Works[c.tie.Trade].Absent() })
	first := slices.MinFunc(waiting, func(a, b int) int { return start(a) - start(b) })
	shown := []int{first, last}
	for _, u := range block {
		shown = append(shown, u)
		if len(slices.Compact(slices.Sorted(slices.Values(shown)))) >= tieRows {
			break
		}
	}
	shown = slices.DeleteFunc(slices.Clone(block), func(u int) bool { return !slices.Contains(shown, u) })
	c.rows, c.from, c.to = slices.Collect(slices.Chunk(shown, 1)), slices.Index(shown, last), slices.Index(shown, first)
}

func (c *tiePicture) unused() string {
	if c.tie.Back == 0 {
		return words.T("This holds nothing back until plots with both trades form a block. Make one under Plots.")
	}
	return words.T("This holds nothing back, since no two blocks with these trades are so far apart.")
}

func (c *tiePicture) rowName(row int) string {
	u := c.rows[row][0]
	if len(c.rows[row]) > 1 {
		return c.p.Units[u].Block
	}
	return words.NameOr(c.p.Units[u].Name, words.T("Plot"), u)
}

func (c *tiePicture) build(f *Feature) g.Node {
	caption := words.T("In the plan on show it already comes late enough. The rule keeps it so.")
	if days := c.delay(c.rows[c.to]); days > 0 {
		caption = words.T("In the plan on show, %s starts %s later. The dashes show it without the rule.",
			words.WorkName(c.rowName(c.to), f.show.TradeName(c.tie.Trade)), words.Days(days))
	}
	// The trades' own colours would not do, since those of a team are alike.
	key := func(class string, trade int) g.Node {
		return h.Span(h.Class("key "+class), g.Text(f.show.TradeName(trade)))
	}
	return h.Figure(h.Class("sketch"),
		h.SVG(g.Attr("viewBox", fmt.Sprintf("0 0 %d %d", tieWidth, tieRow*len(c.rows))), kit.AriaBool("hidden", true), c.draw()),
		h.FigCaption(
			h.Div(h.Class("row"), key("awaited", c.tie.After), key("waiting", c.tie.Trade)),
			h.P(h.Class("help"), g.Text(caption)),
		))
}

func (c *tiePicture) draw() g.Node {
	units := slices.Concat(c.rows...)
	after, waiting, free := c.span(c.with, units, c.tie.After), c.span(c.with, units, c.tie.Trade), c.span(c.without, units, c.tie.Trade)
	first, last := min(after.Start, waiting.Start, free.Start), max(after.Finish, waiting.Finish, free.Finish)
	x := func(day int) int { return tieBarsFrom + (day-first)*(tieWidth-tieBarsFrom-8)/(last-first) }
	top := func(row, lane int) int { return row*tieRow + 8 + lane*tieLane }
	bar := func(span evaluate.Span, y int, look g.Node) g.Node {
		return g.If(span.Days() > 0, sketchBar(x(span.Start), x(span.Finish), y, look))
	}
	var shapes g.Group
	for row, units := range c.rows {
		shapes = append(shapes,
			g.If(row > 0, g.El("path", h.Class("rule"), g.Attr("d", fmt.Sprintf("M0 %dH%d", row*tieRow, tieWidth)))),
			sketchName(c.rowName(row), top(row, 1)+3),
			bar(c.span(c.with, units, c.tie.After), top(row, 0), h.Class("awaited")),
			g.If(c.delay(units) > 0, bar(c.span(c.without, units, c.tie.Trade), top(row, 1), h.Class("ghost"))),
			bar(c.span(c.with, units, c.tie.Trade), top(row, 1), h.Class("waiting")),
		)
	}
	source := c.span(c.with, c.rows[c.from], c.tie.After)
	from := source.Finish
	if c.tie.StartStart {
		from = source.Start
	}
	tip, y := x(c.span(c.with, c.rows[c.to], c.tie.Trade).Start)+3, top(c.to, 1)
	if c.to < c.from {
		y += barHeight
	}
	return append(shapes, sketchArrow(x(from), top(c.from, 0)+barHeight/2, tip, y, h.Class("strong")))
}
