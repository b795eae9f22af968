//go:build js && wasm

// Command sheets runs the importers and exporters in a web worker. It is a module of its own so that it loads only on first use.
package main

import (
	"crewflow/site/sheets/server"
	"crewflow/wasm/internal/rpc"
)

func main() { rpc.Serve(server.Handle) }
