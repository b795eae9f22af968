// Package tables lays out a project and its result as the tables that CSV files and workbooks share.
package tables

import (
	"crewflow/core/evaluate"
	"crewflow/core/format/internal/grid"
	"crewflow/core/format/projectfile"
	"crewflow/core/model"
)

// Format says how a column is shown.
type Format int

// The formats.
const (
	Text Format = iota
	Whole
	Money
	// Mark is a column of ticks.
	Mark
	// Plain is a number as it is.
	Plain
)

// Column heads one column.
type Column struct {
	Heading string
	Format  Format
}

// Table is a header and its rows.
type Table struct {
	Name    string
	Columns []Column
	Rows    [][]grid.Cell
	// Totalled means that the last row is the total of the others, and no name that only reads as one.
	Totalled bool
}

// Add appends a column, whose cells come from their row's index.
func (t *Table) Add(heading string, format Format, cell func(row int) grid.Cell) {
	t.Columns = append(t.Columns, Column{heading, format})
	for row := range t.Rows {
		t.Rows[row] = append(t.Rows[row], cell(row))
	}
}

// Cells counts those of the header and the rows.
func (t *Table) Cells() int { return (len(t.Rows) + 1) * len(t.Columns) }

// New returns a table with a number of rows and no column.
func New(name string, rows int) *Table { return &Table{Name: name, Rows: make([][]grid.Cell, rows)} }

// Tick returns the cell of a Mark column.
func Tick(set bool) grid.Cell {
	if set {
		return grid.TextCell("x")
	}
	return grid.Cell{}
}

func cents(amount float64) grid.Cell { return grid.NumberCell(evaluate.Round(amount).Amount()) }

// Source is a project with the labels that tables give its parts.
type Source struct {
	*model.Project
	// Version is that of the project's file. Tables of version 1 keep the columns that they always had.
	Version                                 int
	UnitLabels, TradeLabels, SiteWorkLabels []string
	ModeLabel                               func(name string) string
	// Timeline is nil without a calendar.
	Timeline *model.Timeline
}

// NewSource labels each part with its name, made distinct where it is not.
func NewSource(p *model.Project) *Source {
	s := &Source{
		Project: p, Version: projectfile.VersionOf(p), ModeLabel: grid.Tidy,
		UnitLabels:     grid.Labels(grid.UnitNames(p.Units), "Unit"),
		TradeLabels:    grid.Labels(grid.TradeNames(p.Trades), "Trade"),
		SiteWorkLabels: grid.Labels(grid.SiteWorkNames(p), "Site work"),
	}
	if p.Calendar != nil {
		s.Timeline = p.Calendar.Timeline()
	}
	return s
}

func (s *Source) unit(u int) grid.Cell  { return grid.TextCell(s.UnitLabels[u]) }
func (s *Source) trade(t int) grid.Cell { return grid.TextCell(s.TradeLabels[t]) }

// shown takes the columns of money out of a result's table when the project has none: their zeros would pass for amounts.
func (s *Source) shown(t *Table) *Table {
	if !s.WithoutMoney {
		return t
	}
	kept := New(t.Name, len(t.Rows))
	for i, column := range t.Columns {
		if column.Format != Money {
			kept.Add(column.Heading, column.Format, func(row int) grid.Cell { return t.Rows[row][i] })
		}
	}
	return kept
}
