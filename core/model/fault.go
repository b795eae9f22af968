package model

import (
	"fmt"
	"strings"
)

// Place locates a value in a project. Unit, Trade and Mode count from 1; 0 means "not within one".
type Place struct {
	// Section is "terms", "plan", "calendar" or a scenario; it is empty for units, trades and the top level.
	Section           string
	Unit, Trade, Mode int
	// Field is the value's name in the project file, such as "days".
	Field string
}

// Fault is one thing wrong with a project.
type Fault struct {
	Place Place
	// Where names the place in words, such as `unit "Building 3", trade "Roof", mode 2`.
	Where string
	// Cause says what is wrong, such as "days must be at least 1".
	Cause string
}

func (f Fault) Error() string {
	if f.Where == "" {
		return f.Cause
	}
	return f.Where + ": " + f.Cause
}

// Faults is the error for an invalid project: everything wrong with it, in file order.
type Faults []Fault

// faultsShown keeps a file that is wrong throughout from filling the screen.
const faultsShown = 20

func (fs Faults) Error() string {
	var lines []string
	for _, f := range fs[:min(len(fs), faultsShown)] {
		lines = append(lines, f.Error())
	}
	if len(fs) > faultsShown {
		lines = append(lines, fmt.Sprintf("and %d more", len(fs)-faultsShown))
	}
	return strings.Join(lines, "\n")
}

// FaultAt returns a fault whose place is named with the project's own names, as far as it has them.
func (p *Project) FaultAt(at Place, cause string) Fault {
	var parts []string
	if at.Section != "" {
		parts = append(parts, at.Section)
	}
	if at.Unit > 0 {
		parts = append(parts, p.unitLabel(at.Unit-1))
	}
	if at.Trade > 0 {
		name := ""
		if at.Trade <= len(p.Trades) {
			name = p.Trades[at.Trade-1].Name
		}
		parts = append(parts, label("trade", name, at.Trade))
	}
	if at.Mode > 0 {
		parts = append(parts, fmt.Sprintf("mode %d", at.Mode))
	}
	return Fault{Place: at, Where: strings.Join(parts, ", "), Cause: cause}
}

func (p *Project) unitLabel(u int) string {
	name := ""
	if u < len(p.Units) {
		name = p.Units[u].Name
	}
	return label("unit", name, u+1)
}

func label(kind, name string, number int) string {
	if name == "" {
		return fmt.Sprintf("%s %d", kind, number)
	}
	return fmt.Sprintf("%s %.80q", kind, name)
}
