//go:build js && wasm

// Command app is the page and, when started in a web worker, a search worker.
package main

import (
	"crewflow/site"
	"crewflow/wasm/internal/browser"
	"crewflow/wasm/internal/rpc"
)

func main() {
	if rpc.InWorker() {
		rpc.Serve(site.SearchWorker())
		return
	}
	if err := browser.Start(); err != nil {
		panic(err) // the loader shows the cause
	}
	select {}
}
