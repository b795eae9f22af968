package dist

import (
	"archive/zip"
	"fmt"
	"io"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"
)

// FirstLoadBudget bounds the gzipped bytes that the first Optimise needs.
const FirstLoadBudget = 2_800_000

// FirstLoad lists the files that the first Optimise needs in English.
func (s *Site) FirstLoad() []string {
	return []string{"index.html", s.Asset("app.css"), s.Asset("early.js"), s.Asset("app.js"), s.Asset("app.wasm.gz")}
}

// LargestFirstLoad is FirstLoad in the language that adds most to it.
func (s *Site) LargestFirstLoad() []string {
	var largest []string
	for _, p := range s.from.packed {
		if name := s.Asset(p.name + ".gz"); strings.HasSuffix(p.name, ".json") && s.GzippedSize(name) > s.GzippedSize(largest...) {
			largest = []string{name}
		}
	}
	return append(s.FirstLoad(), largest...)
}

// GzippedSize returns the size of the files as they travel.
func (s *Site) GzippedSize(names ...string) int {
	total := 0
	for _, name := range names {
		content := s.Files[name]
		if !strings.HasSuffix(name, ".gz") {
			content = Gzip(content)
		}
		total += len(content)
	}
	return total
}

// PrintSizes writes a table of what users download.
func (s *Site) PrintSizes(w io.Writer) {
	row := func(name string, bytes int, note string) {
		fmt.Fprintln(w, strings.TrimRight(fmt.Sprintf("  %-16s %6d kB  %s", name, (bytes+999)/1000, note), " "))
	}
	fmt.Fprintf(w, "Version %s, gzipped:\n", s.Version)
	for _, name := range s.LargestFirstLoad() {
		row(filepath.Base(name), s.GzippedSize(name), "")
	}
	first, verdict := s.GzippedSize(s.LargestFirstLoad()...), "within"
	if first > FirstLoadBudget {
		verdict = "OVER"
	}
	row("first Optimise", first, fmt.Sprintf("%s the budget of %d kB", verdict, FirstLoadBudget/1000))
	if s.Files["index.html.br"] != nil {
		total := 0
		for _, name := range s.LargestFirstLoad() {
			total += len(s.Files[name+".br"])
		}
		row("with Brotli", total, "from a host that serves the .br copies")
	}
	row("sheets.wasm.gz", s.GzippedSize(s.Asset("sheets.wasm.gz")), "for importing and exporting")
	row("widget.js", s.GzippedSize("widget.js"), "")
	row(singleFileName, len(s.Files[singleFileName]), "the single file, as it is on disk")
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

// Zip writes the site with index.html at the top, as hosts that take a zip expect.
func (s *Site) Zip(w io.Writer) error {
	archive := zip.NewWriter(w)
	for _, name := range slices.Sorted(maps.Keys(s.Files)) {
		// A true date matters: hosts answer "not modified" by it, and sw.js never changes in length.
		header := &zip.FileHeader{Name: name, Method: zip.Deflate, Modified: time.Now()}
		header.SetMode(0o644)
		file, err := archive.CreateHeader(header)
		if err != nil {
			return err
		}
		if _, err := file.Write(s.Files[name]); err != nil {
			return err
		}
	}
	return archive.Close()
}
