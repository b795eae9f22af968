package model

import (
	"fmt"
	"slices"

	"crewflow/core/phrase"
)

// Place locates a value in a project. Unit, Trade and Mode count from 1; 0 means "not within one".
type Place struct {
	// Section is a part of the project file, such as "terms" or a scenario; it is empty for units, trades and the top level.
	Section           string
	Unit, Trade, Mode int
	// Field is the value's name in the project file, such as "days".
	Field string
	// Item counts from 1 in the list that Section names, such as "ties".
	Item int
}

// Fault is one thing wrong with a project.
type Fault struct {
	Place Place
	// Where names the place in words, such as `unit "Building 3", trade "Roof", mode 2`.
	Where string
	// Cause says what is wrong, such as "days must be at least 1".
	Cause string
	// WherePhrase and CausePhrase are the same as codes and arguments, for translation.
	WherePhrase, CausePhrase phrase.Phrase
}

func (f Fault) Error() string { return f.Tell().String() }

// Tell implements phrase.Teller.
func (f Fault) Tell() phrase.Phrase {
	if f.Where == "" {
		return told(f.Cause, f.CausePhrase)
	}
	return phrase.Join(": ", told(f.Where, f.WherePhrase), told(f.Cause, f.CausePhrase))
}

// told lets the text win, since a program may have set it alone.
func told(text string, p phrase.Phrase) phrase.Phrase {
	if p.String() != text {
		return phrase.Text(text)
	}
	return p
}

// Faults is the error for an invalid project: everything wrong with it, in file order.
type Faults []Fault

// faultsShown keeps a file that is wrong throughout from filling the screen.
const faultsShown = 20

func (fs Faults) Error() string { return fs.Tell().String() }

// Tell implements phrase.Teller, with a line for each fault.
func (fs Faults) Tell() phrase.Phrase {
	var lines []phrase.Phrase
	for _, f := range fs[:min(len(fs), faultsShown)] {
		lines = append(lines, f.Tell())
	}
	return joinFirst("\n", lines, len(fs))
}

// some names the first few of a list, and counts the rest.
func some(separator string, items []phrase.Phrase) phrase.Phrase {
	return joinFirst(separator, items[:min(len(items), 6)], len(items))
}

func joinFirst(separator string, first []phrase.Phrase, all int) phrase.Phrase {
	if all > len(first) {
		first = append(slices.Clip(first), phrase.New("and %d more", all-len(first)))
	}
	return phrase.Join(separator, first...)
}

// FaultAt is FaultOf for a cause that is not to be translated.
func (p *Project) FaultAt(at Place, cause string) Fault { return p.FaultOf(at, phrase.Text(cause)) }

// FaultOf returns a fault whose place is named with the project's own names, as far as it has them.
func (p *Project) FaultOf(at Place, cause phrase.Phrase) Fault {
	var parts []phrase.Phrase
	if at.Item > 0 {
		parts = append(parts, p.itemLabel(at.Section, at.Item-1))
	} else if at.Section != "" {
		parts = append(parts, phrase.Text(at.Section))
	}
	if at.Unit > 0 {
		parts = append(parts, p.unitLabel(at.Unit-1))
	}
	if at.Trade > 0 {
		parts = append(parts, p.tradeLabel(at.Trade-1))
	}
	if at.Mode > 0 {
		parts = append(parts, phrase.New("mode %d", at.Mode))
	}
	where := phrase.Join(", ", parts...)
	return Fault{at, where.String(), cause.String(), where, cause}
}

func (p *Project) unitLabel(u int) phrase.Phrase {
	if u < len(p.Units) && p.Units[u].Name != "" {
		return phrase.New("unit %.80q", p.Units[u].Name)
	}
	return phrase.New("unit %d", u+1)
}

func (p *Project) tradeLabel(t int) phrase.Phrase {
	if t < len(p.Trades) && p.Trades[t].Name != "" {
		return phrase.New("trade %.80q", p.Trades[t].Name)
	}
	return phrase.New("trade %d", t+1)
}

// itemLabel names an entry of one of the project's lists.
func (p *Project) itemLabel(list string, i int) phrase.Phrase {
	switch {
	case list == "ties":
		return phrase.New("tie %d", i+1)
	case list == "plant" && i < len(p.Plant) && p.Plant[i].Name != "":
		return phrase.New("plant %.80q", p.Plant[i].Name)
	case list == "siteWorks" && i < len(p.SiteWorks) && p.SiteWorks[i].Name != "":
		return phrase.New("site work %.80q", p.SiteWorks[i].Name)
	case list == "hires" && i < len(p.Hires) && p.Hires[i].Name != "":
		return phrase.New("hire %.80q", p.Hires[i].Name)
	case list == "payments" && i < len(p.Payments) && p.Payments[i].Name != "":
		return phrase.New("payment %.80q", p.Payments[i].Name)
	case list == "variations" && i < len(p.Variations) && p.Variations[i].Name != "":
		return phrase.New("variation %.80q", p.Variations[i].Name)
	}
	return phrase.New("%s, entry %d", list, i+1)
}

func scenarioLabel(name string, number int) string {
	if name == "" {
		return fmt.Sprintf("scenario %d", number)
	}
	return fmt.Sprintf("scenario %.80q", name)
}
