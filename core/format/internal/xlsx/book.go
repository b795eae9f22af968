// Package xlsx reads the cells of a workbook as a stream.
//
// The row iterator of excelize returns every cell as text and stops silently at damaged XML.
// Bids need the difference between the number 1.234 and the text "1.234", and to be read whole or not at all.
package xlsx

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"path"
	"slices"
	"strconv"
	"strings"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/grid"
	"crewflow/core/model"
)

// maxIndexBytes bounds the parts that list sheets and styles, which are decoded whole.
const maxIndexBytes = 20 << 20

// Book is an open workbook.
type Book struct {
	// Tabs lists the worksheets, in order.
	Tabs  []Tab
	parts map[string]*zip.File
	// shared holds the strings, and kinds what each style makes of a number.
	shared   []string
	kinds    []grid.Kind
	from1904 bool
	// room is how many more cells may be read.
	room int
}

// Tab is a worksheet that is not yet read.
type Tab struct {
	Name   string
	Hidden bool
	part   string
}

// Open checks a workbook's size and reads its list of sheets.
func Open(data []byte) (*Book, error) {
	if len(data) > model.MaxFileBytes {
		return nil, intake.ErrTooLarge
	}
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, damaged(err)
	}
	b := &Book{parts: map[string]*zip.File{}, room: grid.MaxCells}
	// archive/zip fails a part that runs past its declared size, so the declarations can be trusted.
	room := uint64(model.MaxUnpackedBytes)
	for _, part := range archive.File {
		if part.UncompressedSize64 > room {
			return nil, errors.New("the workbook unpacks to more than the limit of 200 MB")
		}
		room -= part.UncompressedSize64
		b.parts[strings.ToLower(strings.TrimPrefix(strings.ReplaceAll(part.Name, `\`, "/"), "/"))] = part
	}
	main := target(b.relations(""), "officeDocument")
	if !strings.HasSuffix(main, ".xml") || strings.HasPrefix(main, "word/") || strings.HasPrefix(main, "ppt/") {
		return nil, errors.New("this is not an .xlsx workbook; save the bids as .xlsx or CSV")
	}
	if err := b.readIndex(main); err != nil {
		return nil, damaged(err)
	}
	return b, nil
}

func damaged(err error) error {
	if errors.Is(err, grid.ErrTooManyCells) {
		return err
	}
	return fmt.Errorf("the workbook is damaged or incomplete (%w); open it in a spreadsheet program and save it again", err)
}

type relation struct {
	ID     string `xml:"Id,attr"`
	Type   string `xml:"Type,attr"`
	Target string `xml:"Target,attr"`
}

// relations returns those of a part, with targets as keys of b.parts, or none if they cannot be read.
func (b *Book) relations(part string) []relation {
	folder, name := path.Split(part)
	var list struct {
		All []relation `xml:"Relationship"`
	}
	if b.decode(folder+"_rels/"+name+".rels", &list) != nil {
		return nil
	}
	for i := range list.All {
		key, absolute := strings.CutPrefix(strings.ToLower(list.All[i].Target), "/")
		if !absolute {
			key = path.Join(folder, key)
		}
		list.All[i].Target = key
	}
	return list.All
}

func target(relations []relation, kind string) string {
	if i := slices.IndexFunc(relations, func(r relation) bool { return path.Base(r.Type) == kind }); i >= 0 {
		return relations[i].Target
	}
	return ""
}

// stream gives read the XML of a part.
func (b *Book) stream(name string, read func(*xml.Decoder) error) error {
	part := b.parts[name]
	if part == nil {
		return fmt.Errorf("%.60q is missing", name)
	}
	content, err := part.Open()
	if err != nil {
		return err
	}
	return errors.Join(read(xml.NewDecoder(&shortTokens{Reader: content})), content.Close())
}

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
		return 0, errors.New("a text in it is past the limit of 1 MB")
	}
	return n, err
}

func (b *Book) decode(name string, into any) error {
	if part := b.parts[name]; part != nil && part.UncompressedSize64 > maxIndexBytes {
		return fmt.Errorf("%.60q is past the limit of 20 MB", name)
	}
	return b.stream(name, func(d *xml.Decoder) error { return d.Decode(into) })
}

func (b *Book) readIndex(main string) error {
	var index struct {
		Properties struct {
			From1904 bool `xml:"date1904,attr"`
		} `xml:"workbookPr"`
		Sheets []struct {
			Name  string `xml:"name,attr"`
			State string `xml:"state,attr"`
			ID    string `xml:"id,attr"`
		} `xml:"sheets>sheet"`
	}
	if err := b.decode(main, &index); err != nil {
		return err
	}
	b.from1904 = index.Properties.From1904
	relations := b.relations(main)
	worksheets := map[string]string{}
	for _, r := range relations {
		if path.Base(r.Type) == "worksheet" {
			worksheets[r.ID] = r.Target
		}
	}
	listed := map[string]bool{"": true}
	for _, sheet := range index.Sheets {
		if part := worksheets[sheet.ID]; !listed[part] {
			listed[part] = true
			b.Tabs = append(b.Tabs, Tab{Name: sheet.Name, Hidden: sheet.State != "" && sheet.State != "visible", part: part})
		}
	}
	if len(b.Tabs) == 0 {
		return errors.New("it has no worksheet")
	}
	if styles := target(relations, "styles"); styles != "" {
		if err := b.readStyles(styles); err != nil {
			return err
		}
	}
	// Some programs name the part even when they write no shared string; a cell that needs one fails later.
	if shared := target(relations, "sharedStrings"); b.parts[shared] != nil {
		return b.stream(shared, b.readShared)
	}
	return nil
}

func (b *Book) readShared(d *xml.Decoder) error {
	for {
		token, err := d.RawToken()
		if errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			return err
		}
		if start, ok := token.(xml.StartElement); ok && start.Name.Local == "si" {
			content, err := readContent(d)
			if err != nil {
				return err
			}
			if b.shared = append(b.shared, tidy(content.text)); len(b.shared) > grid.MaxCells {
				return grid.ErrTooManyCells
			}
		}
	}
}

// tidy also undoes the _xHHHH_ in which workbooks store control characters.
func tidy(text string) string {
	const size = len("_x000D_")
	var plain strings.Builder
	for at := strings.Index(text, "_x"); at >= 0 && at+size <= len(text); at = strings.Index(text, "_x") {
		if code, err := strconv.ParseUint(text[at+2:at+size-1], 16, 16); err == nil && text[at+size-1] == '_' {
			plain.WriteString(text[:at] + string(rune(code)))
			text = text[at+size:]
		} else {
			plain.WriteString(text[:at+2])
			text = text[at+2:]
		}
	}
	return grid.Tidy(plain.String() + text)
}
