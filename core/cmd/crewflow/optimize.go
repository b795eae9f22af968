package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"strconv"
	"time"

	"crewflow/core/evaluate"
	"crewflow/core/format/resultjson"
	"crewflow/core/model"
	"crewflow/core/solve"
)

func optimizeCommand(ctx context.Context, args []string, c console) error {
	flags := flag.NewFlagSet("optimize", flag.ContinueOnError)
	options := searchFlags(flags, "2s for auto and random, 10s for the expected profit, 30s for sa-sa and sa-gs, 1m for the rest")
	flags.StringVar((*string)(&options.Algorithm), "algorithm", string(solve.Auto), "auto, exact, sa-sa, sa-gs, exhaustive or random")
	flags.Float64Var(&options.MinGain, "min-gain", 0, "keep only changes from the starting plan that each earn more than this `amount`")
	flags.StringVar((*string)(&options.Objective), "objective", string(solve.Profit), "profit is that if all goes to plan; expected is the mean under the project's risk")
	asJSON := flags.Bool("json", false, jsonFlagHelp)
	opener := newOpener(flags)
	files, err := parseArguments(flags, args, c, "PROJECT")
	if err != nil {
		return err
	}
	if err := options.Validate(); err != nil {
		return usageError{err}
	}
	project, err := opener.open(files[0], "", c)
	if err != nil {
		return err
	}
	if options.Timing != "" && options.Timing != solve.Earliest && !options.Algorithm.ChoosesArrivals() {
		c.warn(fmt.Sprintf("%s always uses earliest timing", options.Algorithm))
	}

	line := newProgressLine(c.log, project.Currency)
	options.OnProgress = line.show
	result, err := solve.Run(ctx, project, *options)
	line.clear()
	if err != nil {
		return fmt.Errorf("%s: %w", files[0], err)
	}
	if ctx.Err() != nil {
		c.warn("stopped; this is the best plan so far")
	} else if result.Unchecked {
		c.warn("the time ran out before every change was held to --min-gain; allow more with --time")
	}
	if result.Risk != nil && result.Risk.Warning != nil {
		c.warn(result.Risk.Warning.Error())
	}
	if *asJSON {
		err = c.printJSON(resultjson.Search(result))
	} else {
		err = printSearch(c, project, result)
	}
	if err == nil && result.Status == solve.Infeasible {
		return overLimitError(project, result)
	}
	return err
}

func overLimitError(project *model.Project, result *solve.Result) error {
	text := "no plan found keeps the credit limit. In the closest, printed here, " + overLimit(project, result.Best)
	if result.Proven {
		text += fmt.Sprintf(". It is proven that none with %s timing has a lower peak debt", result.Timing)
	} else {
		text += ". That is not proven, so a longer search may find one"
	}
	if result.TryFree {
		text += ". Try --timing free, which may hold a trade back to keep the limit"
	}
	return errors.New(text)
}

// searchFlags adds the flags that optimize and frontier share.
func searchFlags(flags *flag.FlagSet, defaultTime string) *solve.Options {
	o := &solve.Options{}
	flags.StringVar((*string)(&o.Timing), "timing", "", "earliest starts every work as soon as it can; flexible calls a trade later where that keeps its last finish; "+
		"free calls it on any day that pays (default free for a fixed-price project of version 2 under auto, else flexible)")
	flags.BoolVar(&o.KeepOrder, "keep-order", false, "leave the order of the units as it is")
	flags.Func("time", "`time` to search, such as 500ms, 2s or 1m (default "+defaultTime+")", func(text string) (err error) {
		if _, notNumber := strconv.ParseFloat(text, 64); notNumber == nil {
			text += "s"
		}
		if o.Time, err = time.ParseDuration(text); err != nil || o.Time <= 0 {
			return errors.New("it must be a time above zero, such as 2s")
		}
		return nil
	})
	flags.Func("evaluations", "`number` of plans to try; without --time the result then repeats", func(text string) (err error) {
		if o.Evaluations, err = strconv.ParseInt(text, 10, 64); err != nil || o.Evaluations <= 0 {
			return errors.New("it must be a whole number above zero")
		}
		return nil
	})
	flags.Uint64Var(&o.Seed, "seed", 1, "seed of the random choices")
	flags.IntVar(&o.Workers, "workers", 0, "parallel searches (default one a core)")
	return o
}

func printSearch(c console, project *model.Project, result *solve.Result) error {
	// A starting plan past the limits has no figures to stand beside the result.
	start, _ := evaluate.Plan(project, project.StartingPlan())
	report := newReport(project, result.Best, start)
	verdict := "Best plan found"
	switch {
	case result.Status == solve.Optimal:
		verdict = "Proven optimal"
	case result.Status == solve.Infeasible:
		verdict = "Plan with the least peak debt found"
	case result.Bound != nil:
		verdict += "; none earns more than " + money(*result.Bound)
	}
	report.subtitle = numbers.Sprintf("%s (%s timing, %d plans tried in %.2f s, seed %s)",
		verdict, result.Timing, result.Evaluations, result.Elapsed.Seconds(), fmt.Sprint(result.Seed))
	if err := report.print(c.out); err != nil || result.Risk == nil {
		return err
	}
	return printOutlook(c.out, "\nUnder the project's risk, in runs that the search has not seen", project, result.Risk)
}
