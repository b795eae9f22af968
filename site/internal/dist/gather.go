package dist

import (
	"errors"
	"io/fs"
	"os"
	"path"

	"crewflow/core/format/projectfile"
	"crewflow/core/model"
	"crewflow/site/internal/examples"
)

// gather reads everything but the modules.
func (p *ingredients) gather(root string) error {
	goRuntime, runtimeErr := GoRuntime()
	notices, noticesErr := licences(root)
	s := &sources{files: os.DirFS(root)}
	p.text = map[string]string{
		"index.html":   s.read("index.html"),
		"example.html": s.assets("example/example.html"),
		"app.css":      s.assets("boot/boot.css", "css/*.css"),
		"libraries":    s.assets("third_party/*/*.js", "js/*.js") + scope(s.assets("store/*.js")) + goRuntime,
		"early.js":     s.assets("boot/language.js", "boot/early.js"),
		"boot":         s.assets("boot/words.js", "boot/gzip.js", "boot/unfold.js", "boot/modules.js", "boot/embed.js", "boot/offline.js", "boot/loader.js"),
		"worker":       goRuntime + s.assets("worker/worker.js"),
		"sw":           s.assets("boot/gzip.js", "offline/sw.js"),
	}
	widget := s.assets("boot/language.js", "widget/words.js", "widget/frame.js", "widget/project.js", "widget/element.js")
	p.plain = map[string][]byte{
		"widget.js":           []byte(enclose("maxFileBytes", model.MaxProjectBytes, widget)),
		"widget.d.ts":         []byte(s.assets("widget/widget.d.ts")),
		"example/example.css": []byte(s.assets("example/example.css")),
		"example/example.js":  []byte(s.assets("example/example.js")),
		"example/estate.json": projectfile.Write(examples.Village()),
		"project.schema.json": []byte(s.read("docs/project.schema.json")),
		"manifest.json":       []byte(s.assets("offline/manifest.json")),
		"licences.txt":        []byte(notices),
		"icons/icon.svg":      []byte(iconSVG()),
		"icons/apple.png":     iconPNG(180, fullBleed),
		"icons/192.png":       iconPNG(192, rounded),
		"icons/512.png":       iconPNG(512, rounded),
		"icons/maskable.png":  iconPNG(512, fullBleed),
	}
	catalogues, _ := fs.Glob(s.files, "site/internal/words/catalogues/*.json") // the pattern is well formed
	for _, name := range catalogues {
		p.packed = append(p.packed, newPart(path.Base(name), []byte(s.read(name))))
	}
	return errors.Join(runtimeErr, noticesErr, s.err)
}
