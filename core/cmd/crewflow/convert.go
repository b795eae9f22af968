package main

import (
	"cmp"
	"errors"
	"flag"
	"fmt"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"crewflow/core/evaluate"
	"crewflow/core/format/csvfile"
	"crewflow/core/format/msproject"
	"crewflow/core/format/projectfile"
	"crewflow/core/format/workbook"
	"crewflow/core/model"
)

// conversion is what OUT is to hold.
type conversion struct {
	extension string
	table     string
	csv       csvfile.Options
	handout   handout
}

func convertCommand(args []string, c console) error {
	var to conversion
	flags := flag.NewFlagSet("convert", flag.ContinueOnError)
	planPath := flags.String("plan", "", planFlagHelp)
	flags.StringVar(&to.table, "table", "", "what OUT.csv holds: bids (the default), "+tableNames())
	to.handout.define(flags)
	flags.BoolVar(&to.csv.DecimalComma, "decimal-comma", false, "write OUT.csv with semicolons and decimal commas")
	withoutMoney := flags.Bool("without-money", false, "take every cost, price, penalty and payment term out of OUT")
	opener := newOpener(flags)
	inputs, out, err := convertArguments(flags, args, opener, c)
	if err != nil {
		return err
	}
	switch to.extension = strings.ToLower(filepath.Ext(out)); {
	case !slices.Contains([]string{".json", ".csv", ".xlsx", ".xml", ".ics"}, to.extension):
		return misuse("OUT must end in .json, .csv, .xlsx, .xml or .ics")
	case to.table != "" && to.table != "bids" && tableNamed(to.table) == nil:
		return misuse("--table must be bids, %s", tableNames())
	case to.extension != ".csv" && (to.table != "" || to.csv.DecimalComma):
		return misuse("--table and --decimal-comma are for OUT.csv")
	case to.extension == ".csv" && to.table == "" && *planPath != "":
		c.warn("a bid table holds no plan; --table schedule or --table cash-flow writes one")
	}
	if err := to.handout.check(flags, to); err != nil {
		return err
	}
	project, err := opener.openAll(inputs, *planPath, c)
	if err != nil {
		return err
	}
	if *withoutMoney {
		project = project.StripMoney()
	}
	data, err := to.encode(project, c)
	if err != nil {
		return fmt.Errorf("%s: %w", cmp.Or(append(inputs, opener.programme)...), err)
	}
	if err := replaceFile(out, data); err != nil {
		return fmt.Errorf("%s was not written: %w", out, err)
	}
	return nil
}

// convertArguments parts the files to be read from OUT. A programme needs no others.
func convertArguments(flags *flag.FlagSet, args []string, o *opener, c console) (inputs []string, out string, err error) {
	files, err := parseFlags(flags, args, c)
	switch {
	case err != nil:
		return nil, "", err
	case len(files) == 0:
		return nil, "", misuse("convert needs PROJECT")
	case len(files) == 1 && (o.programme == "" || strings.ToLower(filepath.Ext(files[0])) != ".json"):
		return nil, "", misuse("convert needs OUT")
	}
	inputs, out = files[:len(files)-1], files[len(files)-1]
	if _, err := os.Stat(out); err == nil && len(inputs) == 0 && o.over == "" {
		return nil, "", misuse("convert needs OUT, since %s exists", out)
	}
	// In "convert quotes/*.csv" the last quote would be written over.
	if _, err := os.Stat(out); err == nil && len(inputs) > 1 && strings.ToLower(filepath.Ext(out)) != ".json" {
		return nil, "", misuse("%s exists, and may be one of the quotes; end with OUT.json, or a file that is not there yet", out)
	}
	return slices.Clip(inputs), out, nil
}

func (to conversion) encode(p *model.Project, c console) ([]byte, error) {
	switch {
	case to.extension == ".json":
		return projectfile.Encode(p)
	case to.extension == ".xlsx":
		return workbook.Write(p)
	case to.extension == ".csv" && (to.table == "" || to.table == "bids"):
		return csvfile.EncodeBids(p, to.csv)
	}
	result, err := evaluate.Plan(p, p.StartingPlan())
	switch {
	case err != nil:
		return nil, err
	case to.extension == ".csv":
		return tableNamed(to.table).write(p, result, to)
	case to.extension == ".ics":
		return to.handout.calendar(p, result)
	}
	file, err := msproject.Export(p, result, model.DateOf(time.Now()))
	for _, remark := range file.Remarks {
		c.warn(remark.String())
	}
	return file.Data, err
}

// replaceFile writes beside the file and then renames, so that a failed write leaves the old one whole.
// It keeps that file's permissions, and follows a symbolic link to it.
func replaceFile(path string, data []byte) (err error) {
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}
	old, statErr := os.Stat(path)
	if statErr == nil && !old.Mode().IsRegular() {
		return errors.New("it is not a regular file")
	}
	if statErr == nil && old.Mode().Perm()&0o222 == 0 {
		return errors.New("it is read-only")
	}
	draft := filepath.Join(filepath.Dir(path), fmt.Sprintf(".crewflow-%x.part", rand.Uint64()))
	defer func() {
		if cause, ok := errors.AsType[*fs.PathError](err); ok {
			err = cause.Err // the draft's name would only puzzle
		}
	}()
	file, err := os.OpenFile(draft, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	if statErr == nil {
		_ = file.Chmod(old.Mode().Perm()) // some file systems have no permissions to keep
	}
	_, err = file.Write(data)
	if err = errors.Join(err, file.Sync(), file.Close()); err == nil {
		err = os.Rename(draft, path)
	}
	if err != nil {
		_ = os.Remove(draft)
	}
	return err
}
