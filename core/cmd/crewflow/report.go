package main

import (
	"cmp"
	"fmt"
	"io"
	"slices"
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
	for _, rows := range [][][]string{r.teams(), r.siteWorks(), r.hires(), r.payments(), r.sales()} {
		if len(rows) > 1 {
			r.table(rows)
		}
	}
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
	rows, plans := [][]string{{"In " + r.project.Currency, "This plan"}}, []*evaluate.Result{r.result}
	if r.start != nil {
		rows[0], plans = append(rows[0], "Starting plan"), append(plans, r.start)
	}
	add := func(label string, cell func(*evaluate.Result) string) {
		row := []string{label}
		for _, of := range plans {
			row = append(row, cell(of))
		}
		rows = append(rows, row)
	}
	line := func(label string, amount func(evaluate.Breakdown) evaluate.Cents) {
		add(label, func(of *evaluate.Result) string { return money(amount(of.Breakdown).Amount()) })
	}
	line("Income", func(b evaluate.Breakdown) evaluate.Cents { return b.Income })
	line("Direct cost", func(b evaluate.Breakdown) evaluate.Cents { return -b.DirectCost })
	line("Indirect cost", func(b evaluate.Breakdown) evaluate.Cents { return -b.IndirectCost })
	if len(r.project.Payments) > 0 {
		line("Sums on dates", func(b evaluate.Breakdown) evaluate.Cents { return -b.Payments })
	}
	line("Late penalties", func(b evaluate.Breakdown) evaluate.Cents { return -b.LatePenalty })
	line("Idle penalties", func(b evaluate.Breakdown) evaluate.Cents { return -b.IdlePenalty })
	line("Discounting", func(b evaluate.Breakdown) evaluate.Cents { return -b.Discounting })
	line("Interest", func(b evaluate.Breakdown) evaluate.Cents { return -b.Interest })
	line("Profit", func(b evaluate.Breakdown) evaluate.Cents { return b.Profit })
	add("Peak debt", func(of *evaluate.Result) string { return money(of.PeakDebt) })
	add("Duration in days", func(of *evaluate.Result) string { return strconv.Itoa(of.Duration) })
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

// teams has rows only where some trades share a firm and its crews.
func (r *report) teams() [][]string {
	rows := [][]string{{"Team", "Call on", "Finish", "Days idle", "Crews", "Contract value", "Bidder"}}
	for _, team := range r.result.Teams {
		if len(team.Trades) == 1 || team.Days() == 0 {
			continue
		}
		var names []string
		for _, t := range team.Trades {
			names = append(names, r.project.Trades[t].Name)
		}
		rows = append(rows, []string{
			strings.Join(names, " + "), r.startDay(team.Start), r.finishDay(team.Finish), strconv.Itoa(team.DaysIdle),
			strconv.Itoa(team.PlannedCrews), money(team.Cost), r.bidder(team.Trades...),
		})
	}
	return rows
}

func (r *report) siteWorks() [][]string {
	rows := [][]string{{"Site work", "Start", "Finish", "Cost"}}
	for i, work := range r.result.SiteWorks {
		name := r.project.SiteWorks[i].Name
		if work.Critical {
			name += " *"
		}
		rows = append(rows, []string{name, r.startDay(work.Start), r.finishDay(work.Finish), money(work.Cost)})
	}
	return rows
}

func (r *report) hires() [][]string {
	rows := [][]string{{"Hire", "Cost"}}
	for i, hire := range r.result.Hires {
		rows = append(rows, []string{r.project.Hires[i].Name, money(hire.Cost)})
	}
	return rows
}

func (r *report) payments() [][]string {
	rows := [][]string{{"Sum", "Paid on", "Amount"}}
	for _, payment := range r.project.Payments {
		rows = append(rows, []string{payment.Name, r.startDay(payment.Day), money(payment.Amount)})
	}
	return rows
}

func (r *report) sales() [][]string {
	rows := [][]string{{"Sale", "Paid on", "Price"}}
	for _, sale := range r.result.Sales {
		rows = append(rows, []string{r.project.Units[sale.Unit].Name, r.startDay(sale.Day), money(sale.Price)})
	}
	return rows
}

func (r *report) bidder(trades ...int) string {
	var bidders []model.Bidder
	for _, t := range trades {
		for _, bidder := range r.result.Bidders(r.project, t) {
			if !slices.Contains(bidders, bidder) {
				bidders = append(bidders, bidder)
			}
		}
	}
	switch {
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
