package main

import (
	"errors"
	"flag"
	"fmt"
	"path/filepath"
	"strconv"
	"strings"

	"crewflow/core/evaluate"
	"crewflow/core/format/intake"
	"crewflow/core/format/projectfile"
	"crewflow/core/format/records"
	"crewflow/core/merge"
	"crewflow/core/model"
	"crewflow/core/phrase"
	"crewflow/core/progress"
)

func mergeCommand(args []string, c console) error {
	flags := flag.NewFlagSet("merge", flag.ContinueOnError)
	prefer := flags.String("prefer", "", "settle every clash for `ours` or theirs")
	answers := &opener{answers: map[string]string{}}
	flags.Func("choose", "settle what a progress sheet leaves open, as `KEY=VALUE`, such as dates=dmy", answers.choose)
	files, err := parseArguments(flags, args, c, "OURS", "THEIRS", "OUT.json")
	if err != nil {
		return err
	}
	side, known := map[string]merge.Side{"": merge.Undecided, "ours": merge.Ours, "theirs": merge.Theirs}[*prefer]
	if !known {
		return misuse("--prefer must be ours or theirs")
	}
	if !strings.EqualFold(filepath.Ext(files[2]), ".json") {
		return misuse("OUT must end in .json")
	}
	ours, err := load(files[0], intake.Options{}, c)
	if err != nil {
		return err
	}
	theirs, err := loadCopy(files[1], ours, answers.answers, c)
	if err != nil {
		return err
	}
	m, err := merge.Compare(ours, theirs)
	if err != nil {
		return fmt.Errorf("%s: %w", files[1], err)
	}
	m.Prefer(side)
	data, err := mergedFile(ours, m)
	if err != nil {
		return err
	}
	if err := replaceFile(files[2], data); err != nil {
		return fmt.Errorf("%s was not written: %w", files[2], err)
	}
	if ours.WithoutMoney && !theirs.WithoutMoney {
		c.warn(files[0] + " holds no money, so neither does " + files[2] + "; give the priced copy first to keep its money")
	}
	for _, note := range m.Notes {
		c.warn(printable(note.String()))
	}
	return reportMerge(ours, m, c)
}

// loadCopy reads a progress sheet as a copy of our job, and any other file as the project that it holds.
func loadCopy(path string, ours *model.Project, answers map[string]string, c console) (*model.Project, error) {
	data, err := readFile(path)
	if err != nil {
		return nil, err
	}
	kind, err := intake.KindOf(data)
	if err != nil || kind != intake.Table && !records.Is(data) {
		return load(path, intake.Options{}, c)
	}
	report := records.ReadCopy(data, ours, answers)
	if report.Project == nil {
		report.Whole = true // so that no advice on bid tables is given
		return nil, fmt.Errorf("%s: %s", path, explain(report))
	}
	for _, note := range report.Notes {
		c.warn(path + ": " + note)
	}
	return report.Project, nil
}

func mergedFile(ours *model.Project, m *merge.Merge) ([]byte, error) {
	if clashes := m.Clashes(); len(clashes) > 0 {
		lines := []string{"nothing was written, since the copies clash; --prefer ours or --prefer theirs settles it:"}
		for _, d := range clashes {
			lines = append(lines, describeDifference(ours, d))
		}
		return nil, errors.New(strings.Join(lines, "\n  "))
	}
	merged, err := m.Project()
	if err != nil {
		return nil, err
	}
	result, err := evaluate.Plan(merged, merged.StartingPlan())
	if err != nil {
		return nil, err
	}
	if len(merged.Forecasts) > 0 && !merged.Equal(ours) {
		progress.KeepForecast(merged, result) // a job that keeps its forecasts goes on doing so
	}
	return projectfile.Encode(merged)
}

func reportMerge(ours *model.Project, m *merge.Merge, c console) error {
	var taken [merge.Sale + 1]int
	for _, d := range m.Differences {
		if d.Take == merge.Theirs {
			taken[d.Kind]++
		} else {
			c.warn("kept ours: " + describeDifference(ours, d))
		}
	}
	_, err := fmt.Fprintf(c.out, "Status date %s. Records taken: %d. Holds: %d. Sales: %d.\n",
		dayIn(ours, m.StatusDay), taken[merge.Record], taken[merge.Hold], taken[merge.Sale])
	return err
}

func dayIn(p *model.Project, day int) string {
	if p.Calendar == nil {
		return "day " + strconv.Itoa(day)
	}
	return p.Calendar.Timeline().Date(day).String()
}

func describeDifference(p *model.Project, d merge.Difference) string {
	both := phrase.Text("ours " + describeValue(p, d, d.Ours) + "; theirs " + describeValue(p, d, d.Theirs))
	if d.Kind == merge.Sale {
		return printable(p.FaultOf(model.Place{Unit: d.Work.Unit + 1}, both).Error())
	}
	return printable(d.Work.Fault(p, both).Error())
}

func describeValue(p *model.Project, d merge.Difference, v merge.Value) string {
	switch {
	case v.Day != nil && d.Kind == merge.Sale:
		return "is sold on " + dayIn(p, *v.Day)
	case v.Day != nil:
		return "is held until " + dayIn(p, *v.Day)
	case v.Actual == nil:
		return "has no " + [...]string{merge.Record: "record", merge.Hold: "hold", merge.Sale: "sale"}[d.Kind]
	}
	a := v.Actual
	text := "started " + dayIn(p, a.Start)
	switch {
	case a.UnderWay():
		text += ", days left " + strconv.Itoa(a.RemainingDays)
	case p.Calendar == nil:
		text += ", finished " + dayIn(p, a.Finish)
	default:
		text += ", finished " + dayIn(p, a.Finish-1)
	}
	if !d.Work.OnSite() {
		text += fmt.Sprintf(", by %s, gang %d", d.Work.In(p).Bidder(a.Mode).Tell(), a.Crew+1)
	}
	if a.Cost != nil {
		text += ", cost " + money(*a.Cost)
	}
	return text
}
