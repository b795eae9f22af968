// Package uitest runs the whole page without a browser, for the tests of its features.
package uitest

import (
	"maps"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"crewflow/core/model"
	"crewflow/core/solve"
	"crewflow/site/internal/locale"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/ui/shell"
	"crewflow/site/sheets/server"
)

// Rig is a running page.
type Rig struct {
	*shell.App
	// Downloads holds the files handed to the user, by name.
	Downloads map[string][]byte
	t         testing.TB
}

// New starts the page on the case study, in a British browser that each option may change.
func New(t testing.TB, options ...func(*shell.Host)) *Rig {
	t.Helper()
	r := &Rig{t: t, Downloads: map[string][]byte{}}
	host := shell.Host{
		Store: store{}, LocaleOf: func(string) locale.Locale { return locale.British() },
		MoneyPattern: func(string) string { return "" },
		Catalogue:    func(string) ([]byte, error) { return []byte("{}"), nil },
		Repaint:      func() {},
		Download:     func(name, _ string, data []byte) { r.Downloads[name] = data },
		Address:      func() string { return "" },
		Searchers:    func(int) []solve.Remote { return nil },
		Remote:       func(string) solve.Remote { return server.InProcess{} },
	}
	for _, option := range options {
		option(&host)
	}
	var err error
	r.App, err = shell.New(host)
	require.NoError(t, err)
	return r
}

// HTML renders the next frame.
func (r *Rig) HTML() string { return r.Render().HTML }

// Open adds a project and turns to it.
func (r *Rig) Open(project *model.Project) {
	r.t.Helper()
	require.NoError(r.t, r.Session().Add(project))
}

// Show turns to the view with the given id.
func (r *Rig) Show(view string) {
	r.Render()
	r.Do(func(page *kit.Page) { page.Show(view) })
}

// Click presses the element with the given id.
func (r *Rig) Click(id string) {
	r.t.Helper()
	r.Fire(id, kit.Event{})
}

// Type enters text in the field with the given id.
func (r *Rig) Type(id, text string) {
	r.t.Helper()
	r.Fire(id, kit.Event{Value: text})
}

// Fire sends an event to the element with the given id: to the last of its handlers, if it has several.
func (r *Rig) Fire(id string, event kit.Event) {
	r.t.Helper()
	match := regexp.MustCompile(` id="` + regexp.QuoteMeta(id) + `"[^<>]* data-on-[a-z-]+="(\d+)"`).FindStringSubmatch(r.HTML())
	require.NotNil(r.t, match, "nothing answers at #%s", id)
	r.Dispatch(kit.Atoi(match[1]), event)
}

// Await renders until the page holds the text, which work in the background is to put there.
func (r *Rig) Await(text string) {
	r.t.Helper()
	require.Eventually(r.t, func() bool { return strings.Contains(r.HTML(), text) }, 2*time.Minute, 20*time.Millisecond, "no %q", text)
}

type store map[string]string

func (s store) Get(key string) (string, error) { return s[key], nil }
func (s store) Set(key, value string) error    { s[key] = value; return nil }
func (s store) Remove(key string) error        { delete(s, key); return nil }
func (s store) Keys() ([]string, error)        { return slices.Collect(maps.Keys(s)), nil }
