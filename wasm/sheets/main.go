//go:build js && wasm

// Command sheets reads and writes workbooks in a web worker. It is a module of its own so that it loads only on first use.
package main

import (
	"crewflow/core/format/workbook"
	"crewflow/site/sheets"
	"crewflow/wasm/internal/rpc"
)

func main() {
	rpc.Serve(sheets.Server{Read: workbook.Read, Write: workbook.Write, Template: workbook.Template}.Handle)
}
