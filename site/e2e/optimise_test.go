package e2e

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
)

// keepWorkers lists the workers that the page starts, and counts what they send.
const keepWorkers = `window.workers = []; window.replies = 0;
	window.Worker = class extends Worker {
		constructor(...args) { super(...args); workers.push(this); this.addEventListener("message", () => replies++); }
	};`

func TestCaseStudyIsOptimisedInWorkersWithinTheDownloadBudget(t *testing.T) {
	server := hostOf(built)
	b := newTab(t, desktop)
	b.useCores(2)
	b.beforeLoad(keepWorkers)
	b.visit(serve(t, server).URL)
	assert.Equal(t, "€93,712.63", b.profit())
	assert.Equal(t, "373 days", b.text("#duration"))
	assert.Equal(t, 1, eval[int](b, `[...document.querySelectorAll("button")].filter(e => /optimise/i.test(e.textContent + e.ariaLabel)).length`))

	b.wait("workers.length > 0 && replies >= workers.length") // each has said that it is ready
	b.exec("replies = 0")
	b.exec(`window.requests = 0; for (const w of workers) w.postMessage = (...args) => (requests++, Worker.prototype.postMessage.apply(w, args))`)
	b.searchToTheEnd()
	assert.GreaterOrEqual(t, b.amount("#profit"), 173_702.11)
	assert.True(t, eval[bool](b, "requests > 0 && replies > 0"))
	assert.NotEmpty(t, b.targets("worker"))
	assert.Equal(t, "+€79,989 on the starting plan", b.text("#gain"))
	assert.Contains(t, b.text("#changes"), "every deadline is met")
	checkFirstLoad(t, server)

	b.showView("money")
	assert.Equal(t, "Profit\t173,702.11\t93,712.63\t+79,989.48", b.text("#breakdown tfoot"))
	b.showView("compare")
	b.click("#keep-scenario")
	b.fill("#new-name", "Best so far")
	b.click("#name-apply")
	b.waitText("#compare thead", "Best so far")

	b.showView("plan")
	b.click("#order-unit-1")
	b.click("#build-down")
	b.waitText("#move-effect", "−€")
	b.click("#move-plot")
	b.click("#plot-done")
	b.waitText("#order tbody th", "Building 2")
	assert.Less(t, b.amount("#profit"), 173_702.11)
	b.showView("compare")
	b.click("#use-scenario-1")
	b.waitProfit(bestCaseStudyProfit)
}

func TestProofIsMarkedAndLapses(t *testing.T) {
	b := open(t, desktop)
	b.openProject(chartCase(t, "cost-plus-6x2"))
	b.click("#settings")
	b.click("#advanced")
	b.click("#algorithm-exact")
	b.click("#timing-earliest")
	b.click("#settings-done")
	b.searchToTheEnd()
	assert.Equal(t, "Proven best with earliest starts", b.text("#proven"))
	b.showView("terms")
	b.enter("#margin", "30")
	b.waitGone("#proven")

	b.enter("#credit-limit", "1")
	b.waitText("#limit-alert", "the limit is €1.00")
	b.click("#settings")
	b.click("#algorithm-auto")
	b.enter("#search-time", "0.2")
	b.click("#settings-done")
	b.searchToTheEnd()
	b.waitText("#limit-alert", "found no plan that stays within the credit limit")
}

func TestADeadWorkerStopOrAnEditEndsASearchAndKeepsItsPlan(t *testing.T) {
	b := newTab(t, tablet)
	b.beforeLoad(keepWorkers)
	b.visit(siteURL)
	b.openProject(chartCase(t, "fixed-20x7"))
	b.allow("60")
	b.click("#optimise")
	b.waitText("#gain", "+")
	b.exec(`for (const w of [...workers]) w.dispatchEvent(new ErrorEvent("error"))`)
	b.waitText("#notices", "The search stopped early")
	assert.Contains(t, b.text("#gain"), "+")
	b.click("#undo")
	b.waitText("#gain", "Starting plan")

	b.click("#optimise")
	b.waitText("#gain", "+")
	time.Sleep(400 * time.Millisecond) // sooner, it would be the second tap of a double tap
	b.click("#stop")
	b.waitFor("#optimise")
	assert.Contains(t, b.text("#gain"), "+")
	b.click("#undo")
	b.waitText("#gain", "Starting plan")

	b.showView("terms")
	b.click("#optimise")
	b.fill("#overheads", "12")
	b.waitText("#gain", "+")
	b.press("3\r") // what was typed has outlived the search's repaints
	b.waitFor("#optimise")
	assert.Equal(t, 123.0, b.projectOnPage(t).Terms.IndirectCostPerDay)
	assert.Contains(t, b.text("#gain"), "+")
}
