package csvfile

import (
	"crewflow/core/evaluate"
	"crewflow/core/format/internal/tables"
	"crewflow/core/model"
)

// LookAhead returns a row for each work that is under way or starts within some weeks of the status day. It holds no money.
func LookAhead(p *model.Project, r *evaluate.Result, weeks int, o Options) []byte {
	return o.write(tables.NewSource(p).LookAhead(r, weeks))
}

// Progress returns the sheet for the site to fill in, which package records reads back. It holds no money.
func Progress(p *model.Project, r *evaluate.Result, o Options) []byte {
	return o.write(tables.NewSource(p).ProgressSheet(r))
}

// CostValue returns a row for each team, site work and hire, and then their total.
func CostValue(p *model.Project, r *evaluate.Result, o Options) []byte {
	return o.write(tables.NewSource(p).CostValue(r))
}
