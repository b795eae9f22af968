package dist

import (
	"bytes"
	"compress/gzip"
	"crypto/sha256"
	"encoding/base64"
	"encoding/hex"
)

// part is a file that the page's scripts load when they need it: a folded WebAssembly module, or a language's catalogue.
type part struct {
	name    string // such as "app.wasm" or "pl.json"
	content []byte
	gzipped []byte
	digest  string // of the content
}

func newPart(name string, content []byte) part {
	return part{name: name, content: content, gzipped: Gzip(content), digest: digest(content)}
}

func (p part) base64() string { return base64.StdEncoding.EncodeToString(p.gzipped) }

// script is the part in a form that loads where fetch is refused: in a sandboxed frame, or from disk.
func (p part) script() []byte {
	return []byte(`document.currentScript.dataset.part = "` + p.base64() + "\";\n")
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
