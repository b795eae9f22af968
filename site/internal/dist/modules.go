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

// compile builds wasm/NAME. Linking and packing are slow, so both results are kept in .cache.
func compile(root, name string) (module, error) {
	cache := filepath.Join(root, ".cache")
	path := filepath.Join(cache, name+".wasm")
	command := exec.Command("go", "build", "-buildvcs=false", "-ldflags=-s -w", "-trimpath", "-o", path, "./wasm/"+name)
	command.Dir = root
	command.Env = append(os.Environ(), "GOOS=js", "GOARCH=wasm")
	if output, err := command.CombinedOutput(); err != nil {
		return module{}, fmt.Errorf("building wasm/%s: %w\n%s", name, err, output)
	}
	code, err := os.ReadFile(path)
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
	goroot, err := exec.Command("go", "env", "GOROOT").Output()
	if err != nil {
		return "", fmt.Errorf("finding GOROOT: %w", err)
	}
	script, err := os.ReadFile(filepath.Join(strings.TrimSpace(string(goroot)), "lib", "wasm", "wasm_exec.js"))
	return string(script), err
}
