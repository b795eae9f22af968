package e2e

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestFullStoreIsReportedAndWorkGoesOn(t *testing.T) {
	b := open(t, desktop)
	b.exec(`for (let size = 1 << 22, i = 0; size >= 1; i++) try { localStorage.setItem("filler" + i, "x".repeat(size)); } catch { size >>= 1; }`)
	b.showView("terms")
	b.enter("#overheads", "1")
	b.waitText("#store-alert", "storage is full")
	assert.Equal(t, "Not saved in this browser", b.text("#saving"))
	assert.Equal(t, 1.0, b.projectOnPage(t).Terms.IndirectCostPerDay)

	b.exec(`localStorage.clear()`)
	b.enter("#margin", "20")
	b.waitGone("#store-alert")
	b.fill("#loan", "3") // still being typed when the page goes
	b.reload()
	b.showView("terms")
	assert.Equal(t, []string{"1", "20", "3"}, []string{b.value("#overheads"), b.value("#margin"), b.value("#loan")})
}

func TestBlockedStoreIsReported(t *testing.T) {
	b := newTab(t, tablet)
	b.beforeLoad(`Object.defineProperty(window, "localStorage", {get() { throw new DOMException("denied", "SecurityError"); }})`)
	b.visit(siteURL)
	b.waitText("#store-alert", "does not let the page store anything")
	b.showView("units")
	b.click("#add-unit")
	assert.Equal(t, "Building 6", b.value("#unit-name-6"))
}

func TestSecondTabNeverOverwritesTheFirst(t *testing.T) {
	first := open(t, desktop)
	first.showView("terms")
	first.enter("#overheads", "1")

	second := first.sibling()
	second.beforeLoad(`addEventListener("storage", event => window.asleep && event.stopImmediatePropagation())`)
	second.visit(siteURL)
	second.showView("terms")
	second.enter("#margin", "20")
	first.waitText("#notices", "changed in another tab")
	assert.Equal(t, "20", first.value("#margin"))

	second.exec(`window.asleep = true`)
	first.choose("#loan", "2")
	second.wait(`Object.values(localStorage).some(record => record.includes('"loanPercentPerYear": 2'))`)
	second.enter("#loan", "3")
	second.waitText("#notices", "goes on in a copy")
	second.click("#projects")
	second.click("#project-list li:not([aria-current]) .entry")
	second.wait(`document.querySelector("#loan").value === "2"`)
}
