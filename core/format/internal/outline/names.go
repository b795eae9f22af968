package outline

import (
	"cmp"
	"regexp"
	"strings"
)

const (
	plotWords = `plot|house|unit|lot|floor|level|storey|block|zone|flat|apartment|apt|building|villa|` +
		`haus|wohnung|geschoss|etage|ebene|parzelle|casa|vivienda|parcela|planta|piso|bloque|` +
		`maison|logement|étage|niveau|dom|budynek|działka|piętro|kondygnacja|mieszkanie|woning|verdieping|bouwnummer`
	plotPattern = `(?:(?:` + plotWords + `)\.? ?(?:no\.? ?|nr\.? ?|#)?(?:\d+(?:[.\-/]\d+)?[a-z]?| [a-z]\d*)|` +
		`(?:ground|first|second|third|fourth|fifth|\d+(?:st|nd|rd|th)) floor|\d+\. ?(?:og|etage|geschoss))`
	joiners = " -–—:/|_,."
)

var (
	plotInName = regexp.MustCompile(`(?i)(?:^|[^\pL\d])(` + plotPattern + `(?:[ ,]+` + plotPattern + `)*)(?:$|[^\pL\d])`)
	// codeInName finds a short label with a digit, such as "L02" or "A-12", at either end of a name.
	codeInName = regexp.MustCompile(`^(\pL{0,3}-?\d+(?:\.\d+)?\pL?)[ :_]|[ (_](\pL{0,3}-?\d+(?:\.\d+)?\pL?)\)?$`)
	separator  = regexp.MustCompile(` [-–—/|] |: `)
)

// splitName finds the plot in a name such as "Plot 1 - Walls", "Walls (house 12)", "L02 Slab" or "Alder: Roof".
func splitName(name string) (plot, trade string) {
	if at := plotInName.FindStringSubmatchIndex(name); at != nil {
		plot, trade = name[at[2]:at[3]], rest(name, at[2], at[3])
	} else if at := codeInName.FindStringSubmatchIndex(name); at != nil {
		from, to := max(at[2], at[4]), max(at[3], at[5])
		plot, trade = name[from:to], rest(name, from, to)
	} else if at := separator.FindStringIndex(name); at != nil {
		plot, trade = name[:at[0]], name[at[1]:]
	}
	if trade == "" {
		return "", name
	}
	return plot, trade
}

// rest returns a name without a part of it, and without what joined the two.
func rest(name string, from, to int) string {
	before, after := name[:from], name[to:]
	if strings.HasSuffix(before, "(") && strings.HasPrefix(after, ")") {
		before, after = before[:len(before)-1], after[1:]
	}
	return strings.TrimSpace(strings.TrimRight(before, joiners) + " " + strings.TrimLeft(after, joiners))
}

// without takes its summary's name off either end of a task's name.
func without(name, summary string) string {
	apart := func(letter byte) bool { return strings.IndexByte(joiners+"(", letter) >= 0 }
	bare := strings.TrimSuffix(name, ")")
	switch size := len(summary); {
	case size == 0 || size >= len(bare):
	case strings.EqualFold(name[:size], summary) && apart(name[size]):
		return cmp.Or(rest(name, 0, size), name)
	case strings.EqualFold(bare[len(bare)-size:], summary) && apart(bare[len(bare)-size-1]):
		return cmp.Or(rest(name, len(bare)-size, len(bare)), name)
	}
	return name
}
