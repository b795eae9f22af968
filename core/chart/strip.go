package chart

import (
	"cmp"
	"slices"
	"strconv"

	"crewflow/core/chart/internal/svg"
	"crewflow/core/evaluate"
	"crewflow/core/model"
)

// strip lies above the rows, and holds what belongs to no unit: site works, trades' days off and the allowance for weather.
type strip struct {
	// entries has the site works first, in file order.
	entries          []stripEntry
	siteWorks, lanes int
	// roster is nil when no trade loses days to the weather.
	roster *model.Roster
}

type stripEntry struct {
	evaluate.Span
	label string
	// trade is the one that has the days off.
	trade int
	faded bool
	lane  int
}

const (
	stripLane      = 17
	mostStripLanes = 5
)

func newStrip(c *Chart, project *model.Project, result *evaluate.Result) (s strip) {
	for i, work := range result.SiteWorks {
		faded := c.options.Focus.On == CriticalWorks && !work.Critical
		s.entries = append(s.entries, stripEntry{Span: work.Span, label: project.SiteWorks[i].Name, faded: faded})
	}
	s.siteWorks = len(s.entries)
	if calendar := project.Calendar; calendar != nil {
		for _, off := range calendar.DaysOff {
			days := evaluate.Span{Start: c.axis.timeline.Day(off.From), Finish: c.axis.timeline.Finish(off.To)}
			if days.Days() > 0 && days.Start < result.Duration {
				s.entries = append(s.entries, stripEntry{Span: days, label: project.Trades[off.Trade].Name, trade: off.Trade})
			}
		}
		if calendar.Weather != [12]int{} && slices.ContainsFunc(project.Trades, func(t model.Trade) bool { return t.Outdoor }) {
			s.roster = project.Roster()
		}
	}
	spans, lanes := make([]evaluate.Span, len(s.entries)), make([]int, len(s.entries))
	for i, entry := range s.entries {
		spans[i] = entry.Span
	}
	s.lanes = new(lanePacker).pack(spans, lanes)
	for i, lane := range lanes {
		s.entries[i].lane = lane
	}
	return s
}

func (s *strip) height() float64 {
	lanes := min(s.lanes, mostStripLanes)
	if s.roster != nil {
		lanes++
	}
	if lanes == 0 {
		return 0
	}
	return float64(lanes*stripLane) + 3
}

func (s *strip) area(c *Chart) svg.Box {
	top := c.frame.Top + captionHeight
	return svg.Box{Left: c.plot.Left, Top: top, Right: c.plot.Right, Bottom: top + s.height()}
}

func (s *strip) box(c *Chart, entry int) svg.Box {
	lanes := s.area(c)
	lanes.Bottom = lanes.Top + float64(min(s.lanes, mostStripLanes)*stripLane)
	box := c.across(share{s.entries[entry].lane, s.lanes}.of(lanes), s.entries[entry].Span)
	box.Bottom -= min(2, box.Height()/4)
	box.Right = max(box.Left+1, box.Right-1)
	return box
}

func (s *strip) paints(c *Chart) (siteWork, daysOff, weather svg.Paint) {
	return svg.Paint{Fill: c.theme.muted},
		svg.Paint{Stroke: c.theme.muted, Width: 1.5, Dashes: "3 2"},
		svg.Paint{Fill: c.theme.trade(5).fill, Opacity: 0.3}
}

func (s *strip) keys(c *Chart) (keys []key) {
	siteWork, daysOff, weather := s.paints(c)
	if s.siteWorks > 0 {
		keys = append(keys, boxKey(c.words.SiteWorks, siteWork))
	}
	if len(s.entries) > s.siteWorks {
		keys = append(keys, boxKey(c.words.DaysOff, daysOff))
	}
	if s.roster != nil {
		keys = append(keys, boxKey(c.words.WeatherAllowance, weather))
	}
	return keys
}

func (s *strip) draw(c *Chart, canvas *svg.Canvas) {
	area := s.area(c)
	siteWork, daysOff, _ := s.paints(c)
	for i, entry := range s.entries {
		box := s.box(c, i)
		if !box.Meets(area) {
			continue
		}
		box = box.Within(area)
		paint, style := siteWork, svg.TextStyle{Colour: c.theme.paper, Anchor: svg.Middle, Size: 10}
		label := style.Fit(entry.label, box.Width()-4)
		if box.Width() < 6*style.Size && label != entry.label {
			label = ""
		}
		if entry.faded {
			paint.Opacity, style.Colour = fadedOpacity, c.theme.muted
		}
		if i >= s.siteWorks {
			paint, style.Colour = daysOff, c.theme.ink
			paint.Stroke = c.colour(entry.trade).fill
			label = cmp.Or(label, strconv.Itoa(entry.trade+1))
		}
		canvas.Draw(new(svg.Path).Rounded(box, barRadius), paint)
		if box.Height() >= style.Size+2 && style.Width(label)+2 <= box.Width() {
			canvas.Text((box.Left+box.Right)/2, (box.Top+box.Bottom)/2, label, style)
		}
	}
	if s.roster != nil {
		s.drawWeather(c, canvas)
	}
}

// drawWeather gives each month's allowance as a whole. To mark the lost days one by one would pass them off as a forecast.
func (s *strip) drawWeather(c *Chart, canvas *svg.Canvas) {
	const daysInMonth = 20
	if daysInMonth*c.timeScale() < 3 {
		return
	}
	lane, timeline, month := s.area(c), c.axis.timeline, dateStep{months: 1}
	lane.Top, lane.Bottom = lane.Bottom-stripLane-3, lane.Bottom-5
	style := svg.TextStyle{Colour: c.theme.ink, Anchor: svg.Middle, Size: 10}
	var months svg.Path
	var labels []barLabel
	from, to := timeline.Date(int(c.window.From)), timeline.Date(int(c.window.To))
	for first := month.floor(from); first <= to; first = month.next(first) {
		days, lost := evaluate.Span{Start: timeline.Day(first), Finish: timeline.Day(month.next(first))}, 0
		for day := days.Start; day < days.Finish; day++ {
			if s.roster.Lost(day) {
				lost++
			}
		}
		box := c.across(lane, days)
		if lost == 0 || !box.Meets(lane) {
			continue
		}
		box = box.Within(lane)
		box.Right = max(box.Left+1, box.Right-1)
		months.Rect(box)
		for _, label := range []string{c.words.ShortDays(lost), c.words.Number(float64(lost), 0)} {
			if style.Width(label)+2 <= box.Width() {
				labels = append(labels, barLabel{x: (box.Left + box.Right) / 2, text: label})
				break
			}
		}
	}
	_, _, weather := s.paints(c)
	canvas.Draw(&months, weather)
	for _, label := range labels {
		canvas.Text(label.x, (lane.Top+lane.Bottom)/2, label.text, style)
	}
}

func (s *strip) locate(siteWork int) (Window, bool) {
	if siteWork < 0 || siteWork >= s.siteWorks {
		return Window{}, false
	}
	return Window{From: float64(s.entries[siteWork].Start), To: float64(s.entries[siteWork].Finish)}, true
}

func (s *strip) at(c *Chart, x, y float64) (nearest Item, found bool) {
	if s.area(c).Distance(x, y) > 0 {
		return nearest, false
	}
	reach := float64(stripLane) / 2
	for i := range s.siteWorks {
		if distance := s.box(c, i).Distance(x, y); distance < reach {
			nearest, reach, found = Item{Unit: NoUnit, Index: i}, distance, true
		}
	}
	return nearest, found
}

// step goes along the site works, or down into the rows.
func (s *strip) step(c *Chart, from Item, right, down int) Item {
	if first, found := c.First(); found && down > 0 {
		return first
	}
	return Item{Unit: NoUnit, Index: max(0, min(from.Index+right, s.siteWorks-1))}
}

func (s *strip) highlight(c *Chart, canvas *svg.Canvas, siteWork int) {
	if box := s.box(c, siteWork); box.Meets(s.area(c)) {
		canvas.Draw(new(svg.Path).Rounded(box.Within(s.area(c)).Grow(1.5), 3), svg.Paint{Stroke: c.theme.ink, Width: 2})
		c.shadeDays(canvas, box)
	}
}
