package sample

import (
	"fmt"
	"os"
	"path/filepath"

	"crewflow/core/format/projectfile"
	"crewflow/core/model"
)

// Path returns the path of a file in core/testdata/cases or core/testdata/sites, or of one such as "whole-sites/tower-14.json",
// from any folder of the checkout.
func Path(name string) string {
	dir, _ := os.Getwd()
	for ; dir != filepath.Dir(dir); dir = filepath.Dir(dir) {
		for _, folder := range []string{"cases", "sites", ""} {
			path := filepath.Join(dir, "core", "testdata", folder, name)
			if _, err := os.Stat(path); err == nil {
				return path
			}
		}
	}
	return name
}

// Case returns a project from a file that Path finds. The files are part of the checkout, so it panics on a bad one.
func Case(name string) *model.Project {
	data, err := os.ReadFile(Path(name))
	if err != nil {
		panic(err)
	}
	p, _, err := projectfile.Read(data)
	if err != nil {
		panic(fmt.Errorf("%s: %w", name, err))
	}
	return p
}
