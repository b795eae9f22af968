package main

import (
	"cmp"
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"strconv"

	"crewflow/core/format/resultjson"
	"crewflow/core/model"
	"crewflow/core/solve"
)

func frontierCommand(ctx context.Context, args []string, c console) error {
	flags := flag.NewFlagSet("frontier", flag.ContinueOnError)
	options := searchFlags(flags, "10s")
	against := solve.AgainstDuration
	flags.StringVar((*string)(&against), "against", string(against), "duration or peak-debt")
	asJSON := flags.Bool("json", false, jsonFlagHelp)
	opener := newOpener(flags)
	files, err := parseArguments(flags, args, c, "PROJECT")
	if err != nil {
		return err
	}
	if err := cmp.Or(against.Validate(), options.Validate()); err != nil {
		return usageError{err}
	}
	project, err := opener.open(files[0], "", c)
	if err != nil {
		return err
	}
	line := newProgressLine(c.log, project.Currency)
	options.OnProgress = line.show
	frontier, err := solve.Frontier(ctx, project, against, *options)
	line.clear()
	if err != nil {
		return fmt.Errorf("%s: %w", files[0], err)
	}
	if ctx.Err() != nil {
		c.warn("stopped; these are the best plans so far")
	}
	if *asJSON {
		err = c.printJSON(resultjson.Frontier(frontier))
	} else {
		err = printFrontier(c.out, project, frontier)
	}
	if closest := frontier.Points[0]; err == nil && !closest.Feasible {
		return errors.New("no plan found keeps the credit limit. In the closest, printed here, " + overLimit(project, closest))
	}
	return err
}

func printFrontier(out io.Writer, project *model.Project, f *solve.TradeOff) error {
	best := f.Points[len(f.Points)-1]
	r, verdict := newReport(project, best, nil), "Best plans found"
	if f.Status == solve.Optimal {
		verdict = "Proven: every plan was tried"
	}
	r.text.WriteString(printable(project.Name) + "\n" + numbers.Sprintf("%s (%s timing, %d plans tried in %.2f s, seed %s)\n",
		verdict, f.Timing, f.Evaluations, f.Elapsed.Seconds(), fmt.Sprint(f.Seed)))
	rows := [][]string{{"Point", "Days", "Finish", "Peak debt", "Profit in " + printable(project.Currency), "Below the best"}}
	for i, point := range f.Points {
		rows = append(rows, []string{
			strconv.Itoa(i + 1), strconv.Itoa(point.Duration), r.finishDay(point.Duration),
			money(point.PeakDebt), money(point.Profit), money((best.Breakdown.Profit - point.Breakdown.Profit).Amount()),
		})
	}
	r.table(rows)
	r.text.WriteString("\nWith --json each point comes with its plan.\n")
	_, err := io.WriteString(out, r.text.String())
	return err
}
