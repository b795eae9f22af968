package main

import (
	"cmp"
	"flag"
	"fmt"
	"strconv"
	"strings"
	"time"

	"crewflow/core/evaluate"
	"crewflow/core/format/ics"
	"crewflow/core/model"
	"crewflow/core/progress"
)

// handout holds convert's options for the look-ahead and the calendar.
type handout struct {
	weeks int
	trade string
}

func (h *handout) define(flags *flag.FlagSet) {
	flags.IntVar(&h.weeks, "weeks", 4, "the weeks of a look-ahead, from 1 to 6")
	flags.StringVar(&h.trade, "trade", "", "write only this trade, given by name or number, to OUT.ics")
}

func (h *handout) check(flags *flag.FlagSet, to conversion) error {
	given := map[string]bool{}
	flags.Visit(func(f *flag.Flag) { given[f.Name] = true })
	switch {
	case given["weeks"] && to.table != "look-ahead":
		return misuse("--weeks is for --table look-ahead")
	case h.weeks < 1 || h.weeks > progress.MaxWeeks:
		return misuse("--weeks must be from 1 to %d", progress.MaxWeeks)
	case given["trade"] && to.extension != ".ics":
		return misuse("--trade is for OUT.ics")
	case given["trade"] && strings.TrimSpace(h.trade) == "":
		return misuse("--trade needs a trade's name")
	}
	return nil
}

func (h *handout) calendar(p *model.Project, r *evaluate.Result) ([]byte, error) {
	options := ics.Options{Now: time.Now()}
	if h.trade == "" {
		return ics.Write(p, r, options)
	}
	names := make([]string, len(p.Trades))
	for t, trade := range p.Trades {
		names[t] = strconv.Quote(cmp.Or(trade.Name, strconv.Itoa(t+1)))
		if strings.EqualFold(strings.TrimSpace(trade.Name), strings.TrimSpace(h.trade)) {
			options.Trades = append(options.Trades, t)
		}
	}
	if number, _ := strconv.Atoi(h.trade); options.Trades == nil && number >= 1 && number <= len(p.Trades) {
		options.Trades = []int{number - 1}
	}
	if options.Trades == nil {
		return nil, fmt.Errorf("no trade is called %q; the trades are %s", h.trade, strings.Join(names, ", "))
	}
	return ics.Write(p, r, options)
}
