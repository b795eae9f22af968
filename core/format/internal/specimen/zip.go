package specimen

import (
	"archive/zip"
	"bytes"
	"maps"
	"slices"
)

// Zip returns an archive of the parts, by name.
func Zip(parts map[string]string) []byte {
	var out bytes.Buffer
	w := zip.NewWriter(&out)
	for _, name := range slices.Sorted(maps.Keys(parts)) {
		// Writing to memory cannot fail.
		part, _ := w.CreateHeader(&zip.FileHeader{Name: name, Method: zip.Store})
		_, _ = part.Write([]byte(parts[name]))
	}
	_ = w.Close()
	return out.Bytes()
}
