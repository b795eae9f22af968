package main

import (
	"cmp"
	"fmt"
	"io"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/language"
	"golang.org/x/text/message"

	"crewflow/core/evaluate"
	"crewflow/core/model"
)

var numbers = message.NewPrinter(language.English)

func money(amount float64) string { return numbers.Sprintf("%.2f", evaluate.Round(amount).Amount()) }

// printable keeps a name from moving the terminal's cursor.
func printable(name string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return ' '
		}
		return r
	}, name)
}

func overLimit(p *model.Project, r *evaluate.Result) string {
	return fmt.Sprintf("the peak debt of %s is above the credit limit of %s", money(r.PeakDebt), money(*p.Terms.CreditLimit))
}

// report is a result as text for people.
type report struct {
	project       *model.Project
	result, start *evaluate.Result // start may be nil
	timeline      *model.Timeline  // nil without a calendar
	subtitle      string
	text          strings.Builder
}

func newReport(project *model.Project, result, start *evaluate.Result) *report {
	r := &report{project: project, result: result, start: start}
	if project.Calendar != nil {
		r.timeline = project.Calendar.Timeline()
	}
	return r
}

func (r *report) print(out io.Writer) error {
	r.text.WriteString(printable(r.project.Name) + "\n")
	if r.subtitle != "" {
		r.text.WriteString(r.subtitle + "\n")
	}
	r.table(r.figures())
	r.table(r.units())
	r.text.WriteString("Modes are in trade order; * marks a critical work and - an absent one.\n")
	r.table(r.trades())
	r.table(r.periods())
	_, err := io.WriteString(out, r.text.String())
	return err
}

// table aligns the first column left and the others right.
func (r *report) table(rows [][]string) {
	widths := make([]int, len(rows[0]))
	for _, row := range rows {
		for i, cell := range row {
			widths[i] = max(widths[i], utf8.RuneCountInString(cell))
		}
	}
	r.text.WriteString("\n")
	for _, row := range rows {
		line := fmt.Sprintf("%-*s", widths[0], printable(row[0]))
		for i := 1; i < len(row); i++ {
			line += fmt.Sprintf("  %*s", widths[i], row[i])
		}
		r.text.WriteString(strings.TrimRight(line, " ") + "\n")
	}
}

func (r *report) startDay(day int) string {
	if r.timeline == nil {
		return strconv.Itoa(day)
	}
	return r.timeline.Date(day).String()
}

func (r *report) finishDay(finish int) string {
	if r.timeline == nil {
		return strconv.Itoa(finish)
	}
	return r.timeline.LastDate(finish).String()
}

func (r *report) figures() [][]string {
	rows := [][]string{
		{"In " + r.project.Currency}, {"Income"}, {"Direct cost"}, {"Indirect cost"}, {"Late penalties"}, {"Idle penalties"},
		{"Discounting"}, {"Interest"}, {"Profit"}, {"Peak debt"}, {"Duration in days"},
	}
	column := func(title string, of *evaluate.Result) {
		b := of.Breakdown
		cells := []string{title}
		for _, c := range []evaluate.Cents{b.Income, -b.DirectCost, -b.IndirectCost, -b.LatePenalty, -b.IdlePenalty, -b.Discounting, -b.Interest, b.Profit} {
			cells = append(cells, money(c.Amount()))
		}
		for i, cell := range append(cells, money(of.PeakDebt), strconv.Itoa(of.Duration)) {
			rows[i] = append(rows[i], cell)
		}
	}
	column("This plan", r.result)
	if r.start != nil {
		column("Starting plan", r.start)
	}
	return rows
}

func (r *report) units() [][]string {
	rows := [][]string{{"Unit, in building order", "Finish", "Deadline", "Days late", "Modes"}}
	for _, u := range r.result.Plan.Order {
		unit, finish, deadline, modes := r.result.Units[u], "-", "-", ""
		if unit.Days() > 0 {
			finish = r.finishDay(unit.Finish)
		}
		if unit.Deadline != nil {
			deadline = r.finishDay(*unit.Deadline)
		}
		for _, work := range r.result.Works[u] {
			switch {
			case work.Absent():
				modes += " - "
			case work.Critical:
				modes += fmt.Sprintf("%2d*", work.Mode+1)
			default:
				modes += fmt.Sprintf("%2d ", work.Mode+1)
			}
		}
		rows = append(rows, []string{r.project.Units[u].Name, finish, deadline, strconv.Itoa(unit.DaysLate), modes})
	}
	return rows
}

func (r *report) trades() [][]string {
	rows := [][]string{{"Trade", "Call on", "Finish", "Days idle"}}
	site := !r.project.Features().Within(model.Version1)
	if site {
		rows[0] = append(rows[0], "Crews", "Days units wait", "Contract value", "Bidder")
	}
	for t, trade := range r.result.Trades {
		row := []string{r.project.Trades[t].Name, "-", "-", "-"}
		if trade.Days() > 0 {
			row = []string{row[0], r.startDay(trade.Start), r.finishDay(trade.Finish), strconv.Itoa(trade.DaysIdle)}
		}
		if site {
			row = append(row, strconv.Itoa(trade.PlannedCrews), strconv.Itoa(trade.UnitWaitDays), money(trade.Cost), r.bidder(t))
		}
		rows = append(rows, row)
	}
	return rows
}

func (r *report) bidder(trade int) string {
	switch bidders := r.result.Bidders(r.project, trade); {
	case len(bidders) == 0:
		return "-"
	case len(bidders) > 1:
		return strconv.Itoa(len(bidders)) + " bidders"
	default:
		return cmp.Or(printable(bidders[0].Name), bidders[0].Tell().String())
	}
}

func (r *report) periods() [][]string {
	rows := [][]string{{"Period", "Ends", "Out", "In", "Balance"}}
	if advance := r.result.Advance; advance > 0 {
		rows = append(rows, []string{"Advance", "", "", money(advance), money(advance)})
	}
	for i, p := range r.result.Periods {
		rows = append(rows, []string{strconv.Itoa(i + 1), r.finishDay(p.Days.Finish), money(p.Out()), money(p.In()), money(p.Balance)})
	}
	return rows
}
