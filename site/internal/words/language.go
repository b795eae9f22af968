package words

import (
	"encoding/json"
	"strings"
	"sync/atomic"

	"crewflow/core/phrase"
)

// Language is one in which the page can speak.
type Language struct {
	// Code is as in the lang attribute, and Name is in the language itself.
	Code, Name string
	// form picks the plural form of a count, in the order of a catalogue's entry.
	form func(n int) int
}

// Languages lists them all. English comes first, and needs no catalogue.
func Languages() []Language {
	return []Language{{"en", "English", oneOrMore}, {"de", "Deutsch", oneOrMore}, {"es", "Español", oneOrMore}, {"pl", "Polski", oneFewOrMany}}
}

// Match returns the language of a tag such as "de-AT", and English when the page does not have it.
func Match(tag string) Language {
	code, _, _ := strings.Cut(strings.ToLower(tag), "-")
	for _, language := range Languages() {
		if language.Code == code {
			return language
		}
	}
	return Languages()[0]
}

func oneOrMore(n int) int {
	if n == 1 {
		return 0
	}
	return 1
}

func oneFewOrMany(n int) int {
	switch last, lastTwo := n%10, n%100; {
	case n == 1:
		return 0
	case last >= 2 && last <= 4 && (lastTwo < 12 || lastTwo > 14):
		return 1
	default:
		return 2
	}
}

// catalogue holds the translations of English patterns. That of a count is filed under
// its English plural, and has the language's forms with formSeparator between them.
type catalogue struct {
	Language
	patterns map[string]string
}

const formSeparator = "|"

var inUse atomic.Pointer[catalogue]

func init() { inUse.Store(&catalogue{Language: Match("en")}) }

// Use makes the page speak a language, given the JSON of its catalogue. On an error nothing changes.
func Use(tag string, catalogueJSON []byte) error {
	c := &catalogue{Language: Match(tag)}
	if c.Code != "en" {
		if err := json.Unmarshal(catalogueJSON, &c.patterns); err != nil {
			return err
		}
	}
	inUse.Store(c)
	return nil
}

// Current returns the language in use.
func Current() Language { return inUse.Load().Language }

func (c *catalogue) Pattern(code string) string {
	if pattern := c.patterns[code]; pattern != "" {
		return pattern
	}
	return code
}

// Number relies on each translated language writing a decimal comma. A space groups digits unmistakably in all of them.
func (c *catalogue) Number(english string) string {
	if c.Code == "en" {
		return english
	}
	return strings.ReplaceAll(strings.ReplaceAll(english, ",", "\u00a0"), ".", ",")
}

// T says an English pattern, which must be a literal, in the language in use.
func T(pattern string, args ...any) string {
	if len(args) == 0 && !strings.Contains(pattern, "%") {
		return inUse.Load().Pattern(pattern)
	}
	return Say(phrase.New(pattern, args...))
}

// N is T for a sentence whose wording depends on a count. Both patterns get the same arguments, and may leave some out.
func N(n int, one, many string, args ...any) string {
	c, n := inUse.Load(), max(n, -n)
	forms, form := []string{one, many}, oneOrMore(n)
	if translated := c.patterns[many]; translated != "" {
		forms, form = strings.Split(translated, formSeparator), c.form(n)
	}
	said := phrase.New(many, args...)
	said.Code = forms[min(form, len(forms)-1)]
	return said.In(c)
}

// Say gives a message from the core in the language in use.
func Say(p phrase.Phrase) string { return p.In(inUse.Load()) }

// Explain gives an error's message, in the language in use if the error carries a phrase.
func Explain(err error) string { return Say(phrase.Of(err)) }
