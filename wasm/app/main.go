//go:build js && wasm

// Command app is the page and, when started in a web worker, a search worker.
package main

import (
	"runtime"

	"crewflow/site"
	"crewflow/wasm/internal/browser"
	"crewflow/wasm/internal/rpc"
)

func main() {
	if rpc.InWorker() {
		rpc.Serve(site.SearchWorker())
		return
	}
	// Ballast spaces out garbage collections, which stop the page. Without it one falls in every few repaints.
	defer runtime.KeepAlive(make([]byte, 24<<20))
	if err := browser.Start(); err != nil {
		panic(err) // the loader shows the cause
	}
	select {}
}
