package workbook

import (
	"reflect"
	"strconv"
	"strings"

	"crewflow/core/format/internal/fields"
	"crewflow/core/model"
)

// A date that its working day would not give back, such as a Saturday, is shown and read as it was typed.

// dayFields finds the model's name for a day by its path, in which U, T and I stand for the indices of a model.Moment.
var dayFields = map[string]model.DayField{
	"progress.statusDay":              model.StatusDate,
	"sales.opens":                     model.SalesOpening,
	"trades.T.notBefore":              model.TradeHold,
	"units.U.notBefore":               model.UnitHold,
	"units.U.deadline":                model.UnitDeadline,
	"units.U.saleDay":                 model.UnitSale,
	"units.U.works.T.notBefore":       model.WorkHold,
	"units.U.works.T.actual.start":    model.WorkStart,
	"units.U.works.T.actual.finish":   model.WorkFinish,
	"units.U.works.T.baseline.start":  model.BookedStart,
	"units.U.works.T.baseline.finish": model.BookedFinish,
	"payments.I.day":                  model.PaymentDate,
	"siteWorks.I.notBefore":           model.SiteWorkHold,
	"siteWorks.I.actual.start":        model.SiteWorkStart,
	"siteWorks.I.actual.finish":       model.SiteWorkFinish,
	"siteWorks.I.baseline.start":      model.SiteBookedFrom,
	"siteWorks.I.baseline.finish":     model.SiteBookedTo,
}

// momentOf returns one without a field for a day that stands for no typed date.
func momentOf(path string) (m model.Moment) {
	steps := strings.Split(path, ".")
	for i, step := range steps {
		switch index, err := strconv.Atoi(step); {
		case err != nil:
		case steps[i-1] == "units":
			m.Unit, steps[i] = index, "U"
		case steps[i-1] == "trades", steps[i-1] == "works":
			m.Trade, steps[i] = index, "T"
		default:
			m.Item, steps[i] = index, "I"
		}
	}
	m.Field = dayFields[strings.Join(steps, ".")]
	return m
}

func dayIn(value reflect.Value) *int {
	day, _ := reflect.TypeAssert[*int](value.Addr())
	return day
}

// eachDay visits the days of a project with a calendar that may have a typed date, and says whether they have.
func eachDay(p *model.Project, visit func(day *int, m model.Moment, typed bool)) {
	typed := map[model.Moment]bool{}
	for _, entry := range p.Dates {
		typed[entry.Moment] = true
	}
	fields.Read(p, func(f *fields.Field, value reflect.Value, path []byte) {
		if f.Kind != fields.Day && f.Kind != fields.Finish {
			return
		}
		if m := momentOf(string(path)); m.Field != "" {
			visit(dayIn(value), m, typed[m])
		}
	})
}

// typedDates returns the dates to show in place of their days' own. A cell can hold none before the calendar's start.
func typedDates(p *model.Project) map[*int]model.Date {
	shown := map[*int]model.Date{}
	if p.Calendar == nil || len(p.Dates) == 0 {
		return shown
	}
	eachDay(p, func(day *int, m model.Moment, typed bool) {
		if !typed {
			return
		}
		if date, dated := p.DateAt(m); dated && date >= p.Calendar.Start {
			shown[day] = date
		}
	})
	return shown
}

// keepTypedDates gives a valid project the dates that its cells held, where its days and its list say otherwise.
func (r *restorer) keepTypedDates() {
	p := r.project
	var edited []model.TypedDate
	eachDay(p, func(day *int, m model.Moment, typed bool) {
		given, found := r.dates[day]
		if !found || !typed && *day > 0 && r.timeline.Date(r.timeline.Day(given)) == given {
			return
		}
		if date, dated := p.DateAt(m); !dated || date != given && date >= p.Calendar.Start {
			edited = append(edited, model.TypedDate{Moment: m, Date: given})
		}
	})
	for _, entry := range edited {
		p.SetDate(entry.Moment, entry.Date)
	}
}
