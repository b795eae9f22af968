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

func (s *Site) earlyScript() string {
	var names []string
	for _, m := range s.from.packed {
		names = append(names, m.name)
	}
	return enclose("partNames", names, s.from.text["early.js"]+"Object.assign(self, { crewflowEarly });\n")
}

func (s *Site) appScript() string {
	type size struct {
		Packed   int `json:"packed"`
		Unpacked int `json:"unpacked"`
	}
	p, sizes := s.from, map[string]size{}
	for _, m := range p.packed {
		sizes[m.name] = size{len(m.gzipped), len(m.content)}
	}
	return p.text["libraries"] + enclose("build", struct {
		Version      string          `json:"version"`
		Parts        map[string]size `json:"parts"`
		WorkerSource string          `json:"workerSource"`
	}{s.Version, sizes, p.text["worker"]}, p.text["boot"])
}

func (s *Site) serviceWorker(digests map[string]string) string {
	return enclose("release", struct {
		Version string            `json:"version"`
		Files   map[string]string `json:"files"`
	}{s.Version, digests}, s.from.text["sw"])
}
