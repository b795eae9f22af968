package shell

import (
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// languageKey is also read by site/assets/boot/early.js, so that the catalogue travels beside the module.
const languageKey = "crewflow.language"

// catalogue blocks until a language's translations have arrived.
func (host *Host) catalogue(code string) ([]byte, error) {
	if code == words.Languages()[0].Code {
		return nil, nil
	}
	return host.Catalogue(code)
}

// speak turns to a language whose catalogue has arrived, or says why it has not.
func (a *App) speak(code string, catalogue []byte, err error) {
	if err == nil {
		err = words.Use(code, catalogue)
	}
	if err != nil {
		a.language = words.Current().Code
		a.page.Fail(words.T("The language %s could not be loaded.", words.Match(code).Name), err)
	}
	*a.page.Locale = a.host.LocaleOf(a.language)
	a.page.Command("language", a.language)
}

// setLanguage turns to a language once its catalogue has arrived, unless another has been chosen by then.
func (a *App) setLanguage(tag string) {
	code := words.Match(tag).Code
	if code == a.language {
		return
	}
	a.language = code
	a.page.Go(func() func() {
		catalogue, err := a.host.catalogue(code)
		return func() {
			if a.language != code {
				return
			}
			if a.speak(code, catalogue, err); a.host.Store != nil {
				_ = a.host.Store.Set(languageKey, a.language) // failing costs only the choice at the next visit
			}
		}
	})
}

func (a *App) languageChoice() g.Node {
	languages := words.Languages()
	var names []string
	for _, language := range languages {
		names = append(names, language.Name)
	}
	return h.Div(h.Class("field"), h.H3(g.Text(words.T("Language"))), kit.Segmented{
		ID: "language", Label: words.T("Language"), Options: names,
		Selected: slices.IndexFunc(languages, func(l words.Language) bool { return l.Code == a.language }),
		OnChange: func(i int) { a.setLanguage(languages[i].Code) },
	}.Build(a.page))
}
