package present

import (
	"strconv"
	"time"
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
func (f *Figures) CopyName(withoutMoney bool, saved time.Time, extension string) string {
	p, ending := f.source.Project(), f.StatusInFileName()
	if p.Progress != nil {
		ending += saved.Format("-saved-2006-01-02-1504")
	}
	if withoutMoney || p.WithoutMoney {
		ending += "-no-money"
	}
	return f.FileName(ending + extension)
}
