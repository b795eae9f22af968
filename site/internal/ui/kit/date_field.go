package kit

import (
	"errors"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/model"
	"crewflow/site/internal/words"
)

// DateField is a Field for a date, in the browser's own picker.
type DateField struct {
	Field
	Date *model.Date
	Set  func(model.Date) error
	// Clear, when given, lets the field be emptied.
	Clear func() error
}

// Build implements Component.
func (c DateField) Build(p *Page) g.Node {
	if c.Date != nil {
		c.Text = c.Date.String()
	}
	c.Attributes = g.Group{h.Type("date"), h.Min("1900-01-01"), h.Max("2999-12-31")}
	c.Commit = func(text string) error {
		if text == "" && c.Clear != nil {
			return c.Clear()
		}
		date, err := model.ParseDate(text)
		if year := date.Time().Year(); err != nil || year < 1900 || year > 2999 {
			return errors.New(words.T("Type a whole date, in the years 1900 to 2999."))
		}
		return c.Set(date)
	}
	return c.Field.Build(p)
}
