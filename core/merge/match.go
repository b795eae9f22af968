package merge

import (
	"slices"
	"strings"

	"crewflow/core/model"
	"crewflow/core/phrase"
)

// SameJob returns nil for two copies of one job, and otherwise says why they are not.
//
// A job from before IDs may have been given one on each device, so its copies are also matched by their units and trades.
func SameJob(ours, theirs *model.Project) error {
	fromBeforeIDs := ours.ID == "" || theirs.ID == "" || ours.PredatesIDs() && theirs.PredatesIDs()
	switch {
	case ours.ID != "" && ours.ID == theirs.ID:
		return nil
	case !fromBeforeIDs:
		return phrase.New("this is a different job: its ID is not that of %.80q, and a duplicate has an ID of its own", ours.Name)
	}
	if name, differ := oddOne(unitNames(ours), unitNames(theirs)); differ {
		return phrase.New("this is a different job: only one of the two has the plot %.80q", name)
	}
	if name, differ := oddOne(tradeNames(ours), tradeNames(theirs)); differ {
		return phrase.New("this is a different job: only one of the two has the trade %.80q", name)
	}
	return nil
}

func names[T any](list []T, name func(T) string) []string {
	all := make([]string, len(list))
	for i, item := range list {
		all[i] = name(item)
	}
	return all
}

func unitNames(p *model.Project) []string {
	return names(p.Units, func(u model.Unit) string { return u.Name })
}

func tradeNames(p *model.Project) []string {
	return names(p.Trades, func(t model.Trade) string { return t.Name })
}

func siteWorkNames(p *model.Project) []string {
	return names(p.SiteWorks, func(s model.SiteWork) string { return s.Name })
}

func key(name string) string { return strings.ToLower(strings.Join(strings.Fields(name), " ")) }

const unmatched = -1

// byName returns our index for each of their names. Those that share a name are paired in order.
func byName(ours, theirs []string) []int {
	places := map[string][]int{}
	for i, name := range ours {
		places[key(name)] = append(places[key(name)], i)
	}
	match := slices.Repeat([]int{unmatched}, len(theirs))
	for i, name := range theirs {
		if left := places[key(name)]; len(left) > 0 {
			match[i], places[key(name)] = left[0], left[1:]
		}
	}
	return match
}

// oddOne returns a name that only one of two lists has.
func oddOne(ours, theirs []string) (string, bool) {
	if i := slices.Index(byName(ours, theirs), unmatched); i >= 0 {
		return theirs[i], true
	}
	if i := slices.Index(byName(theirs, ours), unmatched); i >= 0 {
		return ours[i], true
	}
	return "", false
}

// pair is byName, and also follows a renaming: a name that only they have, at the place of one that only we have,
// in lists that are otherwise the same.
func pair(ours, theirs []string, renamed func(ours, theirs string)) []int {
	match := byName(ours, theirs)
	if len(ours) != len(theirs) {
		return match
	}
	for i, at := range match {
		if at != i && at != unmatched {
			return match
		}
	}
	for i, at := range match {
		if at == unmatched {
			match[i] = i
			renamed(ours[i], theirs[i])
		}
	}
	return match
}
