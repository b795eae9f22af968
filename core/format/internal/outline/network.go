package outline

import (
	"slices"

	"crewflow/core/format/internal/cells"
	"crewflow/core/model"
	"crewflow/core/phrase"
)

const (
	none = -1
	// mostBridged bounds the links that pass through one milestone or summary, which keeps the time linear.
	mostBridged = model.MaxTrades
)

// network is a programme in which only works, the tasks that take time and have none under them, are linked.
// Every link of a work runs to its start, and every work has a Start.
type network struct {
	*Programme
	parent []int
	// summary marks the tasks that have others under them.
	summary []bool
	works   []int
	// linked is set if the programme has any link.
	linked bool
}

func newNetwork(programme *Programme, log *cells.Log) (*network, error) {
	n := &network{Programme: programme}
	n.nest()
	var milestones, costed []string
	for i, task := range n.Tasks {
		n.linked = n.linked || len(task.Links) > 0
		if n.isWork(i) {
			n.works = append(n.works, i)
			continue
		}
		if !n.summary[i] && task.Name != "" {
			milestones = append(milestones, task.Name)
		}
		if task.Cost != nil && *task.Cost != 0 {
			costed = append(costed, task.Name)
		}
	}
	if len(n.works) == 0 {
		return nil, phrase.New("the programme has no task that takes time")
	}
	NoteNames(log, milestones, func(names phrase.Phrase) phrase.Phrase {
		return phrase.New("Not carried over: milestones and headings, which take no time: %s. Links through them are kept.", names)
	})
	NoteNames(log, costed, func(names phrase.Phrase) phrase.Phrase {
		return phrase.New("Not carried over: the costs that stand on a summary or a milestone, and on no task: %s.", names)
	})
	n.linkToStarts(log)
	return n, n.bridge(log)
}

// NoteNames logs a note on some names, each once, if there are any.
func NoteNames(log *cells.Log, names []string, note func(names phrase.Phrase) phrase.Phrase) {
	seen := map[string]bool{}
	names = slices.DeleteFunc(names, func(name string) bool {
		repeated := seen[name]
		seen[name] = true
		return repeated
	})
	if len(names) > 0 {
		log.Note(note(cells.Quoted(names)))
	}
}

func (n *network) isWork(i int) bool { return !n.summary[i] && n.Tasks[i].Days > 0 }

func (n *network) nest() {
	n.parent, n.summary = make([]int, len(n.Tasks)), make([]bool, len(n.Tasks))
	for i, task := range n.Tasks {
		above := i - 1
		for above != none && n.Tasks[above].Level >= task.Level {
			above = n.parent[above]
		}
		n.parent[i] = above
		if above != none {
			n.summary[above] = true
		}
	}
}

// linkToStarts restates links to a finish as links to the start, by the task's own days.
func (n *network) linkToStarts(log *cells.Log) {
	var restated []string
	for i := range n.Tasks {
		task := &n.Tasks[i]
		for k, link := range task.Links {
			if link.ToFinish {
				task.Links[k] = Link{After: link.After, FromStart: link.FromStart, Lag: link.Lag - task.Days}
				restated = append(restated, task.Name)
			}
		}
	}
	NoteNames(log, restated, func(names phrase.Phrase) phrase.Phrase {
		return phrase.New("Links to a task's finish became overlaps that give the same dates: %s.", names)
	})
}

// bridge replaces each link from a summary or a milestone by links from works, hands a summary's links to the works
// that open it, and times a programme that has no dates.
func (n *network) bridge(log *cells.Log) error {
	b := bridge{network: n, before: make([][]Link, len(n.Tasks)), children: make([][]int, len(n.Tasks))}
	b.followed, b.follows = make([]bool, len(n.Tasks)), make([]bool, len(n.Tasks))
	for i, task := range n.Tasks {
		if above := n.parent[i]; above != none {
			b.children[above] = append(b.children[above], i)
		}
		for _, link := range task.Links {
			if n.parent[link.After] == n.parent[i] && link.Lag >= 0 {
				b.follows[i] = true
				b.followed[link.After] = b.followed[link.After] || !link.FromStart
			}
		}
	}
	order, err := b.order()
	if err != nil {
		return err
	}
	b.ends = make([][]Link, len(n.Tasks))
	for _, event := range order {
		if event%2 == 0 {
			b.open(event / 2)
		} else {
			b.close(event / 2)
		}
	}
	for _, i := range n.works {
		n.Tasks[i].Links = b.before[i]
	}
	NoteNames(log, b.cut, func(names phrase.Phrase) phrase.Phrase {
		return phrase.New("Not carried over: all but the latest %d of the links that pass through %s.", mostBridged, names)
	})
	return nil
}

type bridge struct {
	*network
	children [][]int
	// follows and followed say whether a task has a link from or to one beside it under the same summary.
	follows, followed []bool
	// before holds the links from works that hold each task's start, and ends those that stand for its finish.
	before, ends [][]Link
	cut          []string
}

// order lists each task's start, 2i, and finish, 2i+1, after all that it waits for.
func (b *bridge) order() ([]int, error) {
	next, waits := make([][]int, 2*len(b.Tasks)), make([]int, 2*len(b.Tasks))
	edge := func(from, to int) {
		next[from] = append(next[from], to)
		waits[to]++
	}
	for i, task := range b.Tasks {
		edge(2*i, 2*i+1)
		if above := b.parent[i]; above != none {
			edge(2*above, 2*i)
			edge(2*i+1, 2*above+1)
		}
		for _, link := range task.Links {
			edge(2*link.After+1, 2*i)
		}
	}
	var order []int
	for event, count := range waits {
		if count == 0 {
			order = append(order, event)
		}
	}
	for at := 0; at < len(order); at++ {
		for _, event := range next[order[at]] {
			waits[event]--
			if waits[event] == 0 {
				order = append(order, event)
			}
		}
	}
	for i, task := range b.Tasks {
		if waits[2*i] > 0 && len(task.Links) > 0 {
			return nil, phrase.New("the links run in a circle, at or before task %.20s, %.40q", task.ID, task.Name)
		}
	}
	return order, nil
}

func (b *bridge) open(i int) {
	task := &b.Tasks[i]
	var links []Link
	if above := b.parent[i]; above != none {
		task.NotBefore = max(task.NotBefore, b.Tasks[above].NotBefore)
		if !b.follows[i] {
			links = slices.Clone(b.before[above])
		}
	}
	for _, link := range task.Links {
		through := b.ends[link.After]
		if link.FromStart && (b.isWork(link.After) || b.summary[link.After]) {
			through = b.opening(link.After)
		}
		for _, end := range through {
			links = append(links, Link{After: end.After, FromStart: end.FromStart, Lag: end.Lag + link.Lag})
		}
		if !b.isWork(link.After) && !b.summary[link.After] && !b.Dated {
			task.NotBefore = max(task.NotBefore, min(b.Tasks[link.After].NotBefore, b.Tasks[link.After].NotBefore+link.Lag))
		}
	}
	b.before[i] = b.latest(i, links)
	if b.Dated {
		return
	}
	task.Start = task.NotBefore
	for _, link := range links {
		task.Start = min(max(task.Start, b.ready(link)), model.MaxDays)
	}
}

func (b *bridge) close(i int) {
	switch {
	case b.isWork(i):
		b.ends[i] = []Link{{After: i}}
	case !b.summary[i]:
		b.ends[i] = b.before[i]
	default:
		var links []Link
		for _, child := range b.children[i] {
			if !b.followed[child] {
				links = append(links, b.ends[child]...)
			}
		}
		b.ends[i] = b.latest(i, links)
		// A summary keeps, in place of its children, the work that opens it.
		first := none
		for _, child := range b.children[i] {
			for _, link := range b.opening(child) {
				if first == none || b.Tasks[link.After].Start < b.Tasks[first].Start {
					first = link.After
				}
			}
		}
		b.children[i] = []int{first}
	}
}

// opening returns the link from the start of a closed task's first work, if it has one.
func (b *bridge) opening(i int) []Link {
	if b.summary[i] {
		i = b.children[i][0]
	}
	if i == none || !b.isWork(i) {
		return nil
	}
	return []Link{{After: i, FromStart: true}}
}

// latest returns no more links than the limit, and of too many the latest.
func (b *bridge) latest(i int, links []Link) []Link {
	most := mostBridged
	if b.isWork(i) {
		most += len(b.Tasks[i].Links)
	}
	if len(links) <= most {
		return links
	}
	b.cut = append(b.cut, b.Tasks[i].Name)
	slices.SortStableFunc(links, func(x, y Link) int { return b.ready(y) - b.ready(x) })
	return slices.Clone(links[:most])
}

// ready returns the day from which a link lets its task start, days off aside.
func (n *network) ready(link Link) int {
	after := &n.Tasks[link.After]
	if link.FromStart {
		return after.Start + link.Lag
	}
	return after.Start + after.Days + link.Lag
}
