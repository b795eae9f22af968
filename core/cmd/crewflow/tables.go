package main

import (
	"errors"
	"slices"
	"strings"

	"crewflow/core/evaluate"
	"crewflow/core/format/csvfile"
	"crewflow/core/model"
)

// csvTable is a table of a result that --table names.
type csvTable struct {
	name  string
	write func(*model.Project, *evaluate.Result, conversion) ([]byte, error)
}

var csvTables = []csvTable{
	{"schedule", plainly(csvfile.Schedule)},
	{"cash-flow", plainly(csvfile.CashFlow)},
	{"teams", plainly(csvfile.Teams)},
	{"site-works", plainly(csvfile.SiteWorks)},
	{"sales", plainly(csvfile.Sales)},
	{"payments", func(p *model.Project, _ *evaluate.Result, to conversion) ([]byte, error) {
		return csvfile.Payments(p, to.csv), nil
	}},
	{"cost-value", func(p *model.Project, r *evaluate.Result, to conversion) ([]byte, error) {
		if p.WithoutMoney {
			return nil, errors.New("a copy without money has no cost and value")
		}
		return csvfile.CostValue(p, r, to.csv), nil
	}},
	{"progress", plainly(csvfile.Progress)},
	{"look-ahead", func(p *model.Project, r *evaluate.Result, to conversion) ([]byte, error) {
		return csvfile.LookAhead(p, r, to.handout.weeks, to.csv), nil
	}},
}

func plainly(
	write func(*model.Project, *evaluate.Result, csvfile.Options) []byte,
) func(*model.Project, *evaluate.Result, conversion) ([]byte, error) {
	return func(p *model.Project, r *evaluate.Result, to conversion) ([]byte, error) {
		return write(p, r, to.csv), nil
	}
}

// tableNamed returns nil for the bids, which need no result, and for an unknown name.
func tableNamed(name string) *csvTable {
	if i := slices.IndexFunc(csvTables, func(t csvTable) bool { return t.name == name }); i >= 0 {
		return &csvTables[i]
	}
	return nil
}

// tableNames lists all but the bids, as a sentence does.
func tableNames() string {
	var names []string
	for _, t := range csvTables {
		names = append(names, t.name)
	}
	last := len(names) - 1
	return strings.Join(names[:last], ", ") + " or " + names[last]
}
