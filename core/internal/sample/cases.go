package sample

import (
	"fmt"
	"os"
	"path/filepath"

	"crewflow/core/format/projectfile"
	"crewflow/core/model"
)

// Path returns the path of a file in core/testdata/cases, from any folder of the checkout.
func Path(name string) string {
	dir, _ := os.Getwd()
	for {
		path := filepath.Join(dir, "core", "testdata", "cases", name)
		if _, err := os.Stat(path); err == nil || dir == filepath.Dir(dir) {
			return path
		}
		dir = filepath.Dir(dir)
	}
}

// Case returns a project from core/testdata/cases. The files are part of the checkout, so it panics on a bad one.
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
