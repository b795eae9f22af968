//go:build js && wasm

package rpc

import (
	"context"
	"testing"
	"time"

	"github.com/hack-pad/safejs"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// fakeWorkers stands in for the loader. A worker does as its request says.
const fakeWorkers = `
	self.alive = 0;
	self.crewflowStartWorker = (kind, receive) => {
		let stopped = false;
		const post = (type, text = "") => setTimeout(() => stopped || receive({type, cause: text, bytes: new TextEncoder().encode(text)}));
		alive++;
		post("started");
		post("ready");
		return {
			send(bytes) {
				const request = new TextDecoder().decode(bytes);
				post("update", "");
				post("update", "working");
				if (request === "die") post("failed", "out of memory");
				else if (request !== "hang") post("reply", request + " done");
			},
			stop() { stopped = true; alive--; },
		};
	};`

func evaluate(t *testing.T, script string) safejs.Value {
	t.Helper()
	value, err := safejs.Global().Call("eval", script)
	require.NoError(t, err)
	return value
}

func startFake(t *testing.T) *Client {
	t.Helper()
	evaluate(t, fakeWorkers)
	c := Start(Search)
	t.Cleanup(c.Close)
	return c
}

func assertAlive(t *testing.T, want int) {
	t.Helper()
	alive, err := evaluate(t, "alive").Int()
	require.NoError(t, err)
	assert.Equal(t, want, alive)
}

func assertServes(t *testing.T, c *Client) {
	t.Helper()
	var updates []string
	reply, err := c.Call(t.Context(), []byte("job"), func(update []byte) { updates = append(updates, string(update)) })
	require.NoError(t, err)
	assert.Equal(t, "job done", string(reply))
	assert.Equal(t, []string{"working"}, updates, "heartbeats are not passed on")
	assertAlive(t, 1)
}

func TestDeadWorkerIsReportedAndReplaced(t *testing.T) {
	c := startFake(t)
	assertServes(t, c)
	_, err := c.Call(t.Context(), []byte("die"), nil)
	require.EqualError(t, err, "the search worker failed: out of memory")
	assertServes(t, c)
}

func TestSilentWorkerIsReportedAndReplaced(t *testing.T) {
	c := startFake(t)
	c.tick = time.Millisecond
	_, err := c.Call(t.Context(), []byte("hang"), nil)
	require.EqualError(t, err, "the search worker stopped answering")
	c.tick = time.Second
	assertServes(t, c)
}

func TestCancelledCallEndsTheBusyWorker(t *testing.T) {
	c := startFake(t)
	busy := c.worker
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	_, err := c.Call(ctx, []byte("hang"), func([]byte) { cancel() })
	require.ErrorIs(t, err, context.Canceled)
	assert.NotSame(t, busy, c.worker)
	assertServes(t, c)
}

func TestOverlappingCallsTakeTurns(t *testing.T) {
	c := startFake(t)
	other := make(chan []byte)
	go func() {
		reply, _ := c.Call(t.Context(), []byte("other"), nil)
		other <- reply
	}()
	assertServes(t, c)
	assert.Equal(t, "other done", string(<-other))
}

func TestCloseEndsTheCallAndTheWorker(t *testing.T) {
	c := startFake(t)
	_, err := c.Call(t.Context(), []byte("hang"), func([]byte) { c.Close() })
	require.ErrorIs(t, err, errClosed)
	_, err = c.Call(t.Context(), []byte("job"), nil)
	require.ErrorIs(t, err, errClosed)
	assertAlive(t, 0)
}
