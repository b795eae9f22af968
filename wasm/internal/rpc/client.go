//go:build js && wasm

// Package rpc carries requests and replies, as bytes, between the page and its web workers.
package rpc

import (
	"context"
	"errors"
	"fmt"
	"time"
)

// Kind says which program a worker runs.
type Kind string

// The kinds of worker.
const (
	Search Kind = "search"
	Sheets Kind = "sheets"
)

// patience is for how many seconds a busy worker may send nothing before it counts as dead.
func (k Kind) patience() int {
	if k == Sheets {
		return 120
	}
	return 20
}

var errClosed = errors.New("the worker was closed")

// Client keeps one worker, and replaces it when it is lost.
type Client struct {
	kind   Kind
	worker *worker
	turn   chan struct{} // held for the length of a Call
	tick   time.Duration
	closed bool
}

// Start returns at once, and gets the worker ready in the background.
func Start(kind Kind) *Client {
	return &Client{kind: kind, worker: spawn(kind), turn: make(chan struct{}, 1), tick: time.Second}
}

// Call sends a request, passes on each update (update may be nil) and returns the reply. It blocks, so it
// must not run in a JavaScript callback. When ctx ends, or the worker dies or falls silent, Call returns an
// error, and the next Call gets a fresh worker. Calls that overlap take turns.
func (c *Client) Call(ctx context.Context, request []byte, update func([]byte)) ([]byte, error) {
	select {
	case c.turn <- struct{}{}:
		defer func() { <-c.turn }()
	case <-ctx.Done():
		return nil, ctx.Err()
	}
	if c.closed {
		return nil, errClosed
	}
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	if c.worker.lost != nil {
		c.worker = spawn(c.kind)
	}
	reply, err := c.exchange(ctx, request, update)
	if err != nil {
		c.worker.stop(err)
		if ctx.Err() != nil && !c.closed {
			c.worker = spawn(c.kind) // the user stopped a search, and will soon want another
		}
	}
	return reply, err
}

func (c *Client) exchange(ctx context.Context, request []byte, update func([]byte)) ([]byte, error) {
	// Silence is counted in ticks, not by the clock, so a tablet that slept does not blame its workers.
	ticker := time.NewTicker(c.tick)
	defer ticker.Stop()
	w, sent, silence := c.worker, false, 0
	for {
		for m, ok := w.next(); ok; m, ok = w.next() {
			if m.final {
				return m.bytes, nil
			}
			if update != nil && len(m.bytes) > 0 {
				update(m.bytes)
			}
		}
		if w.lost != nil {
			return nil, w.lost
		}
		if w.ready && !sent {
			if err := w.send(request); err != nil {
				return nil, err
			}
			sent = true
		}
		select {
		case <-ctx.Done():
			return nil, ctx.Err()
		case <-w.news:
			silence = 0
		case <-ticker.C:
			if w.started { // a slow download is not the worker's silence
				silence++
			}
			if silence > c.kind.patience() {
				return nil, fmt.Errorf("the %s worker stopped answering", c.kind)
			}
		}
	}
}

// Close ends the worker. A Call in progress returns an error, as do later ones.
func (c *Client) Close() {
	c.closed = true
	c.worker.stop(errClosed)
}
