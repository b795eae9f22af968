package xlsx

import "crewflow/core/format/internal/numfmt"

// style is what of a cell's look bears on its meaning.
type style struct {
	format numfmt.Format
	struck bool
}

// isOn reads the value of an element such as <strike/>, which is on unless it says otherwise.
func isOn(value string) bool { return value != "0" && value != "false" }

type font struct {
	Strike *struct {
		Value string `xml:"val,attr"`
	} `xml:"strike"`
}

func (f font) struck() bool { return f.Strike != nil && isOn(f.Strike.Value) }

func (b *book) readStyles(part string) error {
	type format struct {
		ID   int    `xml:"numFmtId,attr"`
		Code string `xml:"formatCode,attr"`
		Font int    `xml:"fontId,attr"`
	}
	var styles struct {
		Formats []format `xml:"numFmts>numFmt"`
		Cells   []format `xml:"cellXfs>xf"`
		Fonts   []font   `xml:"fonts>font"`
		Rules   []struct {
			Font font `xml:"font"`
		} `xml:"dxfs>dxf"`
	}
	if err := b.Decode(part, &styles); err != nil {
		return err
	}
	custom := map[int]numfmt.Format{}
	for _, f := range styles.Formats {
		custom[f.ID] = numfmt.Parse(f.Code)
	}
	for _, cell := range styles.Cells {
		var s style
		var found bool
		if s.format, found = custom[cell.ID]; !found {
			s.format = numfmt.BuiltIn(cell.ID)
		}
		s.struck = cell.Font >= 0 && cell.Font < len(styles.Fonts) && styles.Fonts[cell.Font].struck()
		b.styles = append(b.styles, s)
	}
	for _, rule := range styles.Rules {
		b.ruleStrikes = append(b.ruleStrikes, rule.Font.struck())
	}
	return nil
}
