package dist

import (
	_ "embed"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
)

//go:embed inlining.txt
var inliningFlags string

func inlining() []string {
	return slices.DeleteFunc(strings.Split(inliningFlags, "\n"), func(line string) bool { return !strings.HasPrefix(line, "-") })
}

// link builds a program into a file, and returns it made smaller.
func link(dir, program, path string) ([]byte, error) {
	build := slices.Concat([]string{"build", "-buildvcs=false", "-ldflags=-s -w", "-trimpath", "-o", path}, inlining())
	if _, err := goCommand(dir, append(build, program)...); err != nil {
		return nil, err
	}
	code, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	return joinData(code, dropLines)
}

// compile builds wasm/NAME. Linking and packing are slow, so both results are kept in .cache.
func compile(root, name string) (part, error) {
	cache := filepath.Join(root, ".cache")
	code, err := link(root, "./wasm/"+name, filepath.Join(cache, name+".wasm"))
	if err != nil {
		return part{}, err
	}
	if code, err = fold(code); err != nil {
		return part{}, err
	}
	m := part{name: name + ".wasm", content: code, digest: digest(code)}
	packedPath := filepath.Join(cache, name+"-"+m.digest+".gz")
	if m.gzipped, err = os.ReadFile(packedPath); err == nil {
		return m, nil
	}
	m.gzipped = Gzip(code)
	stale, _ := filepath.Glob(filepath.Join(cache, name+"-*.gz"))
	for _, old := range stale {
		_ = os.Remove(old) // a leftover only takes room
	}
	if err := os.WriteFile(packedPath+".part", m.gzipped, 0o644); err != nil {
		return part{}, err
	}
	return m, os.Rename(packedPath+".part", packedPath)
}

// GoRuntime returns wasm_exec.js, which must come from the toolchain that compiles the modules.
func GoRuntime() (string, error) {
	goRoot, err := goCommand("", "env", "GOROOT")
	if err != nil {
		return "", err
	}
	script, err := os.ReadFile(filepath.Join(goRoot, "lib", "wasm", "wasm_exec.js"))
	return string(script), err
}

// goCommand runs the go command for js/wasm, and returns what it prints.
func goCommand(dir string, args ...string) (string, error) {
	var messages strings.Builder
	command := exec.Command("go", args...)
	command.Dir, command.Stderr = dir, &messages
	command.Env = append(os.Environ(), "GOOS=js", "GOARCH=wasm", "CGO_ENABLED=0")
	output, err := command.Output()
	if err != nil {
		return "", fmt.Errorf("go %s: %w\n%s", strings.Join(args, " "), err, &messages)
	}
	return strings.TrimSpace(string(output)), nil
}
