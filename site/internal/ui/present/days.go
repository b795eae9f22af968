package present

import (
	"crewflow/core/evaluate"
	"crewflow/core/model"
	"crewflow/site/internal/words"
)

// PeriodEnds writes the first and the last day of a billing period.
func (f *Figures) PeriodEnds(index int) (first, last string) {
	return f.SpanDays(f.source.Result().Periods[index].Days)
}

// DaysOrNone writes a number of days, or a dash for none.
func DaysOrNone(days int) string {
	if days == 0 {
		return words.None
	}
	return words.Days(days)
}

// DeadlineOrNone writes a deadline, or a dash for none.
func (f *Figures) DeadlineOrNone(deadline *int) string {
	if deadline == nil {
		return words.None
	}
	return f.FinishDay(*deadline)
}

// Timeline returns the project's calendar ready for look-ups, or nil.
func (f *Figures) Timeline() *model.Timeline {
	if calendar := f.source.Project().Calendar; calendar != f.calendar {
		f.calendar, f.timeline = calendar, nil
		if calendar != nil {
			f.timeline = calendar.Timeline()
		}
	}
	return f.timeline
}

// StartDay writes a start or an arrival as a date or, with no calendar, as a day number.
func (f *Figures) StartDay(day int) string {
	if t := f.Timeline(); t != nil {
		return f.locale.Date(t.Date(day))
	}
	return words.DayNumber(f.locale.Int(day))
}

// FinishDay writes a finish or a deadline as its last date or, with no calendar, as a day number.
func (f *Figures) FinishDay(finish int) string {
	if t := f.Timeline(); t != nil {
		return f.locale.Date(t.LastDate(finish))
	}
	return words.DayNumber(f.locale.Int(finish))
}

// SpanDays writes a span's first and last day, or dashes when it is empty.
func (f *Figures) SpanDays(span evaluate.Span) (start, finish string) {
	if span.Days() == 0 {
		return words.None, words.None
	}
	return f.StartDay(span.Start), f.FinishDay(span.Finish)
}

// CountOrNone writes a count, or a dash for none.
func (f *Figures) CountOrNone(n int) string {
	if n == 0 {
		return words.None
	}
	return f.locale.Int(n)
}

// ShortDay is StartDay without the year.
func (f *Figures) ShortDay(day int) string {
	if t := f.Timeline(); t != nil {
		return f.locale.ShortDate(t.Date(day))
	}
	return f.StartDay(day)
}
