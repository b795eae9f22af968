package outline

import (
	"cmp"
	"iter"
	"slices"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/cells"
	"crewflow/core/model"
	"crewflow/core/phrase"
)

// work is what one trade does in one plot: one task, or several that the user joined.
type work struct {
	// Task is the first of them, with the days and the cost of all.
	Task
	tasks       []int
	unit, trade int
	finish      int
	// previous is the work that its gang did before, if it has a gang.
	previous *work
}

// builder makes the project.
type builder struct {
	*network
	*sorting
	log    *cells.Log
	p      *model.Project
	roster *model.Roster
	// grid is indexed by unit and trade, and workOf by task. They hold nil where there is no work.
	grid   [][]*work
	workOf []*work
	all    []*work
	// timed is set if the programme says when each plot is built, and keeps if its works are to stay on those days.
	timed, keeps bool
	// lost names the links that are not carried over.
	lost []phrase.Phrase
}

func build(n *network, sorted *sorting, log *cells.Log) *model.Project {
	b := &builder{network: n, sorting: sorted, log: log, p: &model.Project{Terms: model.DefaultTerms(), Calendar: n.Calendar}}
	b.startWithFirstTask()
	b.gather()
	b.keeps = b.timed && log.Answers[intake.KeepDates] != intake.None
	log.Report.Outline.Timed = b.timed
	b.orderUnits()
	b.orderTrades()
	b.fillUnits()
	b.formTeams()
	b.takeDaysOff()
	b.countGangs()
	b.followGangs()
	b.takePlant()
	b.linkTrades()
	b.tiePlots()
	b.inferLinks()
	b.addSiteWorks()
	b.writeProgramme()
	if b.p.Validate() == nil {
		b.settleDates()
	}
	b.noteLost()
	return b.p
}

func (b *builder) noteLost() {
	const mostNamed = 30
	for _, link := range b.lost[:min(len(b.lost), mostNamed)] {
		b.log.Note(phrase.New("Not carried over: the link %s, which is no rule for every plot.", link))
	}
	if len(b.lost) > mostNamed {
		b.log.Note(phrase.New("More links that were not carried over: %d.", len(b.lost)-mostNamed))
	}
}

func (b *builder) lose(earlier, later int) {
	b.lost = append(b.lost, phrase.New("%.40q (%.20s) after %.40q (%.20s)", b.Tasks[later].Name, b.Tasks[later].ID, b.Tasks[earlier].Name, b.Tasks[earlier].ID))
}

// startWithFirstTask moves day 0 up to the first task that is taken, since those before it may have been left out.
func (b *builder) startWithFirstTask() {
	if !b.Dated || b.Own {
		return
	}
	first := model.MaxDays
	for _, g := range append(slices.Clip(b.trades), &group{tasks: b.siteWorks}) {
		for _, i := range g.tasks {
			first = min(first, b.Tasks[i].Start)
		}
	}
	b.Calendar.Start, b.StatusDay = b.Calendar.Timeline().Date(first), max(0, b.StatusDay-first)
	for i := range b.Tasks {
		task := &b.Tasks[i]
		task.Start, task.NotBefore = task.Start-first, max(0, task.NotBefore-first)
		if task.Deadline != nil {
			task.Deadline = new(max(0, *task.Deadline-first))
		}
		if a := task.Actual; a != nil {
			a.Start, a.Finish = a.Start-first, max(0, a.Finish-first)
		}
	}
}

// gather makes the works, numbered for now by the sorting's plots and trades.
func (b *builder) gather() {
	b.workOf = make([]*work, len(b.Tasks))
	for t, trade := range b.trades {
		inPlot := map[int]*work{}
		slices.Sort(trade.tasks)
		for _, i := range trade.tasks {
			w := inPlot[b.plotOf[i]]
			if w == nil {
				w = &work{Task: b.Tasks[i], unit: b.plotOf[i], trade: t}
				inPlot[w.unit], b.all = w, append(b.all, w)
			} else {
				w.join(&b.Tasks[i], b.inListOrder())
			}
			w.tasks, b.workOf[i] = append(w.tasks, i), w
		}
	}
	slices.SortFunc(b.all, func(x, y *work) int { return x.tasks[0] - y.tasks[0] })
	b.timed = b.Dated
	b.eachLink(func(from, to *work, _ Link, _ int) { b.timed = b.timed || from.unit != to.unit })
}

// join adds a task to a work: from the first start to the last finish, or one after the other if nothing times them.
func (w *work) join(task *Task, inTurn bool) {
	finish := max(w.Start+w.Days, task.Start+task.Days)
	if inTurn {
		finish = w.Days + task.Days
	}
	w.Start = min(w.Start, task.Start)
	w.Days, w.Actual = min(finish-w.Start, model.MaxDays), nil
	if task.Cost != nil {
		w.Cost = new(*cmp.Or(w.Cost, new(0.0)) + *task.Cost)
	}
}

// eachLink visits the links between two works, with the lag that holds between the works as wholes, and the later task.
func (b *builder) eachLink(visit func(from, to *work, link Link, task int)) {
	for _, to := range b.all {
		for _, i := range to.tasks {
			for _, link := range b.Tasks[i].Links {
				from := b.workOf[link.After]
				if from == nil || from == to {
					continue
				}
				if len(from.tasks)+len(to.tasks) > 2 {
					link.Lag = b.ready(link) - (b.Tasks[i].Start - to.Start) - from.Start
					if !link.FromStart {
						link.Lag -= from.Days
					}
				}
				visit(from, to, link, i)
			}
		}
	}
}

// column yields a trade's works with their units.
func (b *builder) column(t int) iter.Seq2[int, *work] {
	return func(yield func(int, *work) bool) {
		for u, works := range b.grid {
			if works[t] != nil && !yield(u, works[t]) {
				return
			}
		}
	}
}

// commonest returns the value that occurs most often, and of equals the first to get there.
func commonest(values []int) int {
	times, best := map[int]int{}, values[0]
	for _, value := range values {
		times[value]++
		if times[value] > times[best] {
			best = value
		}
	}
	return best
}
