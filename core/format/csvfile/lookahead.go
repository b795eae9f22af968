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
