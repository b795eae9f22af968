//go:build js && wasm

package rpc

import (
	"errors"
	"fmt"

	"github.com/hack-pad/safejs"
)

type message struct {
	bytes []byte
	final bool
}

// worker is the page's end of one web worker. WebAssembly has one thread, so it needs no lock.
type worker struct {
	kind     Kind
	handle   safejs.Value
	listener safejs.Func
	started  bool // its code has arrived
	ready    bool // it is serving
	lost     error
	inbox    []message // a slice, because a JavaScript callback must never block
	news     chan struct{}
}

func spawn(kind Kind) *worker {
	w := &worker{kind: kind, news: make(chan struct{}, 1)}
	listener, err := safejs.FuncOf(func(_ safejs.Value, args []safejs.Value) any {
		if err := w.receive(args[0]); err != nil {
			w.stop(fmt.Errorf("the %s worker failed: %w", kind, err))
		}
		w.wake()
		return nil
	})
	if err == nil {
		w.handle, err = safejs.Global().Call("crewflowStartWorker", string(kind), listener)
	}
	if err != nil {
		w.lost = fmt.Errorf("the %s worker could not start: %w", kind, err)
		return w
	}
	w.listener = listener
	return w
}

func (w *worker) receive(data safejs.Value) error {
	kind, err := text(data, "type")
	if err != nil {
		return err
	}
	switch kind {
	case "started":
		w.started = true
	case "ready":
		w.ready = true
	case "update", "reply":
		bytes, err := bytesAt(data, "bytes")
		if err != nil {
			return err
		}
		w.inbox = append(w.inbox, message{bytes: bytes, final: kind == "reply"})
	default:
		cause, _ := text(data, "cause")
		return errors.New(cause)
	}
	return nil
}

func (w *worker) wake() {
	select {
	case w.news <- struct{}{}:
	default:
	}
}

func (w *worker) next() (message, bool) {
	if len(w.inbox) == 0 {
		return message{}, false
	}
	m := w.inbox[0]
	w.inbox = w.inbox[1:]
	return m, true
}

func (w *worker) send(request []byte) error {
	array, err := toArray(request)
	if err == nil {
		_, err = w.handle.Call("send", array)
	}
	return err
}

func (w *worker) stop(cause error) {
	if w.lost != nil {
		return
	}
	w.lost = cause
	_, _ = w.handle.Call("stop") // terminating a worker cannot fail
	w.listener.Release()
	w.wake()
}
