package main

import (
	"fmt"
	"os"
	"os/exec"
	"strings"
)

func (b *bench) importing() error {
	return b.relay("Parts of `fixed-200x20`, read natively; the median of 7 imports. Memory is all that an import allocates, which bounds its peak.", "run", "crewflow/core/format/internal/importbench")
}

func (b *bench) repaint() error {
	return b.relay("Milliseconds in Chromium from an edit to its repaint, saving included, as median (worst) of 15 edits.",
		"test", "crewflow/site/e2e", "-run", "^$", "-bench", "EditRepaint", "-benchtime", "1x")
}

// relay prints the table of a benchmark that lives beside the internal code it measures.
func (b *bench) relay(method string, goArguments ...string) error {
	command := exec.CommandContext(b.ctx, "go", goArguments...)
	command.Stderr = os.Stderr
	output, err := command.Output()
	if err != nil {
		return fmt.Errorf("%w\n%s", err, output)
	}
	fmt.Printf("\n%s\n\n", method)
	for line := range strings.Lines(string(output)) {
		if strings.HasPrefix(line, "|") {
			fmt.Print(line)
		}
	}
	return nil
}
