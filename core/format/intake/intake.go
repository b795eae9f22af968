// Package intake holds what the readers of bid tables and workbooks take and return.
//
// A reader never guesses. It returns a Report with the project, or with every fault and open
// question; the caller puts the answers in Options and reads again.
package intake

import (
	"slices"
	"strings"

	"crewflow/core/format/internal/key"
	"crewflow/core/model"
	"crewflow/core/phrase"
)

// Options say how to read a file. The zero value reads it as a new project.
type Options struct {
	// Name names a new project.
	Name string
	// Over is the valid project whose terms and calendar a bid table keeps. It is not changed.
	Over *model.Project
	// Answers maps a Question's Key to the Value of a Choice. It may also map a Field to a
	// column's letter or heading, or to None; and Header to a row number, or to None.
	// Of several files, the second alone takes a key that opens with "2/".
	Answers map[string]string
	// AcceptLikely answers each open question that has a likely answer, and notes what it took.
	AcceptLikely bool
}

// Keys of Options.Answers, besides each Field and the keys of single contradictions.
const (
	Encoding   = "encoding"
	Sheet      = "sheet"
	Header     = "header"
	Decimal    = "decimal"
	Dates      = "dates"
	Scale      = "scale"
	BlankNames = "blank-names"
	// Conflicts answers every contradiction at once, with "first" or "last".
	Conflicts = "conflicts"
	// Start, an ISO date, gives a calendar to a bid table's project that has none.
	Start = "start"
	// Types, with Yes, gives units the house types that a table has beside their names.
	Types = "types"
	// Terms, with None, says that the caller sets a new project's terms, so that no note tells of them.
	Terms = "terms"
	// Missing, with Later, accepts a job that still lacks days, costs or plots. Report.Lacks says which.
	Missing = "missing"
)

// IsKey reports whether a reader could look at an answer under the name.
func IsKey(name string) bool {
	general := []string{Encoding, Sheet, Header, Decimal, Dates, Scale, BlankNames, Conflicts, Start, Types, Terms, Missing}
	if number, rest, found := strings.Cut(name, "/"); found && strings.Trim(number, "0123456789") == "" {
		name = rest
	}
	bare, _, _ := strings.Cut(name, "@")
	return key.Known(name) || slices.Contains(general, bare) || slices.Contains(Fields(), Field(bare))
}

// None is the answer for a column, or a header row, that the table does not have.
const None = "none"

// Yes is the answer to Types.
const Yes = "yes"

// Later is the answer to Missing.
const Later = "later"

// File is one of several that are read as one job.
type File struct {
	Name string
	Data []byte
	// Programme says that it gives the days, and no bids.
	Programme bool
}

// Field is what a column of a bid table holds.
type Field string

// The fields of a bid table.
const (
	Unit     Field = "unit"
	Trade    Field = "trade"
	Mode     Field = "mode"
	Days     Field = "days"
	Cost     Field = "cost"
	Price    Field = "price"
	Lag      Field = "lag"
	Deadline Field = "deadline"
	Penalty  Field = "penalty"
	Idle     Field = "idle"
)

// Fields lists every field, in the order of a clean table.
func Fields() []Field {
	return []Field{Unit, Trade, Mode, Days, Cost, Price, Lag, Deadline, Penalty, Idle}
}

// Required reports whether a table must have the field.
func (f Field) Required() bool { return f == Unit || f == Trade || f == Days || f == Cost }

// Heading returns the field's heading in a clean table.
func (f Field) Heading() string {
	return map[Field]string{
		Unit: "Unit", Trade: "Trade", Mode: "Mode", Days: "Days", Cost: "Cost", Price: "Price", Lag: "Lag after",
		Deadline: "Deadline", Penalty: "Late penalty per day", Idle: "Idle cost per day",
	}[f]
}

// Report is what a reader understood.
type Report struct {
	// Project is valid, or nil while there is a fault or an open question.
	Project *model.Project
	// Whole is set when the file holds a whole project, so that Options.Over played no part.
	Whole bool
	// Notes say what was left out, assumed or kept.
	Notes []string
	// Remarks are the Notes of a table or workbook, for translation.
	Remarks []phrase.Phrase
	// Adds says what each piece of a job gives, and Lacks what Project still waits for.
	Adds, Lacks []phrase.Phrase
	// NeedsStart is set when a date was refused for want of a calendar; see Start.
	NeedsStart bool
	// Changes say how Project differs from Options.Over.
	Changes []phrase.Phrase
	Faults  []Fault
	// Questions include those already answered.
	Questions []Question
	// Layout is nil when no table was found.
	Layout *Layout
	// Preview shows how each part of a bid table's sheets was read.
	Preview []PreviewSheet
	// Bidders sums up the bids of a table's Project, to check against the quotes.
	Bidders []Bidder
	// Outline is set for a planner's programme.
	Outline *Outline
}

// Open returns the questions that still need an answer.
func (r *Report) Open() []Question {
	return slices.DeleteFunc(slices.Clone(r.Questions), func(q Question) bool { return q.Answer != "" })
}

// Fault is one thing wrong with a file. Parts of its place that do not apply are zero.
type Fault struct {
	// File is named where several are read together.
	File  string
	Sheet string
	// Row counts from 1 and Column is a letter, as a spreadsheet shows them.
	Row                      int
	Column, Heading, Content string
	Cause                    string
	// Reason is the Cause, for translation.
	Reason phrase.Phrase
}

func (f Fault) Error() string { return f.Tell().String() }

// Tell implements phrase.Teller.
func (f Fault) Tell() phrase.Phrase {
	var place []phrase.Phrase
	if f.File != "" {
		place = append(place, phrase.Text(f.File))
	}
	if f.Sheet != "" {
		place = append(place, phrase.New("sheet %.40q", f.Sheet))
	}
	if f.Row > 0 {
		place = append(place, phrase.New("row %d", f.Row))
	}
	if f.Column != "" && f.Heading != "" {
		place = append(place, phrase.New("column %s (%.40s)", f.Column, f.Heading))
	} else if f.Column != "" {
		place = append(place, phrase.New("column %s", f.Column))
	}
	if f.Content != "" {
		place = append(place, phrase.New("%.40q", f.Content))
	}
	reason := f.Reason
	if reason.String() != f.Cause {
		reason = phrase.Text(f.Cause)
	}
	if len(place) == 0 {
		return reason
	}
	return phrase.Join(": ", phrase.Join(", ", place...), reason)
}

// Question is something that the file leaves open or says in two ways.
type Question struct {
	Key, Text string
	// Prompt is the Text, for translation.
	Prompt  phrase.Phrase
	Choices []Choice
	// Entry says what may be given in place of a Choice.
	Entry Entry
	// Likely is the Value offered, or empty when only the user can know.
	Likely string
	// Answer is the Value chosen, or empty.
	Answer string
}

// Entry is a kind of answer that is typed.
type Entry string

// NumberEntry is a number above zero, written with a decimal point.
const NumberEntry Entry = "number"

// Choice is one answer to a Question.
type Choice struct {
	Value, Label string
	// Caption is the Label, for translation.
	Caption phrase.Phrase
}

// Layout says where the table was found and how its columns were taken.
type Layout struct {
	// Sheet and Sheets are empty for text.
	Sheet  string
	Sheets []string
	// HeaderRow counts from 1; 0 means that the table has no header.
	HeaderRow int
	// Columns leaves out the blank ones.
	Columns []Column
}

// Column is one column of the table.
type Column struct {
	Letter, Heading string
	// Field is empty for a column that is not read.
	Field Field
	// Samples are its first few distinct values.
	Samples []string
}

// EachPlot names the one unit of a job whose figures are for any plot, until its plots are known.
const EachPlot = "Each plot"
