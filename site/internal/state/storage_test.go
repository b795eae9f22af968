package state

import (
	"encoding/json"
	"errors"
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/format/projectfile"
	"crewflow/core/model"
	"crewflow/site/internal/examples"
)

const caseStudy = "Five residential buildings (Sroka et al. 2021)"

func sheds(name string, units int) *model.Project {
	return Outline{Name: name, UnitName: "Shed", Units: units, Trades: strings.Fields("Base Walls Roof"), Pricing: model.Fixed}.Project()
}

func storeHolding(record string) *memoryStore {
	return &memoryStore{values: map[string]string{"crewflow.opened": "a", "crewflow.project.a": record, "another.program": "x"}}
}

func TestEveryEditIsThereAfterAReload(t *testing.T) {
	store := newStore()
	r := newRig(t, store)
	assert.Empty(t, store.values, "looking stores nothing")
	r.change(func(d *Draft) { d.Plan.Order = reversed })
	r.setOverheads(1)
	r.Undo()

	reloaded := newRig(t, store)
	assert.Equal(t, r.Project(), reloaded.Project())
	assert.Equal(t, fileOrder, reloaded.ComparedWith().Plan.Order)
}

func TestVersion1RecordOpens(t *testing.T) {
	record, err := os.ReadFile("testdata/record-v1.txt")
	require.NoError(t, err)
	r := newRig(t, storeHolding(string(record)))
	assert.Equal(t, []string{"Two sheds"}, r.names())
	assert.InDelta(t, 250, r.Result().Profit, 1e-9)       // a tenth of 1,500 + 1,000
	assert.InDelta(t, 200, r.ComparedWith().Profit, 1e-9) // a tenth of 1,000 + 1,000
}

func releasedFile(t *testing.T, name string, into any) {
	data, err := os.ReadFile("../../../core/testdata/released/" + name)
	require.NoError(t, err)
	require.NoError(t, json.Unmarshal(data, into))
}

func requireOpensWhole(t *testing.T, store *memoryStore, name string, profit float64) {
	record := store.values[projectPrefix+store.values[openedKey]]
	r := newRig(t, store)
	assert.Equal(t, []string{name}, r.names())
	assert.InDelta(t, profit, r.Result().Profit, 0.005)

	line, file, _ := strings.Cut(record, "\n")
	stored, _, err := projectfile.Read([]byte(file))
	require.NoError(t, err)
	stored.ID, stored.EventKey = r.Project().ID, r.Project().EventKey // a job may gain these
	assert.Equal(t, stored, r.Project())
	start, err := projectfile.ReadPlan([]byte(line), stored)
	require.NoError(t, err)
	assert.True(t, stored.SamePlan(&start, &r.ComparedWith().Plan))
}

func TestStorageOfTheFirstReleaseOpensWhole(t *testing.T) {
	store := newStore()
	releasedFile(t, "v1/local-storage.json", &store.values)
	requireOpensWhole(t, store, "Résidence Żółć & <Söhne>", -115_246.41)
}

func TestStorageOfTheSecondReleaseOpensWhole(t *testing.T) {
	var browser struct {
		LocalStorage map[string]string
		IndexedDB    struct{ Rows []struct{ Key, Value string } }
	}
	releasedFile(t, "v2/browser.json", &browser)
	store := &memoryStore{values: browser.LocalStorage}
	for _, row := range browser.IndexedDB.Rows {
		store.values[row.Key] = row.Value
	}
	requireOpensWhole(t, store, "Eight houses, every field of version 2 (invented)", -32_979.85)
}

func TestUnreadableRecordIsLeftAlone(t *testing.T) {
	for record, cause := range map[string]string{`{"version":2,"name":7}` + "\n": "newer", `{"vers`: "damaged"} {
		store := storeHolding(record)
		r := newRig(t, store)
		assert.Equal(t, []Incident{Unreadable}, r.incidents)
		r.setOverheads(1)
		assert.Equal(t, record, store.values["crewflow.project.a"])
		assert.ErrorContains(t, r.Open("a"), cause)
	}
}

func TestLargeProjectIsPacked(t *testing.T) {
	store := newStore()
	r := newRig(t, store)
	require.NoError(t, r.Add(sheds(strings.Repeat("n", packFrom), 2)))
	_, body, _ := strings.Cut(store.values[projectPrefix+r.ID()], "\n")
	assert.Less(t, len(body), packFrom/10)
	assert.Equal(t, r.Project(), newRig(t, store).Project())
}

func TestProjectPastTheLimitOfOtherFilesOpensAgain(t *testing.T) {
	store := newStore()
	r := newRig(t, store)
	large := sheds("Sheds", 2)
	large.Units[0].Name = strings.Repeat("n", model.MaxFileBytes)
	require.NoError(t, r.Add(large))
	assert.True(t, r.Project().Equal(newRig(t, store).Project()))
}

func TestSeveralProjects(t *testing.T) {
	r := newRig(t, newStore())
	require.NoError(t, r.Add(sheds("A", 2)))
	a := r.ID()
	require.NoError(t, r.Add(sheds("B", 3)))
	b := r.ID()
	require.NoError(t, r.Add(sheds("A", 2)))
	assert.Equal(t, a, r.ID(), "the same project is not kept twice")

	require.NoError(t, r.Rename(b, "C"))
	require.NoError(t, r.Copy(b, "D"))
	assert.Equal(t, []string{"D", "C", "A"}, r.names())

	restore, err := r.Delete(a, examples.CaseStudy())
	require.NoError(t, err)
	assert.Equal(t, "D", r.Project().Name)
	assert.Equal(t, []string{"D", "C"}, r.names())
	restore()
	assert.Equal(t, []string{"D", "C", "A"}, r.names())
}

// brokenStore refuses writes until it is mended.
type brokenStore struct {
	*memoryStore
	mended bool
}

func (b *brokenStore) Set(key, value string) error {
	if !b.mended {
		return errors.New("forbidden")
	}
	return b.memoryStore.Set(key, value)
}

func TestRefusalIsReportedUntilAWriteSucceeds(t *testing.T) {
	store := &brokenStore{memoryStore: newStore()}
	r := newRig(t, store)
	r.setOverheads(1)
	assert.Equal(t, StoreBlocked, r.Saving())
	assert.True(t, r.Unsaved())

	store.mended = true
	r.setOverheads(2)
	assert.Equal(t, Saved, r.Saving())
	assert.False(t, r.Unsaved())
	assert.Equal(t, 2.0, newRig(t, store).overheads())
}

func TestLatestProjectOpensWhenNoneIsMarked(t *testing.T) {
	store := newStore()
	r := newRig(t, store)
	for _, name := range []string{"A", "B", "C"} {
		require.NoError(t, r.Add(sheds(name, 2)))
	}
	delete(store.values, openedKey)
	assert.Equal(t, "C", newRig(t, store).Project().Name)
}

func TestTwoTabs(t *testing.T) {
	twoTabs := func() (store *memoryStore, first, second *rig) {
		store = newStore()
		first = newRig(t, store)
		first.setOverheads(1)
		return store, first, newRig(t, store)
	}
	t.Run("one follows the other", func(t *testing.T) {
		_, first, second := twoTabs()
		first.setOverheads(2)
		second.StoreChanged()
		second.StoreChanged()
		assert.Equal(t, 2.0, second.overheads())
		assert.Equal(t, []Incident{UpdatedElsewhere}, second.incidents)
	})
	t.Run("an edit made unawares goes into a copy", func(t *testing.T) {
		_, first, second := twoTabs()
		first.setOverheads(2)
		second.setOverheads(3)
		assert.Equal(t, []Incident{Forked}, second.incidents)
		assert.ElementsMatch(t, []string{caseStudy, caseStudy + " (copy)"}, first.names())
		require.NoError(t, second.Open(first.ID()))
		assert.Equal(t, 2.0, second.overheads())
	})
	t.Run("an edit that the store moved aside goes on there", func(t *testing.T) {
		store, first, second := twoTabs()
		id := first.ID()
		key := projectPrefix + id
		theirs := store.values[key]
		second.setOverheads(3)
		store.values[key], store.values[key+"-x"] = theirs, store.values[key]
		second.StoreChanged()
		assert.Equal(t, []Incident{Forked}, second.incidents)
		assert.Equal(t, id+"-x", second.ID())
		assert.Equal(t, 3.0, second.overheads())
		assert.ElementsMatch(t, []string{caseStudy, caseStudy + " (copy)"}, first.names())
	})
	t.Run("a deleted project stays open", func(t *testing.T) {
		store, first, second := twoTabs()
		_, err := first.Delete(first.ID(), examples.CaseStudy())
		require.NoError(t, err)
		second.StoreChanged()
		assert.Equal(t, []Incident{DeletedElsewhere}, second.incidents)
		second.setOverheads(3)
		assert.Equal(t, 3.0, newRig(t, store).overheads())
	})
}
