package kit

import (
	"strings"

	g "maragu.dev/gomponents"

	"crewflow/site/internal/entry"
)

// NumberField is a Field for a number, written as the user's locale has it.
type NumberField struct {
	Field
	Rule  entry.Rule
	Value float64
	Set   func(float64) error
	// Clear, when given, lets the field be emptied; Empty says that it is.
	Clear func() error
	Empty bool
}

// Build implements Component.
func (c NumberField) Build(p *Page) g.Node {
	leastDecimals := 0
	if c.Rule == entry.Money {
		leastDecimals = 2
	}
	if !c.Empty {
		c.Text = p.Locale.Exact(c.Value, leastDecimals)
	}
	c.Attributes = InputMode(c.Rule)
	c.Commit = func(text string) error {
		if strings.TrimSpace(text) == "" && c.Clear != nil {
			return c.Clear()
		}
		if strings.TrimSpace(text) == "" && c.Rule.Least <= 0 {
			return c.Set(0)
		}
		value, err := c.Rule.Read(p.Locale, text)
		if err != nil {
			return err
		}
		return c.Set(value)
	}
	return c.Field.Build(p)
}

// InputMode asks for a keypad, except where a minus sign is needed, which an iPhone's keypad lacks.
func InputMode(rule entry.Rule) g.Node {
	return g.If(rule.Least >= 0, g.Attr("inputmode", "decimal"))
}
