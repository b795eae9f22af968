package dist

import (
	"bytes"
	"maps"
	"path"
	"slices"
	"strings"
	"sync"

	"github.com/andybalholm/brotli"
)

// WithBrotli returns the site with NAME.br beside each file that gains by it, for a host that sends such a copy in
// the file's place. The best quality, 11, is slow, so the module outside the first download gets at most 9.
//
// The copy of a gzipped part holds it unpacked, since the page takes a part in either form.
func (s *Site) WithBrotli(quality int) *Site {
	sources := map[string][]byte{}
	for name, content := range s.Files {
		if slices.Contains([]string{".html", ".css", ".js"}, path.Ext(name)) && !s.holdsParts(name) {
			sources[name] = content
		}
	}
	for _, p := range s.from.packed {
		sources[s.Asset(p.name+".gz")] = p.content
	}
	with := *s
	with.Files = maps.Clone(s.Files)
	var lock sync.Mutex
	var packing sync.WaitGroup
	for name, content := range sources {
		options := brotli.WriterOptions{Quality: quality, LGWin: 24}
		if name == s.Asset("sheets.wasm.gz") {
			options.Quality = min(quality, 9)
		}
		packing.Go(func() {
			var packed bytes.Buffer
			w := brotli.NewWriterOptions(&packed, options)
			_, _ = w.Write(content) // writing to memory cannot fail
			_ = w.Close()
			lock.Lock()
			defer lock.Unlock()
			with.Files[name+".br"] = packed.Bytes()
		})
	}
	packing.Wait()
	return &with
}

// holdsParts reports whether a file is mostly gzipped parts in base64.
func (s *Site) holdsParts(name string) bool {
	return name == singleFileName || strings.HasSuffix(name, ".wasm.js") || strings.HasSuffix(name, ".json.js")
}
