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
	// Name is its project's, which is dear to read.
	Name string
	// Invented means that its figures come from no real job.
	Invented bool
	Project  func() *model.Project
}

// VillageName is the name of the Village.
const VillageName = "Village of 42 houses (invented)"

// All lists the examples.
func All() []Example {
	return []Example{
		{
			Title: words.T("Village"), Name: VillageName, Invented: true, Project: Village,
			About: words.T("42 houses in three phases, with firms that return, roads, land, sales and winter."),
		},
		{
			Title: words.T("Tower"), Name: "Tower of 14 floors (invented)", Invented: true, Project: Tower,
			About: words.T("14 floors, slab on slab, with two sets of formwork, a crane and a hoist."),
		},
		{
			Title: words.T("Five buildings"), Name: "Five residential buildings (Sroka et al. 2021)", Project: CaseStudy,
			About: words.T("The case study of Sroka et al. (2021), cost-plus."),
		},
	}
}

// Named reports whether an example's project has this name.
func Named(name string) bool {
	return slices.ContainsFunc(All(), func(example Example) bool { return example.Name == name })
}

// These are copies of files in core/testdata, which an embed cannot reach. A test holds them equal.
var (
	//go:embed paper.json
	paper []byte
	//go:embed village.json
	village []byte
	//go:embed tower.json
	tower []byte
)

// CaseStudy returns the five buildings of Sroka et al. 2021.
func CaseStudy() *model.Project { return read(paper) }

// Village returns a housebuilder's site of 42 plots and 22 trades.
func Village() *model.Project {
	p := unchosen(read(village))
	// The file has only the prices that these stages give its affordable homes.
	for trade, percent := range map[int]float64{1: 35, 7: 25, 13: 20, 21: 20} {
		p.Trades[trade].StagePercent = percent
	}
	return p
}

// Tower returns a concrete frame of 14 floors, each in three zones.
func Tower() *model.Project { return unchosen(read(tower)) }

// unchosen compares a project with the plan that it would have with none, so that no gain is shown against one that we made up.
func unchosen(p *model.Project) *model.Project {
	bare := *p
	bare.Plan = nil
	p.ComparedWith = new(bare.StartingPlan())
	return p
}

func read(file []byte) *model.Project {
	project, _, err := projectfile.Read(file)
	if err != nil {
		panic(err) // the file is part of the program, and a test reads it
	}
	return project
}
