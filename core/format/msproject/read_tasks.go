package msproject

import (
	"cmp"
	"math"
	"strings"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/outline"
	"crewflow/core/model"
	"crewflow/core/phrase"
)

type taskXML struct {
	UID, ID, Name, Active, IsNull, OutlineLevel, Summary string
	Start, Finish, Duration, DurationFormat              string
	FixedCost, Cost, Notes                               string
	ActualStart, ActualFinish                            string
	ConstraintType, ConstraintDate, Deadline             string
	CalendarUID, IgnoreResourceCalendar                  string
	PredecessorLink                                      []linkXML
	Baseline                                             []struct{}
}

type linkXML struct{ PredecessorUID, Type, LinkLag, LagFormat string }

// Codes of the schema that only the reader meets.
const (
	finishToFinish = 0
	startToFinish  = 2
	mustStartOn    = 2
	// estimated is added to the format of a duration that ends in a question mark.
	estimated                 = 32
	inPercent, elapsedPercent = 19, 20
)

// elapsed reports whether a duration's format counts the hours of nights and weekends too.
func elapsed(format string) bool {
	code := int(number(format)) % estimated
	return code >= 4 && code <= 12 && code%2 == 0
}

// findTasks passes over blank rows and tasks that are switched off.
func (r *reader) findTasks() {
	r.numbers = map[string]int{}
	var inactive []string
	works, bids := 0, 0
	for i := range r.file.Tasks {
		source := &r.file.Tasks[i]
		switch {
		case isSet(source.IsNull):
		case source.Active != "" && !isSet(source.Active):
			inactive = append(inactive, source.Name)
		case source.UID == "0" && number(source.OutlineLevel) == 0:
			if number(source.FixedCost) > 0 {
				r.Note(phrase.New("Not carried over: the fixed cost of the project's own row, %s. Give overheads under Terms.",
					phrase.Number(number(source.FixedCost)/100)))
			}
		default:
			r.numbers[source.UID] = len(r.sources)
			r.sources = append(r.sources, source)
			if number(source.OutlineLevel) > 1 && !strings.HasPrefix(source.Notes, siteWorkNote) {
				works++
			}
			if strings.HasPrefix(source.Notes, bidNote) {
				bids++
			}
		}
	}
	r.programme.Own = 2*bids > works
	outline.NoteNames(r.Log, inactive, func(names phrase.Phrase) phrase.Phrase {
		return phrase.New("Not carried over: inactive tasks: %s.", names)
	})
}

// losses gathers the names of the tasks that lose something.
type losses struct{ rounded, dangling, constrained, baselined []string }

func (r *reader) readTasks() {
	r.programme.Tasks, r.programme.Dated = make([]outline.Task, len(r.sources)), r.timeline != nil
	var lost losses
	for i, source := range r.sources {
		task := &r.programme.Tasks[i]
		task.ID, task.Name = cmp.Or(source.ID, source.UID), grid.Tidy(source.Name)
		task.Level = int(min(number(source.OutlineLevel), math.MaxInt16))
		task.Calendar = r.calendarNumber(source.CalendarUID)
		summary := i+1 < len(r.sources) && number(r.sources[i+1].OutlineLevel) > number(source.OutlineLevel)
		cost := number(source.FixedCost)
		if !summary {
			cost = cmp.Or(number(source.Cost), cost)
			r.readDays(task, source, &lost)
		}
		if cost < 0 || cost/100 > model.MaxMoney {
			r.fail(task, phrase.New("its cost must be from 0 to %s", phrase.Number(model.MaxMoney)))
		}
		if cost != 0 {
			task.Cost = new(cost / 100)
		}
		r.readConstraints(task, source, &lost)
		if r.programme.Own {
			readNotes(task, source.Notes)
		}
	}
	for i, source := range r.sources {
		r.readLinks(&r.programme.Tasks[i], source, &lost)
	}
	outline.NoteRounded(r.Log, lost.rounded)
	outline.NoteDangling(r.Log, lost.dangling)
	outline.NoteNames(r.Log, lost.constrained, func(names phrase.Phrase) phrase.Phrase {
		return phrase.New("Not carried over: constraints other than a day to start from, on %s.", names)
	})
	if len(lost.baselined) > 0 {
		r.Note(phrase.New("Not carried over: the baseline."))
	}
}

func (r *reader) fail(task *outline.Task, reason phrase.Phrase) {
	r.Add(intake.Fault{Reason: phrase.New("task %.20s, %.40q: %s", task.ID, task.Name, reason)})
}

// readDays takes a task's duration, unless its dates show fewer of the site's working days, as they do for elapsed time.
func (r *reader) readDays(task *outline.Task, source *taskXML, lost *losses) {
	days, given := r.days(source.Duration)
	start, starts := r.starts(source.Start)
	finish, finishes := r.finishes(source.Finish)
	switch {
	case !given && strings.TrimSpace(source.Duration) != "":
		r.fail(task, phrase.New("%.40q is not a duration such as PT16H0M0S", source.Duration))
	case starts && finishes && finish > start && (!given || float64(finish-start) < days):
		days = float64(finish - start)
	case elapsed(source.DurationFormat):
		days = r.fromElapsed(days)
	}
	if days > model.MaxDays {
		r.fail(task, phrase.New("it takes more than the limit of %s days", phrase.Number(model.MaxDays)))
		return
	}
	task.Start, task.Days = start, outline.WholeDays(days)
	if float64(task.Days)-days > 0.01 {
		lost.rounded = append(lost.rounded, task.Name)
	}
	r.programme.Dated = r.programme.Dated && (starts || task.Days == 0)
}

// fromElapsed turns days that were counted from elapsed minutes into the working days among them.
func (r *reader) fromElapsed(days float64) float64 {
	workdays := 5
	if r.programme.Calendar != nil {
		workdays = len(r.programme.Calendar.Workdays)
	}
	r.Note(phrase.New("Elapsed days were counted as %d working days in 7.", workdays))
	return days * r.dayMinutes / (24 * 60) * float64(workdays) / 7
}

func (r *reader) readConstraints(task *outline.Task, source *taskXML, lost *losses) {
	switch number(source.ConstraintType) {
	case asSoonAsCan:
	case startNoEarlier, mustStartOn:
		task.NotBefore, _ = r.starts(source.ConstraintDate)
	default:
		lost.constrained = append(lost.constrained, task.Name)
	}
	if deadline, ok := r.finishes(source.Deadline); ok {
		task.Deadline = &deadline
	}
	if len(source.Baseline) > 0 {
		lost.baselined = append(lost.baselined, task.Name)
	}
}

// readNotes takes back what Export puts in a task's notes.
func readNotes(task *outline.Task, notes string) {
	task.OneOff = strings.HasPrefix(notes, siteWorkNote)
	for line := range strings.Lines(notes) {
		line = strings.TrimRight(line, "\r\n")
		for label, into := range map[string]*string{bidNote: &task.Firm, firmNote: &task.Firm, typeNote: &task.Type, blockNote: &task.Block} {
			if text, found := strings.CutPrefix(line, label); found {
				*into = text
			}
		}
		if len(task.Firm) <= 2 && number(task.Firm) > 0 {
			task.Firm = "" // the number of a bid that has no name
		}
		if text, found := strings.CutPrefix(line, phaseNote); found {
			task.Phase = int(min(max(number(text), 0), model.MaxUnits))
		}
	}
}

func (r *reader) readLinks(task *outline.Task, source *taskXML, lost *losses) {
	for _, each := range source.PredecessorLink {
		after, known := r.numbers[each.PredecessorUID]
		if !known {
			lost.dangling = append(lost.dangling, task.Name)
			continue
		}
		kind, lag := number(cmp.Or(each.Type, "1")), number(each.LinkLag)
		switch format := int(number(each.LagFormat)) % estimated; {
		case format == inPercent || format == elapsedPercent:
			lag *= float64(r.programme.Tasks[after].Days) / 100
		case elapsed(each.LagFormat) && lag != 0:
			lag = r.fromElapsed(lag / tenthsPerMinute / r.dayMinutes)
		default:
			lag /= tenthsPerMinute * r.dayMinutes
		}
		task.Links = append(task.Links, outline.Link{
			After: after, FromStart: kind == startToStart || kind == startToFinish, ToFinish: kind == finishToFinish || kind == startToFinish,
			Lag: int(math.Round(min(max(lag, -model.MaxDays), model.MaxDays))),
		})
	}
}

// readProgress records begun tasks up to the status date or, if that is earlier or missing, up to the last actual date.
func (r *reader) readProgress() {
	if !r.programme.Dated {
		return
	}
	status, _ := r.finishes(r.file.StatusDate)
	given := status
	for i, source := range r.sources {
		task := &r.programme.Tasks[i]
		start, begun := r.starts(source.ActualStart)
		if !begun || task.Days == 0 {
			continue
		}
		task.Start, task.Actual = start, &model.Actual{Start: start}
		status = max(status, start+1)
		if finish, done := r.finishes(source.ActualFinish); done {
			task.Actual.Finish = max(finish, start+1)
			status = max(status, task.Actual.Finish)
		}
	}
	for i, source := range r.sources {
		if task := &r.programme.Tasks[i]; task.Actual != nil && task.Actual.Finish == 0 {
			finish, _ := r.finishes(source.Finish)
			task.Actual.RemainingDays = max(1, finish-status)
		}
	}
	r.programme.StatusDay = status
	if status > given {
		r.Note(phrase.New("Progress is recorded up to %s, the last actual date in the programme.", r.timeline.LastDate(status)))
	}
}
