package e2e

import (
	"encoding/json"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/storage"
	"github.com/chromedp/chromedp"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

const (
	// inDatabase gives the records that IndexedDB holds.
	inDatabase = `new Promise(done => indexedDB.open("crewflow").onsuccess = ({target: {result: db}}) =>
		db.transaction("projects").objectStore("projects").getAll().onsuccess = ({target}) => (db.close(), done(target.result.map(r => r.value))))`
	journalIsEmpty   = `!Object.keys(localStorage).some(key => key.startsWith("crewflow.pending."))`
	fillLocalStorage = `for (let size = 1 << 22, i = 0; size >= 1; i++) try { localStorage.setItem("filler" + i, "x".repeat(size)); } catch { size >>= 1; }`
	// holdProjects keeps every other transaction on the projects waiting, until the page goes.
	holdProjects = `new Promise(done => indexedDB.open("crewflow").onsuccess = ({target: {result: db}}) => {
		const table = db.transaction("projects", "readwrite").objectStore("projects");
		(function spin() { table.get("").onsuccess = () => (done(), spin()); })();
	})`
	releasedProfit = "115,246.41"
)

// records returns the stored projects, once all writing has ended.
func (b *tab) records() []string {
	b.t.Helper()
	b.wait(journalIsEmpty)
	return eval[[]string](b, inDatabase)
}

// limitStorage sets the origin's quota, which does not bear on localStorage.
func (b *tab) limitStorage(bytes float64) {
	b.t.Helper()
	call(b, storage.OverrideQuotaForOrigin, storage.OverrideQuotaForOriginParams{Origin: strings.TrimSuffix(siteURL, "/"), QuotaSize: &bytes})
}

func releasedFile(t *testing.T, version, name string) []byte {
	t.Helper()
	data, err := os.ReadFile(filepath.Join(root, "core", "testdata", "released", version, name))
	require.NoError(t, err)
	return data
}

// releasedStorage is the localStorage that the first release wrote.
func releasedStorage(t *testing.T) (items map[string]string) {
	t.Helper()
	require.NoError(t, json.Unmarshal(releasedFile(t, "v1", "local-storage.json"), &items))
	return items
}

// blankPage opens a page of the site's origin on which Crewflow does not run.
func (b *tab) blankPage() {
	b.t.Helper()
	b.expectError("favicon")
	b.navigate(siteURL + "licences.txt")
}

func TestReleasedProjectStaysUntilItHasMoved(t *testing.T) {
	items := releasedStorage(t)
	key := "crewflow.project." + items["crewflow.opened"]
	b := newTab(t, desktop)
	b.blankPage()
	b.exec(`Object.assign(localStorage, ` + js(items) + `), 0`)
	b.limitStorage(1)
	b.visit(siteURL)
	b.waitProfit(releasedProfit)
	b.waitText("#store-alert", "storage is full")
	assert.Equal(t, items[key], eval[string](b, `localStorage[`+js(key)+`]`))

	b.limitStorage(1e9)
	b.reload()
	b.waitProfit(releasedProfit)
	assert.Equal(t, []string{items[key]}, b.records())
	assert.Equal(t, []string{"crewflow.opened"}, eval[[]string](b, `Object.keys(localStorage)`))

	// A tab that still runs the release stores its own edit, which replaces none made here.
	b.showView("terms")
	b.enter("#overheads", "1")
	old := b.sibling()
	old.blankPage()
	old.exec(`localStorage.setItem(` + js(key) + `, ` + js(strings.Replace(items[key], `"indirectCostPerDay": 730`, `"indirectCostPerDay": 2`, 1)) + `)`)
	b.wait(inDatabase + `.then(records => records.length === 2)`)
	assert.Equal(t, "1", b.value("#overheads"))
}

func TestDatabaseOfTheSecondReleaseOpens(t *testing.T) {
	b := newTab(t, desktop)
	b.blankPage()
	b.exec(`new Promise(done => {
		const {localStorage: items, indexedDB: kept} = ` + string(releasedFile(t, "v2", "browser.json")) + `;
		Object.assign(localStorage, items);
		const opening = indexedDB.open(kept.database, kept.version);
		opening.onupgradeneeded = () => {
			const table = opening.result.createObjectStore(kept.store, {keyPath: kept.keyPath});
			kept.rows.forEach(row => table.put(row));
		};
		opening.onsuccess = () => done(opening.result.close());
	})`)
	b.visit(siteURL)
	b.showView("plan")
	b.waitProfit("32,979.85")
}

func TestEditOutlastsATabThatClosesBeforeTheDatabaseHasIt(t *testing.T) {
	for name, prepare := range map[string]string{"with room in localStorage": "", "with none": fillLocalStorage} {
		t.Run(name, func(t *testing.T) {
			first := newTab(t, desktop)
			first.blankPage()
			first.exec(prepare)
			b := first.sibling()
			b.visit(siteURL)
			b.showView("terms")
			b.exec(holdProjects)
			b.enter("#overheads", "1")
			assert.Equal(t, prepare != "", eval[bool](b, `crewflowStore.atRisk()`))
			require.NoError(t, chromedp.Cancel(b.ctx))

			first.visit(siteURL)
			first.showView("terms")
			assert.Equal(t, "1", first.value("#overheads"))
			assert.Len(t, first.records(), 1)
		})
	}
}

func TestFullStoreIsReportedAndWorkGoesOn(t *testing.T) {
	b := newTab(t, desktop)
	b.beforeLoad(`navigator.storage.persist = async () => (self.askedToPersist = true)`)
	b.blankPage()
	b.limitStorage(1)
	b.visit(siteURL)
	b.exec(fillLocalStorage)
	b.showView("terms")
	b.enter("#overheads", "1")
	b.waitText("#store-alert", "storage is full")
	b.waitFor("[data-unsaved]")
	assert.Equal(t, "Not saved in this browser", b.text("#saving"))
	assert.Equal(t, 1.0, b.projectOnPage(t).Terms.IndirectCostPerDay)

	b.limitStorage(1e9)
	b.exec(`localStorage.clear()`)
	b.enter("#margin", "20")
	b.waitGone("#store-alert")
	b.wait("self.askedToPersist")
	b.fill("#loan", "3") // still being typed when the page goes
	b.reload()
	b.showView("terms")
	assert.Equal(t, []string{"1", "20", "3"}, []string{b.value("#overheads"), b.value("#margin"), b.value("#loan")})

	b.records()
	b.reload()
	b.showView("terms")
	assert.False(t, eval[bool](b, `"askedToPersist" in self`), "a start with nothing new to keep")
}

// Safari goes on aborting every transaction of a connection that it has lost.
func TestStoreReconnectsAfterAnAbortedTransaction(t *testing.T) {
	b := newTab(t, desktop)
	b.beforeLoad(`{
		const {transaction} = IDBDatabase.prototype, used = new Set();
		self.loseConnections = () => used.forEach(database => database.lost = true);
		IDBDatabase.prototype.transaction = function (...what) {
			const begun = transaction.apply(this, what);
			used.add(this);
			if (this.lost) queueMicrotask(() => begun.abort());
			return begun;
		};
	}`)
	b.visit(siteURL)
	b.showView("terms")
	b.enter("#overheads", "1")
	b.records()
	b.exec(`loseConnections()`)
	b.enter("#overheads", "2")
	assert.Contains(t, b.records()[0], `"indirectCostPerDay": 2,`)
	assert.Empty(t, eval[string](b, `crewflowStore.refusal()`))
}

func TestBlockedStoreIsReported(t *testing.T) {
	b := newTab(t, tablet)
	b.beforeLoad(`for (const name of ["localStorage", "indexedDB"]) Object.defineProperty(window, name, {get() { throw new DOMException("denied", "SecurityError"); }})`)
	b.visit(siteURL)
	b.waitText("#store-alert", "does not let the page store anything")
	b.showView("terms")
	b.enter("#overheads", "1")
	b.waitFor("[data-unsaved]")
	assert.Equal(t, 1.0, b.projectOnPage(t).Terms.IndirectCostPerDay)
}

func TestSecondTabNeverOverwritesTheFirst(t *testing.T) {
	first := open(t, desktop)
	first.showView("terms")
	first.enter("#overheads", "1")

	second := first.sibling()
	second.beforeLoad(`BroadcastChannel = class extends BroadcastChannel {
		constructor(name) { super(name); this.addEventListener("message", event => window.asleep && event.stopImmediatePropagation()); }
	}`)
	second.visit(siteURL)
	second.showView("terms")
	second.enter("#margin", "20")
	first.waitText("#notices", "changed in another tab")
	assert.Equal(t, "20", first.value("#margin"))

	second.exec(`window.asleep = true`)
	first.choose("#loan", "2")
	second.wait(inDatabase + `.then(records => records[0].includes('"loanPercentPerYear": 2'))`)
	second.enter("#loan", "3")
	second.waitText("#notices", "goes on in a copy")
	assert.Equal(t, "3", second.value("#loan"))
	assert.Len(t, second.records(), 2)
	second.click("#projects")
	second.click("#project-list li:not([aria-current]) .entry")
	second.wait(`document.querySelector("#loan").value === "2"`)
}
