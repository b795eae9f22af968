// Command bench prints the tables of docs/performance.md. Run it through ./build.sh bench.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"os"
	"os/signal"
	"runtime"
	"slices"
	"strings"
	"time"
)

// bench is one run of the benchmark.
type bench struct {
	ctx   context.Context
	quick bool
	// seeds, unless 0, replaces each table's number of seeds.
	seeds int
	// short and long, unless 0, replace the times of the large jobs and of their yardsticks.
	short, long time.Duration
	// public is the folder of public instances.
	public string
	// browser is started when a table first needs it.
	browser *browser
}

type section struct {
	name, title string
	print       func(*bench) error
}

var sections = []section{
	{"whole", "Whole sites, native", (*bench).nativeWhole},
	{"whole-chromium", "Whole sites, in Chromium", (*bench).browserWhole},
	{"evaluation", "One evaluation", (*bench).evaluation},
	{"limit", "A village under a credit limit", (*bench).creditLimit},
	{"village", "A village of 420 houses", (*bench).largeVillage},
	{"ablation", "What each part of the search earns", (*bench).ablation},
	{"sites", "Estates, native", (*bench).nativeSites},
	{"sites-chromium", "Estates, in Chromium", (*bench).browserSites},
	{"large", "An estate of 600 houses", (*bench).largeSite},
	{"terms", "Continuity and credit limits", (*bench).hardTerms},
	{"tardiness", "Flow shops with deadlines", (*bench).tardiness},
	{"hybrid", "Flow shops with several crews", (*bench).hybrid},
	{"overtaking", "The same with overtaking", (*bench).overtaking},
	{"native", "Quality, native", (*bench).nativeQuality},
	{"chromium", "Quality, in Chromium", (*bench).browserQuality},
	{"press", "The case study on the page", (*bench).press},
	{"proofs", "Proofs", (*bench).proofs},
	{"highs", "Against HiGHS", (*bench).highs},
	{"taillard", "Taillard's flow shops", (*bench).taillard},
	{"paper", "The paper's experiments", (*bench).paperTables},
	{"scale", "Growth", (*bench).scale},
	{"risk", "Risk runs", (*bench).riskRuns},
	{"expected", "The expected profit", (*bench).expected},
	{"frontier", "The frontier", (*bench).frontier},
	{"import", "Import", (*bench).importing},
	{"repaint", "Repaint after an edit", (*bench).repaint},
}

func main() {
	var names []string
	for _, s := range sections {
		names = append(names, s.name)
	}
	b := &bench{}
	flag.BoolVar(&b.quick, "quick", false, "fewer cases and seeds")
	flag.IntVar(&b.seeds, "seeds", 0, "`number` of seeds for every table (default mostly 10)")
	flag.StringVar(&b.public, "public", "", "`folder` that holds the public instances, in tardiness/ and hybrid/")
	flag.DurationVar(&b.short, "short", 0, "`time` for the tables large and village (default 30s and 1m)")
	flag.DurationVar(&b.long, "long", 0, "`time` of the search that they are held against (default 10m)")
	only := flag.String("only", strings.Join(names, ","), "the `tables` to print")
	flag.Parse()
	wanted := strings.Split(*only, ",")
	if slices.ContainsFunc(wanted, func(name string) bool { return !slices.Contains(names, name) }) || flag.NArg() > 1 || flag.NArg() == 1 && flag.Arg(0) != "quick" {
		flag.Usage()
		os.Exit(2)
	}
	b.quick = b.quick || flag.NArg() == 1
	if err := b.printSections(wanted); err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}

// printSections goes on past a table that fails, such as one whose tool is not installed.
func (b *bench) printSections(wanted []string) error {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	defer stop()
	b.ctx = ctx
	defer b.closeBrowser()
	fmt.Printf("Measured with %s on %s/%s, %d cores, using %d workers.\n", runtime.Version(), runtime.GOOS, runtime.GOARCH, runtime.NumCPU(), workers)
	var failures error
	for _, s := range sections {
		if !slices.Contains(wanted, s.name) || ctx.Err() != nil {
			continue
		}
		fmt.Printf("\n## %s\n", s.title)
		if err := s.print(b); err != nil {
			fmt.Printf("\nNot measured: %v\n", err)
			if !errors.As(err, new(skipped)) {
				failures = errors.Join(failures, fmt.Errorf("%s: %w", s.name, err))
			}
		}
	}
	return failures
}

// skipped is why a table was left out, when nothing has failed.
type skipped string

func (s skipped) Error() string { return string(s) }

// count returns how many seeds or instances to use.
func (b *bench) count(full int) int {
	if b.seeds > 0 {
		return b.seeds
	}
	if b.quick {
		return 1
	}
	return full
}
