package dist

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// licences returns the notices of the libraries in the site, which their licences ask to be passed on.
func licences(root string) (string, error) {
	goRoot, err := goCommand(root, "env", "GOROOT")
	if err != nil {
		return "", err
	}
	modules, err := goCommand(root, "list", "-buildvcs=false", "-deps", "-f", "{{with .Module}}{{if not .Main}}{{.Path}} {{.Dir}}{{end}}{{end}}", "./wasm/...")
	if err != nil {
		return "", err
	}
	libraries := append([]string{"Go " + goRoot}, slices.Compact(slices.Sorted(strings.SplitSeq(modules, "\n")))...)
	scripts, _ := os.ReadDir(filepath.Join(root, "site", "assets", "third_party")) // the page cannot be built without it
	for _, dir := range scripts {
		libraries = append(libraries, dir.Name()+" "+filepath.Join(root, "site", "assets", "third_party", dir.Name()))
	}

	var text strings.Builder
	text.WriteString("Crewflow contains the following libraries.\n")
	for _, library := range libraries {
		name, dir, found := strings.Cut(library, " ")
		if !found {
			continue
		}
		fmt.Fprintf(&text, "\n==== %s ====\n\n", name)
		files, _ := filepath.Glob(filepath.Join(dir, "LICEN[CS]E*")) // some distributions keep Go's elsewhere
		for _, file := range files {
			licence, err := os.ReadFile(file)
			if err != nil {
				return "", err
			}
			text.Write(licence)
		}
	}
	return text.String(), nil
}
