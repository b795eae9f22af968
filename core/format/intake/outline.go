package intake

// Keys of Options.Answers that correct how a programme is read.
const (
	// Plots takes the Value of one of an Outline's Ways.
	Plots = "outline-plots"
	// PlotCount and PlotName give the number and the name of plots that only repeated tasks show.
	PlotCount = "outline-count"
	PlotName  = "outline-name"
	// OneOffs, with None, leaves out the tasks that would be site works.
	OneOffs = "outline-one-offs"
	// KeepDates, with None, lets each work start as soon as its links and its gang allow.
	KeepDates = "outline-dates"
	// PlotKey and TaskKey, with a number after them, are the keys of an OutlinePlot and an OutlineTask.
	PlotKey = "outline-plot-"
	TaskKey = "outline-task-"
)

// What a task may be taken as, besides None. Any other answer is the Key of the task whose trade it joins.
const (
	AsTrade    = "trade"
	AsSiteWork = "site-work"
)

// Outline says how the tasks of a programme were sorted into plots, trades and site works.
type Outline struct {
	// Ways are those in which plots can be found in the programme, and Way is the Value of the one taken.
	Ways []Choice
	Way  string
	// Counts are the numbers of times that tasks repeat, where nothing else shows the plots.
	Counts []int
	Plots  []OutlinePlot
	Tasks  []OutlineTask
	// Timed is set if the programme says when each plot is built, so that KeepDates has a meaning.
	Timed bool
}

// OutlinePlot is something that may be a plot. The answer None makes site works of its tasks.
type OutlinePlot struct {
	Key, Name string
	Taken     bool
}

// OutlineTask is a task with its repeats.
type OutlineTask struct {
	Key, Name           string
	Times               int
	LeastDays, MostDays int
	// InPlots is set if it can be a trade.
	InPlots bool
	// As is the answer that holds.
	As string
}
