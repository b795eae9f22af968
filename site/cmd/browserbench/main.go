// Command browserbench runs searches in Chromium, through the built site's own page and workers.
//
// It reads one JSON object a line from standard input, and answers each with a line:
//
//	{"project": "estate.json", "algorithm": "auto", "timing": "flexible", "seconds": 3, "evaluations": 0, "seed": 1, "workers": 2}
//	{"result": {…as --json…}, "progress": [{"seconds": 0.1, "profit": 12.5}, …], "workerMemoryBytes": 8388608}
//
// A line with "target" opens the full page instead, presses Optimise with the page's own settings, and
// times how long it takes until at least that profit is shown. Without "project" it uses the case study.
// "pause" is the seconds between the workers being ready and the press.
//
//	{"target": 173702.11, "pause": 1}
//	{"reached": true, "seconds": 0.21, "profit": 173702.11}
//
// A line with "runs" times so many risk runs of the project's plan, from the call to the answer.
//
//	{"project": "estate.json", "runs": 2000, "workers": 2}
//	{"seconds": 0.2, "risk": {…as risk --json…}}
//
// A search that fails is answered with {"error": "…"}, and the exit status is then 1.
package main

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"maps"
	"os"

	"crewflow/site/internal/chromium"
	"crewflow/site/internal/dist"
	"crewflow/site/internal/host"
)

type job struct {
	Project     string   `json:"project"`
	Algorithm   string   `json:"algorithm"`
	Timing      string   `json:"timing"`
	Seconds     float64  `json:"seconds"`
	Evaluations int64    `json:"evaluations"`
	Seed        uint64   `json:"seed"`
	Workers     int      `json:"workers"`
	Target      *float64 `json:"target"`
	Pause       float64  `json:"pause"`
	Runs        int      `json:"runs"`
}

func main() {
	if err := run(os.Stdin, os.Stdout); err != nil {
		fmt.Fprintln(os.Stderr, "browserbench:", err)
		os.Exit(1)
	}
}

func run(in io.Reader, out io.Writer) error {
	root, err := dist.Root()
	if err != nil {
		return err
	}
	site, err := dist.Build(root)
	if err != nil {
		return err
	}
	files := host.Files(maps.Clone(site.Files))
	files["bench.html"] = []byte(`<!doctype html><script src="widget.js"></script><body>`)
	server, err := host.Start(0, files)
	if err != nil {
		return err
	}
	defer server.Close()
	browser, stop, err := chromium.Start()
	if err != nil {
		return err
	}
	defer stop()
	return answerAll(browser, server.URL, in, out)
}

func answerAll(browser context.Context, siteURL string, in io.Reader, out io.Writer) error {
	jobs, answers := json.NewDecoder(in), json.NewEncoder(out)
	jobs.DisallowUnknownFields()
	var failures error
	for number := 1; ; number++ {
		j := job{Seed: 1}
		if err := jobs.Decode(&j); errors.Is(err, io.EOF) {
			return failures
		} else if err != nil {
			return fmt.Errorf("job %d: %w", number, err)
		}
		answer, err := measure(browser, siteURL, j)
		if err != nil {
			failures = errors.Join(failures, fmt.Errorf("job %d: %w", number, err))
			answer = json.RawMessage(chromium.Literal(map[string]string{"error": err.Error()}))
		}
		if err := answers.Encode(answer); err != nil {
			return err
		}
	}
}
