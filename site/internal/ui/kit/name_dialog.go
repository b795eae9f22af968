package kit

import (
	"errors"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/site/internal/words"
)

const nameFieldID = "new-name"

// NameDialog asks for a name.
type NameDialog struct {
	Title, Action, Name string
	Apply               func(name string) error
	// Back is the dialog to return to, if any.
	Back Component
}

// AskName opens a NameDialog.
func (p *Page) AskName(dialog *NameDialog) {
	p.ForgetEntries(nameFieldID)
	p.OpenDialog(dialog)
	p.Command("select", nameFieldID)
}

// Build implements Component.
func (c *NameDialog) Build(p *Page) g.Node {
	leave := func() { p.OpenDialog(c.Back) }
	apply := func() {
		if p.EntriesRight(nameFieldID) && p.Accepted(c.Apply(c.Name)) {
			leave()
		}
	}
	return Dialog{
		Title: c.Title,
		Body:  Field{ID: nameFieldID, Label: words.T("Name"), Text: c.Name, Attributes: h.AutoFocus(), Commit: StoringName(&c.Name), OnEnter: apply}.Build(p),
		Actions: g.Group{
			Button{Label: words.T("Cancel"), OnClick: leave}.Build(p),
			Button{ID: "name-apply", Label: c.Action, Kind: Primary, OnClick: apply}.Build(p),
		},
	}.Build(p)
}

// StoringName is Storing for a name, which must not be empty.
func StoringName(into *string) func(string) error {
	return func(text string) error {
		if strings.TrimSpace(text) == "" {
			return errors.New(words.T("Type a name."))
		}
		*into = strings.TrimSpace(text)
		return nil
	}
}
