// Command crewflow evaluates, optimises and converts projects. docs/command-line.md is its manual.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"os/signal"
)

const usage = `Crewflow finds the most profitable plan for a job of many similar units.

  crewflow evaluate PROJECT [--plan RESULT.json] [--json]
  crewflow optimize PROJECT [--algorithm auto|exact|sa-sa|sa-gs|exhaustive|random]
                            [--timing flexible|earliest|free] [--objective profit|expected]
                            [--keep-order] [--min-gain AMOUNT] [--time 2s] [--evaluations N]
                            [--seed N] [--workers N] [--json]
  crewflow risk     PROJECT [--plan RESULT.json] [--runs 2000] [--seed N] [--json]
  crewflow frontier PROJECT [--against duration|peak-debt] [--timing flexible|earliest|free]
                            [--time 10s] [--evaluations N] [--seed N] [--json]
  crewflow convert  PROJECT OUT.json|OUT.csv|OUT.xlsx|OUT.xml [--plan RESULT.json]
  crewflow convert  QUOTES... OUT.json [--programme FILE] [--over PROJECT]
  crewflow convert  PROJECT OUT.csv --table bids|schedule|cash-flow|teams|site-works|sales|payments
  crewflow convert  PROJECT OUT.csv --table look-ahead [--weeks 4]
  crewflow convert  PROJECT OUT.csv --table cost-value|progress
  crewflow convert  PROJECT OUT.ics [--trade NAME]
  crewflow merge    OURS THEIRS OUT.json [--prefer ours|theirs]

"crewflow COMMAND --help" lists a command's options.
`

// Exit statuses.
const (
	exitDone   = 0
	exitFailed = 1
	exitUsage  = 2
)

// console is where a command writes: results to out, everything else to log.
type console struct{ out, log io.Writer }

func (c console) warn(message string) { _, _ = fmt.Fprintln(c.log, "warning:", message) }

// usageError is a fault in the command's words rather than in its files.
type usageError struct{ error }

func misuse(format string, values ...any) error { return usageError{fmt.Errorf(format, values...)} }

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	context.AfterFunc(ctx, stop) // a second Ctrl-C ends the program at once
	status := run(ctx, os.Args[1:], console{os.Stdout, os.Stderr})
	stop()
	os.Exit(status)
}

func run(ctx context.Context, args []string, c console) int {
	err := dispatch(ctx, args, c)
	if err == nil || errors.Is(err, flag.ErrHelp) {
		return exitDone
	}
	_, _ = fmt.Fprintln(c.log, "crewflow:", err)
	if errors.As(err, new(usageError)) {
		_, _ = fmt.Fprint(c.log, "\n", usage)
		return exitUsage
	}
	return exitFailed
}

func dispatch(ctx context.Context, args []string, c console) error {
	if len(args) == 0 {
		return misuse("no command given")
	}
	switch args[0] {
	case "evaluate":
		return evaluateCommand(args[1:], c)
	case "optimize", "optimise":
		return optimizeCommand(ctx, args[1:], c)
	case "risk":
		return riskCommand(ctx, args[1:], c)
	case "frontier":
		return frontierCommand(ctx, args[1:], c)
	case "convert":
		return convertCommand(args[1:], c)
	case "merge":
		return mergeCommand(args[1:], c)
	case "help", "-h", "-help", "--help":
		_, err := fmt.Fprint(c.out, usage)
		return err
	default:
		return misuse("unknown command %q", args[0])
	}
}

// parseArguments reads flags that stand before, between or after the named files, and returns the files.
func parseArguments(flags *flag.FlagSet, args []string, c console, names ...string) ([]string, error) {
	files, err := parseFlags(flags, args, c)
	if err != nil {
		return nil, err
	}
	if len(files) < len(names) {
		return nil, misuse("%s needs %s", flags.Name(), names[len(files)])
	}
	if len(files) > len(names) {
		return nil, misuse("%s does not take %q", flags.Name(), files[len(names)])
	}
	return files, nil
}

// parseFlags returns the files among the flags.
func parseFlags(flags *flag.FlagSet, args []string, c console) ([]string, error) {
	flags.SetOutput(io.Discard)
	var files []string
	for {
		if err := flags.Parse(args); errors.Is(err, flag.ErrHelp) {
			_, _ = fmt.Fprintf(c.out, "Options of crewflow %s:\n", flags.Name())
			flags.SetOutput(c.out)
			flags.PrintDefaults()
			return nil, err
		} else if err != nil {
			return nil, usageError{err}
		}
		if flags.NArg() == 0 {
			break
		}
		files, args = append(files, flags.Arg(0)), flags.Args()[1:]
	}
	return files, nil
}
