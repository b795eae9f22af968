package uitest

import (
	_ "embed"

	"crewflow/core/format/projectfile"
	"crewflow/core/model"
)

//go:embed estate.json
var estate []byte

// Estate returns a job in which no plot or trade depends on another: 24 plots of three types, and ten trades of three firms each.
func Estate() *model.Project {
	project, _, err := projectfile.Read(estate)
	if err != nil {
		panic(err)
	}
	return project
}
