// Package ics writes a plan as an iCalendar file (RFC 5545), with an all-day event for each work and no money.
//
// An event's UID comes from the names of the project, the unit and the trade alone. A later file therefore moves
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
	// Firm, when given, limits the file to its works. Those that it has lost since the baseline are cancelled.
	Firm *progress.Firm
	// Gang is the word before a crew's number; empty means "Gang".
	Gang string
}

// firstRevision keeps SEQUENCE, which counts the seconds since then, within 32 bits until 2093.
const firstRevision = 1_735_689_600 // 2025-01-01

// Write returns the calendar of a valid project's result.
func Write(p *model.Project, r *evaluate.Result, o Options) ([]byte, error) {
	if p.Calendar == nil {
		return nil, ErrNoCalendar
	}
	timeline, units, trades := p.Calendar.Timeline(), grid.Labels(grid.UnitNames(p), "Unit"), grid.Labels(grid.TradeNames(p), "Trade")
	var out lines
	out.add("BEGIN", "VCALENDAR")
	out.add("VERSION", "2.0")
	out.add("PRODID", "-//Crewflow//Crewflow//EN")
	out.text("X-WR-CALNAME", p.Name)
	events := 0
	for t := range p.Trades {
		for _, u := range r.Plan.Order {
			w := progress.Work{Unit: u, Trade: t}
			span, status := o.booking(p, r, w)
			if status == "" {
				continue
			}
			events++
			out.add("BEGIN", "VEVENT")
			out.add("UID", uid(p.Name, units[u], trades[t]))
			out.add("DTSTAMP", o.Now.UTC().Format("20060102T150405Z"))
			out.add("SEQUENCE", strconv.FormatInt(max(0, o.Now.Unix()-firstRevision), 10))
			out.add("DTSTART;VALUE=DATE", timeline.Date(span.Start).Time().Format("20060102"))
			out.add("DTEND;VALUE=DATE", (timeline.LastDate(span.Finish) + 1).Time().Format("20060102"))
			out.text("SUMMARY", units[u]+": "+trades[t])
			out.text("LOCATION", p.Name)
			if status == confirmed {
				out.text("DESCRIPTION", o.describe(p, r, w))
			}
			out.add("STATUS", status)
			out.add("TRANSP", "TRANSPARENT")
			out.add("END", "VEVENT")
		}
	}
	if events == 0 {
		return nil, phrase.New("there is no work to put in the calendar file")
	}
	out.add("END", "VCALENDAR")
	return out.Bytes(), nil
}

const (
	confirmed = "CONFIRMED"
	cancelled = "CANCELLED"
)

// booking returns the days and the status of a work's event, or no status when the file leaves it out.
func (o Options) booking(p *model.Project, r *evaluate.Result, w progress.Work) (evaluate.Span, string) {
	switch work, was := w.Of(r), w.In(p).Baseline; {
	case o.Trades != nil && !slices.Contains(o.Trades, w.Trade):
	case !work.Absent() && (o.Firm == nil || *o.Firm == progress.FirmOf(p, r, w)):
		return work.Span, confirmed
	case was != nil && (o.Firm == nil || was.Bidder != "" && was.Bidder == o.Firm.Name):
		return evaluate.Span{Start: was.Start, Finish: max(was.Finish, was.Start+1)}, cancelled
	}
	return evaluate.Span{}, ""
}

func (o Options) describe(p *model.Project, r *evaluate.Result, w progress.Work) string {
	text := progress.FirmOf(p, r, w).Name
	if len(r.Trades[w.Trade].Crews) > 1 {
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
