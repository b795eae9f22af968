package main

import (
	"context"
	"flag"
	"fmt"
	"io"
	"math"

	"crewflow/core/format/resultjson"
	"crewflow/core/model"
	"crewflow/core/solve"
)

func riskCommand(ctx context.Context, args []string, c console) error {
	flags := flag.NewFlagSet("risk", flag.ContinueOnError)
	var options solve.RiskOptions
	flags.IntVar(&options.Runs, "runs", solve.DefaultRuns, "`number` of runs")
	flags.Uint64Var(&options.Seed, "seed", 1, "seed of the draws")
	flags.IntVar(&options.Workers, "workers", 0, "parallel workers, which change no figure (default one a core)")
	planPath := flags.String("plan", "", planFlagHelp)
	asJSON := flags.Bool("json", false, jsonFlagHelp)
	opener := newOpener(flags)
	files, err := parseArguments(flags, args, c, "PROJECT")
	if err != nil {
		return err
	}
	if options.Runs == 0 {
		options.Runs = -1 // to the library, 0 means the default
	}
	if err := options.Validate(); err != nil {
		return usageError{err}
	}
	project, err := opener.open(files[0], *planPath, c)
	if err != nil {
		return err
	}
	line := newProgressLine(c.log, project.Currency)
	shown := 0
	options.OnProgress = func(fraction float64) {
		if percent := int(100 * fraction); percent > shown {
			shown = percent
			_, _ = fmt.Fprintf(line.terminal, clearLine+"%3d%%", percent)
		}
	}
	outlook, err := solve.Risk(ctx, project, options)
	line.clear()
	if err != nil {
		return fmt.Errorf("%s: %w", files[0], err)
	}
	if outlook.Runs < options.Runs {
		c.warn("stopped; these are the figures of the runs so far")
	}
	if outlook.Warning != nil {
		c.warn(outlook.Warning.Error())
	}
	if *asJSON {
		return c.printJSON(resultjson.Risk(outlook))
	}
	return printOutlook(c.out, printable(project.Name), project, outlook)
}

func printOutlook(out io.Writer, heading string, project *model.Project, o *solve.Outlook) error {
	r := newReport(project, o.Planned, nil)
	r.text.WriteString(heading + "\n" + numbers.Sprintf("%d runs, seed %s. Figures are rounded to what the runs support.\n", o.Runs, fmt.Sprint(o.Seed)))
	row := func(name string, planned float64, s solve.Spread) []string {
		cells := []string{name, whole(planned)}
		for _, figure := range []float64{s.Mean, s.P10, s.P20, s.P50, s.P80, s.P90} {
			cells = append(cells, whole(s.Round(figure, o.Runs)))
		}
		return cells
	}
	r.table([][]string{
		{"In " + project.Currency, "As planned", "Mean", "p10", "p20", "p50", "p80", "p90"},
		row("Profit", o.Planned.Profit, o.Profit),
		row("Peak debt", o.Planned.PeakDebt, o.PeakDebt),
		row("Duration in days", float64(o.Planned.Duration), o.Duration),
	})
	chances := [][]string{{"Finish that holds four times in five", r.finishDay(int(math.Ceil(o.Duration.P80)))}, {"Chance of a loss", chance(o.LossPercent)}}
	if project.Terms.CreditLimit != nil {
		chances = append(chances, []string{"Chance of passing the credit limit", chance(o.OverLimitPercent)})
	}
	r.table(chances)

	units := [][]string{{"Unit, in building order", "Planned finish", "Four times in five", "Deadline", "On time"}}
	for _, u := range o.Planned.Plan.Order {
		planned, cells := o.Planned.Units[u], []string{project.Units[u].Name, "-", "-", "-", "-"}
		if planned.Days() > 0 {
			cells[1], cells[2] = r.finishDay(planned.Finish), r.finishDay(int(math.Ceil(o.Units[u].Finish.P80)))
		}
		if planned.Deadline != nil {
			cells[3], cells[4] = r.finishDay(*planned.Deadline), chance(o.Units[u].OnTimePercent)
		}
		units = append(units, cells)
	}
	r.table(units)
	if trades := [][]string{{"Trade", "Its uncertainty costs"}}; o.Trades != nil {
		for _, trade := range o.Trades {
			trades = append(trades, []string{project.Trades[trade.Trade].Name, whole(solve.RoundWithin(trade.Cost, trade.Error))})
		}
		r.table(trades)
	}
	_, err := io.WriteString(out, r.text.String())
	return err
}

func whole(figure float64) string { return numbers.Sprintf("%.0f", math.Round(figure)+0) }

// chance does not round a rare event away, nor a likely one up to a certainty.
func chance(percent float64) string {
	switch {
	case percent > 0 && percent < 1:
		return "<1%"
	case percent > 99 && percent < 100:
		return ">99%"
	default:
		return fmt.Sprintf("%.0f%%", percent)
	}
}
