package cells

import (
	"slices"
	"strings"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/notation"
	"crewflow/core/phrase"
)

// convention settles one of two rival ways of writing, from the cells that only one of them can read.
type convention[T comparable] struct {
	key string
	// values and names are those of the two answers.
	values [2]string
	names  [2]phrase.Phrase
	show   func(T) phrase.Phrase

	witness  [2]*Ref
	doubtful *Ref
	readings [2]T
	// chosen is -1 while the question is open.
	chosen int
}

func (c *convention[T]) observe(at Ref, e notation.Either[T]) {
	if e.Ambiguous() && c.doubtful == nil {
		c.doubtful, c.readings = new(at), e.Value
	}
	for i := range c.witness {
		if e.Valid[i] && !e.Valid[1-i] && c.witness[i] == nil {
			c.witness[i] = new(at)
		}
	}
}

// settle asks when the evidence is missing or mixed. The answer presumed, if not empty, stands until the user gives another.
func (c *convention[T]) settle(log *Log, presumed, likely string) {
	q := intake.Question{Key: c.key, Choices: []intake.Choice{Choice(c.values[0], c.names[0]), Choice(c.values[1], c.names[1])}}
	first, second := c.witness[0], c.witness[1]
	switch {
	case first != nil && second != nil:
		q.Prompt = phrase.New("The table is written in two ways: %s and %s. Which is right?", *first, *second)
	case first == nil && second == nil && c.doubtful != nil:
		q.Prompt = phrase.New("%s can be read in two ways, and no other cell settles it. Which is meant?", *c.doubtful)
		for i := range q.Choices {
			q.Choices[i].Caption = phrase.New("%s (%s)", c.show(c.readings[i]), c.names[i])
		}
		q.Answer, q.Likely = presumed, likely
	default:
		if c.chosen = slices.Index(c.values[:], strings.ToLower(log.Answers[c.key])); c.chosen < 0 {
			c.chosen = max(0, slices.IndexFunc(c.witness[:], func(w *Ref) bool { return w != nil }))
		}
		return
	}
	answer := log.Ask(q)
	c.chosen = slices.Index(c.values[:], answer)
	if q.Answer != "" && log.Answers[c.key] == "" {
		log.Note(phrase.New("%s was read as %s.", *c.doubtful, c.show(c.readings[c.chosen])))
	}
}

// pick returns the reading under the convention. While that is open, a doubtful cell has no reading and no fault.
func (c *convention[T]) pick(log *Log, at Ref, e notation.Either[T]) (T, bool) {
	if c.chosen < 0 {
		return e.Value[slices.Index(e.Valid[:], true)], !e.Ambiguous()
	}
	if !e.Valid[c.chosen] {
		log.Fail(at, phrase.New("this does not fit the choice %q", c.names[c.chosen]))
	}
	return e.Value[c.chosen], e.Valid[c.chosen]
}
