package notation

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"crewflow/core/format/internal/vocabulary"
)

// Period is a unit of time.
type Period uint8

// The periods. A Day is a working day.
const (
	Day Period = iota + 1
	CalendarDay
	Hour
	Week
	Month
)

// Tax says whether an amount includes tax.
type Tax uint8

// The ways in which a text speaks of tax.
const (
	Net Tax = iota + 1
	Gross
	// TaxItself names the tax, as the heading "VAT" does.
	TaxItself
)

// Measure is what a heading, a number format or the text around a number says of its unit. The zero Measure says nothing.
type Measure struct {
	// Time is the unit of a duration, and Per the one for which an amount is paid.
	Time, Per Period
	// Effort marks the time of one worker, as in man-days.
	Effort bool
	// Quantity marks a unit such as m², PerQuantity an amount for each, and PerPlot one for each house.
	Quantity, PerQuantity, PerPlot bool
	Percent                        bool
	Tax                            Tax
	// TaxPercent is the rate, where the text gives it.
	TaxPercent float64
	// Power is the power of ten in which amounts are given.
	Power int
	// Currency is a sign or code in lower case.
	Currency string
	// Unknown is the first word that was not understood.
	Unknown string
}

// Currencies returns the codes that the measure's currency can stand for.
func (m Measure) Currencies() []string { return Currencies(m.Currency) }

// Over returns m, and whatever it leaves unsaid from a wider measure, as a cell does under its heading.
func (m Measure) Over(wider Measure) Measure {
	if m.Time == Day && wider.Time == CalendarDay {
		m.Time = CalendarDay
	}
	return Measure{
		Time: cmp.Or(m.Time, wider.Time), Per: cmp.Or(m.Per, wider.Per), Effort: m.Effort || wider.Effort,
		Quantity: m.Quantity || wider.Quantity, PerQuantity: m.PerQuantity || wider.PerQuantity, PerPlot: m.PerPlot || wider.PerPlot,
		Percent: m.Percent || wider.Percent, Tax: cmp.Or(m.Tax, wider.Tax), TaxPercent: cmp.Or(m.TaxPercent, wider.TaxPercent),
		Power: cmp.Or(m.Power, wider.Power), Currency: cmp.Or(m.Currency, wider.Currency), Unknown: cmp.Or(m.Unknown, wider.Unknown),
	}
}

// IsDays reports whether the text around a number leaves it a count of working days.
func IsDays(unit string) bool {
	m := MeasureOf(unit)
	return m == Measure{Time: Day} || unit == ""
}

// WeeksAndDays reads a duration such as "3 weeks 2 days".
func WeeksAndDays(text string) (weeks, days int, ok bool) {
	if len(text) < len("3w2d") || strings.ContainsAny(text, "-/.") {
		return 0, 0, false
	}
	words := vocabulary.Split(text)
	second := slices.IndexFunc(words[min(1, len(words)):], vocabulary.Word.IsNumber) + 1
	if second < 2 {
		return 0, 0, false
	}
	weeks, noWeeks := strconv.Atoi(words[0].Text)
	days, noDays := strconv.Atoi(words[second].Text)
	return weeks, days, noWeeks == nil && noDays == nil &&
		MeasureOfWords(words[1:second]) == Measure{Time: Week} && MeasureOfWords(words[second+1:]) == Measure{Time: Day}
}

// MeasureOf reads a text that should hold nothing but a unit.
func MeasureOf(text string) Measure {
	if text == "" {
		return Measure{}
	}
	return MeasureOfWords(vocabulary.Split(text))
}

// Term returns the senses of the term of measure that the words open with, and its length in words, or 0.
func Term(words []vocabulary.Word) (senses []vocabulary.Sense, length int) {
	senses, length = vocabulary.Measure(words)
	for n := min(len(words), 2); n > length; n-- {
		sign := words[0].Text
		if n == 2 {
			sign += words[1].Text
		}
		if Currencies(sign) != nil {
			return []vocabulary.Sense{currency + vocabulary.Sense(sign)}, n
		}
		// As in kEUR, TEUR and MSEK.
		if scale, scaled := prefixes[sign[0]]; scaled && n == 1 && len(sign) > 2 && Currencies(sign[1:]) != nil && (len(sign) == 4 || sign[1:] == "kr") {
			return []vocabulary.Sense{scale, currency + vocabulary.Sense(sign[1:])}, 1
		}
	}
	return senses, length
}

// currency opens the sense of a currency's sign.
const currency = "¤"

var (
	prefixes = map[byte]vocabulary.Sense{'k': "e3", 't': "e3", 'm': "e6"}
	periods  = map[vocabulary.Sense]Period{"day": Day, "hour": Hour, "week": Week, "month": Month}
)

// MeasureOfWords is MeasureOf for a text that is already split.
func MeasureOfWords(words []vocabulary.Word) Measure {
	var p measureParser
	for len(words) > 0 {
		senses, length := Term(words)
		number, err := strconv.ParseFloat(words[0].Text, 64)
		switch {
		case p.per && length == 1 && (words[0].Text == "m" || words[0].Text == "ft"):
			senses = []vocabulary.Sense{"quantity"}
		case words[0].Text == "w" && len(words) > 1 && length == 1:
			senses = nil // Polish for "in"
		case length > 0:
		case err == nil && words[0].IsNumber():
			length = 1
			if next, n := Term(words[1:]); n > 0 && next[0] == "percent" {
				p.TaxPercent = number
			} else if n > 0 && periods[next[0]] != 0 && p.Time != 0 {
				length += n // as in "days (8 h)"
			} else if number < 1900 || number > 2100 || p.per {
				senses = []vocabulary.Sense{""}
			}
		default:
			senses, length = []vocabulary.Sense{""}, 1
		}
		for _, sense := range senses {
			p.take(sense, words[0].Text)
		}
		words = words[length:]
	}
	return p.finish()
}

type measureParser struct {
	Measure
	// per, calendar and side wait for the word that they qualify.
	per, calendar bool
	side          Tax
}

func (p *measureParser) take(sense vocabulary.Sense, word string) {
	per := p.per
	p.per = false
	switch sign, isCurrency := strings.CutPrefix(string(sense), currency); {
	case periods[sense] != 0 && per:
		p.Per = periods[sense]
	case periods[sense] != 0:
		p.Time = max(p.Time, periods[sense])
	case isCurrency:
		p.Currency = sign
	case len(sense) == 2 && sense[0] == 'e':
		p.Power += int(sense[1] - '0')
	default:
		p.qualify(sense, word, per)
	}
}

func (p *measureParser) qualify(sense vocabulary.Sense, word string, per bool) {
	switch sense {
	case "per":
		p.per = true
	case "filler":
		p.per = per
	case "calendar":
		p.calendar, p.per = true, per
	case "effort":
		p.Effort, p.PerQuantity, p.per = true, p.PerQuantity || per, per
	case "quantity":
		p.Quantity, p.PerQuantity = !per, per || p.PerQuantity
	case "plot":
		p.PerPlot = true
	case "percent":
		p.Percent = true
	case "with":
		p.side = Gross
	case "without":
		p.side = Net
	case "tax":
		p.Tax = cmp.Or(p.side, p.Tax, TaxItself)
	default:
		// What an amount includes, tax aside, leaves it whole.
		if p.PerQuantity = p.PerQuantity || per; p.side != Gross && !per {
			p.Unknown = cmp.Or(p.Unknown, word)
		}
	}
}

func (p *measureParser) finish() Measure {
	m := p.Measure
	if m.Tax == TaxItself && p.side != 0 {
		m.Tax = p.side // as in "VAT included"
	}
	if m.Tax == Net || m.Tax == Gross {
		m.Percent = false
	} else {
		m.TaxPercent = 0
	}
	switch {
	case p.calendar && m.Per == Day:
		m.Per = CalendarDay
	case p.calendar && m.Time <= Day:
		m.Time = CalendarDay
	}
	return m
}
