package shell

import (
	"encoding/json"
	"errors"
	"maps"
	"math"
	"slices"
	"strings"
	"time"

	"crewflow/core/solve"
	"crewflow/site/internal/words"
)

// option is a field of the argument of one of the widget's methods.
type option struct {
	name string
	into any
}

func (o option) wants() string {
	switch o.into.(type) {
	case *widgetTime:
		return words.T(`a number of seconds up to a year, or text such as "500ms"`)
	case *int, *int64, *uint64:
		return words.T("a whole number, 0 or more")
	case *float64:
		return words.T("a number")
	case *bool:
		return words.T("true or false")
	}
	return words.T("a name")
}

// readOptions fills the options from a JSON object. It also takes a name as the command line spells it, such as keep-order.
func readOptions(text string, options ...option) error {
	var given map[string]json.RawMessage
	if json.Unmarshal([]byte(text), &given) != nil {
		return errors.New(words.T("the options must be an object"))
	}
	var names []string
	for _, o := range options {
		names = append(names, o.name)
	}
	for _, key := range slices.Sorted(maps.Keys(given)) {
		i := slices.IndexFunc(names, func(name string) bool { return strings.EqualFold(name, strings.ReplaceAll(key, "-", "")) })
		if i < 0 {
			return errors.New(words.T("unknown option %.40q; the options are %s", key, strings.Join(names, ", ")))
		}
		if json.Unmarshal(given[key], options[i].into) != nil {
			return errors.New(words.T("%s must be %s, not %.40s", key, options[i].wants(), string(given[key])))
		}
	}
	return nil
}

// searchOptions are those that optimize() and frontier() share.
func searchOptions(o *solve.Options) []option {
	return []option{
		{"timing", &o.Timing}, {"keepOrder", &o.KeepOrder}, {"time", (*widgetTime)(&o.Time)},
		{"evaluations", &o.Evaluations}, {"seed", &o.Seed}, {"workers", &o.Workers},
	}
}

// optimizeOptions reads the argument of optimize() over the defaults.
func optimizeOptions(text string, o solve.Options) (solve.Options, error) {
	own := []option{{"algorithm", &o.Algorithm}, {"objective", &o.Objective}, {"minGain", &o.MinGain}}
	if err := readOptions(text, append(own, searchOptions(&o)...)...); err != nil {
		return o, err
	}
	return o, o.Validate()
}

func frontierOptions(text string, o solve.Options) (solve.Against, solve.Options, error) {
	against := solve.AgainstDuration
	if err := readOptions(text, append([]option{{"against", &against}}, searchOptions(&o)...)...); err != nil {
		return against, o, err
	}
	return against, o, errors.Join(against.Validate(), o.Validate())
}

func riskOptions(text string, o solve.RiskOptions) (solve.RiskOptions, error) {
	if err := readOptions(text, option{"runs", &o.Runs}, option{"seed", &o.Seed}, option{"workers", &o.Workers}); err != nil {
		return o, err
	}
	return o, o.Validate()
}

// widgetTime is a time budget given as seconds or as text with a unit.
type widgetTime time.Duration

func (t *widgetTime) UnmarshalJSON(data []byte) error {
	const year = 365 * 24 * time.Hour
	var seconds float64
	if json.Unmarshal(data, &seconds) == nil && math.Abs(seconds) <= year.Seconds() {
		*t = widgetTime(seconds * float64(time.Second))
		return nil
	}
	var text string
	if err := json.Unmarshal(data, &text); err != nil {
		return err
	}
	duration, err := time.ParseDuration(text)
	*t = widgetTime(duration)
	return err
}
