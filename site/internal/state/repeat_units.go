package state

import (
	"maps"
	"slices"
	"strconv"

	"crewflow/core/model"
	"crewflow/site/internal/words"
)

// RepeatUnits adds so many copies of some units, as of a floor with its zones. The first number in their names counts on.
func (d *Draft) RepeatUnits(units []int, times int) {
	had := len(d.Units)
	if had+len(units)*times > model.MaxUnits {
		d.refuse(words.T("A project can have at most %d plots.", model.MaxUnits))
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

// numberIn returns the first number in a name, and the text before it. A name with none is number 1.
func numberIn(name string) (stem string, number int) {
	at := numeral.FindStringIndex(name)
	if at == nil {
		return name + " ", 1
	}
	number, _ = strconv.Atoi(name[at[0]:at[1]])
	return name[:at[0]], number
}

func (d *Draft) numbersOf(units []int) (lowest, highest int) {
	var numbers []int
	for _, u := range units {
		_, number := numberIn(d.unitName(u))
		numbers = append(numbers, number)
	}
	return slices.Min(numbers), slices.Max(numbers)
}

// highestLike returns the highest number, from least on, of the units before end that are named as the given one is.
func (d *Draft) highestLike(unit, end, least int) int {
	stem, _ := numberIn(d.unitName(unit))
	for u := range end {
		if own, number := numberIn(d.unitName(u)); own == stem {
			least = max(least, number)
		}
	}
	return least
}

func countOn(name string, step int) string {
	stem, number := numberIn(name)
	rest := ""
	if at := numeral.FindStringIndex(name); at != nil {
		rest = name[at[1]:]
	}
	return stem + strconv.Itoa(number+step) + rest
}
