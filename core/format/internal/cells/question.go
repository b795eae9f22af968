package cells

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"crewflow/core/format/intake"
	"crewflow/core/phrase"
)

// Choice returns one answer to a question.
func Choice(value string, caption phrase.Phrase) intake.Choice {
	return intake.Choice{Value: value, Caption: caption}
}

// Ask logs a question, once for its key, and returns its answer, or "" when it has none among the choices.
// A question that comes with its Answer set keeps that one unless the user gave another.
func (l *Log) Ask(q intake.Question) string {
	if answer, asked := l.answered[q.Key]; asked {
		return answer
	}
	given := l.Answers[q.Key]
	if number, err := strconv.ParseFloat(given, 64); q.Entry == intake.NumberEntry && err == nil && number > 0 && !math.IsInf(number, 0) {
		q.Answer = given
	}
	q.Text, q.Prompt = inBoth(q.Text, q.Prompt)
	for i := range q.Choices {
		choice := &q.Choices[i]
		if choice.Label, choice.Caption = inBoth(choice.Label, choice.Caption); strings.EqualFold(choice.Value, given) {
			q.Answer = choice.Value
		}
	}
	// An answer that fits no choice is a slip, which the likely one must not hide.
	if likely := slices.IndexFunc(q.Choices, func(c intake.Choice) bool { return c.Value == q.Likely }); q.Answer == "" && given == "" && l.AcceptLikely && likely >= 0 {
		q.Answer = q.Likely
		l.Note(phrase.New("Took the likely answer %s=%s. %s %s.", q.Key, q.Answer, q.Prompt, q.Choices[likely].Caption))
	}
	if q.Answer == "" {
		l.open++
	}
	if l.answered == nil {
		l.answered = map[string]string{}
	}
	l.answered[q.Key] = q.Answer
	if len(l.Report.Questions) < maxRemarks || q.Answer == "" && l.open <= maxRemarks {
		l.Report.Questions = append(l.Report.Questions, q)
	}
	return q.Answer
}

// Asked reports whether a question has been asked.
func (l *Log) Asked(key string) bool {
	_, asked := l.answered[key]
	return asked
}

func inBoth(text string, p phrase.Phrase) (string, phrase.Phrase) {
	if p.Code == "" {
		return text, phrase.Text(text)
	}
	return p.String(), p
}

// Doubt is a question about a cell.
type Doubt struct {
	At      Ref
	Key     string
	Prompt  phrase.Phrase
	Choices []intake.Choice
}

// Put turns a likely verdict into a question, and returns the answer. The verdict is empty where only the user can know.
// While the question is open it returns the choice offered first, so that reading goes on and the user meets every question at once.
func (l *Log) Put(d Doubt, likely string) string {
	choices := Offer(likely, d.Choices...)
	if answer := l.Ask(intake.Question{Key: d.Key, Prompt: d.Prompt, Choices: choices, Likely: likely}); answer != "" {
		return answer
	}
	l.Mark(d.At, intake.MarkDoubt)
	return choices[0].Value
}

// Doubt is Put with the first choice as the likely one.
func (l *Log) Doubt(at Ref, key string, prompt phrase.Phrase, choices ...intake.Choice) string {
	return l.Put(Doubt{at, key, prompt, choices}, choices[0].Value)
}

// AskNumber asks for a number, and offers the first choice if there is one. While the question is open it returns 1.
func (l *Log) AskNumber(at Ref, key string, prompt phrase.Phrase, choices ...intake.Choice) float64 {
	q := intake.Question{Key: key, Prompt: prompt, Choices: choices, Entry: intake.NumberEntry}
	if len(choices) > 0 {
		q.Likely = choices[0].Value
	}
	number, err := strconv.ParseFloat(l.Ask(q), 64)
	if err != nil {
		l.Mark(at, intake.MarkDoubt)
		return 1
	}
	return number
}

// Offer moves a choice to the front, where Doubt takes it for the likely one.
func Offer(likely string, choices ...intake.Choice) []intake.Choice {
	if i := slices.IndexFunc(choices, func(c intake.Choice) bool { return c.Value == likely }); i > 0 {
		return slices.Concat(choices[i:i+1], choices[:i], choices[i+1:])
	}
	return choices
}
