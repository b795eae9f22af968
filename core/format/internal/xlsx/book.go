// Package xlsx reads the cells of a workbook as a stream.
//
// The row iterator of excelize returns every cell as text and stops silently at damaged XML.
// Bids need the difference between the number 1.234 and the text "1.234", and to be read whole or not at all.
package xlsx

import (
	"path"
	"slices"
	"strings"

	"crewflow/core/format/internal/archive"
	"crewflow/core/format/internal/grid"
	"crewflow/core/phrase"
)

// book holds what the sheets of a workbook share.
type book struct {
	*archive.Archive
	shared   []richText
	styles   []style
	from1904 bool
	// ruleStrikes tells which of the styles of conditional formatting strike through.
	ruleStrikes []bool
	// uncalculated is set by programs that write formulas and cannot work them out.
	uncalculated bool
	room         grid.Room
}

// Open reads a workbook's list of sheets.
func Open(parts *archive.Archive) (*grid.Book, error) {
	b := &book{Archive: parts, room: grid.MaxCells}
	main := target(b.relations(""), "officeDocument")
	if !strings.HasSuffix(main, ".xml") || strings.HasPrefix(main, "word/") || strings.HasPrefix(main, "ppt/") {
		return nil, phrase.New("this is not an .xlsx workbook; save the bids as .xlsx or CSV")
	}
	tabs, err := b.readIndex(main)
	if err != nil {
		return nil, archive.Damaged(err)
	}
	return &grid.Book{Tabs: tabs}, nil
}

type relation struct {
	ID     string `xml:"Id,attr"`
	Type   string `xml:"Type,attr"`
	Target string `xml:"Target,attr"`
}

// relations returns those of a part, with targets as names of parts, or none if they cannot be read.
func (b *book) relations(part string) []relation {
	folder, name := path.Split(part)
	var list struct {
		All []relation `xml:"Relationship"`
	}
	if b.Decode(folder+"_rels/"+name+".rels", &list) != nil {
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

func (b *book) readIndex(main string) ([]grid.Tab, error) {
	var index struct {
		Properties struct {
			From1904 bool `xml:"date1904,attr"`
		} `xml:"workbookPr"`
		Calculation struct {
			OnLoad bool `xml:"fullCalcOnLoad,attr"`
		} `xml:"calcPr"`
		Sheets []struct {
			Name  string `xml:"name,attr"`
			State string `xml:"state,attr"`
			ID    string `xml:"id,attr"`
		} `xml:"sheets>sheet"`
	}
	if err := b.Decode(main, &index); err != nil {
		return nil, err
	}
	b.from1904, b.uncalculated = index.Properties.From1904, index.Calculation.OnLoad
	relations, byID := b.relations(main), map[string]relation{}
	for _, r := range relations {
		byID[r.ID] = r
	}
	var tabs []grid.Tab
	listed := map[string]bool{}
	for _, sheet := range index.Sheets {
		r, hidden := byID[sheet.ID], sheet.State != "" && sheet.State != "visible"
		switch {
		case slices.Contains(withoutCells, path.Base(r.Type)), sheet.ID == "" && hidden: // the latter is a module of macros
		case path.Base(r.Type) != "worksheet" || listed[r.Target]:
			return nil, phrase.New("the sheet %.40q is listed, and its cells are missing", sheet.Name)
		default:
			listed[r.Target] = true
			tabs = append(tabs, grid.Tab{Name: sheet.Name, Hidden: hidden, Load: func(most int) (*grid.Sheet, error) {
				return b.readSheet(&grid.Sheet{Name: sheet.Name, Hidden: hidden}, r.Target, most)
			}})
		}
	}
	if len(tabs) == 0 {
		return nil, phrase.New("it has no worksheet")
	}
	return tabs, b.readCommon(path.Dir(main), relations)
}

// withoutCells are the kinds of sheet that hold no table.
var withoutCells = []string{"chartsheet", "dialogsheet", "xlMacrosheet", "xlIntlMacrosheet"}

// readCommon reads the styles and the shared strings.
func (b *book) readCommon(folder string, relations []relation) error {
	styles := target(relations, "styles")
	if usual := path.Join(folder, "styles.xml"); styles == "" && b.Has(usual) {
		styles = usual // without them, percentages and dates would pass for plain numbers
	}
	if styles != "" {
		if err := b.readStyles(styles); err != nil {
			return err
		}
	}
	// Some programs name the part even when they write no shared string; a cell that needs one fails later.
	if shared := target(relations, "sharedStrings"); b.Has(shared) {
		return b.Stream(shared, b.readShared)
	}
	return nil
}
