package chart

import (
	"cmp"
	"slices"

	"crewflow/core/evaluate"
	"crewflow/core/model"
)

// Focus says which works a chart brings out. The zero value shows all alike.
type Focus struct {
	On Subject
	// Index is the trade or the unit, and Firm the bidder's name.
	Index int
	Firm  string
}

// Subject is what a Focus is on.
type Subject uint8

// The subjects. From OneTrade on, the other works fade, and the flowline draws each crew.
const (
	AllTrades Subject = iota
	// KeyStages leaves a flowline of many trades with a few, from the first to the last.
	KeyStages
	OneTrade
	OneFirm
	OneUnit
	CriticalWorks
)

// Narrow reports whether the focus brings out some works against the others.
func (f Focus) Narrow() bool { return f.On >= OneTrade }

// FewTrades is the most that a flowline shows whole under KeyStages.
const FewTrades = 8

// keyStages marks the first and the last trade with work and, in each of a few runs of those between, the one whose
// works are longest. A team that has a stage already gives way to one that has none.
func keyStages(project *model.Project, result *evaluate.Result) []bool {
	const runs = 4
	key, weight := make([]bool, len(result.Trades)), make([]float64, len(result.Trades))
	var busy []int
	for t := range key {
		days, count := 0, 0
		for _, works := range result.Works {
			days, count = days+works[t].Days(), count+min(works[t].Days(), 1)
		}
		if count > 0 {
			busy, weight[t] = append(busy, t), float64(days)/float64(count)
		}
	}
	if len(busy) <= FewTrades {
		return slices.Repeat([]bool{true}, len(key))
	}
	mark := func(trade int) {
		key[trade] = true
		for _, t := range project.Team(trade) {
			weight[t] -= model.MaxDays
		}
	}
	mark(busy[0])
	mark(busy[len(busy)-1])
	between := busy[1 : len(busy)-1]
	for i := range runs {
		run := between[i*len(between)/runs : (i+1)*len(between)/runs]
		mark(slices.MaxFunc(run, func(a, b int) int { return cmp.Compare(weight[a], weight[b]) }))
	}
	return key
}

// broughtOut reports whether a narrow focus is on a work.
func (s *schedule) broughtOut(place, trade int) bool {
	work, u := s.work(place, trade), s.order[place]
	switch {
	case work.Absent():
		return false
	case s.focus.On == OneFirm:
		return s.project.Units[u].Works[trade].Modes[work.Mode].Name == s.focus.Firm
	case s.focus.On == CriticalWorks:
		return work.Critical
	case s.focus.On == OneUnit:
		return u == s.focus.Index
	}
	return s.focus.On == OneTrade && trade == s.focus.Index
}

func (s *schedule) faded(place, trade int) bool {
	return s.focus.Narrow() && !s.broughtOut(place, trade)
}

// FocusAt returns what a tap on a unit's name or on a trade in the legend asks to bring out.
func (c *Chart) FocusAt(x, y float64) (Focus, bool) {
	if x < c.plot.Left && y >= c.plot.Top && y < c.plot.Bottom && c.rows.units != nil {
		low, high := c.rows.offset(c.window.FirstRow), c.rows.offset(c.window.EndRow)
		row := int(c.rows.rowAt(low + c.rowFraction(y)*(high-low)))
		return Focus{On: OneUnit, Index: c.rows.units[min(row, c.rows.count()-1)]}, true
	}
	focus := c.legend.focusAt(x-c.frame.Left, y-c.plot.Bottom-c.axis.height())
	return focus, focus.Narrow()
}
