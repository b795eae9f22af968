// Package projectfile reads and writes the project file, which docs/file-format.md describes.
package projectfile

import (
	"reflect"

	"crewflow/core/format/internal/fields"
	"crewflow/core/model"
	"crewflow/core/phrase"
)

// The versions of the format. A project is written in the lowest that holds it,
// so that an older release either keeps every figure or refuses the file.
const (
	// Version is the first, which every release opens.
	Version = 1
	// NewestVersion is the second.
	//
	// Deprecated: programs were compiled with this value, so it cannot follow the format. Use LatestVersion.
	NewestVersion = 2
)

// LatestVersion returns the latest version that Read takes.
func LatestVersion() int { return fields.Newest }

// VersionOf returns the lowest version that holds a valid project.
func VersionOf(p *model.Project) int { return fields.Version(p) }

// Read returns the valid project in data, and warnings about fields that it ignored.
// An error about values is a model.Faults.
func Read(data []byte) (*model.Project, []string, error) {
	root, err := open(data)
	if err != nil {
		return nil, nil, err
	}
	var r reader
	p := &model.Project{}
	if r.is(root, model.Place{}, "a project file", kindObject) {
		r.project(root.children(), p)
	}
	var warnings []string
	for _, warning := range r.warnings {
		warnings = append(warnings, p.FaultOf(warning.at, warning.cause).Error())
	}
	if err = r.err(p); err == nil {
		err = p.Validate()
	}
	if err != nil {
		return nil, warnings, err
	}
	return p, warnings, nil
}

func (r *reader) project(root []node, p *model.Project) {
	var top model.Place
	if n := r.member(root, top, "version", fields.Required); n != nil {
		var version int
		field := &fields.Field{Name: "version", Value: &fields.Value{Kind: fields.Whole, Least: 1}}
		r.field(n, top, field, reflect.ValueOf(&version).Elem())
		r.version = version
	}
	if r.version > fields.Newest {
		r.fail(top, "version", phrase.New("version %d is newer than this Crewflow reads (version %d); update Crewflow",
			r.version, fields.Newest))
	}
	if len(r.faults) > 0 {
		return // the other fields may mean something else in another version
	}
	if n := r.member(root, top, "$schema", fields.Optional); n != nil {
		r.is(n, top, "$schema", kindText)
	}
	r.object(root, top, fields.Project, fields.Root(p))
}

// ReadPlan returns the "plan" field of a result or a project file, checked against the project.
func ReadPlan(data []byte, p *model.Project) (model.Plan, error) {
	root, err := open(data)
	if err != nil {
		return model.Plan{}, err
	}
	r := reader{version: fields.Newest}
	var plan model.Plan
	if r.is(root, model.Place{}, "a result", kindObject) {
		if n := r.member(root.children(), model.Place{}, "plan", fields.Required); n != nil {
			r.field(n, model.Place{}, fields.Project.Field("plan"), reflect.ValueOf(&plan).Elem())
		}
	}
	if err := r.err(p); err != nil {
		return model.Plan{}, err
	}
	return plan, p.ValidatePlan(plan)
}

func open(data []byte) (*node, error) {
	if len(data) > model.MaxProjectBytes {
		return nil, errTooLarge
	}
	data, err := toUTF8(data)
	if err != nil {
		return nil, err
	}
	root, err := parse(data)
	return &root, err
}
