package state

import (
	"cmp"
	"maps"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"crewflow/core/model"
)

// The words for a floor in the page's languages, which stand before or after its number. A "2 storey" house is no floor.
const floorWords = `level|lvl|floor|etage|ebene|stock(?:werk)?|(?:ober)?geschoss|og|planta|piso|nivel|piętro|poziom|kondygnacja`

var (
	floorName = regexp.MustCompile(`(?:(?:^|\PL)(?:` + floorWords + `|store?y)[ .:]*|^l)(-?\d{1,3})|` +
		`(\d{1,3})(?:st|nd|rd|th|\.?[ºª]|\.)? ?(?:` + floorWords + `)(?:\PL|$)`)
	groundFloor = regexp.MustCompile(`ground floor|erdgeschoss|^eg(?: |$)|planta baja|parter`)
	basement    = regexp.MustCompile(`basement|keller|untergeschoss|^ug(?: |$)|sótano|piwnica`)
	roof        = regexp.MustCompile(`roof|dach|^dg(?: |$)|cubierta|ático`)
	// slabNames match the trade that closes a floor, the surest first.
	slabNames = []string{`pour|betonier|betonage|hormigonado|betonowanie`, `slab|decke|forjado|losa|strop`, `deck|frame|structur|rohbau|estructura|konstrukcja`}
)

func floorIn(name string) (floor int, found bool) {
	name = strings.ToLower(name)
	match := floorName.FindStringSubmatch(name)
	switch {
	case basement.MatchString(name):
		return -1, true
	case match == nil && roof.MatchString(name):
		return model.MaxUnits, true
	case match == nil:
		return 0, groundFloor.MatchString(name)
	}
	floor, _ = strconv.Atoi(match[1] + match[2])
	return floor, true
}

// floorsOf returns each unit's floor, by its name or its block's. It is nil unless most units name one, and they name several.
// A unit that names none, such as a mezzanine, counts as just above the unit before it, and so floors are in steps of two.
func floorsOf(p *model.Project) []int {
	floors, named := make([]int, len(p.Units)), []int{}
	above := math.MinInt
	for u, unit := range p.Units {
		floors[u] = above
		if floor, found := floorIn(unit.Name + " / " + unit.Block); found {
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
	return !(p.KeepOrder && StandsOnBelow(p)) && floorsOf(p) != nil
}

// FloorTie proposes what holds a floor up: the first trade waits for the one that seems to close the floor below, or for itself.
func FloorTie(p *model.Project) model.Tie {
	for _, pattern := range slabNames {
		slab := regexp.MustCompile(pattern)
		for t, trade := range slices.Backward(p.Trades) {
			if slab.MatchString(strings.ToLower(trade.Name)) {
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
