package state

import (
	"errors"
	"maps"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
)

// Store is the browser's key-value storage.
type Store interface {
	// Get returns "" for a key that is not there.
	Get(key string) (string, error)
	// Set returns ErrStoreFull when there is no room.
	Set(key, value string) error
	Remove(key string) error
	Keys() ([]string, error)
}

// ErrStoreFull says that a Store has no room for a value.
var ErrStoreFull = errors.New("the store is full")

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

// library keeps records by id. What the store refuses stays in memory, so that the page goes on working.
type library struct {
	store  Store
	saving Saving
	// unsaved holds the records that the store refused.
	unsaved map[string]string
	// seen holds each record as this tab last read or wrote it, which shows up another tab's writes.
	seen map[string]string
}

func newLibrary(store Store) library {
	l := library{store: store, unsaved: map[string]string{}, seen: map[string]string{}}
	if store == nil {
		l.store = noStore{}
	}
	if _, err := l.store.Get(openedKey); err != nil {
		l.saving = StoreBlocked
	}
	return l
}

func newID() string { return strconv.FormatUint(rand.Uint64(), 36) }

// stored returns what the store holds for a project; a store that cannot be read holds nothing.
func (l *library) stored(id string) string {
	record, _ := l.store.Get(projectPrefix + id)
	return record
}

func (l *library) read(id string) string {
	if record, ok := l.unsaved[id]; ok {
		return record
	}
	return l.stored(id)
}

// adopt notes that this tab's next write builds on a record just read.
func (l *library) adopt(id, record string) {
	if _, unsaved := l.unsaved[id]; !unsaved {
		l.seen[id] = record
	}
}

func (l *library) changedElsewhere(id string) bool {
	record := l.stored(id)
	return record != "" && record != l.seen[id]
}

func (l *library) write(id, record string) {
	l.unsaved[id] = record
	l.flush()
}

// flush offers the store everything that it does not have yet.
func (l *library) flush() {
	l.saving = Saved
	for _, id := range slices.Sorted(maps.Keys(l.unsaved)) {
		if l.changedElsewhere(id) {
			id = l.fork(id)
		}
		switch err := l.store.Set(projectPrefix+id, l.unsaved[id]); {
		case err == nil:
			l.seen[id] = l.unsaved[id]
			delete(l.unsaved, id)
		case errors.Is(err, ErrStoreFull):
			l.saving = StoreFull
		default:
			l.saving = StoreBlocked
		}
	}
}

// fork moves an unsaved record out of the way of another tab's.
func (l *library) fork(id string) string {
	other := newID()
	l.unsaved[other] = l.unsaved[id]
	delete(l.unsaved, id)
	return other
}

func (l *library) remove(id string) {
	delete(l.unsaved, id)
	delete(l.seen, id)
	if l.store.Remove(projectPrefix+id) == nil {
		l.flush()
	}
}

func (l *library) ids() []string {
	ids := slices.Collect(maps.Keys(l.unsaved))
	keys, _ := l.store.Keys() // a blocked store is already reported through saving
	for _, key := range keys {
		if id, ours := strings.CutPrefix(key, projectPrefix); ours {
			ids = append(ids, id)
		}
	}
	slices.Sort(ids)
	return slices.Compact(ids)
}

func (l *library) lastOpened() string {
	if id, _ := l.store.Get(openedKey); l.stored(id) != "" {
		return id
	}
	return ""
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
