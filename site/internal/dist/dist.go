// Package dist builds the static site. docs/hosting.md describes its files.
package dist

import (
	"encoding/json"
	"os"
	"path/filepath"
	"strings"
)

// Policy is the Content-Security-Policy of the page.
const Policy = "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; worker-src 'self' blob:; style-src 'self'; " +
	"img-src 'self'; connect-src 'self'; manifest-src 'self'; base-uri 'none'; form-action 'none'"

// Site is the built site.
type Site struct {
	// Files holds the content by slash-separated path.
	Files map[string][]byte
}

// Build compiles the checkout at root.
func Build(root string) (*Site, error) {
	files := map[string][]byte{}
	type size struct {
		Packed   int `json:"packed"`
		Unpacked int `json:"unpacked"`
	}
	sizes := map[string]size{}
	for _, name := range []string{"app", "sheets"} {
		if _, err := os.Stat(filepath.Join(root, "wasm", name)); err != nil {
			continue
		}
		m, err := compile(root, name)
		if err != nil {
			return nil, err
		}
		files[name+".wasm.gz"], files[name+".wasm.js"] = m.packed, m.script()
		sizes[name] = size{len(m.packed), m.size}
	}
	runtime, err := GoRuntime()
	if err != nil {
		return nil, err
	}
	s := &sources{files: os.DirFS(root)}
	build, _ := json.Marshal(map[string]any{"modules": sizes, "workerSource": runtime + s.assets("boot/worker.js")})
	files["app.js"] = []byte(s.assets("third_party/*.js", "third_party/*/*.js", "js/*.js") + runtime + "(() => {\nconst build = " + string(build) + ";\n" +
		s.assets("boot/words.js", "boot/gzip.js", "boot/modules.js", "boot/loader.js") + "})();\n")
	files["app.css"] = []byte(s.assets("boot/boot.css", "css/*.css"))
	files["icon.svg"] = []byte(s.assets("icons/icon.svg"))
	files["index.html"] = []byte(strings.NewReplacer("{{.Policy}}", Policy, "{{.Logo}}", s.assets("icons/icon.svg"),
		"{{.Head}}", `<link rel="icon" href="icon.svg"><link rel="stylesheet" href="app.css">`, "{{.Scripts}}", `<script src="app.js"></script>`).Replace(s.read("index.html")))
	return &Site{Files: files}, s.err
}

// Write replaces the directory with the site.
func (s *Site) Write(dir string) error {
	if err := os.RemoveAll(dir); err != nil {
		return err
	}
	for name, content := range s.Files {
		path := filepath.Join(dir, filepath.FromSlash(name))
		if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
			return err
		}
		if err := os.WriteFile(path, content, 0o644); err != nil {
			return err
		}
	}
	return nil
}
