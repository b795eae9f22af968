//go:build js && wasm

package browser

import (
	"errors"

	"github.com/hack-pad/safejs"
)

// catalogue fetches a language's translations. It blocks, so it must not run in a JavaScript callback.
func catalogue(language string) ([]byte, error) {
	type answer struct{ text, failure string }
	answers := make(chan answer, 1)
	done, err := safejs.FuncOf(func(_ safejs.Value, args []safejs.Value) any {
		answers <- answer{text(args[0]), text(args[1])}
		return nil
	})
	if err != nil {
		return nil, err
	}
	defer done.Release()
	if _, err = safejs.Global().Call("crewflowCatalogue", language, done); err != nil {
		return nil, err
	}
	got := <-answers
	if got.failure != "" {
		return nil, errors.New(got.failure)
	}
	return []byte(got.text), nil
}
