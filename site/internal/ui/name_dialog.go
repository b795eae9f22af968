package ui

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

func (a *App) askName(dialog *NameDialog) {
	a.forgetEntries(nameFieldID)
	a.OpenDialog(dialog)
	a.Command("select", nameFieldID)
}

// Build implements Component.
func (c *NameDialog) Build(a *App) g.Node {
	leave := func() { a.OpenDialog(c.Back) }
	apply := func() {
		if a.entriesRight(nameFieldID) && a.accepted(c.Apply(c.Name)) {
			leave()
		}
	}
	return Dialog{
		Title: c.Title,
		Body:  Field{ID: nameFieldID, Label: words.Name, Text: c.Name, Attributes: h.AutoFocus(), Commit: storingName(&c.Name), OnEnter: apply}.Build(a),
		Actions: g.Group{
			Button{Label: words.Cancel, OnClick: leave}.Build(a),
			Button{ID: "name-apply", Label: c.Action, Kind: Primary, OnClick: apply}.Build(a),
		},
	}.Build(a)
}

func storingName(into *string) func(string) error {
	return func(text string) error {
		if strings.TrimSpace(text) == "" {
			return errors.New(words.NeedName)
		}
		*into = strings.TrimSpace(text)
		return nil
	}
}
