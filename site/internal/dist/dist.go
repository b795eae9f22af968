// Package dist builds the static site. docs/hosting.md describes its files.
package dist

import (
	"errors"
	"fmt"
	"maps"
	"path"
	"slices"
	"strings"
	"sync"
)

// Site is the built site.
type Site struct {
	// Version is the hash of everything in the site.
	Version string
	// Files holds the content by slash-separated path.
	Files map[string][]byte

	from *ingredients
}

// ingredients are everything that the site is made from.
type ingredients struct {
	// packed holds the modules, and then the catalogues.
	packed []part
	// text holds scripts, styles, templates and licences by name.
	text map[string]string
	// plain holds the files that go into the site unchanged.
	plain map[string][]byte
}

// Build compiles the checkout at root.
func Build(root string) (*Site, error) {
	p := new(ingredients)
	var app, sheets part
	var appErr, sheetsErr error
	var compiling sync.WaitGroup
	compiling.Go(func() { app, appErr = compile(root, "app") })
	compiling.Go(func() { sheets, sheetsErr = compile(root, "sheets") })
	err := p.gather(root)
	compiling.Wait()
	if err = errors.Join(err, appErr, sheetsErr); err != nil {
		return nil, err
	}
	p.packed = append([]part{app, sheets}, p.packed...)
	return p.assemble(), nil
}

// WithStyle returns the site as it would be built with more CSS, which makes it another version.
func (s *Site) WithStyle(css string) *Site {
	p := *s.from
	p.text = maps.Clone(p.text)
	p.text["app.css"] += css
	return p.assemble()
}

// WithCatalogue returns the site as it would be built with other translations for a language.
func (s *Site) WithCatalogue(language, catalogue string) *Site {
	p, added := *s.from, newPart(language+".json", []byte(catalogue))
	p.packed = append(slices.DeleteFunc(slices.Clone(p.packed), func(other part) bool { return other.name == added.name }), added)
	return p.assemble()
}

// Asset returns the path of a file whose address holds the version, such as "app.js".
func (s *Site) Asset(name string) string { return path.Join("app", s.Version, name) }

// version hashes the site as assembled without one, so that a change to this package counts too.
func (p *ingredients) version() string {
	draft := p.assembleAs("")
	var listing strings.Builder
	for _, name := range slices.Sorted(maps.Keys(draft.Files)) {
		fmt.Fprintln(&listing, name, digest(draft.Files[name]))
	}
	return digest([]byte(listing.String()))[:12]
}

func (p *ingredients) assemble() *Site {
	s := p.assembleAs(p.version())
	// These are too large to keep offline, and follow from the rest.
	for _, m := range p.packed {
		s.Files[s.Asset(m.name+".js")] = m.script()
	}
	s.Files[singleFileName] = []byte(s.singleFile())
	return s
}

// assembleAs returns the files that are kept offline, and the service worker that lists them.
func (p *ingredients) assembleAs(version string) *Site {
	s := &Site{Version: version, Files: maps.Clone(p.plain), from: p}
	s.Files[s.Asset("app.js")] = []byte(s.appScript())
	s.Files[s.Asset("app.css")] = []byte(p.text["app.css"])
	s.Files[s.Asset("early.js")] = []byte(s.earlyScript())
	s.Files["index.html"] = []byte(s.page())
	// A host may redirect index.html to its folder's address with no slash, from which the page's files cannot be found.
	s.Files["page.html"] = s.Files["index.html"]
	s.Files["example.html"] = []byte(strings.ReplaceAll(p.text["example.html"], "{{.Version}}", version))
	digests := map[string]string{}
	for name, content := range s.Files {
		digests[name] = digest(content)
	}
	for _, m := range p.packed {
		name := s.Asset(m.name + ".gz")
		s.Files[name], digests[name] = m.gzipped, m.digest
	}
	s.Files["sw.js"] = []byte(s.serviceWorker(digests))
	return s
}
