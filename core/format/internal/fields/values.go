package fields

import (
	"math"
	"reflect"

	"crewflow/core/model"
)

// Kind says what a value means, and so how each form spells it.
type Kind uint8

// The kinds.
const (
	Text Kind = iota
	Flag
	// Word is one of a few words. The model holds the word, but "" for a default, or a bool for one of two.
	Word
	Whole
	// Day is a working day on which something starts or happens, and Finish the day after the last one worked.
	Day
	Finish
	// Index counts from 0 in the model and from 1 in files.
	Index
	// Reference counts from 1 in the model too, where 0 is none.
	Reference
	Number
	Percent
	Money
	Date
	// Weekday counts from 1, Monday.
	Weekday
	Object
)

// Subject is what a name or an index stands for. Workbooks hold these words.
type Subject string

// The subjects.
const (
	AboutProject  Subject = "Project"
	AboutCurrency Subject = "Currency"
	AboutUnit     Subject = "Unit"
	AboutTrade    Subject = "Trade"
	AboutFirm     Subject = "Mode"
	AboutScenario Subject = "Scenario"
	AboutType     Subject = "Type"
	AboutBlock    Subject = "Block"
	AboutSiteWork Subject = "Site work"
	// AboutOther is for a text that nothing refers to.
	AboutOther Subject = "Text"
)

// Value describes what a field holds or, for a list, what each item does.
type Value struct {
	Kind Kind
	// Least and Most bound a number as files hold it. Tests hold them to model.Project.Validate.
	Least, Most float64
	// Words are those of a Word. The first is the default, unless the field is required.
	Words []string
	// Ticked is set for a Word of two that the workbook shows as a tick for the second.
	Ticked bool
	// Subject is set for a Text, and for an Index or a Reference to units, trades or site works.
	Subject Subject
	// Of is the table of an Object.
	Of *Table
}

var (
	text    = name(AboutOther)
	firm    = name(AboutFirm)
	flag    = &Value{Kind: Flag}
	date    = &Value{Kind: Date}
	day     = ranged(Day, 0, model.MaxDays)
	finish  = ranged(Finish, 0, model.MaxDays)
	days    = whole(1, model.MaxDays)
	lag     = whole(-model.MaxDays, model.MaxDays)
	periods = whole(0, model.MaxDelayPeriods)
	crews   = whole(1, model.MaxCrews)
	money   = ranged(Money, 0, model.MaxMoney)
	// change is an amount that may be negative, and total one that may also be past the limit of one amount.
	change = ranged(Money, -model.MaxMoney, model.MaxMoney)
	total  = ranged(Money, -model.MaxFigure, model.MaxFigure)
	share  = ranged(Percent, 0, 100)
	pace   = ranged(Percent, 10, model.MaxPercent)
	rate   = ranged(Percent, 0, model.MaxPercent)

	aUnit     = index(AboutUnit, model.MaxUnits)
	aTrade    = index(AboutTrade, model.MaxTrades)
	aMode     = index("", model.MaxModes)
	aCrew     = index("", model.MaxCrews)
	linkTypes = word("finish-start", "start-start")
)

func name(of Subject) *Value { return &Value{Kind: Text, Subject: of} }

func word(words ...string) *Value { return &Value{Kind: Word, Words: words} }

func ranged(kind Kind, least, most float64) *Value {
	return &Value{Kind: kind, Least: least, Most: most}
}

func whole(least, most float64) *Value { return ranged(Whole, least, most) }

func index(of Subject, most float64) *Value {
	return &Value{Kind: Index, Subject: of, Least: 1, Most: most}
}

func reference(of Subject, most float64) *Value {
	return &Value{Kind: Reference, Subject: of, Least: 1, Most: most}
}

func object(of *Table) *Value { return &Value{Kind: Object, Of: of} }

// Figure returns a number of any kind as files hold it.
func (v *Value) Figure(value reflect.Value) float64 {
	switch {
	case value.CanFloat():
		return value.Float()
	case v.Kind == Index:
		return float64(value.Int() + 1)
	default:
		return float64(value.Int())
	}
}

// SetFigure is the reverse of Figure.
func (v *Value) SetFigure(value reflect.Value, figure float64) {
	if value.CanFloat() {
		value.SetFloat(figure)
		return
	}
	// Anything clamped is far past its limit, which validation then names.
	whole := int64(math.Max(-1e9, math.Min(1e9, figure)))
	if v.Kind == Index {
		whole--
	}
	value.SetInt(whole)
}

// Word returns a Word as files hold it.
func (v *Value) Word(value reflect.Value) string {
	switch {
	case value.IsZero():
		return v.Words[0]
	case value.Kind() == reflect.Bool:
		return v.Words[1]
	default:
		return value.String()
	}
}

// SetWord is the reverse of Word.
func (f *Field) SetWord(value reflect.Value, word string) {
	switch {
	case value.Kind() == reflect.Bool:
		value.SetBool(word == f.Words[1])
	case word == f.Words[0] && f.presence != Required:
		value.SetZero()
	default:
		value.SetString(word)
	}
}
