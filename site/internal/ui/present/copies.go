package present

import (
	"strconv"
	"time"

	"crewflow/core/model"
	"crewflow/site/internal/locale"
	"crewflow/site/internal/words"
)

// StatusInFileName returns the part of a file's name that gives a started job's status date.
func (f *Figures) StatusInFileName() string {
	p := f.source.Project()
	switch {
	case p.Progress == nil:
		return ""
	case p.Calendar == nil:
		return "-day-" + strconv.Itoa(p.StatusDay())
	}
	return "-status-" + f.Timeline().Date(p.StatusDay()).String()
}

// CopyName is FileName for a copy of the whole job. It tells those of a started job apart, and one without money from the rest.
func (f *Figures) CopyName(withoutMoney bool, saved time.Time, ending string) string {
	p, marks := f.source.Project(), f.StatusInFileName()
	if p.Progress != nil {
		marks += saved.Format("-saved-2006-01-02-1504")
	}
	if withoutMoney || p.WithoutMoney {
		marks += "-no-money"
	}
	return f.FileName(marks + ending)
}

// Standing words what tells the copies of a job apart: the status day, if it has started, with its date if it has one.
func Standing(l *locale.Locale, day *int, date *model.Date, withoutMoney bool) string {
	text := words.T("not started")
	if date != nil {
		text = words.T("status date %s", l.Date(*date))
	} else if day != nil {
		text = words.T("status date %s", words.DayNumber(l.Int(*day)))
	}
	if withoutMoney {
		text += " · " + words.T("without money")
	}
	return text
}
