package csvfile

import (
	"crewflow/core/evaluate"
	"crewflow/core/format/internal/tables"
	"crewflow/core/model"
)

// Teams returns a row for each team of the project's result: its firms, gangs, dates and contract value.
func Teams(p *model.Project, r *evaluate.Result, o Options) []byte {
	return o.write(tables.NewSource(p).Awards(r))
}

// SiteWorks returns a row for each site work of the project's result.
func SiteWorks(p *model.Project, r *evaluate.Result, o Options) []byte {
	return o.write(tables.NewSource(p).SiteWorkDates(r))
}

// Sales returns a row for each sale of the project's result.
func Sales(p *model.Project, r *evaluate.Result, o Options) []byte {
	return o.write(tables.NewSource(p).SaleDates(r))
}

// Payments returns a row for each sum that the project pays on a day.
func Payments(p *model.Project, o Options) []byte { return o.write(tables.NewSource(p).PaymentDates()) }
