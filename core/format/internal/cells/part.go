package cells

import (
	"cmp"
	"maps"
	"strconv"
	"strings"

	"crewflow/core/format/intake"
	"crewflow/core/phrase"
)

// Part returns a log for one of several files, which counts from 1. It has the answers for all files, and those for its own.
func (l *Log) Part(number int) *Log {
	part := &Log{Answers: maps.Clone(l.Answers), AcceptLikely: l.AcceptLikely, prefix: strconv.Itoa(number) + "/"}
	for name, answer := range l.Answers {
		if own, found := strings.CutPrefix(name, part.prefix); found {
			part.Answers[own] = answer
		}
	}
	return part
}

// Absorb takes in a part's report, and says of each remark which file it is about.
func (l *Log) Absorb(part *Log, file string) {
	about := func(p phrase.Phrase) phrase.Phrase { return phrase.Join(": ", phrase.Text(file), p) }
	r := &part.Report
	for _, fault := range r.Faults {
		fault.File = file
		l.Add(fault)
	}
	for _, note := range r.Remarks {
		l.Note(about(note))
	}
	for _, piece := range r.Adds {
		l.Report.Adds = append(l.Report.Adds, about(piece))
	}
	for _, q := range r.Questions {
		q.Key, q.Prompt = part.prefix+q.Key, about(q.Prompt)
		q.Text = q.Prompt.String()
		l.Report.Questions = append(l.Report.Questions, q)
	}
	for _, sheet := range r.Preview {
		sheet.Name = strings.TrimSuffix(file+": "+sheet.Name, ": ")
		l.Report.Preview = append(l.Report.Preview, sheet)
	}
	l.open, l.dropped = l.open+len(r.Open()), l.dropped+part.dropped
	l.Report.Outline = cmp.Or(l.Report.Outline, r.Outline)
	l.Report.NeedsStart = l.Report.NeedsStart || r.NeedsStart
}

// Adds logs what a piece gives to the job.
func (l *Log) Adds(piece phrase.Phrase) { l.Report.Adds = append(l.Report.Adds, piece) }

// Later reports whether the caller takes a job that still lacks some of its pieces.
func (l *Log) Later() bool { return l.Answers[intake.Missing] == intake.Later }

// ForgetColumns drops from a part the answers that name columns, sheets or rows of the other files.
func (l *Log) ForgetColumns() {
	names := []string{intake.Sheet, intake.Header}
	for _, field := range intake.Fields() {
		names = append(names, string(field))
	}
	for _, name := range names {
		if l.Answers[l.prefix+name] == "" {
			delete(l.Answers, name)
		}
	}
}
