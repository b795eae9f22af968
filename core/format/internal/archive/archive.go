// Package archive reads the XML parts of a zipped workbook, .xlsx or .ods, within bounds of size.
package archive

import (
	"archive/zip"
	"bufio"
	"bytes"
	"encoding/xml"
	"errors"
	"io"
	"strings"

	"golang.org/x/text/encoding/unicode"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/grid"
	"crewflow/core/model"
	"crewflow/core/phrase"
)

// maxIndexBytes bounds the parts that are decoded whole.
const maxIndexBytes = 20 << 20

// Archive holds parts by name: in lower case, with forward slashes and none in front.
type Archive struct{ parts map[string]*zip.File }

// Open checks an archive's size, and unpacks nothing.
func Open(data []byte) (*Archive, error) {
	if len(data) > model.MaxFileBytes {
		return nil, intake.ErrTooLarge
	}
	zipped, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, Damaged(err)
	}
	a := &Archive{parts: map[string]*zip.File{}}
	// archive/zip fails a part that runs past its declared size, so the declarations can be trusted.
	room := uint64(model.MaxUnpackedBytes)
	for _, part := range zipped.File {
		if part.UncompressedSize64 > room {
			return nil, phrase.New("the workbook unpacks to more than the limit of 200 MB")
		}
		room -= part.UncompressedSize64
		a.parts[strings.ToLower(strings.TrimPrefix(strings.ReplaceAll(part.Name, `\`, "/"), "/"))] = part
	}
	return a, nil
}

// Damaged says what to do about a fault in a workbook's structure.
func Damaged(err error) error {
	if errors.Is(err, grid.ErrTooManyCells) {
		return err
	}
	return phrase.New("the workbook is damaged or incomplete (%s); open it in a spreadsheet program and save it again", err)
}

// Has reports whether there is such a part.
func (a *Archive) Has(name string) bool { return a.parts[name] != nil }

// Size returns a part's unpacked size, or 0 if it is missing.
func (a *Archive) Size(name string) int {
	if !a.Has(name) {
		return 0
	}
	return int(a.parts[name].UncompressedSize64)
}

// Stream gives read the XML of a part, which may be in UTF-8 or UTF-16.
func (a *Archive) Stream(name string, read func(*xml.Decoder) error) error {
	if !a.Has(name) {
		return phrase.New("%.60q is missing", name)
	}
	content, err := a.parts[name].Open()
	if err != nil {
		return err
	}
	defer func() { _ = content.Close() }()
	d := xml.NewDecoder(&shortTokens{Reader: asUTF8(content)})
	d.CharsetReader = func(label string, decoded io.Reader) (io.Reader, error) {
		if label = strings.ToLower(label); strings.HasPrefix(label, "utf-16") || label == "us-ascii" {
			return decoded, nil
		}
		return nil, phrase.New("a part of it is in neither UTF-8 nor UTF-16")
	}
	return read(d)
}

// Decode unmarshals a whole part.
func (a *Archive) Decode(name string, into any) error {
	if a.Size(name) > maxIndexBytes {
		return phrase.New("%.60q is past the limit of 20 MB", name)
	}
	return a.Stream(name, func(d *xml.Decoder) error { return d.Decode(into) })
}

// asUTF8 tells UTF-16 by its byte-order mark or by its first "<", as appendix F of XML 1.0 does.
func asUTF8(content io.Reader) io.Reader {
	buffered := bufio.NewReader(content)
	opening, err := buffered.Peek(2)
	if err != nil {
		return io.MultiReader(bytes.NewReader(opening), failing{err})
	}
	switch string(opening) {
	case "\xFF\xFE", "<\x00":
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewDecoder().Reader(buffered)
	case "\xFE\xFF", "\x00<":
		return unicode.UTF16(unicode.BigEndian, unicode.UseBOM).NewDecoder().Reader(buffered)
	}
	return buffered
}

type failing struct{ err error }

func (f failing) Read([]byte) (int, error) { return 0, f.err }

// shortTokens fails on a tag or a text far longer than any in a workbook, which would take many times its size to parse.
type shortTokens struct {
	io.Reader
	length int
}

func (s *shortTokens) Read(buffer []byte) (int, error) {
	n, err := s.Reader.Read(buffer)
	if s.length += n; bytes.IndexByte(buffer[:n], '<') >= 0 {
		s.length = 0
	} else if s.length > 1<<20 {
		return 0, phrase.New("a text in it is past the limit of 1 MB")
	}
	return n, err
}

// Attribute returns the value of an element's first attribute of that name, whatever its prefix.
func Attribute(start xml.StartElement, name string) string {
	for _, a := range start.Attr {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}

// Inside returns the next token of an element that is still open.
// RawToken is much faster than Token, and does not notice that a part ends too soon.
func Inside(d *xml.Decoder) (xml.Token, error) {
	token, err := d.RawToken()
	if errors.Is(err, io.EOF) {
		err = io.ErrUnexpectedEOF
	}
	return token, err
}

// Skip reads to the end of the element just opened.
func Skip(d *xml.Decoder) error { return Walk(d, func(xml.Token) {}) }

// Walk gives visit each element and text within the element just opened.
func Walk(d *xml.Decoder, visit func(xml.Token)) error {
	for depth := 1; depth > 0; {
		token, err := Inside(d)
		if err != nil {
			return err
		}
		switch token.(type) {
		case xml.StartElement:
			depth++
		case xml.EndElement:
			depth--
		}
		visit(token)
	}
	return nil
}
