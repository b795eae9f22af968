//go:build unix

// Command browsers runs the main job in Firefox and WebKit, in each of the ways that Crewflow is delivered.
// Its arguments name the browsers to try; the default is both. docs/browsers.md says what it needs.
// When SCREENSHOTS names a directory, it saves a picture after each check.
package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"path/filepath"

	"crewflow/site/internal/dist"
)

var launchers = map[string]func(ctx context.Context, dir string) (*browser, error){"firefox": startFirefox, "webkit": startWebKit}

func main() {
	names := os.Args[1:]
	if len(names) == 0 {
		names = []string{"firefox", "webkit"}
	}
	for _, name := range names {
		if launchers[name] == nil {
			fmt.Fprintln(os.Stderr, "usage: ./build.sh browsers [firefox] [webkit]")
			os.Exit(2)
		}
	}
	if err := run(names); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

func run(names []string) error {
	root, err := dist.Root()
	if err != nil {
		return err
	}
	site, err := dist.Build(root)
	if err != nil {
		return err
	}
	dir, err := os.MkdirTemp("", "crewflow-browsers")
	if err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(dir) }()
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	defer stop()
	for _, name := range names {
		err = errors.Join(err, try(ctx, name, site, dir))
	}
	return err
}

func try(ctx context.Context, name string, site *dist.Site, dir string) error {
	b, err := launchers[name](ctx, dir)
	if err != nil {
		return fmt.Errorf("%s: %w", name, err)
	}
	defer b.quit()
	fmt.Println(name, b.version)
	var failed error
	for _, c := range checks {
		var outcome string
		if err := c.runIn(b, site, dir); err != nil {
			outcome, failed = "FAILED: "+err.Error(), fmt.Errorf("%s failed a check", name)
		} else {
			outcome = "ok  " + b.searchStatus()
		}
		fmt.Printf("  %-26s %s\n", c.name, outcome)
		if pictures := os.Getenv("SCREENSHOTS"); pictures != "" {
			failed = errors.Join(failed, b.screenshot(filepath.Join(pictures, name+" "+c.name+".png")))
		}
	}
	return failed
}
