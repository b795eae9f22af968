package e2e

import (
	"bytes"
	"encoding/xml"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"github.com/xuri/excelize/v2"

	"crewflow/core/format/bidtable"
	"crewflow/core/format/intake"
	"crewflow/core/format/projectfile"
	"crewflow/core/format/sharelink"
	"crewflow/core/format/workbook"
	"crewflow/core/model"
)

const (
	caseStudyProfit = "93,712.63"
	contractProfit  = "115,246.41"
)

func storedCase(t *testing.T, name string) []byte {
	t.Helper()
	data, err := os.ReadFile(filepath.Join(root, "core", "testdata", "cases", name))
	require.NoError(t, err)
	return data
}

func parseProject(t *testing.T, data []byte) *model.Project {
	t.Helper()
	project, _, err := projectfile.Read(data)
	require.NoError(t, err)
	return project
}

func (b *tab) pasteInto(css, text string) {
	b.waitFor(css)
	b.exec(`{ const clipboardData = new DataTransfer(); clipboardData.setData("text/plain", ` + js(text) + `);
		document.querySelector(` + js(css) + `).dispatchEvent(new ClipboardEvent("paste", {clipboardData, bubbles: true, cancelable: true})); }`)
}

func (b *tab) downloadFrom(button string) (name string, content []byte) {
	return b.download(func() { b.click(button) })
}

func (b *tab) projectOnPage(t *testing.T) *model.Project {
	_, data := b.downloadFrom("#save")
	return parseProject(t, data)
}

// The cases share a page, because loading the importers is dear. Each but the last leaves the case study open.
func TestImportingTables(t *testing.T) {
	b := open(t, phone)
	faultsAreListedAndChangeNothing(t, b)
	b.resize(tablet)
	pastedTableIsSettledPreviewedAndUndone(t, b)
	datedDeadlinesAskForAStart(t, b)
	ownBidsAreCheckedAndAskHowTheJobIsPaid(t, b)
}

func pastedTableIsSettledPreviewedAndUndone(t *testing.T, b *tab) {
	b.pasteInto("body", "Unit\tTrade\tHow long\tCost\tDeadline\n"+
		"<img src=x onerror=alert(1)>\tWalls\t10\t1,234\t30\n"+
		"\tRoof\t5\t2,500\t35\n")
	b.waitText("#import-questions", `No column is headed "Days"`)
	b.waitFor("#import-new:checked") // since an example is open
	b.click("#import-over")
	b.choose("#import-column-days", "3")
	b.waitText("#import-status", "2 questions to answer")
	b.screenshot("import-questions")
	b.checkAccessibility()
	b.click("#import-question-0 .choice")
	b.click("#import-question-1 .choice:last-child")
	b.waitText("#import-status", "1 plot, 2 trades, 2 bids")
	assert.Contains(t, b.text("#import-bids"), "1,234.00")
	assert.Contains(t, b.text("#import-bids"), "<img src=x onerror=alert(1)>")
	assert.Zero(t, b.count("#dialog img"))
	assert.Contains(t, b.profit(), caseStudyProfit, "nothing changes before the user agrees")

	b.click("#import-confirm")
	b.waitGone("#dialog")
	project := b.projectOnPage(t)
	require.Len(t, project.Units, 1)
	assert.Equal(t, 35, *project.Units[0].Deadline)
	assert.Equal(t, []model.Mode{{Days: 5, Cost: 2500}}, project.Units[0].Works[1].Modes)
	assert.Equal(t, 730.0, project.Terms.IndirectCostPerDay, "the open project's terms stay")

	b.click("#undo")
	b.waitProfit(caseStudyProfit)
}

func datedDeadlinesAskForAStart(t *testing.T, b *tab) {
	b.pasteInto("body", "Unit\tTrade\tDays\tCost\tDeadline\nA\tRoof\t5\t900\t2027-03-12\n")
	b.waitText("#import-faults", "no calendar")
	b.choose("#import-start", "2027-03-01")
	b.waitText("#import-status", "1 plot, 1 trade, 1 bid")
	b.click("#import-confirm")
	b.click("#ask-pricing-cost-plus")
	b.click("#set-payment")
	b.waitGone("#dialog")
	project := b.projectOnPage(t)
	require.NotNil(t, project.Calendar)
	assert.Equal(t, new(10), project.Units[0].Deadline)
	b.click("#notices .button")
	b.waitProfit(caseStudyProfit)
}

func ownBidsAreCheckedAndAskHowTheJobIsPaid(t *testing.T, b *tab) {
	b.pasteInto("body", "All figures in £000\n\n\t\tNorvik\t\tTessel\t\t\nPlot\tTrade\tWeeks\tCost\tWeeks\tCost\tPrice\tNotes\n"+
		"1\tWalls\t2\t9\t1\t10\t12\tchecked\n1\tRoof\t1\t4\t1\t0\t6\t\n2\tWalls\t2\t8\tno bid\t\t11\t\nTotal\t\t5\t21\t2\t10\t29\t\n")
	b.waitText("#import-status", "2 questions to answer")
	assert.Equal(t, 2, b.count("#import-cells .as-doubt"))
	b.screenshot("import-likely")
	b.click("#import-likely")
	b.waitText("#import-status", "2 plots, 2 trades, 4 bids")
	assert.Regexp(t, `Norvik\s*3\s*21,000.00\s*Tessel\s*1\s*10,000.00`, b.text("#import-bidders"))
	assert.Equal(t, 4, b.count("#import-cells .as-cost"))
	b.checkAccessibility()

	// With no answer there is no project, so that cost-plus is never assumed.
	b.click("#import-confirm")
	b.waitFor("#ask-pricing-fixed")
	assert.Zero(t, b.count("#profit"))
	b.click("#dialog-close")
	b.waitFor("#import-confirm")
	assert.Contains(t, b.profit(), caseStudyProfit)

	b.click("#import-confirm")
	b.click("#ask-pricing-fixed")
	b.click("#set-payment")
	b.waitProfit("8,000.00") // prices of 29,000 less Norvik's 21,000
	assert.Equal(t, model.AsPackage, b.projectOnPage(t).Trades[0].Award)

	b.pasteInto("body", "Plot\tTrade\tBidder\tDays\tCost\n1\tWalls\tNorvik\t10\t9500\n1\tRoof\tNorvik\t5\t4000\n2\tWalls\tNorvik\t10\t8000\n")
	b.waitText("#import-changes", "was 10 d for 9,000, now 10 d for 9,500")
	b.click("#import-confirm")
	b.waitProfit("7,500.00")
}

func faultsAreListedAndChangeNothing(t *testing.T, b *tab) {
	b.exec(`{ const dataTransfer = new DataTransfer();
		dataTransfer.items.add(new File(["Unit;Trade;Days;Cost\nA;Walls;soon;100\nA;Roof;3;-5\n"], "bids.csv"));
		document.body.dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true, cancelable: true})); }`)
	b.waitText("#import-status", "2 faults to mend")
	for _, part := range []string{"Row 2, column C (Days)", "soon", "Row 3, column D (Cost)", "at least 0"} {
		assert.Contains(t, b.text("#import-faults"), part)
	}
	b.screenshot("import-faults")
	assert.Equal(t, 1, b.count(`#import-confirm[aria-disabled="true"]`))
	b.click("#import-cancel")

	b.upload("#file", "huge.csv", bytes.Repeat([]byte("x"), model.MaxFileBytes+1))
	b.waitText("#notices", "limit of 20 MB")

	bad := chartCase(t, "paper")
	bad.Units[2].Works[1].Modes[1].Days = 0
	b.upload("#file", "bad.json", projectfile.Write(bad))
	b.waitText(".shell", `unit "Building 3", trade "Structural works", mode 2: days must be at least 1`)
	assert.Contains(t, b.profit(), caseStudyProfit)
}

func TestWorkbooksImportAndEachFormatDownloads(t *testing.T) {
	contract := parseProject(t, storedCase(t, "contract.json"))
	book, err := workbook.Write(contract)
	require.NoError(t, err)
	const workbookCodeLoaded = `performance.getEntriesByType("resource").some(({name}) => name.includes("sheets"))`

	b := open(t, desktop)
	b.click("#welcome-import")
	b.screenshot("import")
	b.checkAccessibility()
	assert.False(t, eval[bool](b, workbookCodeLoaded))
	_, template := b.downloadFrom("#template-csv")
	assert.NotNil(t, bidtable.Read(template, intake.Options{}).Project)
	b.pasteInto("#import-text", string(storedCase(t, "paper-bids.csv")))
	b.waitText("#import-status", "5 plots, 5 trades, 75 bids")
	b.screenshot("import-preview")
	b.click("#import-cancel")

	b.click("#welcome-import")
	_, template = b.downloadFrom("#template-xlsx")
	assert.True(t, eval[bool](b, workbookCodeLoaded))
	b.upload("#file", "estate.xlsx", template)
	b.waitFor("#import-new:checked")
	b.waitText("#import-bidders", "Bid A")
	b.click("#import-confirm")
	b.click("#ask-pricing-fixed")
	b.click("#set-payment")
	b.waitText("#project-name", "estate")
	b.click("#notices .button")
	b.waitProfit(caseStudyProfit)

	b.upload("#file", "contract.xlsx", book)
	b.waitFor("#import-new:checked")
	b.click("#import-confirm")
	b.waitProfit(contractProfit)
	assert.Equal(t, -115_246.41, b.amount("#profit"))
	assert.Equal(t, "607 days", b.text("#duration"))

	b.click("#export")
	b.screenshot("export")
	b.checkAccessibility()
	name, data := b.downloadFrom("#export-xlsx")
	assert.Equal(t, ".xlsx", filepath.Ext(name))
	assert.Equal(t, contract, workbook.Read(data, intake.Options{}).Project)
	file, err := excelize.OpenReader(bytes.NewReader(data))
	require.NoError(t, err)
	assert.Contains(t, file.GetSheetList(), "Crew dates")

	_, data = b.downloadFrom("#export-json")
	assert.Equal(t, contract, parseProject(t, data))
	_, data = b.downloadFrom("#export-bids")
	assert.Equal(t, contract, bidtable.Read(data, intake.Options{Over: contract}).Project)
	_, data = b.downloadFrom("#export-cash-flow")
	assert.True(t, strings.HasSuffix(string(data), ",-115246.41\r\n"))
	_, data = b.downloadFrom("#export-schedule")
	assert.Contains(t, string(data), ",607,")
	_, data = b.downloadFrom("#export-xml")
	var plan struct{ FinishDate string }
	require.NoError(t, xml.Unmarshal(data, &plan))
	assert.Equal(t, contract.Calendar.Timeline().LastDate(607).String()+"T17:00:00", plan.FinishDate)
}

func TestShareLinkOpensBesideStoredWork(t *testing.T) {
	b := open(t, desktop)
	b.upload("#file", "contract.json", storedCase(t, "contract.json"))
	b.waitProfit(contractProfit)
	b.click("#share")
	link := b.value("#share-link")
	b.screenshot("share")
	b.checkAccessibility()

	// The recipient has work of their own under the same name.
	own := parseProject(t, storedCase(t, "paper.json"))
	own.Name = parseProject(t, storedCase(t, "contract.json")).Name
	fragment, err := sharelink.Encode(own)
	require.NoError(t, err)
	recipient := newTab(t, desktop)
	recipient.visit(siteURL + "#" + fragment)
	recipient.waitText("#project-name", own.Name)
	recipient.wait(`location.hash === ""`)
	before := recipient.records()

	recipient.exec(`location.href = ` + js(link[:len(link)-20]))
	recipient.waitText("#notices", "incomplete or damaged")
	recipient.exec(`location.href = ` + js(link))
	recipient.waitProfit(contractProfit)
	after := recipient.records()
	assert.Len(t, after, len(before)+1)
	assert.Subset(t, after, before)

	b.upload("#file", "large.json", storedCase(t, "fixed-200x20.json"))
	b.waitGone("#dialog")
	b.click("#share")
	b.waitText("#dialog", "too large for a link")
}
