package dist

import (
	"encoding/json"
	"fmt"
)

// scope keeps a script's names to itself.
func scope(script string) string { return "(() => {\n\"use strict\";\n" + script + "})();\n" }

// enclose gives a script a scope in which one constant holds a value from the build.
func enclose(name string, value any, script string) string {
	literal, _ := json.Marshal(value) // the values are plain data
	return scope(fmt.Sprintf("const %s = %s;\n\n%s", name, literal, script))
}

func (s *Site) appScript() string {
	type size struct {
		Packed   int `json:"packed"`
		Unpacked int `json:"unpacked"`
	}
	p := s.parts
	return p.text["libraries"] + enclose("build", struct {
		Version      string          `json:"version"`
		Modules      map[string]size `json:"modules"`
		WorkerSource string          `json:"workerSource"`
	}{
		s.Version,
		map[string]size{"app": {len(p.app.packed), p.app.size}, "sheets": {len(p.sheets.packed), p.sheets.size}},
		p.text["worker"],
	}, p.text["boot"])
}

func (s *Site) serviceWorker(digests map[string]string) string {
	return enclose("release", struct {
		Version string            `json:"version"`
		Files   map[string]string `json:"files"`
	}{s.Version, digests}, s.parts.text["sw"])
}
