package state

import (
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
)

// Store is the browser's key-value storage. What is set can be got at once.
type Store interface {
	// Get returns "" for a key that is not there.
	Get(key string) (string, error)
	Set(key, value string) error
	Remove(key string) error
	Keys() ([]string, error)
}

// Deferring is a Store that writes to disk later, and holds in memory what the disk refuses.
// When another tab's record reaches the disk first, it moves its own to a key that is longer by
// a hyphen and a suffix, and has Session.StoreChanged called.
type Deferring interface {
	Store
	Saving() Saving
	// AtRisk reports whether closing the tab now could lose work.
	AtRisk() bool
}

// The keys share their origin with whatever else the host serves, hence the prefix.
const (
	projectPrefix = "crewflow.project."
	openedKey     = "crewflow.opened"
)

// Saving says whether the work is safe in the store.
type Saving int

// The states of saving.
const (
	Saved Saving = iota
	StoreFull
	StoreBlocked
)

// library keeps records by id.
type library struct {
	store Store
	// failed means that the latest record did not even reach the store.
	failed bool
	// seen holds each record as this tab last read or wrote it, which shows up another tab's writes.
	seen map[string]string
}

func newLibrary(store Store) library {
	if store == nil {
		store = noStore{}
	}
	return library{store: store, seen: map[string]string{}}
}

func newID() string { return strconv.FormatUint(rand.Uint64(), 36) }

func (l *library) saving() Saving {
	if l.failed {
		return StoreBlocked
	}
	if store, ok := l.store.(Deferring); ok {
		return store.Saving()
	}
	return Saved
}

func (l *library) atRisk() bool {
	store, ok := l.store.(Deferring)
	return l.failed || ok && store.AtRisk()
}

// read returns a project's record; a store that cannot be read holds nothing.
func (l *library) read(id string) string {
	record, _ := l.store.Get(projectPrefix + id)
	return record
}

func (l *library) changedElsewhere(id string) bool {
	record := l.read(id)
	return record != "" && record != l.seen[id]
}

// movedTo returns the id to which the store has moved this tab's record, or "".
func (l *library) movedTo(id string) string {
	for _, other := range l.ids() {
		if strings.HasPrefix(other, id+"-") && l.read(other) == l.seen[id] {
			return other
		}
	}
	return ""
}

func (l *library) write(id, record string) {
	if l.failed = l.store.Set(projectPrefix+id, record) != nil; !l.failed {
		l.seen[id] = record
	}
}

func (l *library) remove(id string) {
	delete(l.seen, id)
	_ = l.store.Remove(projectPrefix + id) // the project then stays in the list, for the user to see
}

func (l *library) ids() []string {
	var ids []string
	keys, _ := l.store.Keys() // a blocked store is already reported through saving
	for _, key := range keys {
		if id, ours := strings.CutPrefix(key, projectPrefix); ours {
			ids = append(ids, id)
		}
	}
	slices.Sort(ids)
	return ids
}

// lastOpened falls back on the project saved last, since the note of which was open may not have fitted.
func (l *library) lastOpened() (id string) {
	if id, _ = l.store.Get(openedKey); l.read(id) != "" {
		return id
	}
	id, latest := "", int64(0)
	for _, other := range l.ids() {
		if head, err := decodeHeader(l.read(other)); err == nil && head.Saved > latest {
			id, latest = other, head.Saved
		}
	}
	return id
}

func (l *library) markOpened(id string) {
	if l.seen[id] != "" {
		_ = l.store.Set(openedKey, id) // failing costs only which project the next visit opens
	}
}

// noStore forgets everything without complaint.
type noStore struct{}

func (noStore) Get(string) (string, error) { return "", nil }
func (noStore) Set(string, string) error   { return nil }
func (noStore) Remove(string) error        { return nil }
func (noStore) Keys() ([]string, error)    { return nil, nil }
