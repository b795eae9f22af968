package kit

import (
	"errors"
	"maps"
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/model"
	"crewflow/site/internal/entry"
	"crewflow/site/internal/words"
)

// wrongEntry is text that a field refused.
type wrongEntry struct {
	text, cause string
	// retry is set when the text is wrong only beside some other value.
	retry func(string) error
	// label and view say where the field is. A field in a dialog has no label here.
	label string
	view  string
}

// wrongEntries returns the refused entries by field. They last for one epoch.
func (p *Page) wrongEntries() map[string]wrongEntry {
	if epoch := p.host.Epoch(); p.wrong == nil || p.wrongEpoch != epoch {
		p.wrong, p.wrongEpoch = map[string]wrongEntry{}, epoch
	}
	return p.wrong
}

// ForgetEntries drops what the given fields refused, as when their dialog opens afresh.
func (p *Page) ForgetEntries(ids ...string) {
	for _, id := range ids {
		delete(p.wrongEntries(), id)
	}
}

// EntriesRight reports whether none of the given fields holds a refused entry, and otherwise goes to the first that does.
func (p *Page) EntriesRight(ids ...string) bool {
	for _, id := range ids {
		if _, wrong := p.wrongEntries()[id]; wrong {
			p.Command("focus", id)
			return false
		}
	}
	return true
}

func (p *Page) enter(id, text string, commit func(string) error) bool {
	if err := commit(text); err != nil {
		if _, clash := errors.AsType[model.Faults](err); !clash {
			commit = nil
		}
		wrong := p.wrongEntries()[id]
		wrong.text, wrong.cause, wrong.retry = text, entry.Cause(err), commit
		p.wrongEntries()[id] = wrong
		return false
	}
	p.ForgetEntries(id)
	return true
}

// placeEntry notes where a refused entry stands, so that other views can point to it.
func (p *Page) placeEntry(id, label string) {
	wrong := p.wrongEntries()[id]
	wrong.label, wrong.view = label, p.view
	p.wrongEntries()[id] = wrong
}

// retryEntries gives refused entries another try, since one may have been wrong only beside the value just changed.
func (p *Page) retryEntries() {
	wrong := p.wrongEntries()
	for _, id := range slices.Sorted(maps.Keys(wrong)) {
		if retry := wrong[id].retry; retry != nil {
			p.enter(id, wrong[id].text, retry)
		}
	}
}

// Mark marks a field for a cause that shows only when its form is sent. The next good entry anywhere clears the mark.
func (p *Page) Mark(id, text, cause string) {
	p.wrongEntries()[id] = wrongEntry{text: text, cause: cause, retry: func(string) error { return nil }}
}

// RefusedAlert names an entry that a form refused, since the figures still rest on the value before it.
func (p *Page) RefusedAlert() g.Node {
	entries := p.wrongEntries()
	for _, id := range slices.Sorted(maps.Keys(entries)) {
		wrong := entries[id]
		if wrong.label == "" {
			continue
		}
		show := func() {
			p.Show(wrong.view)
			p.Command("focus", id)
		}
		return h.Div(h.ID("refused-alert"), Notice{Text: words.Refused(wrong.label)}.WithActions(g.Group{
			Button{ID: "show-refused", Label: words.T("Show"), OnClick: show}.Build(p),
			Button{ID: "drop-refused", Label: words.T("Drop what was typed"), Icon: "close", Kind: Quiet, IconOnly: true, OnClick: func() { p.ForgetEntries(id) }}.Build(p),
		}))
	}
	return nil
}

// Refusal returns why a field's entry was refused, if it was.
func (p *Page) Refusal(id string) (cause string, refused bool) {
	wrong, refused := p.wrongEntries()[id]
	return wrong.cause, refused
}
