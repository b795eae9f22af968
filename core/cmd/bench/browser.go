package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"slices"

	"crewflow/core/format/projectfile"
	"crewflow/core/model"
	"crewflow/core/solve"
)

// browser is a running site/cmd/browserbench.
type browser struct {
	command *exec.Cmd
	jobs    io.WriteCloser
	answers *json.Decoder
	folder  string
}

type browserJob struct {
	Project   string          `json:"project,omitempty"`
	Algorithm solve.Algorithm `json:"algorithm,omitempty"`
	Timing    solve.Timing    `json:"timing,omitempty"`
	Seconds   float64         `json:"seconds,omitempty"`
	Seed      uint64          `json:"seed,omitempty"`
	Workers   int             `json:"workers,omitempty"`
	Target    float64         `json:"target,omitempty"`
	Pause     float64         `json:"pause,omitempty"`
	Runs      int             `json:"runs,omitempty"`
}

type browserAnswer struct {
	outcome
	Error   string
	Reached bool
	Risk    json.RawMessage
	Seconds float64
}

func (b *bench) startBrowser() (err error) {
	if b.browser != nil {
		return nil
	}
	br := &browser{command: exec.CommandContext(b.ctx, "go", "run", "crewflow/site/cmd/browserbench")}
	br.command.Stderr = os.Stderr
	if br.jobs, err = br.command.StdinPipe(); err != nil {
		return err
	}
	answers, err := br.command.StdoutPipe()
	if err != nil {
		return err
	}
	br.answers = json.NewDecoder(answers)
	if br.folder, err = os.MkdirTemp("", "crewflow-bench"); err != nil {
		return err
	}
	b.browser = br
	return br.command.Start()
}

func (b *bench) closeBrowser() {
	if br := b.browser; br != nil {
		// Any fault has been reported with the job that met it.
		_, _, _ = br.jobs.Close(), br.command.Wait(), os.RemoveAll(br.folder)
	}
}

func (b *bench) ask(job browserJob) (answer browserAnswer, err error) {
	if err = b.startBrowser(); err == nil {
		err = json.NewEncoder(b.browser.jobs).Encode(job)
	}
	if err == nil {
		err = b.browser.answers.Decode(&answer)
	}
	if err == nil && answer.Error != "" {
		err = errors.New(answer.Error)
	}
	return answer, err
}

// handOver writes a project where the browser can read it.
func (b *bench) handOver(project *model.Project) (path string, err error) {
	if err := b.startBrowser(); err != nil {
		return "", err
	}
	path = filepath.Join(b.browser.folder, "project.json")
	return path, os.WriteFile(path, projectfile.Write(project), 0o600)
}

func (b *bench) inBrowser(project *model.Project, o solve.Options) (outcome, error) {
	path, err := b.handOver(project)
	if err != nil {
		return outcome{}, err
	}
	answer, err := b.ask(browserJob{Project: path, Algorithm: o.Algorithm, Timing: o.Timing, Seconds: o.Time.Seconds(), Seed: o.Seed, Workers: o.Workers})
	return answer.outcome, err
}

func (b *bench) press() error {
	target, err := bestKnownFor("paper")
	if err != nil {
		return err
	}
	table(fmt.Sprintf("The page is opened afresh %s and Optimise pressed, with the page's own settings. The time runs until %s, the best known profit, is on screen.",
		counted(b.count(10), "time"), money(target)), "Pressed", "Median", "Slowest")
	for pause, when := range []string{"The moment the workers are ready", "A second later"} {
		var times []float64
		for range b.count(10) {
			answer, err := b.ask(browserJob{Target: target, Pause: float64(pause)})
			if err != nil {
				return err
			}
			if !answer.Reached {
				return fmt.Errorf("the page did not reach %s", money(target))
			}
			times = append(times, answer.Seconds)
		}
		row(when, seconds(median(times)), seconds(slices.Max(times)))
	}
	return nil
}
