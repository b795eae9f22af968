// Package ics writes a plan as an iCalendar file (RFC 5545), with an all-day event for each work and no money.
//
// An event's UID comes from the job's identity and the names of the unit and the trade alone. A later file therefore moves
// the events of an earlier one, whatever has happened to the plan or to the order of the lists.
package ics

import (
	"bytes"
	"cmp"
	"crypto/sha256"
	"encoding/hex"
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode"
	"unicode/utf8"

	"crewflow/core/evaluate"
	"crewflow/core/format/internal/grid"
	"crewflow/core/model"
	"crewflow/core/phrase"
	"crewflow/core/progress"
)

// ErrNoCalendar refuses a project whose days have no dates.
var ErrNoCalendar error = phrase.New("a calendar file needs dates, and the project has no calendar; give it a start date")

// Options say what to write.
type Options struct {
	// Now is the time of writing. It numbers the revision, so that a later file wins.
	Now time.Time
	// Trades, when given, limits the file to them.
	Trades []int
	// Firm, when given, limits the file to its works. Those that it has lost are cancelled.
	Firm *progress.Firm
	// Gang is the word before a crew's number; empty means "Gang".
	Gang string
	// Cancelled is the word before the title of a cancelled event; empty means "Cancelled".
	Cancelled string
}

// firstRevision keeps SEQUENCE, which counts the seconds since then, within 32 bits until 2093.
const firstRevision = 1_735_689_600 // 2025-01-01

// Write returns the calendar of a valid project's result.
func Write(p *model.Project, r *evaluate.Result, o Options) ([]byte, error) {
	if p.Calendar == nil {
		return nil, ErrNoCalendar
	}
	timeline, events := p.Calendar.Timeline(), o.events(p, r)
	if len(events) == 0 {
		return nil, phrase.New("there is no work to put in the calendar file")
	}
	var out lines
	out.add("BEGIN", "VCALENDAR")
	out.add("VERSION", "2.0")
	out.add("PRODID", "-//Crewflow//Crewflow//EN")
	out.text("X-WR-CALNAME", p.Name)
	for _, e := range events {
		title, status := strings.TrimPrefix(e.unit+": "+e.trade, ": "), "CONFIRMED"
		if e.cancelled {
			// Outlook passes over the status, so the title says it too.
			title, status = cmp.Or(o.Cancelled, "Cancelled")+": "+title, "CANCELLED"
		}
		out.add("BEGIN", "VEVENT")
		out.add("UID", uid(p.EventSeed(), e.unit, e.trade))
		out.add("DTSTAMP", o.Now.UTC().Format("20060102T150405Z"))
		out.add("SEQUENCE", strconv.FormatInt(max(0, o.Now.Unix()-firstRevision), 10))
		out.add("DTSTART;VALUE=DATE", timeline.Date(e.days.Start).Time().Format("20060102"))
		out.add("DTEND;VALUE=DATE", (timeline.LastDate(max(e.days.Finish, e.days.Start+1)) + 1).Time().Format("20060102"))
		out.text("SUMMARY", title)
		out.text("LOCATION", p.Name)
		out.text("DESCRIPTION", e.description)
		out.add("STATUS", status)
		out.add("TRANSP", "TRANSPARENT")
		out.add("END", "VEVENT")
	}
	out.add("END", "VCALENDAR")
	return out.Bytes(), nil
}

// event is one work. A site work has no unit, and its name for a trade.
type event struct {
	unit, trade, description string
	days                     evaluate.Span
	cancelled                bool
}

func (o Options) events(p *model.Project, r *evaluate.Result) (events []event) {
	var lost map[progress.Work]evaluate.Span
	var gone []model.Call
	if o.Firm != nil {
		lost, gone = progress.Lost(p, r, *o.Firm)
	}
	for _, call := range gone {
		days := evaluate.Span{Start: call.Start, Finish: call.Finish}
		events = append(events, event{unit: grid.Tidy(call.Unit), trade: grid.Tidy(call.Trade), days: days, cancelled: true})
	}
	add := func(w progress.Work, e event) {
		work, booked := w.Of(r), w.In(p).Baseline
		switch days, wasFirms := lost[w]; {
		case !work.Absent() && (o.Firm == nil || *o.Firm == progress.FirmOf(p, r, w)):
			e.days, e.description = work.Span, o.describe(p, r, w)
		case wasFirms:
			e.days, e.cancelled = days, true
		case booked != nil && (o.Firm == nil || booked.Bidder != "" && booked.Bidder == o.Firm.Name):
			e.days, e.cancelled = evaluate.Span{Start: booked.Start, Finish: booked.Finish}, true
		default:
			return
		}
		events = append(events, e)
	}
	for i, name := range grid.Labels(grid.SiteWorkNames(p), "Site work") {
		if o.Trades == nil {
			add(progress.SiteWork(i), event{trade: name})
		}
	}
	units := grid.Labels(grid.UnitNames(p.Units), "Unit")
	for t, trade := range grid.Labels(grid.TradeNames(p.Trades), "Trade") {
		for _, u := range r.Plan.Order {
			if o.Trades == nil || slices.Contains(o.Trades, t) {
				add(progress.Work{Unit: u, Trade: t}, event{unit: units[u], trade: trade})
			}
		}
	}
	return events
}

func (o Options) describe(p *model.Project, r *evaluate.Result, w progress.Work) string {
	text := progress.FirmOf(p, r, w).Name
	if !w.OnSite() && len(r.Trades[w.Trade].Crews) > 1 {
		text += "\n" + cmp.Or(o.Gang, "Gang") + " " + strconv.Itoa(w.Of(r).Crew+1)
	}
	return strings.TrimSpace(text)
}

func uid(project, unit, trade string) string {
	sum := sha256.Sum256([]byte(grid.Key(grid.Tidy(project)) + "\x00" + grid.Key(unit) + "\x00" + grid.Key(trade)))
	return hex.EncodeToString(sum[:16]) + "@crewflow"
}

// lines are the content lines of a file.
type lines struct{ bytes.Buffer }

// add folds a line at 75 octets, never within a character.
func (l *lines) add(name, value string) {
	line := name + ":" + value
	for room := 75; len(line) > room; room = 74 {
		for !utf8.RuneStart(line[room]) {
			room--
		}
		l.WriteString(line[:room] + "\r\n ")
		line = line[room:]
	}
	l.WriteString(line + "\r\n")
}

var escapes = strings.NewReplacer(`\`, `\\`, ";", `\;`, ",", `\,`, "\r\n", `\n`, "\n", `\n`, "\r", `\n`)

// text adds a line of the user's words, unless there are none. The format has no way to write other control characters.
func (l *lines) text(name, value string) {
	if value != "" {
		l.add(name, strings.Map(func(r rune) rune {
			if unicode.IsControl(r) {
				return ' '
			}
			return r
		}, escapes.Replace(value)))
	}
}
