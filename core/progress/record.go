package progress

import (
	"crewflow/core/evaluate"
	"crewflow/core/model"
)

// Record returns what a status day sees of a work done over a span: nil if it has not begun. The rest is taken from like.
func Record(like model.Actual, span evaluate.Span, day int) *model.Actual {
	if span.Start >= day {
		return nil
	}
	like.Start, like.Finish, like.RemainingDays = span.Start, span.Finish, 0
	if span.Finish > day {
		like.Finish, like.RemainingDays = 0, span.Finish-day
	}
	return &like
}

// SpanOf returns the days of a record that was made on a status day.
func SpanOf(actual *model.Actual, day int) evaluate.Span {
	if actual.UnderWay() {
		return evaluate.Span{Start: actual.Start, Finish: day + actual.RemainingDays}
	}
	return evaluate.Span{Start: actual.Start, Finish: actual.Finish}
}

// Carry returns a copy of a record, which may be nil, for another status day of which nothing was reported.
// A work under way keeps its last day, but is not taken to have finished: it has at least a day left.
func Carry(actual *model.Actual, from, to int) *model.Actual {
	if actual == nil {
		return nil
	}
	span := SpanOf(actual, from)
	if actual.UnderWay() {
		span.Finish = max(span.Finish, to+1)
	}
	return Record(*actual, span, to)
}

// Count returns the working days of a work that ran from one date to another. They are the working days between
// the two; a work done wholly on days that are not worked, such as a Saturday, counts as the working day before.
func Count(timeline *model.Timeline, first, last model.Date) evaluate.Span {
	span := evaluate.Span{Start: timeline.Day(first), Finish: timeline.Finish(last)}
	if first <= last && span.Days() <= 0 {
		span.Start = max(0, span.Start-1)
		span.Finish = span.Start + 1
	}
	return span
}

// CountStart is Count for the start of a work that is under way on a status day.
func CountStart(timeline *model.Timeline, first model.Date, statusDay int) int {
	return Count(timeline, first, max(first-1, timeline.Date(statusDay)-1)).Start
}
