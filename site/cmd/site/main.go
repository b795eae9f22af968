// Command site builds, serves and packages the static site. build.sh runs it.
package main

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"net/http"
	"os"
	"os/signal"
	"path/filepath"
	"strconv"
	"syscall"

	"crewflow/site/internal/dist"
	"crewflow/site/internal/host"
)

// usualPort is tried first, because the browser keeps stored projects by address, port included.
const usualPort = 8080

func main() {
	command, port, err := parse(os.Args[1:])
	if err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(2)
	}
	if err := run(command, port); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

// parse returns a nil port when none is given.
func parse(args []string) (command string, port *int, err error) {
	switch {
	case len(args) == 1 && (args[0] == "build" || args[0] == "package" || args[0] == "serve"):
		return args[0], nil, nil
	case len(args) == 2 && args[0] == "serve":
		number, err := strconv.ParseUint(args[1], 10, 16)
		if err != nil {
			return "", nil, fmt.Errorf("the port must be a number from 0 to 65535, not %q", args[1])
		}
		return args[0], new(int(number)), nil
	}
	return "", nil, errors.New("usage: ./build.sh [serve [PORT] | package]")
}

func run(command string, port *int) error {
	root, err := dist.Root()
	if err != nil {
		return err
	}
	site, err := dist.Build(root)
	if err != nil {
		return err
	}
	if command == "package" {
		fmt.Fprintln(os.Stderr, "Writing the Brotli copies, which takes a minute or two.")
		site = site.WithBrotli(11)
	}
	dir := filepath.Join(root, "dist")
	if err := site.Write(dir); err != nil {
		return err
	}
	site.PrintSizes(os.Stdout)
	switch command {
	case "serve":
		return serve(dir, port)
	case "package":
		return pack(site, filepath.Join(root, "crewflow-site.zip"))
	}
	return nil
}

func pack(site *dist.Site, path string) error {
	var archive bytes.Buffer
	if err := site.Zip(&archive); err != nil {
		return err
	}
	if err := os.WriteFile(path, archive.Bytes(), 0o644); err != nil {
		return err
	}
	fmt.Printf("Wrote %s (%.1f MB).\n", filepath.Base(path), float64(archive.Len())/1e6)
	return nil
}

func serve(dir string, port *int) error {
	files := http.FileServer(http.Dir(dir))
	// It reads from disk and forbids reuse unchecked, so a build in another terminal shows up as an update.
	handler := http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Cache-Control", "no-cache")
		files.ServeHTTP(w, r)
	})
	var server *host.Server
	var err error
	if port != nil {
		server, err = host.Start(*port, handler)
	} else if server, err = host.Start(usualPort, handler); err != nil {
		server, err = host.Start(0, handler)
	}
	if err != nil {
		return fmt.Errorf("cannot serve: %w; choose another port, as in ./build.sh serve 8123", err)
	}
	defer server.Close()
	fmt.Printf("Crewflow is at %s (Ctrl-C stops it)\n", server.URL)
	interrupted, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	defer stop()
	<-interrupted.Done()
	return nil
}
