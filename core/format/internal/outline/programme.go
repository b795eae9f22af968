// Package outline makes a project of a planner's programme: a list of tasks, perhaps nested, with days and links.
//
// The tasks come from a sheet (sheet*.go) or from package msproject. They are then reduced to works that take time
// (network.go), sorted into plots, trades and site works (ways.go, sorting.go), linked (links.go, ties.go,
// siteworks.go) and held to the programme's dates (dates.go).
package outline

import (
	"cmp"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/cells"
	"crewflow/core/model"
	"crewflow/core/phrase"
)

const (
	// MaxTasks is twice the works of the largest project.
	MaxTasks = 2 * model.MaxUnits * model.MaxTrades
	// maxLinks is for a programme, and maxLinksOfTask for one task.
	maxLinks, maxLinksOfTask = 5 * MaxTasks, 2 * model.MaxUnits
)

// ErrTooLarge refuses a programme past the limits.
var ErrTooLarge = error(phrase.New("the programme is past the limit of 100,000 tasks, 500,000 links, or 2,000 links to one task"))

// Programme is a planner's programme, in working days.
type Programme struct {
	Name, Currency string
	// Tasks are in the programme's order, in which a summary comes before the tasks under it.
	Tasks []Task
	// Calendar is nil when days have no dates.
	Calendar *model.Calendar
	// Dated is set if every task has its Start.
	Dated bool
	// StatusDay is the first day not yet worked, or 0 if the programme does not say.
	StatusDay int
	// Own is set for a programme that Crewflow wrote, whose outline and links are complete.
	Own bool
	// DaysOff returns what a task's Calendar does not work, besides the site's holidays. It may be nil.
	DaysOff func(calendar int) DaysOff
	Plant   []Plant
}

// Task is one row of a programme.
type Task struct {
	// ID is what the planner calls the row by.
	ID, Name string
	// Level rises with each step into the outline.
	Level int
	// Plot is set where a column names it.
	Plot string
	// OneOff is set where the programme says that the task belongs to no plot.
	OneOff bool
	// Days is 0 for a milestone.
	Days, Start int
	NotBefore   int
	Deadline    *int
	// Cost is nil if none is given. A summary has one only for what it adds to the tasks under it.
	Cost *float64
	// Gang is the resource that does the task, and Firm the name for its bid.
	Gang, Firm string
	Links      []Link
	// Calendar is 0 for the site's.
	Calendar int
	// Actual is nil until the task has begun. It has only its days.
	Actual *model.Actual
	// Type, Block and Phase are those of a plot.
	Type, Block string
	Phase       int
}

// Link makes a task follow another.
type Link struct {
	// After is an index into the programme's tasks.
	After int
	// FromStart counts the lag from the other task's start, and ToFinish up to this one's finish.
	FromStart, ToFinish bool
	Lag                 int
}

// DaysOff are the dates on which some tasks stop while the site works.
type DaysOff struct {
	// Weather is nil for work indoors.
	Weather *[12]int
	Dates   []model.Date
}

// Plant is a resource that serves several tasks at once.
type Plant struct {
	Name        string
	WorksAtOnce int
	Tasks       []int
}

// Import makes a project of a programme, as the log's answers correct it, and closes the log.
func Import(programme *Programme, log *cells.Log, options intake.Options) *intake.Report {
	links, most := 0, 0
	for _, task := range programme.Tasks {
		links, most = links+len(task.Links), max(most, len(task.Links))
	}
	if len(programme.Tasks) > MaxTasks || links > maxLinks || most > maxLinksOfTask {
		return log.Refuse(ErrTooLarge)
	}
	n, err := newNetwork(programme, log)
	if err != nil {
		return log.Refuse(err)
	}
	sorted := sortTasks(n, log)
	if !log.Clean() {
		return log.Close(nil)
	}
	p := build(n, sorted, log)
	p.Name, p.Currency = cmp.Or(programme.Name, options.Name, "Imported programme"), cmp.Or(programme.Currency, "EUR")
	if options.Answers[intake.Terms] != intake.None {
		log.Note(phrase.New("A programme holds no terms, so a new project's apply: %s, cost-plus with a margin of %g %%, and no overheads or interest.",
			p.Currency, p.Terms.MarginPercent))
	}
	return log.Close(p)
}
