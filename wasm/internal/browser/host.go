//go:build js && wasm

package browser

import (
	"cmp"
	"encoding/json"

	"github.com/hack-pad/safejs"

	"crewflow/core/solve"
	"crewflow/site"
	"crewflow/wasm/internal/rpc"
)

// script is the object that host.js calls crewflowHost.
type script struct{ safejs.Value }

// text calls a function that returns a string.
func (s script) text(function string, args ...any) (string, error) {
	value, err := s.Call(function, args...)
	if err != nil {
		return "", err
	}
	return value.String()
}

// textOrEmpty is text for a function whose failure the caller takes as no answer.
func (s script) textOrEmpty(function string, args ...any) string {
	answer, _ := s.text(function, args...)
	return answer
}

func (s script) yes(function string, args ...any) (bool, error) {
	value, err := s.Call(function, args...)
	if err != nil {
		return false, err
	}
	return value.Truthy()
}

func newHost(page safejs.Value) (site.Host, error) {
	host := site.Host{}
	value, err := safejs.Global().Get("crewflowHost")
	if err != nil {
		return host, err
	}
	s := script{value}
	if host.Embedded, err = s.yes("embedded"); err != nil {
		return host, err
	}
	host.LocaleOf = func(language string) site.Locale {
		if described := site.DefaultLocale(); json.Unmarshal([]byte(s.textOrEmpty("locale", language)), &described) == nil {
			return described
		}
		return site.DefaultLocale()
	}
	stored, err := safejs.Global().Get("crewflowStore")
	if err != nil {
		return host, err
	}
	host.Store = store{script{stored}}
	host.Language, host.Catalogue = s.textOrEmpty("language"), catalogue
	host.MoneyPattern = func(currency string) string { return s.textOrEmpty("moneyPattern", currency) }
	host.Address = func() string { return s.textOrEmpty("address") }
	host.Repaint = func() { _, _ = page.Call("repaint") } // it only sets a timer
	host.Download = func(name, mime string, data []byte) {
		if err := s.download(name, mime, data); err != nil {
			panic(err) // the page turns it into a notice
		}
	}
	host.Searchers = s.searcherPool()
	remotes := map[string]solve.Remote{}
	host.Remote = func(kind string) solve.Remote {
		if remotes[kind] == nil {
			remotes[kind] = rpc.Start(rpc.Kind(kind))
		}
		return remotes[kind]
	}
	return host, nil
}

// searcherPool returns a function that hands out search workers, starting those that it lacks.
func (s script) searcherPool() func(count int) []solve.Remote {
	usual := 1
	if value, err := s.Call("searchWorkers"); err == nil {
		usual = max(1, whole(value))
	}
	var pool []solve.Remote
	return func(count int) []solve.Remote {
		count = cmp.Or(count, usual)
		for len(pool) < count {
			pool = append(pool, rpc.Start(rpc.Search))
		}
		return pool[:count]
	}
}

func (s script) download(name, mime string, data []byte) error {
	constructor, err := safejs.Global().Get("Uint8Array")
	if err != nil {
		return err
	}
	array, err := constructor.New(len(data))
	if err != nil {
		return err
	}
	if _, err = safejs.CopyBytesToJS(array, data); err != nil {
		return err
	}
	_, err = s.Call("download", name, mime, array)
	return err
}
