package state

import (
	"errors"
	"slices"
	"strconv"
	"strings"

	"crewflow/core/model"
	"crewflow/site/internal/words"
)

// OrderRule is how far a search may change the order of building.
type OrderRule int

// The rules.
const (
	FreeOrder OrderRule = iota
	FreeWithinPhases
	FixedOrder
)

// OrderRuleOf returns the rule that a project has.
func OrderRuleOf(p *model.Project) OrderRule {
	switch {
	case p.KeepOrder:
		return FixedOrder
	case len(Phases(p)) > 1:
		return FreeWithinPhases
	}
	return FreeOrder
}

// SetOrderRule frees or fixes the order. A free one has no phases. A fixed one is that of the list, unless the job has started.
func (d *Draft) SetOrderRule(rule OrderRule) {
	d.KeepOrder = rule == FixedOrder
	for u := range d.Units {
		if rule == FreeOrder {
			d.Units[u].Phase = 0
		}
		if rule == FixedOrder {
			d.Units[u].PinnedPosition = nil
		}
	}
	if rule == FixedOrder && d.Progress == nil {
		d.Plan.Order, d.Start.Order = unchanged(len(d.Units)), unchanged(len(d.Units))
	}
	d.regroup()
}

// regroup has the plan and the starting plan keep the blocks and phases. It refuses those that a pin contradicts.
func (d *Draft) regroup() {
	if d.refusal != nil || d.Validate() != nil {
		return
	}
	free := *d.Project
	free.KeepOrder = false
	for _, plan := range []*model.Plan{d.Plan, &d.Start} {
		plan.Order = free.ObeyRules(*plan).Order
	}
	if fault, found := orderConflict(d.Project); found {
		if _, before := orderConflict(d.from.project); !before {
			d.refuse(words.Plainly(words.Of(words.Say(fault.WherePhrase), words.Say(fault.CausePhrase))))
		}
	}
}

func orderConflict(p *model.Project) (model.Fault, bool) {
	faults, _ := errors.AsType[model.Faults](p.Conflicts(*p.Plan))
	for _, fault := range faults {
		if slices.Contains([]string{"phase", "pinnedPosition", "ties"}, fault.Place.Field) {
			return fault, true
		}
	}
	return model.Fault{}, false
}

// Phases returns the numbers of the phases that have units, in order.
func Phases(p *model.Project) []int {
	var phases []int
	for u := range p.Units {
		phases = append(phases, p.Units[u].PhaseNumber())
	}
	slices.Sort(phases)
	return slices.Compact(phases)
}

// InPhase returns a phase's units.
func InPhase(p *model.Project, phase int) []int {
	return slices.DeleteFunc(unchanged(len(p.Units)), func(u int) bool { return p.Units[u].PhaseNumber() != phase })
}

// HeldPhase returns the phase, of several, whose units are just those that a site work holds; or 0.
func HeldPhase(p *model.Project, work *model.SiteWork) int {
	held := slices.Sorted(slices.Values(work.BeforeUnits))
	if len(held) == 0 || len(held) == len(p.Units) {
		return 0
	}
	if phase := p.Units[held[0]].PhaseNumber(); slices.Equal(held, InPhase(p, phase)) {
		return phase
	}
	return 0
}

// SetPhase puts units in a phase, with the rest of their blocks. A site work that held a phase goes on holding it.
func (d *Draft) SetPhase(units []int, phase int) {
	held := make([]int, len(d.SiteWorks))
	for i := range held {
		held[i] = HeldPhase(d.Project, &d.SiteWorks[i])
	}
	if phase == 1 {
		phase = 0
	}
	blocks := map[string]bool{}
	for _, u := range units {
		d.Units[u].Phase, blocks[d.Units[u].Block] = phase, true
	}
	for u := range d.Units {
		if unit := &d.Units[u]; unit.Block != "" && blocks[unit.Block] {
			unit.Phase = phase
		}
	}
	for i, phase := range held {
		if phase != 0 {
			d.SiteWorks[i].BeforeUnits = InPhase(d.Project, phase)
		}
	}
	d.regroup()
}

// MakeBlocks makes a block of each so many units, and names it after them.
func (d *Draft) MakeBlocks(units []int, size int) {
	d.PartBlocks(units)
	for block := range slices.Chunk(units, size) {
		if len(block) > 1 {
			d.labelBlock(block)
		}
	}
	d.regroup()
}

func (d *Draft) labelBlock(units []int) {
	label := d.unusedBlock(blockName(d.Project, units))
	for _, u := range units {
		d.Units[u].Block = label
	}
}

// RenameBlock relabels a unit's block. No name parts it.
func (d *Draft) RenameBlock(unit int, name string) {
	was, name := d.Units[unit].Block, strings.TrimSpace(name)
	if name != "" && name != was && d.hasBlock(name) {
		d.refuse(words.T("Another block has that name."))
	}
	for u := range d.Units {
		if d.Units[u].Block == was {
			d.Units[u].Block = name
		}
	}
}

// PartBlocks takes units out of their blocks.
func (d *Draft) PartBlocks(units []int) {
	for _, u := range units {
		d.Units[u].Block = ""
	}
}

func (d *Draft) hasBlock(label string) bool {
	return slices.ContainsFunc(d.Units, func(u model.Unit) bool { return u.Block == label })
}

func (d *Draft) unusedBlock(label string) string {
	unused := label
	for n := 2; d.hasBlock(unused); n++ {
		unused = words.WithUnit(label, strconv.Itoa(n))
	}
	return unused
}

// blockName names a block after its units: "Level 1" for Level 1 A and Level 1 B, and "Plot 3–5" for Plot 3 to Plot 5.
func blockName(p *model.Project, units []int) string {
	name := func(u int) []string { return strings.Fields(words.NameOr(p.Units[u].Name, words.T("Plot"), u)) }
	first, last := name(units[0]), name(units[len(units)-1])
	shared := 0
	for shared < min(len(first), len(last)) && first[shared] == last[shared] {
		shared++
	}
	if stem := strings.Join(first[:shared], " "); shared == len(last) || strings.ContainsAny(stem, digits) {
		return stem
	}
	return strings.Join(first, " ") + "–" + strings.Join(last[shared:], " ")
}
