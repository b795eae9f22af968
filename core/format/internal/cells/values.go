package cells

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/notation"
	"crewflow/core/model"
	"crewflow/core/phrase"
)

// Values reads numbers and dates. Show it every cell with Observe, call Settle, then read.
// A method that returns false has logged the fault, or waits for an answer.
type Values struct {
	*Log
	decimal convention[float64]
	dates   convention[model.Date]
	// currencies are those that fit every sign met so far; signed is the first cell that had one.
	currencies []string
	signed     Ref
}

// NewValues returns a reader that logs to log.
func NewValues(log *Log) *Values {
	return &Values{
		Log: log,
		decimal: convention[float64]{
			key: intake.Decimal, values: [2]string{"point", "comma"}, show: spell,
			names: [2]phrase.Phrase{phrase.New("decimals follow a point"), phrase.New("decimals follow a comma")},
		},
		dates: convention[model.Date]{
			key: intake.Dates, values: [2]string{"dmy", "mdy"}, names: [2]phrase.Phrase{phrase.New("day first"), phrase.New("month first")},
			show: func(date model.Date) phrase.Phrase { return phrase.Text(date.Time().Format("2 January 2006")) },
		},
	}
}

// spell writes a number so that it reads the same under either decimal mark.
func spell(value float64) phrase.Phrase {
	text := strconv.FormatFloat(value, 'f', 0, 64)
	if value != math.Trunc(value) {
		return phrase.New("about %s", text)
	}
	return phrase.Text(text)
}

var nothings = []string{"", "-", "--", "–", "—", "−", "n/a", "n.a.", "na", "none", "null", "brak"}

// Empty reports whether a cell is blank or says that there is no value.
func Empty(cell grid.Cell) bool {
	return len(cell.Text) <= 4 && slices.Contains(nothings, strings.ToLower(cell.Text))
}

// leapYear stands in where a date has none, so that every day of the year is one.
const leapYear = 2028

// Observe takes a cell that should hold a number or a date as evidence of how the table writes them.
func (v *Values) Observe(at Ref) {
	if at.Kind != grid.Text || !strings.ContainsAny(at.Text, ".,/- ．，٫٬") {
		return
	}
	if number, _ := notation.Number(at.Text); number.Any() {
		v.decimal.observe(at, number)
	} else if date := notation.Date(at.Text); date.Any() {
		v.dates.observe(at, date)
	} else {
		v.dates.observe(at, notation.InYear(at.Text, leapYear))
	}
}

// Settle weighs the evidence, and asks where it does not suffice. The measure is what headings say of all amounts.
func (v *Values) Settle(headed ...notation.Measure) {
	d := &v.decimal
	var presumed, likely string
	if d.doubtful != nil {
		_, unit := notation.Number(d.doubtful.Text)
		own := notation.MeasureOf(unit)
		all := own
		for _, m := range headed {
			all = all.Over(m)
		}
		switch thousands := d.values[slices.Index(d.readings[:], max(d.readings[0], d.readings[1]))]; {
		case all.Currency != "" && notation.HasThreeDecimals(all.Currency):
			if all.Currencies()[0] != "TND" { // the one such currency that is written with either mark
				presumed = "point"
			}
		case own.Currency != "" && all.Power == 0:
			presumed = thousands // beside a currency's sign, three digits are not cents
		case all.Power == 0 && own.Time == 0:
			likely = thousands
		}
	}
	d.settle(v.Log, presumed, likely)
	if d.doubtful != nil && d.chosen >= 0 && d.readings[d.chosen] < d.readings[1-d.chosen] && v.Answers[intake.Decimal] == "" && presumed != d.values[d.chosen] {
		v.Note(phrase.New("%s was read as %s, since other cells mark decimals in that way.", *d.doubtful, spell(d.readings[d.chosen])))
	}
	presumed = ""
	if doubt := v.dates.doubtful; doubt != nil && strings.Count(doubt.Text, ".") >= 2 {
		presumed = "dmy" // no country that writes dates with full stops puts the month first
	}
	v.dates.settle(v.Log, presumed, "")
}

// Figure reads a number whose surrounding text is accepted by fits. It says what is wanted if the cell holds anything else.
func (v *Values) Figure(at Ref, wanted phrase.Phrase, fits func(unit string) bool) (float64, bool) {
	number, unit := notation.Either[float64]{}, ""
	if at.Kind == grid.Text {
		number, unit = notation.Number(at.Text)
	}
	switch {
	case at.Kind == grid.Number:
		return at.Value, true
	case at.Blank():
		v.Fail(at, phrase.New("the cell is empty; it needs %s", wanted))
	case at.Kind == grid.Broken, grid.IsError(at.Text):
		v.Fail(at, phrase.New("the formula has no result; recalculate and save the workbook, or type %s", wanted))
	case at.Kind == grid.Date:
		v.Fail(at, phrase.New("this is a date; it must be %s", wanted))
	case at.Kind == grid.Percent:
		v.Fail(at, phrase.New("this is a percentage; it must be %s", wanted))
	case !number.Any() || unit != "" && !fits(unit):
		v.Fail(at, phrase.New("this is not %s", wanted))
	default:
		return v.decimal.pick(v.Log, at, number)
	}
	return 0, false
}

// Within reports whether a value is in range, and logs a fault if it is not.
func (v *Values) Within(at Ref, value, least, most float64) bool {
	switch {
	case value < least:
		v.Fail(at, phrase.New("this must be at least %.0f", least))
	case value > most:
		v.Fail(at, phrase.New("this must be at most %.0f", most))
	}
	return value >= least && value <= most
}

// Number reads a plain number.
func (v *Values) Number(at Ref) (float64, bool) {
	return v.Figure(at, phrase.New("a number"), func(string) bool { return false })
}

// Percent reads 12, "12 %" or a sheet's 12 % as 12.
func (v *Values) Percent(at Ref) (float64, bool) {
	if at.Kind == grid.Percent {
		return Scale(at.Value, 2), true
	}
	return v.Figure(at, phrase.New("a percentage"), func(unit string) bool { return unit == "%" })
}

// Scale multiplies by a power of ten without binary rounding: 1.1 thousand is 1100 exactly.
func Scale(value float64, power int) float64 {
	if power == 0 {
		return value
	}
	scaled, _ := strconv.ParseFloat(strconv.FormatFloat(value, 'f', -1, 64)+"e"+strconv.Itoa(power), 64)
	return scaled
}

// Whole reads a whole number, which may be marked as days.
func (v *Values) Whole(at Ref, least, most int) (int, bool) {
	value, ok := v.Figure(at, phrase.New("a whole number"), notation.IsDays)
	if !ok {
		return 0, false
	}
	// A formula can leave 11.999999999999998.
	if math.Abs(value-math.Round(value)) > 1e-9 {
		v.Fail(at, phrase.New("this must be a whole number"))
		return 0, false
	}
	value = math.Round(value)
	return int(value), v.Within(at, value, float64(least), float64(most))
}

// Money reads an amount, given in units of 10 to the power. A rate may be marked as per day.
func (v *Values) Money(at Ref, power int, rate bool) (float64, bool) {
	value, ok := v.Figure(at, phrase.New("an amount of money"), func(unit string) bool {
		m := notation.MeasureOf(unit)
		if rate && m.Per == notation.Day {
			m.Per = 0
		}
		return m == notation.Measure{Currency: m.Currency} && (m.Currency == "" || v.Sign(at, m.Currency))
	})
	value = Scale(value, power)
	return value, ok && v.Within(at, value, 0, model.MaxMoney)
}

// Sign reports whether text is a currency's sign or code, and logs a fault if the table has had another.
func (v *Values) Sign(at Ref, text string) bool {
	named := notation.Currencies(text)
	if len(named) == 0 {
		return false
	}
	if v.currencies == nil {
		v.currencies, v.signed = named, at
	}
	if common := slices.DeleteFunc(named, func(code string) bool { return v.signed != at && !slices.Contains(v.currencies, code) }); len(common) > 0 {
		v.currencies = common
	} else {
		v.Fail(at, phrase.New("the currency differs from that of %s; a project has one currency", v.signed))
	}
	return true
}

// Currencies returns the codes that fit the signs met, commonest first, or nil if there was none.
func (v *Values) Currencies() []string { return v.currencies }

// Date reads a date.
func (v *Values) Date(at Ref) (model.Date, bool) {
	if at.Kind == grid.Date {
		return model.Date(at.Value), true
	}
	if serial, ok := serialOf(at.Cell); ok && notation.LooksSerial(serial) {
		date := notation.FromSerial(serial)
		v.Note(phrase.New("Numbers from 36526 to 73050 under %.40q were read as spreadsheet dates.", at.Heading))
		return date, true
	}
	if date := notation.Date(at.Text); date.Any() {
		return v.dates.pick(v.Log, at, date)
	}
	v.Fail(at, phrase.New("this is not a date such as 2027-03-01"))
	return 0, false
}

// serialOf reads a cell's number as a spreadsheet's date, in its workbook's system.
func serialOf(cell grid.Cell) (float64, bool) {
	if cell.Kind == grid.Number {
		return cell.Serial(), true
	}
	serial, err := strconv.ParseFloat(cell.Text, 64)
	return serial, err == nil
}

// Pick returns one of a date's readings, by the table's convention.
func (v *Values) Pick(at Ref, date notation.Either[model.Date]) (model.Date, bool) {
	return v.dates.pick(v.Log, at, date)
}

// IsDate reports whether a cell that may hold a working day or a date holds a date.
func IsDate(cell grid.Cell) bool {
	if number, ok := serialOf(cell); ok {
		return notation.LooksSerial(number) || number > model.MaxDays && notation.Date(cell.Text).Any()
	}
	return cell.Kind == grid.Date || notation.Date(cell.Text).Any()
}

// Deadline reads a count of working days, or the last date allowed. The timeline is nil without a calendar.
func (v *Values) Deadline(at Ref, timeline *model.Timeline) (int, bool) {
	return v.day(at, timeline, (*model.Timeline).Finish, 1)
}

// Arrival reads a working day, or its date.
func (v *Values) Arrival(at Ref, timeline *model.Timeline) (int, bool) {
	return v.day(at, timeline, (*model.Timeline).Day, 0)
}

// day allows a date up to grace days before the calendar's start: deadline 0 is the day before it.
func (v *Values) day(at Ref, timeline *model.Timeline, dayOf func(*model.Timeline, model.Date) int, grace model.Date) (int, bool) {
	if !IsDate(at.Cell) {
		if number, _ := notation.Number(at.Text); at.Kind == grid.Text && !number.Any() {
			v.Fail(at, phrase.New("this is neither a number of working days nor a date such as 2027-03-01"))
			return 0, false
		}
		return v.Whole(at, 0, model.MaxDays)
	}
	if timeline == nil {
		v.Report.NeedsStart = true
		v.Fail(at, phrase.New("this is a date, and the project has no calendar; give the project one, or give working days"))
		return 0, false
	}
	date, ok := v.Date(at)
	if start := timeline.Date(-1) + 1; ok && date+grace < start {
		v.Fail(at, phrase.New("%s is before the calendar's start, %s", date, start))
		return 0, false
	}
	day := dayOf(timeline, date)
	return day, ok && v.Within(at, float64(day), 0, model.MaxDays)
}
