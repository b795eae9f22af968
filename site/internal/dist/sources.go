package dist

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
)

// Root returns the top of the checkout that holds the working directory.
func Root() (string, error) {
	dir, err := os.Getwd()
	for err == nil {
		if _, missing := os.Stat(filepath.Join(dir, "go.mod")); missing == nil {
			return dir, nil
		}
		if dir == filepath.Dir(dir) {
			return "", errors.New("run this inside the Crewflow checkout")
		}
		dir = filepath.Dir(dir)
	}
	return "", err
}

// sources reads files of the checkout, and remembers the first error.
type sources struct {
	files fs.FS
	err   error
}

func (s *sources) read(path string) string {
	data, err := fs.ReadFile(s.files, path)
	if s.err == nil {
		s.err = err
	}
	return string(data)
}

// assets joins the files under site/assets that match the patterns, each pattern's in name order.
func (s *sources) assets(patterns ...string) string {
	var joined strings.Builder
	for _, pattern := range patterns {
		paths := []string{"site/assets/" + pattern}
		if strings.Contains(pattern, "*") {
			paths, _ = fs.Glob(s.files, paths[0]) // the patterns are well formed
		}
		for _, path := range paths {
			joined.WriteString(s.read(path))
			if strings.HasSuffix(path, ".js") {
				joined.WriteString("\n;") // a library may end without one
			}
			joined.WriteString("\n")
		}
	}
	return joined.String()
}
