package main

import (
	"flag"
	"os"
	"path/filepath"

	"crewflow/core/format/projectfile"
)

func convertCommand(args []string, c console) error {
	flags := flag.NewFlagSet("convert", flag.ContinueOnError)
	planPath := flags.String("plan", "", planFlagHelp)
	opener := newOpener(flags)
	files, err := parseArguments(flags, args, c, "PROJECT", "OUT")
	if err != nil {
		return err
	}
	if filepath.Ext(files[1]) != ".json" {
		return misuse("OUT must end in .json")
	}
	project, err := opener.open(files[0], *planPath, c)
	if err != nil {
		return err
	}
	return os.WriteFile(files[1], projectfile.Write(project), 0o644)
}
