package dist

import (
	"bytes"
	"compress/gzip"
	"crypto/sha256"
	"encoding/base64"
	"encoding/hex"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
)

// module is a compiled WebAssembly program.
type module struct {
	name   string
	packed []byte // gzipped
	size   int    // unpacked
	digest string // of the unpacked bytes
}

func (m module) base64() string { return base64.StdEncoding.EncodeToString(m.packed) }

// script is the module in a form that loads where fetch is refused: in a sandboxed frame, or from disk.
func (m module) script() []byte {
	return []byte(`document.currentScript.dataset.module = "` + m.base64() + "\";\n")
}

// hotPackages are those in which a search or a repaint spends its time.
var hotPackages = []string{
	"runtime", "internal/...", "math/...", "sync/...", "cmp", "slices", "sort", "strings", "strconv", "unicode/utf8",
	"crewflow/core/model", "crewflow/core/evaluate", "crewflow/core/internal/...", "crewflow/core/solve/internal/...",
}

// inlining returns the flags that turn inlining off outside the hot packages, where it only adds to the download.
func inlining() []string {
	flags := []string{"-gcflags=all=-l"}
	for _, pattern := range hotPackages {
		flags = append(flags, "-gcflags="+pattern+"=")
	}
	return flags
}

// compile builds wasm/NAME. Linking and packing are slow, so both results are kept in .cache.
func compile(root, name string) (module, error) {
	cache := filepath.Join(root, ".cache")
	path := filepath.Join(cache, name+".wasm")
	build := slices.Concat([]string{"build", "-buildvcs=false", "-ldflags=-s -w", "-trimpath", "-o", path}, inlining())
	if _, err := goCommand(root, append(build, "./wasm/"+name)...); err != nil {
		return module{}, err
	}
	code, err := os.ReadFile(path)
	if err == nil {
		code, err = joinData(code)
	}
	if err != nil {
		return module{}, err
	}
	m := module{name: name, size: len(code), digest: digest(code)}
	packedPath := filepath.Join(cache, name+"-"+m.digest+".gz")
	if m.packed, err = os.ReadFile(packedPath); err == nil {
		return m, nil
	}
	m.packed = Gzip(code)
	stale, _ := filepath.Glob(filepath.Join(cache, name+"-*.gz"))
	for _, old := range stale {
		_ = os.Remove(old) // a leftover only takes room
	}
	if err := os.WriteFile(packedPath+".part", m.packed, 0o644); err != nil {
		return module{}, err
	}
	return m, os.Rename(packedPath+".part", packedPath)
}

// Gzip compresses data.
func Gzip(data []byte) []byte {
	var packed bytes.Buffer
	w, _ := gzip.NewWriterLevel(&packed, 7) // higher levels take several times as long to save 0.5 %
	_, _ = w.Write(data)                    // writing to memory cannot fail
	_ = w.Close()
	return packed.Bytes()
}

func digest(data []byte) string {
	sum := sha256.Sum256(data)
	return hex.EncodeToString(sum[:])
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
