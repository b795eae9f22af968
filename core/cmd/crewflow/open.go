package main

import (
	"cmp"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"crewflow/core/format/intake"
	"crewflow/core/format/pieces"
	"crewflow/core/format/projectfile"
	"crewflow/core/model"
)

// opener loads PROJECT for every command.
type opener struct {
	over, programme string
	answers         map[string]string
	likely          bool
}

// newOpener adds the flags that say how to read PROJECT.
func newOpener(flags *flag.FlagSet) *opener {
	o := &opener{answers: map[string]string{}}
	flags.StringVar(&o.over, "over", "", "put the quotes, programme or list of plots into this project `file`, and keep the rest of it")
	flags.StringVar(&o.programme, "programme", "", "take the days and links from this table or Microsoft Project XML `file`, for every bid that has none")
	flags.Func("choose", "settle what a table leaves open, as `KEY=VALUE`; repeat it for each: decimal=point|comma, dates=dmy|mdy,\n"+
		"encoding=windows-1250|windows-1252, conflicts=first|last, sheet=NAME, header=ROW|none, start=YYYY-MM-DD, types=yes, or a column such as cost=E;\n"+
		"any other question prints the flags that answer it; 2/KEY is for the second file alone", o.choose)
	flags.BoolVar(&o.likely, "accept-likely", false, "take the likely answer to each question about a bid table, and list what was taken")
	return o
}

// choose refuses what no reader would look at, since a mistyped answer would be ignored.
func (o *opener) choose(text string) error {
	key, value, _ := strings.Cut(text, "=")
	allowed, fixed := map[string][]string{
		intake.Decimal: {"point", "comma"}, intake.Dates: {"dmy", "mdy"}, intake.Types: {intake.Yes}, intake.Missing: {intake.Later},
		intake.Encoding:  {"windows-1250", "windows-1251", "windows-1252", "windows-1253", "windows-1254", "windows-1257"},
		intake.Conflicts: {"first", "last"}, intake.BlankNames: {"above"},
		intake.Scale: {"1", "100", "1000", "10000", "100000", "1000000", "10000000", "100000000", "1000000000"},
	}[key]
	switch {
	case value == "":
		return errors.New("it must be KEY=VALUE, such as decimal=comma")
	case fixed && !slices.Contains(allowed, value):
		return fmt.Errorf("%s must be %s", key, strings.Join(allowed, " or "))
	case !fixed && !intake.IsKey(key):
		return fmt.Errorf("%q is not a key; --help lists them, and the columns are %v", key, intake.Fields())
	}
	o.answers[key] = value
	return nil
}

// open returns the project; with a planPath, the plan in that file replaces its own.
func (o *opener) open(path, planPath string, c console) (*model.Project, error) {
	return o.openAll([]string{path}, planPath, c)
}

// openAll is open for files that are read as one job.
func (o *opener) openAll(paths []string, planPath string, c console) (*model.Project, error) {
	options := intake.Options{Answers: o.answers, AcceptLikely: o.likely}
	var err error
	if o.over != "" {
		if options.Over, err = load(o.over, intake.Options{}, c); err != nil {
			return nil, err
		}
	}
	project, err := o.assemble(paths, options, c)
	if err != nil || planPath == "" {
		return project, err
	}
	data, err := readFile(planPath)
	if err != nil {
		return nil, err
	}
	plan, err := projectfile.ReadPlan(data, project)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", planPath, err)
	}
	project.Plan = &plan
	return project, nil
}

func (o *opener) assemble(paths []string, options intake.Options, c console) (*model.Project, error) {
	files, err := readFiles(paths)
	if err != nil {
		return nil, err
	}
	if o.programme == "" {
		return readJob(files, options, c)
	}
	// A project takes a programme as it would with --over.
	if len(files) == 1 && options.Over == nil {
		if report := pieces.Read(files, intake.Options{}); report.Whole && report.Project != nil {
			files, options.Over = nil, report.Project
		}
	}
	data, err := readFile(o.programme)
	if err != nil {
		return nil, err
	}
	return readJob(append(files, intake.File{Name: o.programme, Data: data, Programme: true}), options, c)
}

func load(path string, options intake.Options, c console) (*model.Project, error) {
	files, err := readFiles([]string{path})
	if err != nil {
		return nil, err
	}
	return readJob(files, options, c)
}

func readFiles(paths []string) (files []intake.File, err error) {
	for _, path := range paths {
		data, err := readFile(path)
		if err != nil {
			return nil, err
		}
		files = append(files, intake.File{Name: path, Data: data})
	}
	return files, nil
}

// readJob reads some files as one project, and tells of all that was noted.
func readJob(files []intake.File, options intake.Options, c console) (*model.Project, error) {
	path, about := files[0].Name, ""
	if len(files) == 1 && !files[0].Programme {
		about = path + ": " // of several files, the report names each
	}
	options.Name = strings.ToValidUTF8(strings.TrimSuffix(filepath.Base(path), filepath.Ext(path)), "?")
	report := pieces.Read(files, options)
	if report.Project != nil || report.Whole && len(report.Remarks) == 0 {
		for _, note := range report.Notes {
			c.warn(about + note)
		}
	}
	if report.Project == nil {
		return nil, errors.New(about + explain(report))
	}
	for _, change := range report.Changes {
		c.warn(about + "changed: " + change.String())
	}
	for _, q := range report.Questions {
		if q.Key == "keep" && q.Answer != intake.None && options.Answers[q.Key] == "" {
			c.warn(about + "the project keeps bids that are not in the table; --choose keep=none removes them")
		}
	}
	for _, lack := range report.Lacks {
		c.warn(about + "still missing: " + lack.String())
	}
	if report.Whole && options.Over != nil {
		c.warn(path + " holds a whole project, so --over has no effect")
	}
	if !report.Whole && options.Over == nil {
		report.Project.BecomeNewJob()
	}
	return report.Project, nil
}

// explain lists every fault, and every question with the flags that answer it.
func explain(report *intake.Report) string {
	var lines []string
	for _, fault := range report.Faults {
		lines = append(lines, fault.Error())
	}
	open := report.Open()
	for _, q := range open {
		line := q.Text
		for _, choice := range q.Choices {
			answer := q.Key + "=" + choice.Value
			if strings.ContainsAny(answer, " *()&;'") {
				answer = `"` + answer + `"`
			}
			line += fmt.Sprintf("\n    --choose %-22s %s", answer, choice.Label)
			if choice.Value == q.Likely {
				line += " (likely)"
			}
		}
		if q.Entry == intake.NumberEntry {
			line += fmt.Sprintf("\n    --choose %s=NUMBER", q.Key)
		}
		lines = append(lines, line)
	}
	message := strings.Join(lines, "\n  ")
	if len(lines) > 1 {
		message = fmt.Sprintf("%d things to settle:\n  %s", len(lines), message)
	}
	if slices.ContainsFunc(open, func(q intake.Question) bool { return q.Likely != "" }) {
		message += "\n  --accept-likely takes the answers marked as likely."
	}
	if slices.ContainsFunc(open, func(q intake.Question) bool { return strings.Contains(q.Key, "@") }) {
		message += "\n  --choose conflicts=first or conflicts=last settles all contradictions at once."
	}
	undated := func(text string) bool {
		return strings.Contains(text, `"Days"`) || strings.Contains(text, "how long it takes")
	}
	if undated(message) && !report.Whole {
		message += "\n  --programme FILE gives the days for bids that have none; --choose missing=later leaves them for later."
	}
	if slices.ContainsFunc(report.Faults, func(f intake.Fault) bool { return strings.HasPrefix(f.Cause, "no column") }) {
		message += "\n  Name a column by its letter or heading, as in --choose cost=E."
	}
	if slices.ContainsFunc(report.Faults, func(f intake.Fault) bool { return strings.Contains(f.Cause, "no calendar") }) && !report.Whole {
		message += "\n  --over PROJECT reads the table with that project's calendar; --choose start=YYYY-MM-DD makes one, Monday to Friday."
	}
	return message
}

// readFile stops one byte past the size limit, which is enough for a reader to refuse the file.
func readFile(path string) ([]byte, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }()
	if info, err := file.Stat(); err == nil && info.Size() > model.MaxProjectBytes {
		return nil, fmt.Errorf("%s: %w", path, cmp.Or(intake.Advice(path), intake.ErrTooLarge))
	}
	return io.ReadAll(io.LimitReader(file, model.MaxProjectBytes+1))
}
