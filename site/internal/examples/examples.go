// Package examples holds the projects that the page offers to start from.
package examples

import (
	_ "embed"
	"slices"

	"crewflow/core/format/projectfile"
	"crewflow/core/model"
	"crewflow/site/internal/words"
)

// Example is a project on offer.
type Example struct {
	Title, About string
	// Invented means that its figures come from no real job.
	Invented bool
	Project  func() *model.Project
}

// All lists the examples.
func All() []Example {
	return []Example{
		{words.T("Five buildings"), words.T("The case study of Sroka et al. (2021), cost-plus."), false, CaseStudy},
		{words.T("Housing estate"), words.T("24 plots of three house types, with ten trades, their firms and gangs, paid monthly."), true, Estate},
		{words.T("Tower"), words.T("14 floors from the ground up, with a credit limit."), true, tower},
	}
}

// Named reports whether an example's project has this name.
func Named(name string) bool {
	return slices.ContainsFunc(All(), func(example Example) bool { return example.Project().Name == name })
}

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
