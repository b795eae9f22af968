// Package phrase carries a message as a code and its arguments, so that a page can say it in another language.
//
// The code is the message's English pattern, with the verbs of package fmt. A translation is a pattern
// too, and may put the arguments in another order, as in "%[2]s: %[1]s".
package phrase

import (
	"fmt"
	"strconv"
	"strings"
)

// Phrase is a message. It is comparable, survives JSON, and prints in English.
type Phrase struct {
	Code string
	// Args is packed to keep a Phrase comparable; Arguments unpacks it.
	Args string `json:",omitempty"`
}

// Argument is one value of a Phrase, already formatted by its verb.
type Argument struct {
	// Text is the value in English.
	Text string
	// Number marks digits whose separators a translation may change.
	Number bool
	// Phrase is set when the value is itself a message.
	Phrase Phrase
}

// Teller is a value, such as an error, that can give its message as a Phrase.
type Teller interface{ Tell() Phrase }

// New returns the message of a pattern, which should be a literal so that translators' tools find it.
func New(pattern string, args ...any) Phrase {
	if false {
		_ = fmt.Sprintf(pattern, args...) // has go vet check the callers' verbs
	}
	packed := make([]string, len(args))
	substitute(pattern, len(args), func(i int, verb string) string {
		packed[i] = pack(verb, args[i])
		return ""
	})
	return Phrase{pattern, strings.Join(packed, "")}
}

// Text returns words that need no translation, such as a name that the user gave.
func Text(text string) Phrase { return New("%s", text) }

// Of returns an error's message.
func Of(err error) Phrase {
	if teller, ok := err.(Teller); ok {
		return teller.Tell()
	}
	return Text(err.Error())
}

// Join puts a separator, which must hold no words, between messages.
func Join(separator string, parts ...Phrase) Phrase {
	verbs, args := make([]string, len(parts)), make([]any, len(parts))
	for i, part := range parts {
		verbs[i], args[i] = "%s", part
	}
	return New(strings.Join(verbs, strings.ReplaceAll(separator, "%", "%%")), args...)
}

func pack(verb string, arg any) string {
	switch value := arg.(type) {
	case Teller:
		p := value.Tell()
		return "p" + strconv.Quote(p.Code) + strconv.Quote(p.Args)
	case Number, float64:
		return "n" + strconv.Quote(fmt.Sprintf(verb, value))
	default:
		return "t" + strconv.Quote(fmt.Sprintf(verb, value))
	}
}

// Arguments returns the values in the order in which they were given.
func (p Phrase) Arguments() []Argument {
	args := p.unpack()
	for i, arg := range args {
		if arg.Phrase.Code != "" {
			args[i].Text = arg.Phrase.String()
		}
	}
	return args
}

func (p Phrase) unpack() (args []Argument) {
	rest := p.Args
	next := func() string {
		quoted, _ := strconv.QuotedPrefix(rest) // a damaged argument is empty
		text, _ := strconv.Unquote(quoted)
		rest = rest[len(quoted):]
		return text
	}
	for rest != "" {
		kind := rest[0]
		if rest = rest[1:]; kind == 'p' {
			args = append(args, Argument{Phrase: Phrase{next(), next()}})
		} else {
			args = append(args, Argument{Text: next(), Number: kind == 'n'})
		}
	}
	return args
}

// Language says messages another way.
type Language interface {
	// Pattern returns the translation of a code, or the code.
	Pattern(code string) string
	// Number rewrites a number given as in English, such as "1,234.5".
	Number(english string) string
}

type english struct{}

func (english) Pattern(code string) string { return code }
func (english) Number(text string) string  { return text }

// In returns the message in a language.
func (p Phrase) In(language Language) string {
	args := p.unpack()
	return substitute(language.Pattern(p.Code), len(args), func(i int, _ string) string {
		switch arg := args[i]; {
		case arg.Phrase.Code != "":
			return arg.Phrase.In(language)
		case arg.Number:
			return language.Number(arg.Text)
		default:
			return arg.Text
		}
	})
}

func (p Phrase) String() string { return p.In(english{}) }

func (p Phrase) Error() string { return p.String() }

// Tell implements Teller.
func (p Phrase) Tell() Phrase { return p }

// substitute replaces each verb of a pattern. It hands over the verb without its [n], and drops one that has no argument.
func substitute(pattern string, count int, value func(index int, verb string) string) string {
	var out strings.Builder
	for index := 0; ; {
		before, rest, found := strings.Cut(pattern, "%")
		out.WriteString(before)
		end := strings.IndexFunc(rest, func(r rune) bool { return !strings.ContainsRune("+-#.[]0123456789", r) })
		if !found || end < 0 {
			return out.String()
		}
		verb := rest[:end+1]
		if pattern = rest[end+1:]; verb == "%" {
			out.WriteByte('%')
			continue
		}
		if flags, after, indexed := strings.Cut(verb, "["); indexed {
			digits, letter, _ := strings.Cut(after, "]")
			number, _ := strconv.Atoi(digits)
			index, verb = number-1, flags+letter
		}
		if index >= 0 && index < count {
			out.WriteString(value(index, "%"+verb))
		}
		index++
	}
}
