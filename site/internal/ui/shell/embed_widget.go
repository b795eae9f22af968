package shell

import (
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"math"
	"slices"
	"time"

	"crewflow/core/evaluate"
	"crewflow/core/format/projectfile"
	"crewflow/core/solve"
	"crewflow/site/internal/examples"
	"crewflow/site/internal/words"
)

// widgetRequest and widgetMessage are FrameRequest and FrameMessage of site/assets/widget/protocol.d.ts.
type widgetRequest struct {
	ID        int
	Method    string
	View      string
	Readonly  bool
	HideMoney bool
	Lang      string
	Bytes     *[]byte
	Failure   string
	Autorun   bool
	Options   string
}

type widgetMessage struct {
	Type   string          `json:"type"`
	ID     int             `json:"id,omitempty"`
	Value  json.RawMessage `json:"value,omitempty"`
	Error  string          `json:"error,omitempty"`
	Name   string          `json:"name,omitempty"`
	Detail any             `json:"detail,omitempty"`
}

type widgetError struct {
	Message string `json:"message"`
}

type widgetProgress struct {
	Profit      float64 `json:"profit"`
	Duration    int     `json:"duration"`
	Feasible    bool    `json:"feasible"`
	Evaluations int64   `json:"evaluations"`
	Seconds     float64 `json:"seconds"`
	Fraction    float64 `json:"fraction"`
}

func (a *App) tellWidget(message widgetMessage) {
	if text, err := json.Marshal(message); err == nil && a.embed.inWidget {
		a.page.Command("widget", string(text))
	}
}

func (a *App) fireWidgetEvent(name string, detail any) {
	a.tellWidget(widgetMessage{Type: "event", Name: name, Detail: detail})
}

func (a *App) reportWidgetProgress(progress solve.Progress) {
	best := a.session.Result()
	a.fireWidgetEvent("progress", widgetProgress{
		evaluate.Round(best.Profit).Amount(), best.Duration, best.Feasible,
		progress.Evaluations, progress.Elapsed.Seconds(), progress.Fraction,
	})
}

func (a *App) answerWidget(text string) {
	var request widgetRequest
	err := json.Unmarshal([]byte(text), &request)
	reply := func(value []byte, err error) {
		message := widgetMessage{Type: "reply", ID: request.ID, Value: value}
		if err != nil {
			message.Error = err.Error()
		}
		a.tellWidget(message)
	}
	switch {
	case err != nil:
		reply(nil, err)
	case request.Method == "configure":
		a.embed.readonly, a.hideMoney = request.Readonly, request.HideMoney
		a.setLanguage(request.Lang)
		a.embedView(request.View)
		reply(nil, nil)
	case request.Method == "load":
		reply(nil, a.loadForWidget(request))
	case request.Method == "optimize":
		a.optimiseForWidget(request.Options, reply)
	case request.Method == "stop":
		a.session.Stop()
		reply(nil, nil)
	default:
		reply(nil, fmt.Errorf("this version of Crewflow has no method %.40q", request.Method))
	}
}

func (a *App) loadForWidget(request widgetRequest) error {
	switch {
	case request.Failure != "":
		return a.embedOpen(nil, errors.New(request.Failure), false)
	case request.Bytes == nil:
		return a.embedOpen(examples.CaseStudy(), nil, request.Autorun)
	}
	project, _, err := projectfile.Read(*request.Bytes)
	return a.embedOpen(project, err, request.Autorun)
}

func (a *App) optimiseForWidget(text string, reply func([]byte, error)) {
	if !a.embed.open { // the failed load has been shown and has fired its event
		cause := words.EmbedNoProject
		if a.embed.fault != nil {
			cause += ": " + a.embed.fault.Details[0]
		}
		reply(nil, errors.New(cause))
		return
	}
	options, err := widgetOptions(text, a.session.Settings)
	if err != nil {
		a.embed.fault = a.embedFault(words.SearchFailed, err)
		reply(nil, err)
		return
	}
	a.embedOptimise(options, reply)
}

// widgetOptions reads the argument of optimize() over the defaults.
func widgetOptions(text string, options solve.Options) (solve.Options, error) {
	var given map[string]json.RawMessage
	if json.Unmarshal([]byte(text), &given) != nil {
		return options, errors.New("the options must be an object")
	}
	const name, whole = "a name", "a whole number, 0 or more"
	fields := map[string]struct {
		into  any
		wants string
	}{
		"algorithm":   {&options.Algorithm, name},
		"timing":      {&options.Timing, name},
		"time":        {(*widgetTime)(&options.Time), `a number of seconds up to a year, or text such as "500ms"`},
		"evaluations": {&options.Evaluations, whole},
		"seed":        {&options.Seed, whole},
		"workers":     {&options.Workers, whole},
	}
	for _, key := range slices.Sorted(maps.Keys(given)) {
		field, known := fields[key]
		if !known {
			return options, fmt.Errorf("unknown option %.40q; the options are algorithm, timing, time, evaluations, seed and workers", key)
		}
		if json.Unmarshal(given[key], field.into) != nil {
			return options, fmt.Errorf("%s must be %s, not %.40s", key, field.wants, given[key])
		}
	}
	return options, options.Validate()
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
