package main

import (
	"flag"
	"fmt"

	"crewflow/core/evaluate"
	"crewflow/core/format/resultjson"
)

const (
	planFlagHelp = "take the plan from this `file`, a result or a project"
	jsonFlagHelp = "print one JSON object"
)

func evaluateCommand(args []string, c console) error {
	flags := flag.NewFlagSet("evaluate", flag.ContinueOnError)
	planPath := flags.String("plan", "", planFlagHelp)
	asJSON := flags.Bool("json", false, jsonFlagHelp)
	opener := newOpener(flags)
	files, err := parseArguments(flags, args, c, "PROJECT")
	if err != nil {
		return err
	}
	project, err := opener.open(files[0], *planPath, c)
	if err != nil {
		return err
	}
	result, err := evaluate.Plan(project, project.StartingPlan())
	if err != nil {
		return fmt.Errorf("%s: %w", files[0], err)
	}
	for _, warning := range result.Warnings(project) {
		c.warn(warning.Error())
	}
	if !result.Feasible {
		c.warn(overLimit(project, result))
	}
	if *asJSON {
		return c.printJSON(resultjson.Evaluation(result))
	}
	return newReport(project, result, nil).print(c.out)
}

func (c console) printJSON(object []byte, err error) error {
	if err == nil {
		_, err = fmt.Fprintf(c.out, "%s\n", object)
	}
	return err
}
