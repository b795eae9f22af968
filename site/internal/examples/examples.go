// Package examples holds the projects that the page offers to start from.
package examples

import (
	_ "embed"

	"crewflow/core/format/projectfile"
	"crewflow/core/model"
)

//go:embed paper.json
var paper []byte

// CaseStudy returns the five buildings of Sroka et al. 2021.
func CaseStudy() *model.Project {
	project, _, err := projectfile.Read(paper)
	if err != nil {
		panic(err) // the file is part of the program, and a test reads it
	}
	return project
}
