package outline

import (
	"cmp"
	"math"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/notation"
	"crewflow/core/model"
	"crewflow/core/phrase"
)

func (t *table) readDays() {
	var rounded []string
	for i := range t.rows {
		at, task := t.at(i, daysColumn), &t.programme.Tasks[i]
		if t.isSummary(i) {
			t.MarkRow(t.sheet.Name, t.rows[i], intake.MarkHeading)
			continue
		}
		if cells.Empty(at.Cell) {
			continue
		}
		t.Mark(at, intake.MarkDays)
		days, ok := t.duration(at, t.measure(daysColumn))
		if !ok || !t.Within(at, days, 0, model.MaxDays) {
			continue
		}
		task.Days = WholeDays(days)
		if math.Abs(float64(task.Days)-days) > tolerance {
			rounded = append(rounded, task.Name)
		}
	}
	NoteRounded(t.Log, rounded)
}

const tolerance = 1e-6

// WholeDays rounds a task's days up.
func WholeDays(days float64) int { return int(math.Ceil(days - tolerance)) }

// NoteRounded names the tasks whose days WholeDays changed.
func NoteRounded(log *cells.Log, names []string) {
	NoteNames(log, names, func(names phrase.Phrase) phrase.Phrase {
		return phrase.New("Crewflow counts whole days, so these were rounded up: %s.", names)
	})
}

// duration reads "10", "10 days", "2 wks", "1w 3d" or "16h" as working days.
func (t *table) duration(at cells.Ref, headed notation.Measure) (float64, bool) {
	if weeks, days, ok := notation.WeeksAndDays(at.Text); ok {
		return t.inDays(float64(weeks), notation.Week) + float64(days), true
	}
	unit := periodOf(at.Format)
	value, ok := t.Figure(at, phrase.New("a duration such as 10 days"), func(text string) bool {
		unit = periodOf(text)
		return unit != 0
	})
	return t.inDays(value, cmp.Or(unit, headed.Time)), ok
}

// periodOf knows Project's own short forms too.
func periodOf(unit string) notation.Period {
	switch unit {
	case "dy", "dys", "t", "j", "jr", "jrs", "dag", "dagen":
		return notation.Day
	case "mon", "mons":
		return notation.Month
	case "ed", "eday", "edys":
		return notation.CalendarDay
	}
	if m := notation.MeasureOf(unit); m == (notation.Measure{Time: m.Time}) {
		return m.Time
	}
	return 0
}

// inDays goes by what planners' programs take a period to be unless told otherwise.
func (t *table) inDays(value float64, unit notation.Period) float64 {
	switch unit {
	case notation.Hour:
		t.Note(phrase.New("Hours were counted as 8 to a working day."))
		return value / 8
	case notation.Week:
		t.Note(phrase.New("Weeks were counted as 5 working days."))
		return value * 5
	case notation.Month:
		t.Note(phrase.New("Months were counted as 20 working days."))
		return value * 20
	case notation.CalendarDay:
		t.Note(phrase.New("Elapsed days were counted as 5 working days in 7."))
		return value * 5 / 7
	default:
		return value
	}
}
