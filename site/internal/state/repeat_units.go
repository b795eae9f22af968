package state

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"crewflow/core/format/intake"
	"crewflow/core/model"
	"crewflow/site/internal/words"
)

// RepeatUnits adds so many copies of some units, as of a floor with its zones. The first number in their names counts on.
func (d *Draft) RepeatUnits(units []int, times int) {
	had := len(d.Units)
	if !d.roomFor(had + len(units)*times) {
		return
	}
	d.ArrangeUnits(append(unchanged(had), slices.Repeat(units, times)...))
	if d.refusal != nil {
		return
	}
	first, last := d.numbersOf(units)
	for copies := range slices.Chunk(unchanged(len(d.Units))[had:], len(units)) {
		step := 1 + d.highestLike(units[0], copies[0], last) - first
		blocks := map[string][]int{}
		for i, u := range copies {
			source := &d.Units[units[i]]
			d.Units[u].Name, d.Units[u].Block, d.Units[u].Deadline = countOn(d.unitName(units[i]), step), "", nil
			if source.Block != "" {
				blocks[source.Block] = append(blocks[source.Block], u)
			}
		}
		for _, label := range slices.Sorted(maps.Keys(blocks)) {
			d.labelBlock(blocks[label])
		}
	}
	d.regroup()
}

func (d *Draft) roomFor(units int) bool {
	if units > model.MaxUnits {
		d.refuse(words.T("A project can have at most %d plots.", model.MaxUnits))
	}
	return units <= model.MaxUnits
}

// AwaitsPlots reports whether the units only stand in for their house types, as quotes or a programme leave them.
func AwaitsPlots(p *model.Project) bool {
	isPlot := func(u model.Unit) bool { return u.Name != intake.EachPlot && (u.Name != u.Type || u.Type == "") }
	return p.Progress == nil && len(p.Units) <= MostStandIns && !slices.ContainsFunc(p.Units, isPlot)
}

// MostStandIns is more house types than any one site has.
const MostStandIns = 50

// CountPlots turns each unit into so many numbered plots.
func (d *Draft) CountPlots(counts []int) {
	var plots Arrangement
	for u, count := range counts {
		plots = append(plots, slices.Repeat([]int{u}, count)...)
	}
	if !d.roomFor(len(plots)) {
		return
	}
	d.ArrangeUnits(plots)
	for u := range d.Units {
		d.Units[u].Name = words.Numbered(words.T("Plot"), u+1)
	}
}

const digits = "0123456789"

// numberIn returns the first number in a name, and the text on either side of it. A name with none is number 1.
func numberIn(name string) (stem string, number int, rest string) {
	if at := strings.IndexAny(name, digits); at >= 0 {
		rest = strings.TrimLeft(name[at:], digits)
		if number, err := strconv.Atoi(name[at : len(name)-len(rest)]); err == nil {
			return name[:at], number, rest
		}
	}
	return name + " ", 1, ""
}

func (d *Draft) numbersOf(units []int) (lowest, highest int) {
	var numbers []int
	for _, u := range units {
		_, number, _ := numberIn(d.unitName(u))
		numbers = append(numbers, number)
	}
	return slices.Min(numbers), slices.Max(numbers)
}

// highestLike returns the highest number, from least on, of the units before end that are named as the given one is.
func (d *Draft) highestLike(unit, end, least int) int {
	stem, _, _ := numberIn(d.unitName(unit))
	for u := range end {
		if own, number, _ := numberIn(d.unitName(u)); own == stem {
			least = max(least, number)
		}
	}
	return least
}

func countOn(name string, step int) string {
	stem, number, rest := numberIn(name)
	return stem + strconv.Itoa(number+step) + rest
}
