//go:build unix

package main

import (
	"path/filepath"

	"crewflow/site/internal/dist"
	"crewflow/site/internal/host"
)

// reachesBest holds when the page shows, in any locale's spelling, the case study's best profit with earliest starts.
const reachesBest = `Number(document.getElementById("profit")?.title.replace(/\D/g, "")) >= 16703600`

// inDatabase holds when there are projects, and all have left the journal for IndexedDB.
const inDatabase = `crewflowStore.keys() !== "[]" && !crewflowStore.refusal() && !Object.keys(localStorage).some(key => key.includes(".pending."))`

// stage is what a check runs on. Each has hosts of its own, and so storage of its own.
type stage struct {
	*browser
	crewflow *host.Server
	// elsewhere is another origin, with the pages widget.html and sandbox.html.
	elsewhere string
	// folder holds the site on disk.
	folder string
}

type check struct {
	name string
	run  func(stage)
}

var checks = []check{
	{"static page", func(s stage) {
		s.open(s.crewflow.URL)
		s.optimise()
		s.wait(inDatabase)
		s.open(s.crewflow.URL + "?again")
		s.wait(reachesBest)
		s.wait(`!crewflowStore.set("crewflow.project.last", "kept")`)
		s.open(s.crewflow.URL + "?at-once")
		s.wait(`crewflowStore.get("crewflow.project.last") === "kept" && ` + inDatabase)
	}},
	{"typed dates", stage.typeDates},
	{"printing", stage.print},
	{"offline", func(s stage) {
		s.open(s.crewflow.URL)
		s.wait(`document.querySelector("#offline[data-status=ready]")`)
		s.crewflow.Close()
		s.open(s.crewflow.URL + "?again")
		s.optimise()
	}},
	{"single file", func(s stage) {
		s.open("file://" + s.folder + "/crewflow.html")
		s.optimise()
		s.wait(inDatabase)
	}},
	{"unpacked folder", func(s stage) {
		s.open("file://" + s.folder + "/index.html")
		s.optimise()
	}},
	{"widget on another origin", func(s stage) {
		s.open(s.elsewhere + "widget.html")
		s.wait(`Number(document.querySelector("output").value) >= 167036`)
	}},
	{"sandboxed frame", func(s stage) {
		s.open(s.elsewhere + "sandbox.html")
		s.do(switchToFrame, object{"id": 0})
		s.wait(reachesBest)
		s.do(switchToFrame, object{"id": nil})
	}},
}

func (s stage) optimise() {
	s.click("#optimise")
	s.wait(reachesBest + ` && document.getElementById("optimise") && document.querySelector("#chart-drawing svg")`)
}

func (c check) runIn(b *browser, site *dist.Site, dir string) error {
	crewflow, err := host.Start(0, host.Files(site.Files))
	if err != nil {
		return err
	}
	defer crewflow.Close()
	elsewhere, err := host.Start(0, host.Files{
		"widget.html": []byte(`<!doctype html><script src="` + crewflow.URL + `widget.js"></script><crewflow-widget></crewflow-widget><output></output>
			<script>document.querySelector("crewflow-widget").optimize().then(r => r.profit, String).then(text => document.querySelector("output").value = text)</script>`),
		"sandbox.html": []byte(`<!doctype html><iframe sandbox="allow-scripts" width="760" height="640" src="` + crewflow.URL + `index.html?embed&autorun"></iframe>`),
	})
	if err != nil {
		return err
	}
	defer elsewhere.Close()
	folder := filepath.Join(dir, "site")
	b.err = site.Write(folder)
	c.run(stage{b, crewflow, elsewhere.URL, folder})
	return b.err
}
