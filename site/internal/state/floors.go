package state

import (
	"cmp"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"crewflow/core/model"
)

// The words for floors, in the page's languages.
var (
	// floorWords stand before or after the number. Others only stand before it: a "2 storey" house is no floor.
	floorWords = strings.Fields(`level lvl floor etage ebene stock stockwerk geschoss obergeschoss og
		planta piso nivel piętro poziom kondygnacja`)
	floorPrefixes = append(strings.Fields("storey story l"), floorWords...)
	ordinals      = strings.Fields("st nd rd th º ª")
	// unnumbered are the floors that go by a word alone.
	unnumbered = map[string]int{
		"basement": -1, "keller": -1, "untergeschoss": -1, "ug": -1, "sótano": -1, "piwnica": -1,
		"ground": 0, "erdgeschoss": 0, "eg": 0, "baja": 0, "parter": 0,
		"roof": topFloor, "dach": topFloor, "dachgeschoss": topFloor, "dg": topFloor, "cubierta": topFloor, "ático": topFloor,
	}
	// slabWords are parts of the name of the trade that closes a floor, the surest first.
	slabWords = []string{
		"pour betonier betonage hormigonado betonowanie", "slab decke forjado losa strop", "deck frame structur rohbau estructura konstrukcja",
	}
)

const topFloor = model.MaxUnits

// wordsAndNumbers cuts a name into its runs of letters and its runs of digits. A number keeps a minus that follows a space.
func wordsAndNumbers(name string) []string {
	var spaced strings.Builder
	last := ' '
	for _, r := range strings.ToLower(name) {
		switch {
		case unicode.IsLetter(r) && !unicode.IsLetter(last), unicode.IsDigit(r) && unicode.IsLetter(last):
			spaced.WriteString(" " + string(r))
		case unicode.IsLetter(r), unicode.IsDigit(r), r == '-' && last == ' ':
			spaced.WriteRune(r)
		default:
			spaced.WriteRune(' ')
		}
		last = r
	}
	return strings.Fields(spaced.String())
}

func floorIn(name string) (floor int, found bool) {
	parts := slices.DeleteFunc(wordsAndNumbers(name), func(part string) bool { return slices.Contains(ordinals, part) })
	for _, side := range []struct {
		words  []string
		offset int
	}{{floorPrefixes, 1}, {floorWords, -1}} {
		for i, part := range parts {
			at := i + side.offset
			if at < 0 || at >= len(parts) || !slices.Contains(side.words, part) {
				continue
			}
			if floor, err := strconv.Atoi(parts[at]); err == nil && floor < topFloor {
				return floor, true
			}
		}
	}
	for _, part := range parts {
		if floor, found := unnumbered[part]; found {
			return floor, true
		}
	}
	return 0, false
}

// floorsOf returns each unit's floor, by its name or its block's. It is nil unless most units name one, and they name several.
// A unit that names none, such as a mezzanine, counts as just above the unit before it, and so floors are in steps of two.
func floorsOf(p *model.Project) []int {
	floors, named := make([]int, len(p.Units)), []int{}
	above := math.MinInt
	for u, unit := range p.Units {
		floors[u] = above
		if floor, found := floorIn(unit.Name + " in " + unit.Block); found {
			floors[u], above, named = 2*floor, 2*floor+1, append(named, floor)
		}
	}
	if 2*len(named) <= len(p.Units) || slices.Min(named) == slices.Max(named) {
		return nil
	}
	return floors
}

// StandsOnBelow reports whether some trade waits for the block just before its own.
func StandsOnBelow(p *model.Project) bool {
	return slices.ContainsFunc(p.Ties, func(tie model.Tie) bool { return tie.Back == 1 })
}

// LooseFloors reports whether the units are named as floors, yet may be built in any order or with nothing beneath them.
func LooseFloors(p *model.Project) bool {
	stacked := p.KeepOrder && StandsOnBelow(p)
	return !stacked && floorsOf(p) != nil
}

// FloorTie proposes what holds a floor up: the first trade waits for the one that seems to close the floor below, or for itself.
func FloorTie(p *model.Project) model.Tie {
	for _, parts := range slabWords {
		for t, trade := range slices.Backward(p.Trades) {
			name := strings.ToLower(trade.Name)
			if slices.ContainsFunc(strings.Fields(parts), func(part string) bool { return strings.Contains(name, part) }) {
				return model.Tie{After: t, Back: 1}
			}
		}
	}
	return model.Tie{Back: 1}
}

// StackFloors lists the units from the lowest floor up, fixes that order, and makes a block of each floor of several units.
func (d *Draft) StackFloors() {
	floors := floorsOf(d.Project)
	if floors != nil && d.Progress == nil && !slices.IsSorted(floors) {
		rising := unchanged(len(floors))
		slices.SortStableFunc(rising, func(a, b int) int { return cmp.Compare(floors[a], floors[b]) })
		d.ArrangeUnits(rising)
		slices.Sort(floors)
	}
	zones := map[int][]int{}
	for u, floor := range floors {
		if d.Units[u].Block == "" {
			zones[floor] = append(zones[floor], u)
		}
	}
	for _, floor := range slices.Sorted(maps.Keys(zones)) {
		if len(zones[floor]) > 1 {
			d.labelBlock(zones[floor])
		}
	}
	d.SetOrderRule(FixedOrder)
}
