// Command wasmrun runs a Go js/wasm program in headless Chromium, and passes on its arguments, output
// and exit status. The program gets no files, standard input or environment.
//
//	go build -o wasmrun ./site/cmd/wasmrun
//	GOOS=js GOARCH=wasm go test -count=1 -exec "$PWD/wasmrun" ./core/solve
//
// With -browser it only prints the browser that it would use.
package main

import (
	"context"
	_ "embed"
	"encoding/json"
	"fmt"
	"io"
	"os"

	"github.com/chromedp/cdproto/inspector"
	"github.com/chromedp/cdproto/runtime"
	"github.com/chromedp/chromedp"

	"crewflow/site/internal/chromium"
	"crewflow/site/internal/dist"
	"crewflow/site/internal/host"
)

//go:embed run.js
var runner string

func main() {
	status, err := run(os.Args[1:], os.Stdout, os.Stderr)
	if err != nil {
		fmt.Fprintln(os.Stderr, "wasmrun:", err)
		status = 1
	}
	os.Exit(status)
}

func run(args []string, stdout, stderr io.Writer) (status int, err error) {
	switch {
	case len(args) == 0:
		fmt.Fprintln(stderr, "usage: wasmrun PROGRAM.wasm [ARGUMENT...]")
		return 2, nil
	case args[0] == "-browser":
		path, err := chromium.Find()
		if err == nil {
			fmt.Fprintln(stdout, path)
		}
		return 0, err
	}
	program, err := os.ReadFile(args[0])
	if err != nil {
		return 0, err
	}
	goRuntime, err := dist.GoRuntime()
	if err != nil {
		return 0, err
	}
	server, err := host.Start(0, host.Files{
		"index.html":   []byte(`<!doctype html><script src="run.js"></script>`),
		"run.js":       []byte(goRuntime + runner),
		"program.wasm": program,
	})
	if err != nil {
		return 0, err
	}
	defer server.Close()
	browser, stop, err := chromium.Start()
	if err != nil {
		return 0, err
	}
	defer stop()

	tab, crash := context.WithCancel(browser)
	defer crash()
	// Listen sees every write before the exit status arrives, and in order.
	err = chromedp.Listen(tab, func(event any) {
		switch event := event.(type) {
		case *runtime.EventBindingCalled:
			relay(event.Payload, stdout, stderr)
		case *inspector.EventTargetCrashed:
			fmt.Fprintln(stderr, "wasmrun: the tab crashed")
			crash()
		}
	})
	if err == nil {
		_, err = chromedp.Call(tab, runtime.AddBinding, runtime.AddBindingParams{Name: "relay"})
	}
	if err == nil {
		err = chromedp.Do(tab, chromedp.Navigate(server.URL))
	}
	if err != nil {
		return 0, err
	}
	return chromium.Eval[int](tab, "runProgram("+chromium.Literal(args)+")")
}

func relay(payload string, stdout, stderr io.Writer) {
	var write struct {
		Descriptor int
		Bytes      []byte
	}
	if err := json.Unmarshal([]byte(payload), &write); err != nil {
		fmt.Fprintln(stderr, "wasmrun:", err)
		return
	}
	out := stderr
	if write.Descriptor == 1 {
		out = stdout
	}
	_, _ = out.Write(write.Bytes) // there is nowhere left to report a failure
}
