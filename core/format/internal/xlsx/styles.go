package xlsx

import (
	"strings"

	"crewflow/core/format/internal/grid"
)

func (b *Book) readStyles(part string) error {
	type format struct {
		ID   int    `xml:"numFmtId,attr"`
		Code string `xml:"formatCode,attr"`
	}
	var styles struct {
		Formats []format `xml:"numFmts>numFmt"`
		Cells   []format `xml:"cellXfs>xf"`
	}
	if err := b.decode(part, &styles); err != nil {
		return err
	}
	custom := map[int]grid.Kind{}
	for _, f := range styles.Formats {
		custom[f.ID] = kindOfCode(f.Code)
	}
	for _, style := range styles.Cells {
		kind, found := custom[style.ID]
		if !found {
			kind = builtInKind(style.ID)
		}
		b.kinds = append(b.kinds, kind)
	}
	return nil
}

// builtInKind follows ECMA-376, part 1, 18.8.30.
func builtInKind(id int) grid.Kind {
	switch {
	case id == 9, id == 10:
		return grid.Percent
	case id >= 14 && id <= 22, id >= 27 && id <= 36, id >= 45 && id <= 47, id >= 50 && id <= 58:
		return grid.Date
	}
	return grid.Number
}

// kindOfCode reads a number format without its literal parts, so that `0 "days"` is no date.
func kindOfCode(code string) grid.Kind {
	var active strings.Builder
	for i := 0; i < len(code); i++ {
		switch code[i] {
		case '\\', '_', '*':
			i++
		case '"':
			i += 1 + max(0, strings.IndexByte(code[i+1:], '"'))
		case '[':
			i += max(0, strings.IndexByte(code[i:], ']'))
		default:
			active.WriteByte(code[i])
		}
	}
	switch letters := strings.ToLower(active.String()); {
	case strings.Contains(letters, "%"):
		return grid.Percent
	case strings.ContainsAny(letters, "dmyh") && !strings.Contains(letters, "#") && !strings.HasPrefix(letters, "0"):
		return grid.Date
	}
	return grid.Number
}
