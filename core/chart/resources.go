package chart

import (
	"math/bits"
	"slices"

	"crewflow/core/chart/internal/svg"
	"crewflow/core/evaluate"
	"crewflow/core/model"
)

// resources has a row for each firm in a team and for each plant, with the most crews or places in use in each week.
type resources struct {
	weekly
	loads []load
}

// load is how much of one resource is in use.
type load struct {
	name string
	// lead is the first trade of a firm's team, or noTeam for plant.
	lead      int
	available int
	// used is indexed by day.
	used []uint32
}

const (
	noTeam      = -1
	resourceRow = 38
	// A team that is shared among more than mostFirms has one row.
	mostFirms = 4
)

func newResources(c *Chart, project *model.Project, result *evaluate.Result) *resources {
	f := &resources{weekly: newWeekly(c, max(result.Duration, 1))}
	roster := project.Roster()
	for _, lead := range project.Leads() {
		f.loads = append(f.loads, crewLoads(project, result, roster, lead)...)
	}
	teams := map[string]int{}
	for _, load := range f.loads {
		teams[load.name]++
	}
	for i, load := range f.loads {
		switch trade := project.Trades[load.lead].Name; {
		case load.name == "":
			f.loads[i].name = trade
		case teams[load.name] > 1:
			f.loads[i].name += " · " + trade
		}
	}
	for _, plant := range project.Plant {
		f.loads = append(f.loads, plantLoad(plant, result))
	}
	c.rows = rows{caption: c.words.InUse, printScale: 0.75}
	for _, load := range f.loads {
		c.rows.add(load.name, resourceRow)
	}
	c.headroom, c.tailroom, c.grain = weekLine, 1, 2.5*daysInWeek
	return f
}

// crewLoads counts, under the name of each firm, a team's crews that are at work. One whose trade has the day off is not.
func crewLoads(project *model.Project, result *evaluate.Result, roster *model.Roster, lead int) []load {
	type job struct {
		*evaluate.Work
		trade int
		firm  string
	}
	var jobs []job
	var firms []string
	for _, t := range project.Team(lead) {
		for _, u := range result.Plan.Order {
			if work := &result.Works[u][t]; !work.Absent() {
				firm := project.Units[u].Works[t].Modes[work.Mode].Name
				jobs = append(jobs, job{work, t, firm})
				if len(firms) <= mostFirms && !slices.Contains(firms, firm) {
					firms = append(firms, firm)
				}
			}
		}
	}
	if len(firms) > mostFirms {
		firms = []string{""}
	}
	loads := make([]load, len(firms))
	for i, firm := range firms {
		loads[i] = load{firm, lead, result.Trades[lead].PlannedCrews, make([]uint32, result.Duration)}
	}
	// A day holds a bit for each crew at first, since records may have one crew in two units at once.
	for _, j := range jobs {
		used := loads[max(0, slices.Index(firms, j.firm))].used
		for day := j.Start; day < j.Finish; day++ {
			if day < result.StatusDay || !roster.Off(j.trade, day) {
				used[day] |= 1 << j.Crew
			}
		}
	}
	for _, load := range loads {
		for day, crews := range load.used {
			load.used[day] = uint32(bits.OnesCount32(crews))
		}
	}
	return loads
}

// plantLoad counts a plant's places. A work keeps its place through days off.
func plantLoad(plant model.Plant, result *evaluate.Result) load {
	used := make([]uint32, result.Duration)
	for _, works := range result.Works {
		for _, t := range plant.Trades {
			for day := works[t].Start; day < works[t].Finish; day++ {
				used[day]++
			}
		}
	}
	return load{plant.Name, noTeam, plant.WorksAtOnce, used}
}

// peak returns the most in use on any of some days.
func (l *load) peak(days evaluate.Span) int {
	if days.Start >= len(l.used) || days.Days() == 0 {
		return 0
	}
	return int(slices.Max(l.used[days.Start:min(days.Finish, len(l.used))]))
}

func (f *resources) counts(days evaluate.Span) []Count {
	counts := make([]Count, len(f.loads))
	for i, load := range f.loads {
		counts[i] = Count{load.name, load.peak(days), load.available}
	}
	return counts
}

func (c *Chart) availablePaint() svg.Paint {
	return svg.Paint{Stroke: c.theme.axis, Width: 1, Dashes: waitDashes}
}

func (f *resources) keys(c *Chart) []key {
	return []key{lineKey(c.words.Available, c.availablePaint())}
}

func (f *resources) gutter(c *Chart) float64 { return c.rows.gutter(c.frame.Width()) }

func (f *resources) draw(c *Chart, canvas *svg.Canvas) {
	c.drawRows(canvas)
	c.drawWeeks(canvas)
	c.drawTimeAxis(canvas)
	c.drawDates(canvas, []svg.Box{c.plot})
	var weeks []evaluate.Span
	c.eachWeek(2, func(days evaluate.Span) { weeks = append(weeks, days) })
	canvas.Clip(c.plot, func() {
		first, end := c.visibleRows()
		for row := first; row < end; row++ {
			f.loads[row].draw(c, canvas, c.band(row, row+1), weeks)
		}
	})
}

// draw adds a column for each week, and a line at what is available. Equal weeks too narrow for a number each are joined.
func (l *load) draw(c *Chart, canvas *svg.Canvas, row svg.Box, weeks []evaluate.Span) {
	look := colour{c.theme.muted, c.theme.paper}
	if l.lead != noTeam {
		look = c.colour(l.lead)
	}
	row.Top += row.Height() / 6
	step := row.Height() / float64(max(l.available, l.peak(evaluate.Span{Finish: len(l.used)})))
	style := svg.TextStyle{Size: 10, Anchor: svg.Middle}
	join := c.plot.Width()/float64(len(weeks)) < style.Size
	var columns []svg.Box
	for _, days := range weeks {
		box := c.across(row, days)
		box.Top = row.Bottom - float64(l.peak(days))*step
		box.Left, box.Right = max(box.Left, c.plot.Left), min(box.Right, c.plot.Right)
		switch last := len(columns) - 1; {
		case box.Height() == 0 || box.Width() <= 0:
		case join && last >= 0 && columns[last].Top == box.Top && columns[last].Right == box.Left:
			columns[last].Right = box.Right
		default:
			columns = append(columns, box)
		}
	}
	var path svg.Path
	for _, box := range columns {
		if !join {
			box = svg.Box{Left: box.Left + 0.5, Top: box.Top, Right: box.Right - 0.5, Bottom: box.Bottom}
		}
		path.Rect(box)
	}
	canvas.Draw(new(svg.Path).Across(c.plot.Left, c.plot.Right, row.Bottom-float64(l.available)*step), c.availablePaint())
	canvas.Draw(&path, svg.Paint{Fill: look.fill})
	for _, box := range columns {
		label, y := c.words.Number(box.Height()/step, 0), row.Bottom-6
		style.Colour = look.text
		if box.Height() < style.Size+1 {
			y, style.Colour = box.Top-6, c.theme.ink
		}
		if style.Width(label)+1 <= box.Width() && y-6 >= max(row.Top, c.plot.Top) && y+6 <= c.plot.Bottom+0.01 {
			canvas.Text((box.Left+box.Right)/2, y, label, style)
		}
	}
}
