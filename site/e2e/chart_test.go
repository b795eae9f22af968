package e2e

import (
	"encoding/xml"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/format/projectfile"
	"crewflow/core/model"
)

func chartCase(t testing.TB, name string) *model.Project {
	t.Helper()
	data, err := os.ReadFile(filepath.Join(root, "core", "testdata", "cases", name+".json"))
	require.NoError(t, err)
	p, _, err := projectfile.Read(data)
	require.NoError(t, err)
	return p
}

// withLongNames gives a project names that fit nowhere, and one that looks like markup.
func withLongNames(p *model.Project) *model.Project {
	p.Name = strings.Repeat("Riverside regeneration, northern quarter ", 3) + "phase 2"
	for u := range p.Units {
		p.Units[u].Name = "Semi-detached house with garage on the Wharfedale Road frontage, plot " + strconv.Itoa(u+1)
	}
	for t := range p.Trades {
		p.Trades[t].Name = "Mechanical, electrical and public health installations, stage " + strconv.Itoa(t+1)
	}
	p.Trades[0].Name = `<img src=x onerror="alert(1)"> & Söhne`
	return p
}

func (b *tab) chartProject(p *model.Project) {
	b.t.Helper()
	b.upload("input[type=file]", "project.json", projectfile.Write(p))
	b.wait(`document.querySelector("#chart-drawing svg").ariaLabel.endsWith(` + js(p.Name) + `)`)
}

// chooseChart picks a chart, and waits until it is drawn for the room that it has.
func (b *tab) chooseChart(kind string) {
	b.t.Helper()
	b.wait(`!document.querySelector("#chart-drawing") ||
		document.querySelector("#chart-drawing svg").getAttribute("width") == Math.floor(document.querySelector("#chart-body").getBoundingClientRect().width)`)
	offered := func() int {
		return slices.Index(strings.Fields(eval[string](b, `document.querySelector("#chart").dataset.offered`)), kind)
	}
	if offered() < 0 {
		b.click("#settings")
		b.click("#advanced")
		b.click("#settings-done")
		b.waitGone("#dialog")
	}
	if b.count("select#chart-kind") > 0 {
		b.choose("#chart-kind", strconv.Itoa(offered()))
	} else {
		b.click("#chart-kind-" + strconv.Itoa(offered()))
	}
	b.waitFor("#chart[data-kind=" + kind + "]")
}

// chartLabel returns JavaScript for the first label in the chart with the given text.
func chartLabel(text string) string {
	return `[...document.querySelectorAll("#chart-drawing text")].find(e => e.textContent === ` + js(text) + `)`
}

func (b *tab) chartPoint(text string) (x, y float64) {
	b.t.Helper()
	b.centre("#chart-surface")
	b.exec(chartLabel(text) + `.scrollIntoView({block: "nearest"})`)
	point := eval[[]float64](b, `(r => [r.x + r.width / 2, r.y + r.height / 2])(`+chartLabel(text)+`.getBoundingClientRect())`)
	return point[0], point[1]
}

// chartChanges runs an action and waits until the chart is drawn differently.
func (b *tab) chartChanges(action func()) {
	b.t.Helper()
	const drawing = `document.querySelector("#chart-drawing").innerHTML`
	b.exec(`void (window.chartBefore = ` + drawing + `)`)
	action()
	b.wait(`chartBefore !== ` + drawing)
}

// swipe moves fingers, each given as x, y and how far it goes right and down.
func (b *tab) swipe(fingers ...[4]float64) {
	b.t.Helper()
	const steps = 6
	for step := range steps + 1 {
		event := input.DispatchTouchEventParams{Type: "touchMove"}
		if step == 0 {
			event.Type = "touchStart"
		}
		for i, f := range fingers {
			part := float64(step) / steps
			event.TouchPoints = append(event.TouchPoints, &input.TouchPoint{X: f[0] + f[2]*part, Y: f[1] + f[3]*part, ID: new(float64(i))})
		}
		call(b, input.DispatchTouchEvent, event)
	}
	call(b, input.DispatchTouchEvent, input.DispatchTouchEventParams{Type: "touchEnd", TouchPoints: []*input.TouchPoint{}})
}

// untidyLabels lists the labels that, in the browser's own font, leave their drawing or touch another.
const untidyLabels = `(svg => {
	const frame = svg.getBoundingClientRect(), seen = [], faults = [];
	for (const label of svg.querySelectorAll("text")) {
		const r = label.getBoundingClientRect(), top = r.top + 2, bottom = r.bottom - 2;
		if (r.left < frame.left - 1 || r.right > frame.right + 1 || top < frame.top || bottom > frame.bottom) faults.push(label.textContent + " is cut");
		for (const o of seen) if (r.left < o.right && r.right > o.left && top < o.bottom && bottom > o.top) faults.push(label.textContent + " touches " + o.text);
		seen.push({left: r.left, right: r.right, top, bottom, text: label.textContent});
	}
	return faults;
})(document.querySelector("#chart-drawing svg"))`

func TestChartsFitAPhone(t *testing.T) {
	b := open(t, phone)
	project := withLongNames(chartCase(t, "contract"))
	project.Units[2].Name = ""
	b.chartProject(project)
	b.wait(chartLabel("Plot 3"))
	for _, kind := range []string{"flowline", "takt", "resources", "cash-flow", "gantt-by-trade"} {
		b.chooseChart(kind)
		assert.Empty(t, eval[[]string](b, untidyLabels), kind)
		assert.LessOrEqual(t, eval[int64](b, "document.documentElement.scrollWidth"), phone.width)
		b.wait(chartLabel("2028"))
	}
	b.chooseChart("gantt")
	b.click("#chart-zoom-in")
	b.waitFor("#chart-pan-left")
	assert.Zero(t, b.count("#chart img"))
	assert.Empty(t, eval[[]string](b, `[...document.querySelectorAll("#chart :is(button, select)")]
		.filter(e => Math.min(e.offsetWidth, e.offsetHeight) < 44).map(e => e.id)`), "targets under 44 px")
}

func TestChartOnADesktop(t *testing.T) {
	b := open(t, desktop)
	chartWithAMouse(t, b)
	chartWithAKeyboard(b)
	chartAsFileAndTable(t, b)
}

func chartWithAMouse(t *testing.T, b *tab) {
	b.chooseChart("gantt-by-trade")
	x, y := b.chartPoint("Building 2") // the structural works, the first bar wide enough for the name
	b.do(chromedp.MouseEvent("mouseMoved", x, y))
	b.waitText("#chart-details", "Structural worksBuilding 2Critical")
	b.do(chromedp.MouseEvent("mouseMoved", 1, 1))
	b.waitGone("#chart-details")

	wheel := input.DispatchMouseEventParams{Type: "mouseWheel", X: x, Y: y, DeltaX: 1, DeltaY: -100, Modifiers: 2} // with Ctrl
	b.chartChanges(func() { call(b, input.DispatchMouseEvent, wheel) })
	after, _ := b.chartPoint("Building 2")
	assert.InDelta(t, x, after, 2, "the point under the pointer stays")

	b.chartChanges(func() {
		b.do(chromedp.MouseEvent("mousePressed", x, y, chromedp.ButtonLeft), chromedp.MouseEvent("mouseMoved", x-60, y, chromedp.ButtonLeft),
			chromedp.MouseEvent("mouseReleased", x-60, y, chromedp.ButtonLeft))
	})
	x, y = b.chartPoint("Building 2")
	assert.InDelta(t, after-60, x, 2, "the chart follows the drag")

	b.clickAt(x, y)
	b.click("#chart-change-bid")
	b.waitText("#dialog", "Building 2")
	b.click("#dialog-close")
	b.waitGone("#dialog")

	b.chartChanges(func() { b.click("#chart-pan-right") })
	b.click("#chart-fit")
	b.waitGone("#chart-pan-right")
}

func chartWithAKeyboard(b *tab) {
	b.do(chromedp.MouseEvent("mouseMoved", 1, 1))
	b.chooseChart("flowline")
	b.exec(`document.querySelector("#chart-surface").focus()`)
	b.press(kb.ArrowRight + kb.ArrowRight + kb.ArrowRight + kb.ArrowUp)
	b.waitText("#chart-spoken", "Plumbing, HVAC, electrical. Building 2. Critical")
	b.waitText("#chart-details", "Gang waits before49 days")
	b.checkAccessibility()
	b.press("+")
	b.waitFor("#chart-surface[data-zoomed]")
	b.chartChanges(func() { b.press(kb.ArrowRight, chromedp.ModifierShift) })
	b.press("0" + kb.Escape)
	b.waitGone("#chart-surface[data-zoomed], #chart-details")

	light := eval[string](b, chartLabel("Building 1")+`.getAttribute("fill")`)
	b.prefer("dark")
	b.wait(chartLabel("Building 1") + `.getAttribute("fill") !== ` + js(light))
	b.press(kb.ArrowRight)
	b.waitFor("#chart-details")
	b.checkAccessibility()
}

func TestChartWithFingers(t *testing.T) {
	b := open(t, profile{"low tablet", 1024, 700, true})
	b.chartProject(chartCase(t, "fixed-50x10"))
	b.chooseChart("takt")
	x, y := b.centre("#chart-surface")

	b.swipe([4]float64{x - 30, y, -120, 0}, [4]float64{x + 30, y, 120, 0})
	b.waitFor("#chart-surface[data-more-above][data-more-below]")
	assert.Equal(t, 1.0, eval[float64](b, "visualViewport.scale"), "the pinch zooms the chart, not the page")
	scrolled := eval[float64](b, "scrollY")
	b.chartChanges(func() { b.swipe([4]float64{x, y, 0, -120}) })
	assert.Equal(t, scrolled, eval[float64](b, "scrollY"), "a drag moves the rows while there are more")

	b.click("#chart-fit")
	b.waitGone("#chart-surface[data-zoomed]")
	b.chooseChart("cash-flow")
	b.click("#chart-surface")
	b.waitText("#chart-details", "Balance")
	b.click("#chart-details-close")
	b.waitGone("#chart-details")

	x, y = b.centre("#chart-surface")
	scrolled = eval[float64](b, "scrollY")
	b.swipe([4]float64{x, y, 0, -150})
	b.wait("scrollY > " + js(scrolled))
}

func chartAsFileAndTable(t *testing.T, b *tab) {
	b.prefer("dark")
	name, content := b.download(func() { b.click("#chart-download") })
	assert.True(t, strings.HasSuffix(name, "-flowline.svg"), name)
	var file struct {
		XMLName xml.Name `xml:"http://www.w3.org/2000/svg svg"`
		Texts   []string `xml:"text"`
	}
	require.NoError(t, xml.Unmarshal(content, &file))
	assert.Subset(t, file.Texts, []string{"Building 5", "Structural works", "Working days"})
	assert.Contains(t, string(content), `fill="#ffffff"`, "a file is light whatever the theme")

	b.click("#chart-as-table")
	b.waitFor("#chart table")
	assert.Equal(t, 25, b.count("#chart tbody tr"))
	b.chooseChart("cash-flow")
	b.waitText("#chart tbody tr:last-child td:nth-child(4)", "93,712.63")

	b.click("#chart-as-table")
	b.chooseChart("convergence")
	b.waitText("#chart", "Press Optimise")
	b.click("#optimise")
	b.waitText("#chart-drawing", "Best plan")
	b.wait(`/At the start \D*93,713/.test(document.querySelector("#chart-drawing").textContent)`)
}

func TestAWholeSiteIsBroughtOutByTaps(t *testing.T) {
	b := open(t, tablet)
	b.chartProject(chartCase(t, "../whole-sites/village-42"))
	b.chooseChart("flowline")
	broughtOut := func(name string) {
		b.wait(`document.querySelector("#chart-focus").selectedOptions[0].text === ` + js(name))
	}
	b.clickAt(b.chartPoint("Plot 7"))
	broughtOut("Plot 7")
	b.clickAt(b.chartPoint("Trusses"))
	broughtOut("Trusses")
	x, y := b.chartPoint("14") // the badge above the plasterers' band
	b.clickAt(x, y+20)
	broughtOut("Plaster")
	b.clickAt(x, y+20)
	b.click("#chart-bring-out-2")
	broughtOut("Plasterer B")
	b.screenshot("village-firm")
	b.checkAccessibility()
	b.click("#chart-details-close")
	x, y = b.chartPoint("5 d") // January's allowance, under the mains
	b.clickAt(x+20, y-17)
	b.waitText("#chart-details", "Site work")

	for _, kind := range []string{"takt", "resources", "totals", "cash-flow"} {
		b.chooseChart(kind)
		b.click("#chart-surface")
		assert.Empty(t, eval[[]string](b, untidyLabels), kind)
		b.screenshot("village-" + kind)
	}
}
