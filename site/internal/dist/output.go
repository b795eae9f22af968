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
const FirstLoadBudget = 2_500_000

// FirstLoad lists the files that the first Optimise needs.
func (s *Site) FirstLoad() []string {
	return []string{"index.html", s.Asset("app.css"), s.Asset("early.js"), s.Asset("app.js"), s.Asset("app.wasm.gz")}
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
	for _, name := range s.FirstLoad() {
		row(filepath.Base(name), s.GzippedSize(name), "")
	}
	first, verdict := s.GzippedSize(s.FirstLoad()...), "within"
	if first > FirstLoadBudget {
		verdict = "OVER"
	}
	row("first Optimise", first, fmt.Sprintf("%s the budget of %d kB", verdict, FirstLoadBudget/1000))
	row("sheets.wasm.gz", s.GzippedSize(s.Asset("sheets.wasm.gz")), "for workbooks")
	row("widget.js", s.GzippedSize("widget.js"), "")
	row("crewflow.html", len(s.Files["crewflow.html"]), "the single file, as it is on disk")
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
