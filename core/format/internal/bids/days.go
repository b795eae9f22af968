package bids

import (
	"math"
	"slices"
	"strconv"
	"time"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/heading"
	"crewflow/core/format/internal/key"
	"crewflow/core/format/internal/layout"
	"crewflow/core/format/internal/notation"
	"crewflow/core/model"
	"crewflow/core/phrase"
)

// figure reads a number and its unit: that around it, in its number format, in a column of units or in its heading.
func (r *reader) figure(l *layout.Line, c *layout.Column, wanted phrase.Phrase, fits func(notation.Measure) bool) (float64, notation.Measure, bool) {
	at := l.At(c)
	var own notation.Measure
	value, ok := r.Figure(at, wanted, func(unit string) bool {
		own = r.measure(unit)
		return own.Unknown == "" && fits(own)
	})
	if !ok {
		return 0, own, false
	}
	if at.Format != "" {
		own = r.measure(at.Format)
		if own.Unknown != "" || !fits(own) {
			r.doubtWord(at, at.Format)
			own = notation.Measure{}
		}
	}
	if c.Measure.Unknown != "" && !r.Exact {
		r.doubtWord(l.View.Head(c), c.Measure.Unknown)
	}
	if at.PartlyStruck {
		r.Fail(at, phrase.New("part of the cell is struck through; leave only the figure that counts"))
		return 0, own, false
	}
	return value, own.Over(c.Measure), true
}

func (r *reader) doubtWord(at cells.Ref, word string) {
	prompt := phrase.New("%.40q at %s is not understood. If it is a unit, convert the figures first.", word, at.Place())
	r.Doubt(at, key.Words, prompt, cells.Choice("ignore", phrase.New("Take the figures as written")))
}

// week returns the working days of a week.
func (r *reader) week() float64 {
	if r.Calendar == nil {
		return 5
	}
	return float64(len(slices.Compact(slices.Sorted(slices.Values(r.Calendar.Workdays)))))
}

// workingDays returns how many working days one of a period is.
func (r *reader) workingDays(at cells.Ref, period notation.Period) float64 {
	number := func(n float64) string { return strconv.FormatFloat(n, 'f', -1, 64) }
	switch period {
	case notation.Week:
		r.Note(phrase.New("A week was taken as %d working days.", int(r.week())))
		return r.week()
	case notation.CalendarDay:
		convert := cells.Choice("convert", phrase.New("Yes, 7 of them are %d working days", int(r.week())))
		if r.Doubt(at, key.CalendarDays, phrase.New("%s counts calendar days. Are they to be converted?", at), convert, cells.Choice("working", phrase.New("No, they are working days"))) == "convert" {
			return r.week() / 7
		}
	case notation.Hour:
		return 1 / r.AskNumber(at, key.HoursPerDay, phrase.New("%s counts hours. How many make a working day?", at), cells.Choice("8", phrase.Text("8")), cells.Choice("10", phrase.Text("10")))
	case notation.Month:
		usual, weeks := number(math.Round(r.week()*52/12)), number(4*r.week())
		return r.AskNumber(at, key.DaysPerMonth, phrase.New("%s counts months. How many working days make one?", at), cells.Choice(usual, phrase.Text(usual)), cells.Choice(weeks, phrase.Text(weeks)))
	default:
	}
	return 1
}

func isTime(m notation.Measure) bool { return m == notation.Measure{Time: m.Time, Effort: m.Effort} }

// duration reads a length of time in working days, which need not be whole.
func (r *reader) duration(l *layout.Line, role heading.Role) (float64, bool) {
	c, at := l.View.Of[role], l.Of(role)
	if weeks, days, both := notation.WeeksAndDays(at.Text); both {
		return float64(weeks)*r.workingDays(at, notation.Week) + float64(days), true
	}
	value, m, ok := r.figure(l, c, phrase.New("a number of days"), isTime)
	if !ok {
		return 0, false
	}
	if m.Percent || m.PerQuantity && !m.PerPlot && (l.View.Of[heading.Quantity] == nil || role != heading.Days) || m.Power > 0 || m.Currency != "" || m.Per != 0 {
		r.Fail(l.View.Head(c), phrase.New("the heading gives a unit that is no length of time; convert the column to working days"))
		return 0, false
	}
	if m.PerQuantity && !m.PerPlot {
		quantity, measured := r.plain(l, heading.Quantity)
		value, ok = value*quantity, measured
	}
	if role == heading.Days {
		if beside := r.measure(l.Of(heading.Measure).Text); isTime(beside) && beside.Time != 0 {
			m = beside.Over(m)
		}
		m = m.Over(r.stated(l).days)
	} else if m.Time == 0 {
		m.Time = r.stated(l).days.Time
	}
	if m.Time == c.Measure.Time && m.Time != 0 {
		at = l.View.Head(c)
	}
	value *= r.workingDays(at, m.Time)
	if m.Effort {
		workers, counted := r.gang(l, at)
		return value / workers, ok && counted
	}
	return value, ok
}

// gang returns how many workers share the time at a cell.
func (r *reader) gang(l *layout.Line, at cells.Ref) (float64, bool) {
	if l.View.Of[heading.Crew] == nil {
		return r.AskNumber(at, key.GangSize, phrase.New("%s counts the time of one worker. How many work in a gang?", at)), true
	}
	r.Note(phrase.New("The workers' days were divided by the size of each gang."))
	return r.plain(l, heading.Crew)
}

// plain reads a number above zero, such as a quantity, whatever its unit.
func (r *reader) plain(l *layout.Line, role heading.Role) (float64, bool) {
	at := l.Of(role)
	value, ok := r.Figure(at, phrase.New("a number"), func(unit string) bool {
		m := r.measure(unit)
		return m.Currency == "" && !m.Percent && m.Per <= notation.Day && (m.Power == 0 || unit == "m")
	})
	if ok && value <= 0 {
		r.Fail(at, phrase.New("this must be above 0"))
	}
	r.Mark(at, intake.MarkOther)
	return value, ok && value > 0
}

// days reads a bid's working days, in whichever way the table gives them.
func (r *reader) days(l *line) (int, bool) {
	timed := l.timed()
	v := timed.View
	var value float64
	var ok bool
	switch {
	case v.Of[heading.Days] != nil:
		value, ok = r.duration(timed, heading.Days)
	case v.Of[heading.Output] != nil:
		quantity, measured := r.plain(timed, heading.Quantity)
		output, given := r.plain(timed, heading.Output)
		value, ok = quantity/output*r.workingDays(v.Head(v.Of[heading.Output]), v.Of[heading.Output].Measure.Per), measured && given
		if v.Of[heading.Output].Measure.Effort {
			workers, counted := r.gang(timed, v.Head(v.Of[heading.Output]))
			value, ok = value/workers, ok && counted
		}
		r.Note(phrase.New("The days are the quantity divided by the output."))
	case v.Of[heading.Start] != nil:
		value, ok = r.between(timed.Of(heading.Start), timed.Of(heading.Finish))
	default:
		r.Fail(l.first(), phrase.New("the table of days has none for %s", cells.WorkName(l.Names[layout.Unit], l.Names[layout.Trade])))
	}
	if !ok {
		return 0, false
	}
	days := r.roundUp(l, value)
	return days, r.Within(l.dayCells()[0], float64(days), 1, model.MaxDays)
}

func (r *reader) roundUp(l *line, value float64) int {
	// A formula can leave 11.999999999999998.
	if math.Abs(value-math.Round(value)) > 1e-9 {
		r.tell(l, roundedUp)
		value = math.Ceil(value)
	}
	return int(max(-2*model.MaxDays, min(math.Round(value), 2*model.MaxDays)))
}

// between counts the working days from one date to another, both included.
func (r *reader) between(from, to cells.Ref) (float64, bool) {
	start, started := r.date(from)
	finish, finished := r.date(to)
	if !started || !finished {
		return 0, false
	}
	if finish < start {
		r.Fail(to, phrase.New("the finish is before the start"))
		return 0, false
	}
	calendar := model.Calendar{Start: start, Workdays: []int{1, 2, 3, 4, 5}}
	if r.Calendar != nil {
		calendar.Workdays, calendar.Holidays = r.Calendar.Workdays, r.Calendar.Holidays
	}
	r.Note(phrase.New("The days are the working days from start to finish, both included. The dates themselves are not kept."))
	return float64(calendar.Timeline().Finish(finish)), true
}

// buddhistEra is how far the years of the Thai calendar are ahead.
const buddhistEra = 543

// date reads a date, and asks about one that has no year or is far off.
func (r *reader) date(at cells.Ref) (model.Date, bool) {
	if r.Calendar == nil || r.exported {
		return r.Date(at)
	}
	start := r.Calendar.Start
	year := start.Time().Year()
	if undated := notation.InYear(at.Text, year); at.Kind == grid.Text && undated.Any() && !cells.IsDate(at.Cell) {
		next := cells.Choice("next", phrase.New("The first such date from the start, %s", start))
		r.Doubt(at, key.Year, phrase.New("%s has no year. Which is meant?", at), next)
		date, ok := r.Pick(at, undated)
		return onOrAfter(date, start), ok
	}
	date, ok := r.Date(at)
	const far = 20
	if !ok || date.Time().Year() <= year+far {
		return date, ok
	}
	written := cells.Choice("as-written", phrase.Text(date.String()))
	for _, back := range []int{buddhistEra, buddhistEra - 500} {
		if meant := model.DateOf(date.Time().AddDate(-back, 0, 0)); meant >= start && meant.Time().Year() <= year+far {
			prompt := phrase.New("%s is %d years after the start. Is its year in the Buddhist era?", at, date.Time().Year()-year)
			if r.Doubt(at, key.Era, prompt, cells.Choice("buddhist", phrase.Text(meant.String())), written) == "buddhist" {
				return meant, true
			}
			return date, true
		}
	}
	q := phrase.New("%s is %d years after the start. Correct it, or confirm it.", at, date.Time().Year()-year)
	return date, r.confirm(at, key.FarDates, q)
}

func onOrAfter(date, start model.Date) model.Date {
	if t := date.Time(); date < start {
		return model.DateOf(time.Date(t.Year()+1, t.Month(), t.Day(), 0, 0, 0, 0, time.UTC))
	}
	return date
}

// undated reports whether a cell holds a date with no year, such as "16-Jul", and not a number.
func undated(cell grid.Cell) bool {
	number, unit := notation.Number(cell.Text)
	return cell.Kind == grid.Text && (!number.Any() || notation.MeasureOf(unit).Unknown != "") && notation.InYear(cell.Text, 2028).Any()
}

// deadline reads the working days allowed, or the last date.
func (r *reader) deadline(l *layout.Line) (int, bool) {
	at, c := l.Of(heading.Deadline), l.View.Of[heading.Deadline]
	if cells.IsDate(at.Cell) || undated(at.Cell) {
		if r.timeline == nil {
			at.Kind = grid.Date // which is refused for want of a calendar
		} else if date, ok := r.date(at); ok {
			at.Kind, at.Value = grid.Date, float64(date)
		} else {
			return 0, false
		}
		return r.Deadline(at, r.timeline)
	}
	_, unit := notation.Number(at.Text)
	if m := r.measure(unit + at.Format).Over(c.Measure); m.Time > notation.Day || r.stated(l).days.Time > notation.Day && m.Time == 0 {
		if !r.confirm(at, key.Deadlines, phrase.New("%s is taken as that long after the start of the job. Is that right?", at)) {
			return 0, false
		}
		days, ok := r.duration(l, heading.Deadline)
		days = math.Floor(days + 1e-9)
		return int(days), ok && r.Within(at, days, 0, model.MaxDays)
	}
	return r.Deadline(at, r.timeline)
}

// confirm asks about a figure that is unlikely. It offers no answer, as only the user can know.
func (r *reader) confirm(at cells.Ref, key string, prompt phrase.Phrase) bool {
	confirmed := r.Ask(intake.Question{Key: key, Prompt: prompt, Choices: []intake.Choice{cells.Choice("confirm", phrase.New("It is right"))}}) != ""
	if !confirmed {
		r.Mark(at, intake.MarkDoubt)
	}
	return confirmed
}
