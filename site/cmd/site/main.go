// Command site builds, serves and packages the static site. build.sh runs it.
package main

import (
	"context"
	"fmt"
	"os"
	"os/signal"
	"path/filepath"
	"strconv"

	"crewflow/site/internal/dist"
	"crewflow/site/internal/host"
)

func main() {
	if err := run(os.Args[1:]); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

func run(args []string) error {
	root, err := dist.Root()
	if err != nil {
		return err
	}
	site, err := dist.Build(root)
	if err != nil {
		return err
	}
	if err := site.Write(filepath.Join(root, "dist")); err != nil {
		return err
	}
	fmt.Println("app.wasm.gz", len(site.Files["app.wasm.gz"]), "app.js gzipped", len(dist.Gzip(site.Files["app.js"])))
	if len(args) == 0 || args[0] != "serve" {
		return nil
	}
	port := 0
	if len(args) > 1 {
		if port, err = strconv.Atoi(args[1]); err != nil {
			return err
		}
	}
	server, err := host.Start(port, host.Files(site.Files))
	if err != nil {
		return err
	}
	defer server.Close()
	fmt.Println(server.URL)
	interrupted, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	defer stop()
	<-interrupted.Done()
	return nil
}
