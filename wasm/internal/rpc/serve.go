//go:build js && wasm

package rpc

import "github.com/hack-pad/safejs"

// sendFunction is the global that the worker script defines.
const sendFunction = "crewflowSend"

// InWorker reports whether the program runs in a web worker.
func InWorker() bool {
	send, err := safejs.Global().Get(sendFunction)
	return err == nil && !send.IsUndefined()
}

// Serve answers the Client's requests, one at a time. An empty update only tells the Client that the worker
// is alive. Serve returns when it cannot reach the page; main should then end, which the Client reports.
func Serve(handle func(request []byte, update func([]byte)) []byte) {
	requests := make(chan safejs.Value, 1) // a Client never has two in flight
	listener, err := safejs.FuncOf(func(_ safejs.Value, args []safejs.Value) any {
		requests <- args[0]
		return nil
	})
	if err != nil {
		return
	}
	defer listener.Release()
	if err = safejs.Global().Set("onmessage", listener); err == nil {
		err = send("ready", nil)
	}
	for err == nil {
		var request []byte
		if request, err = bytesAt(<-requests, "data"); err == nil {
			// If an update cannot be sent, neither can the reply, which ends the loop.
			err = send("reply", handle(request, func(update []byte) { _ = send("update", update) }))
		}
	}
}

func send(kind string, bytes []byte) error {
	array, err := toArray(bytes)
	if err == nil {
		_, err = safejs.Global().Call(sendFunction, kind, array)
	}
	return err
}
