package xlsx

import "crewflow/core/format/internal/numfmt"

// style is what of a cell's look bears on its meaning.
type style struct {
	format numfmt.Format
	struck bool
}

// isOn reads the value of an element such as <strike/>, which is on unless it says otherwise.
func isOn(value string) bool { return value != "0" && value != "false" }

func (b *book) readStyles(part string) error {
	type format struct {
		ID   int    `xml:"numFmtId,attr"`
		Code string `xml:"formatCode,attr"`
		Font int    `xml:"fontId,attr"`
	}
	var styles struct {
		Formats []format `xml:"numFmts>numFmt"`
		Cells   []format `xml:"cellXfs>xf"`
		Fonts   []struct {
			Strike *struct {
				Value string `xml:"val,attr"`
			} `xml:"strike"`
		} `xml:"fonts>font"`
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
		if cell.Font >= 0 && cell.Font < len(styles.Fonts) {
			strike := styles.Fonts[cell.Font].Strike
			s.struck = strike != nil && isOn(strike.Value)
		}
		b.styles = append(b.styles, s)
	}
	return nil
}
