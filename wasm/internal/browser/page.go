//go:build js && wasm

// Package browser runs the page in a browser, through the scripts in site/assets/js.
package browser

import (
	"context"
	"encoding/json"
	"slices"
	"time"

	"github.com/hack-pad/safejs"

	"crewflow/core/model"
	"crewflow/site"
)

// warmUpDelay lets the first paint go ahead of the workers' start.
const warmUpDelay = 50 * time.Millisecond

// Start shows the page, and returns once it answers events.
func Start() error {
	page, err := safejs.Global().Get("crewflowPage")
	if err != nil {
		return err
	}
	host, err := newHost(page)
	if err != nil {
		return err
	}
	app, err := site.New(host)
	if err != nil {
		return err
	}
	exports, err := export(app)
	if err != nil {
		return err
	}
	if !host.Embedded {
		time.AfterFunc(warmUpDelay, func() {
			// With a single core, a warm-up would take it from the page.
			if workers := host.Searchers(0); len(workers) > 1 {
				_, _ = workers[0].Call(context.Background(), nil, nil) // a worker that fails here is replaced at the first search
			}
		})
	}
	_, err = page.Call("start", exports)
	return err
}

// export returns the object that page.d.ts calls CrewflowApp.
func export(app *site.App) (map[string]any, error) {
	exports := map[string]any{"maxFileBytes": model.MaxProjectBytes}
	for name, run := range map[string]func(args []safejs.Value) any{
		"render": func([]safejs.Value) any {
			frame := app.Render()
			rest, _ := json.Marshal(frame) // strings alone cannot fail
			return []any{frame.HTML, string(rest)}
		},
		"dispatch": func(args []safejs.Value) any {
			var event site.Event
			if json.Unmarshal([]byte(text(args[1])), &event) != nil {
				return []any{false, false}
			}
			prevent, urgent := app.Dispatch(whole(args[0]), event)
			return []any{prevent, urgent}
		},
		"signal": func(args []safejs.Value) any {
			app.Signal(text(args[0]), text(args[1]))
			return nil
		},
		"openFiles": func(args []safejs.Value) any {
			var files []site.File
			for file := range slices.Chunk(args, 3) {
				files = append(files, readFile(file[0], file[1], file[2]))
			}
			app.OpenFile(files...)
			return nil
		},
	} {
		function, err := safejs.FuncOf(func(_ safejs.Value, args []safejs.Value) any { return run(args) })
		if err != nil {
			return nil, err
		}
		exports[name] = safejs.Unsafe(function.Value())
	}
	return exports, nil
}

func readFile(name, size, data safejs.Value) site.File {
	file := site.File{Name: text(name), Size: whole(size)}
	if !data.IsNull() {
		file.Data = make([]byte, whole(size))
		copied, _ := safejs.CopyBytesToGo(file.Data, data)
		file.Data = file.Data[:copied]
	}
	return file
}

// text and whole read values whose types the page's own scripts guarantee.
func text(value safejs.Value) string {
	s, _ := value.String()
	return s
}

func whole(value safejs.Value) int {
	n, _ := value.Int()
	return n
}
