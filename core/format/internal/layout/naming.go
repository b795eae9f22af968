package layout

import (
	"cmp"
	"slices"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/heading"
)

// AllPlots names the unit of a table that has none, and whose figures may be for all plots together.
const AllPlots = "All plots"

// naming finds the names that a table has no columns for.
type naming struct {
	*finder
	table   *Table
	axes    []*axis
	missing []int
}

func (f *finder) lacks(table *Table, name int) bool {
	return slices.ContainsFunc(table.Views, func(v *View) bool {
		return v.NameColumn(name) == nil && v.given[name] == "" && (len(v.Costs) > 0 || name != Bidder)
	})
}

func (n *naming) needs(name int) bool { return slices.Contains(n.missing, name) }

func (n *naming) found(name int) {
	n.missing = slices.DeleteFunc(n.missing, func(other int) bool { return other == name })
}

func (n *naming) give(a *axis, name int) {
	a.name = name
	n.found(name)
}

// nameLines gives each line its names, from the surest source first.
func (f *finder) nameLines(table *Table) bool {
	n := naming{finder: f, table: table, axes: f.axes(table.Lines)}
	for _, name := range []int{Trade, Unit, Bidder} {
		if f.lacks(table, name) {
			n.missing = append(n.missing, name)
		}
	}
	for _, step := range []func(){
		n.byVariedForms, n.byJoinedNames, n.byKnownLabels, n.bySingleLabels, n.byForms, n.byTitlesBesideRivals, n.byOtherLabels, n.byTitles,
	} {
		step()
	}
	if n.needs(Unit) && !n.needs(Trade) && n.mayLackUnits() && (!n.repeatsWorks() || f.log.Answers[string(intake.Unit)] == intake.None) {
		n.forAllPlots()
	}
	if n.found(Bidder); len(n.missing) > 0 {
		return n.askName()
	}
	f.applyAxes(table, n.axes)
	for i := range table.Lines {
		l := &table.Lines[i]
		for name, given := range l.View.given {
			l.Names[name] = cmp.Or(given, l.Names[name])
		}
	}
	return true
}

func (n *naming) varied() []*axis {
	return slices.DeleteFunc(slices.Clone(n.axes), func(a *axis) bool {
		return a.name != nowhere || len(a.labels) < 2 && (!a.across || len(n.table.Views[0].views) < 2)
	})
}

func (n *naming) byVariedForms() {
	for _, name := range slices.Clone(n.missing) {
		if formsVary(n.table, name) && n.useForms(n.table, name) {
			n.found(name)
		}
	}
}

func (n *naming) byKnownLabels() {
	for _, a := range n.axes {
		if a.across && n.table.Views[0].firmsAcross && n.needs(Bidder) {
			n.give(a, Bidder)
		}
	}
	for _, a := range n.varied() {
		switch kind := n.kind(a); {
		case n.needs(kind):
			n.give(a, kind)
		case kind == Unit && repeatsWorks(n.table.Lines, a):
			n.give(a, place)
		case kind != nowhere && !a.across:
			a.name = -1 // it only orders the rows, which have that name themselves
		}
	}
}

// bySingleLabels takes one label for the whole table only if it surely is such a name.
func (n *naming) bySingleLabels() {
	for _, a := range n.axes {
		if len(a.labels) > 1 || a.name != nowhere {
			continue
		}
		name, _ := declared(a.labels[0])
		if kind := n.kind(a); n.needs(kind) && (kind == Trade || name == Unit || kind == Unit && holds(n.Known.Types, a.labels[0])) {
			n.give(a, kind)
		}
	}
}

// byForms leaves the firm to labels that nothing else explains: a title may name the builder's own.
func (n *naming) byForms() {
	for _, name := range []int{Trade, Unit, Bidder} {
		_, named := n.tradeIn(n.File)
		doubtful := n.table.Views[0].form.sender && (n.parted || named != "")
		surplus := name == Bidder && (doubtful || len(n.varied()) >= len(n.missing) && !formsVary(n.table, Trade))
		if n.needs(name) && !surplus && n.useForms(n.table, name) {
			n.found(name)
		}
	}
	for _, v := range n.table.Views {
		if v.FormDays() != nil {
			v.form.read[v.form.days.Number] = true
		}
	}
}

func (n *naming) byOtherLabels() {
	v, lines := n.table.Views[0], n.table.Lines
	open := n.varied()
	for i, a := range open {
		sheets := len(lines) > 0 && a == n.axes[0] && v.Sheet != lines[len(lines)-1].View.Sheet && v.given[Trade] == ""
		if len(n.missing) > 0 && (n.missing[0] != Bidder || a.across || repeatsWorks(lines, a) && v.given[Trade] == "" || sheets) {
			n.give(a, n.askAxis(a, n.axes, lines, n.missing, len(open)-i))
		} else if a.across && v.Of[heading.Mode] != nil && !slices.Contains(v.own, v.Of[heading.Mode]) {
			n.give(a, Bidder)
		}
	}
	for _, a := range n.axes {
		if a.across && a.name == nowhere && n.needs(Bidder) {
			n.give(a, Bidder)
		}
	}
}

// mayLackUnits reports whether figures with no plot can be put to the job's plots.
func (n *naming) mayLackUnits() bool { return n.daysOnly || n.perPlot() || len(n.Known.Plots) > 0 }

func (n *naming) perPlot() bool {
	return slices.ContainsFunc(n.table.Views[0].Costs, func(c *Column) bool { return c.Measure.PerPlot })
}

// repeatsWorks reports whether a firm's trade comes twice, so that some column must tell the rows apart.
func (n *naming) repeatsWorks() bool {
	type work struct {
		view  *View
		names [3]string
		label string
	}
	seen := map[work]bool{}
	for i := range n.table.Lines {
		l := &n.table.Lines[i]
		w := work{l.View, l.Names, l.section.Text}
		if seen[w] && l.Filled() > 1 && !grid.MentionsTotal(l.Names[Trade]) {
			return true
		}
		seen[w] = true
	}
	return false
}

func (n *naming) forAllPlots() {
	name := AllPlots
	if n.daysOnly || n.perPlot() {
		name = intake.EachPlot
	}
	for _, v := range n.table.Views {
		if v.NameColumn(Unit) == nil {
			v.given[Unit] = cmp.Or(v.given[Unit], name)
		}
	}
	n.found(Unit)
}

// askName offers a spare column of text for a name that the table lacks, or else refuses the table.
func (n *naming) askName() bool {
	v, fields := n.table.Views[0], []intake.Field{intake.Unit, intake.Trade}
	slices.Sort(n.missing)
	name := n.missing[0]
	field := fields[name]
	spare := with(v.all, func(c *Column) bool {
		vague := c.Role <= heading.Description || c.Role == heading.Other && c.Rank == heading.Loose
		numbersRows := c.numeric() && (c.Index > 0 || v.Of[heading.Trade] != nil && !n.repeatsWorks() && len(v.body) > 1)
		return c.filled > 0 && !v.Uses(c) && vague && !numbersRows
	})
	if len(n.missing) > 1 || len(spare) == 0 || n.log.Answers[string(field)] != "" {
		if len(n.missing) > 1 || name != Trade || !n.askTrade() {
			n.refuse(v, fields[name:n.missing[len(n.missing)-1]+1])
		}
		return false
	}
	c := spare[0]
	// The corner of a matrix is often blank.
	if len(spare) > 1 || c.Title != "" || v.HeaderRow == 0 {
		c = n.askMissing(v, field, spare, name == Unit && n.mayLackUnits())
	}
	if c == nil {
		return false
	}
	for _, v := range n.table.Views {
		v.Of[heading.Of(field)] = c
		isIt := func(other *Column) bool { return other == c }
		v.Details, v.Remarks = slices.DeleteFunc(v.Details, isIt), slices.DeleteFunc(v.Remarks, isIt)
	}
	for i := range n.table.Lines {
		n.table.Lines[i].Names[name] = n.table.Lines[i].At(c).Name()
	}
	return n.nameLines(n.table)
}
