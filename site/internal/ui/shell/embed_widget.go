package shell

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"

	"crewflow/core/evaluate"
	"crewflow/core/format/projectfile"
	"crewflow/core/format/resultjson"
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
			message.Error = words.Explain(err)
		}
		a.tellWidget(message)
	}
	switch {
	case err != nil:
		reply(nil, err)
	case request.Method == "configure":
		a.embed.readonly = request.Readonly
		a.maskMoney(request.HideMoney)
		a.setLanguage(request.Lang)
		a.embedView(request.View)
		reply(nil, nil)
	case request.Method == "load":
		reply(nil, a.loadForWidget(request))
	case request.Method == "optimize", request.Method == "risk", request.Method == "frontier":
		a.searchForWidget(request, reply)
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

// searchForWidget answers optimize(), risk() and frontier().
func (a *App) searchForWidget(request widgetRequest, reply func([]byte, error)) {
	if !a.embed.open { // the failed load has been shown and has fired its event
		cause := words.T("no project is open")
		if a.embed.fault != nil {
			cause += ": " + a.embed.fault.Details[0]
		}
		reply(nil, errors.New(cause))
		return
	}
	done := func(object []byte, err error) {
		if err != nil && !errors.Is(err, context.Canceled) {
			a.embed.fault = a.embedFault(words.T("The search could not run."), err)
		}
		reply(object, err)
	}
	a.embed.fault = nil
	var err error
	switch request.Method {
	case "risk":
		err = a.riskForWidget(request.Options, done)
	case "frontier":
		err = a.frontierForWidget(request.Options, done)
	default:
		var options solve.Options
		if options, err = optimizeOptions(request.Options, a.session.Settings); err == nil {
			a.embedOptimise(options, reply)
		}
	}
	if err != nil {
		done(nil, err)
	}
}

func (a *App) riskForWidget(text string, done func([]byte, error)) error {
	options, err := riskOptions(text, solve.RiskOptions{Seed: a.session.Settings.Seed})
	if err == nil {
		a.risk.Risk(options, asObject(resultjson.Risk, done))
	}
	return err
}

func (a *App) frontierForWidget(text string, done func([]byte, error)) error {
	against, options, err := frontierOptions(text, a.session.Settings)
	if err == nil {
		a.risk.Frontier(against, options, asObject(resultjson.Frontier, done))
	}
	return err
}

// asObject passes an answer on as the command line prints it.
func asObject[T any](write func(T) ([]byte, error), done func([]byte, error)) func(T, error) {
	return func(answer T, err error) {
		if err != nil {
			done(nil, err)
			return
		}
		done(write(answer))
	}
}
