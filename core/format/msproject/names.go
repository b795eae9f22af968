package msproject

import (
	"cmp"
	"fmt"
	"strings"

	"crewflow/core/format/internal/grid"
	"crewflow/core/phrase"
)

// roomForNumber is left in a name for what tells it from its like, such as " gang 20 (999)".
const roomForNumber = 15

// fit returns names that Project can hold. Those that are alike only once they are cut get a number.
func (w *writer) fit(names []string, kind string) []string {
	fitted, first, alike := make([]string, len(names)), map[string]string{}, map[string]bool{}
	for i, name := range names {
		fitted[i] = cmp.Or(cut(name, maxName), fmt.Sprint(kind, " ", i+1))
		key := grid.Key(fitted[i])
		if other, taken := first[key]; !taken {
			first[key] = name
		} else if other != name && (cut(other, maxName) != other || cut(name, maxName) != name) {
			alike[key] = true
		}
	}
	for i, name := range names {
		if cut(name, maxName) != name {
			w.remark(phrase.New("Microsoft Project holds names of up to %d characters, so longer ones were cut.", maxName))
		}
		if alike[grid.Key(fitted[i])] {
			w.remark(phrase.New("Some names that begin %.30q were alike once cut, and were given their numbers in the project.", name))
			fitted[i] = fmt.Sprintf("%s (%d)", cut(name, maxName-2*roomForNumber), i+1)
		}
	}
	return fitted
}

// nameResources makes a resource of each gang, named after its team's lead, and of each item of plant.
// Project merges resources of one name, and keeps commas and square brackets for lists of them.
func (w *writer) nameResources(trades []string) {
	plain := strings.NewReplacer(", ", " / ", "; ", " / ", ",", "/", ";", "/", "[", "(", "]", ")")
	var names []string
	w.firstGang = map[int]int{}
	for _, team := range w.result.Teams {
		lead := team.Trades[0]
		w.firstGang[lead] = len(names) + 1
		name := cut(plain.Replace(trades[lead]), maxName-roomForNumber)
		for c := range team.Crews {
			if len(team.Crews) == 1 {
				names = append(names, name)
			} else {
				names = append(names, fmt.Sprint(name, " gang ", c+1))
			}
		}
	}
	w.firstPlant = len(names) + 1
	for _, plant := range w.project.Plant {
		names = append(names, cut(plain.Replace(cmp.Or(plant.Name, plantGroup)), maxName-roomForNumber))
	}
	w.resourceNames = grid.Labels(names, "Trade")
}
