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

	parts *parts
}

// parts is everything that the site is made from.
type parts struct {
	app, sheets module
	// text holds scripts, styles, templates and licences by name.
	text map[string]string
	// plain holds the files that go into the site unchanged.
	plain map[string][]byte
}

// Build compiles the checkout at root.
func Build(root string) (*Site, error) {
	p := new(parts)
	var appErr, sheetsErr error
	var compiling sync.WaitGroup
	compiling.Go(func() { p.app, appErr = compile(root, "app") })
	compiling.Go(func() { p.sheets, sheetsErr = compile(root, "sheets") })
	err := p.gather(root)
	compiling.Wait()
	if err = errors.Join(err, appErr, sheetsErr); err != nil {
		return nil, err
	}
	return p.assemble(), nil
}

// WithStyle returns the site as it would be built with more CSS, which makes it another version.
func (s *Site) WithStyle(css string) *Site {
	p := *s.parts
	p.text = maps.Clone(p.text)
	p.text["app.css"] += css
	return p.assemble()
}

// Asset returns the path of a file whose address holds the version, such as "app.js".
func (s *Site) Asset(name string) string { return path.Join("app", s.Version, name) }

// version hashes the site as assembled without one, so that a change to this package counts too.
func (p *parts) version() string {
	draft := p.assembleAs("")
	var listing strings.Builder
	for _, name := range slices.Sorted(maps.Keys(draft.Files)) {
		fmt.Fprintln(&listing, name, digest(draft.Files[name]))
	}
	return digest([]byte(listing.String()))[:12]
}

func (p *parts) assemble() *Site {
	s := p.assembleAs(p.version())
	// These are too large to keep offline, and follow from the rest.
	for _, m := range []module{p.app, p.sheets} {
		s.Files[s.Asset(m.name+".wasm.js")] = m.script()
	}
	s.Files["crewflow.html"] = []byte(s.singleFile())
	return s
}

// assembleAs returns the files that are kept offline, and the service worker that lists them.
func (p *parts) assembleAs(version string) *Site {
	s := &Site{Version: version, Files: maps.Clone(p.plain), parts: p}
	s.Files[s.Asset("app.js")] = []byte(s.appScript())
	s.Files[s.Asset("app.css")] = []byte(p.text["app.css"])
	s.Files[s.Asset("early.js")] = []byte(p.text["early.js"])
	s.Files["index.html"] = []byte(s.page())
	s.Files["example.html"] = []byte(strings.ReplaceAll(p.text["example.html"], "{{.Version}}", version))
	digests := map[string]string{}
	for name, content := range s.Files {
		digests[name] = digest(content)
	}
	for _, m := range []module{p.app, p.sheets} {
		name := s.Asset(m.name + ".wasm.gz")
		s.Files[name], digests[name] = m.packed, m.digest
	}
	s.Files["sw.js"] = []byte(s.serviceWorker(digests))
	return s
}
