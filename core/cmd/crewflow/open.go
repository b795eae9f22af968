package main

import (
	"flag"
	"fmt"
	"io"
	"os"

	"crewflow/core/format/projectfile"
	"crewflow/core/model"
)

// opener loads PROJECT for every command.
type opener struct{}

// newOpener adds the flags that say how to read PROJECT.
func newOpener(*flag.FlagSet) *opener { return &opener{} }

// open returns the project; with a planPath, the plan in that file replaces its own.
func (o *opener) open(path, planPath string, c console) (*model.Project, error) {
	data, err := readFile(path)
	if err != nil {
		return nil, err
	}
	project, warnings, err := projectfile.Read(data)
	for _, warning := range warnings {
		c.warn(path + ": " + warning)
	}
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	if planPath == "" {
		return project, nil
	}
	if data, err = readFile(planPath); err != nil {
		return nil, err
	}
	plan, err := projectfile.ReadPlan(data, project)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", planPath, err)
	}
	project.Plan = &plan
	return project, nil
}

// readFile stops one byte past the size limit, which is enough for a reader to refuse the file.
func readFile(path string) ([]byte, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }()
	return io.ReadAll(io.LimitReader(file, model.MaxFileBytes+1))
}
