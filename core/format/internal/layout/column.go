package layout

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/heading"
	"crewflow/core/format/internal/notation"
	"crewflow/core/format/internal/vocabulary"
)

// Column is a column of a block, and what its headings say.
type Column struct {
	heading.Heading
	Index int
	// Title is the heading as written, and Row the row that it stands in.
	Title string
	Row   int
	// across holds the names that the column stands under: those of two upper rows, its own, and that of a lower row.
	across [acrossLevels]string
	// filled and figures count the sampled cells that hold anything, and a number.
	filled, figures int
	// withdraws marks a column with a word such as "withdrawn", which may be all that it holds.
	withdraws bool
	// chosen marks a role that the user gave.
	chosen bool
	// earlier is the column that this one revises, and that stands where this one is blank.
	earlier *Column
	// varies is known once judged is set.
	varies, judged bool
}

const acrossLevels = 4

// sampleRows bounds the rows from which a column's nature is judged.
const sampleRows = 400

func (c *Column) String() string {
	if c.Title == "" {
		return grid.Letter(c.Index)
	}
	return fmt.Sprintf("%s %.40q", grid.Letter(c.Index), c.Title)
}

// affix returns the heading without the name in it.
func (c *Column) affix() string { return strings.Replace(c.Title, c.Label, "", 1) }

// identifies reports whether the heading speaks of a reference or a date, whose digits are no amount.
func (c *Column) identifies() bool {
	if c.Measure.Currency != "" || c.Measure.Power > 0 || strings.ContainsAny(c.Title, "0123456789") {
		return false // "Quote #2" is a second quote
	}
	// German joins the word to another, as in "Angebotsnr."
	joined := slices.ContainsFunc(grid.Words(c.Title), func(word string) bool {
		return strings.HasSuffix(word, "nr") || strings.HasSuffix(word, "nummer") || strings.HasSuffix(word, "datum")
	})
	return joined || strings.ContainsAny(c.Title, "#№°º") || vocabulary.LabelOf(c.Title).Mentions(vocabulary.Reference)
}

// numeric reports whether the column holds figures, the odd "no bid" aside.
func (c *Column) numeric() bool { return c.figures > 0 && 2*c.figures >= c.filled }

// Estimate returns about what number a cell holds, before the table's decimal mark is settled.
func Estimate(cell grid.Cell) (float64, bool) {
	if cell.Kind != grid.Text || cell.Blank() {
		return cell.Value, cell.Kind == grid.Number || cell.Kind == grid.Percent
	}
	number, unit := notation.Number(cell.Text)
	if !number.Any() {
		return 0, false
	}
	// A word before a number makes a name of it, as in "Plot 1" and "D2".
	m := notation.MeasureOf(unit)
	if m.Unknown != "" || m.PerPlot && m.Currency == "" || unit != "" && len(m.Currency) < 2 && isLetter(cell.Text[0]) && !strings.Contains(unit, "$") {
		return 0, false
	}
	value := number.Value[0]
	if !number.Valid[0] || number.Valid[1] && math.Abs(number.Value[1]) > math.Abs(value) && m.Power == 0 {
		value = number.Value[1]
	}
	return value * math.Pow10(m.Power), true
}

// CurrencyOf returns the sign or code that a figure has beside it or in its format, or "".
func CurrencyOf(cell grid.Cell) string {
	unit := cell.Format
	if cell.Kind == grid.Text {
		_, unit = notation.Number(cell.Text)
	}
	return notation.MeasureOf(unit).Currency
}

func isLetter(b byte) bool { return b|0x20 >= 'a' && b|0x20 <= 'z' }

func isFigure(cell grid.Cell) bool {
	_, ok := Estimate(cell)
	return ok || cell.Kind == grid.Date || cell.Kind == grid.Broken
}

// Lacks reports whether a cell is blank, or says that there is no bid.
func Lacks(cell grid.Cell) bool {
	if cell.Kind != grid.Text || len(cell.Text) > 0 && cell.Text[0] >= '0' && cell.Text[0] <= '9' {
		return false
	}
	return strings.Trim(cell.Text, "-–—−:") == "" || vocabulary.LabelOf(cell.Text).Is(vocabulary.NoBid, vocabulary.Withdrawn)
}

func (b *Block) sample() []grid.Row { return b.body[:min(len(b.body), sampleRows)] }

// survey adds the columns that have no heading, and counts what each column holds.
func (b *Block) survey() {
	for i, row := range b.body {
		for len(b.Columns) < len(row.Cells) {
			b.Columns = append(b.Columns, &Column{Index: len(b.Columns)})
		}
		for index, cell := range row.Cells {
			// Past the sample, only a column that was empty so far is looked at.
			if c := b.Columns[index]; (i < sampleRows || c.filled == 0) && !cell.Blank() {
				if isFigure(cell) {
					c.filled, c.figures = c.filled+1, c.figures+1
				} else if !Lacks(cell) || c.Role == heading.Withdrawn || c.Role == heading.Status || c.Role == heading.Note {
					c.filled++
				} else if label := vocabulary.LabelOf(cell.Text); label.Is(vocabulary.Withdrawn) && !label.Is(vocabulary.NoBid) {
					c.withdraws = true
				}
			}
		}
	}
}

// compare calls visit with the figures of the sampled rows that have one in every column, and counts those rows.
func (b *Block) compare(visit func(values []float64), columns ...*Column) (rows int) {
	values := make([]float64, len(columns))
	for _, row := range b.sample() {
		complete := true
		for i := 0; i < len(columns) && complete; i++ {
			values[i], complete = Estimate(row.At(columns[i].Index))
			values[i] *= math.Pow10(columns[i].Measure.Power)
		}
		if complete {
			rows++
			visit(values)
		}
	}
	return rows
}

// mostly reports whether the figures of most rows keep a rule.
func (b *Block) mostly(rule func(values []float64) bool, columns ...*Column) bool {
	kept := 0
	rows := b.compare(func(values []float64) {
		if rule(values) {
			kept++
		}
	}, columns...)
	return rows > 0 && 2*kept > rows
}

// always is mostly for every row.
func (b *Block) always(rule func(values []float64) bool, columns ...*Column) bool {
	kept := true
	return b.compare(func(values []float64) { kept = kept && rule(values) }, columns...) > 0 && kept
}

// ratios returns, sorted, one column's figures as a share of another's.
func (b *Block) ratios(of, to *Column) (all []float64) {
	b.compare(func(v []float64) {
		if v[0] != 0 && v[1] != 0 {
			all = append(all, math.Abs(v[0]/v[1]))
		}
	}, of, to)
	slices.Sort(all)
	return all
}

// Near reports whether two amounts are equal but for rounding.
func Near(a, b float64) bool { return math.Abs(a-b) < 0.51+1e-9*math.Abs(a) }

// close is Near for amounts that were worked out from rounded rates.
func closeTo(a, b float64) bool { return math.Abs(a-b) <= 0.005*math.Abs(a)+0.51 }

// determines reports whether each value of some columns goes with one value of another, blanks standing for the value above.
func (b *Block) determines(other *Column, keys ...*Column) bool {
	seen := map[string]string{}
	above := make([]string, len(keys)+1)
	for _, row := range b.body {
		if row.Filled() < 2 {
			continue
		}
		for i, c := range append(keys[:len(keys):len(keys)], other) {
			above[i] = cmp.Or(grid.Key(row.At(c.Index).Text), above[i])
		}
		key, value := strings.Join(above[:len(keys)], "\n"), above[len(keys)]
		if known, found := seen[key]; found && known != value && known != "" {
			return false
		}
		seen[key] = value
	}
	return true
}

// any reports whether a sampled cell of the column passes a test.
func (b *Block) any(c *Column, test func(grid.Cell) bool) bool {
	return slices.ContainsFunc(b.sample(), func(row grid.Row) bool { return !row.At(c.Index).Blank() && test(row.At(c.Index)) })
}

// holdsMeasures reports whether a column is the "Unit" of a bill of quantities.
func (b *Block) holdsMeasures(c *Column) bool {
	measures := strings.Fields("m m2 m3 m² m³ sqm lm kg pcs each item ls lump szt szt. kpl kpl. mb psch ml nr ea sf lf cy sy")
	return b.any(c, func(cell grid.Cell) bool {
		return slices.Contains(measures, cell.Text) || slices.Contains([]string{"SF", "LF", "CY", "SY", "EA", "LS", "Stk", "Stück"}, cell.Text)
	})
}

// with returns the block's columns that pass a test.
func with(columns []*Column, test func(*Column) bool) (found []*Column) {
	for _, c := range columns {
		if test(c) {
			found = append(found, c)
		}
	}
	return found
}

func withRole(columns []*Column, roles ...heading.Role) []*Column {
	return with(columns, func(c *Column) bool { return slices.Contains(roles, c.Role) })
}

// Varies reports whether a column has more than one value.
func (b *Block) Varies(c *Column) bool {
	if !c.judged {
		c.varies, c.judged = !b.determines(c), true
	}
	return c.varies
}

// Shifted reports whether number formats show all of a column's figures divided, as in thousands.
func (b *Block) Shifted(c *Column) bool {
	return c.figures > 0 && !b.any(c, func(cell grid.Cell) bool { return cell.Shift == 0 && isFigure(cell) })
}
