package e2e

import (
	"context"
	"encoding/json"
	"net/http"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/format/resultjson"
	"crewflow/core/format/sharelink"
	"crewflow/core/solve"
	"crewflow/site/internal/host"
)

// documentation returns the address of a page of another site, which loads the widget and records its events.
// Its styles are hostile, and its policy is the least that the embedding guide asks for.
func documentation(t *testing.T, crewflow, body string) string {
	t.Helper()
	return otherSite(t, host.Files{
		"guide/index.html": []byte(`<!doctype html><meta charset="utf-8"><meta name="viewport" content="width=device-width">
			<meta http-equiv="Content-Security-Policy" content="default-src 'self'; script-src 'self' ` + crewflow + `; frame-src ` + crewflow + `">
			<link rel="stylesheet" href="theme.css"><script src="events.js"></script>
			<script src="` + crewflow + `widget.js"></script><body>` + body),
		"guide/theme.css": []byte(`body { max-width: 700px; margin: 16px auto; padding: 0 12px; color: rgb(200, 0, 0) } crewflow-widget { margin-bottom: 16px }
			iframe:not([sandbox]), button { display: none !important } iframe[sandbox] { width: 100%; height: 760px } .long { height: 5000px }`),
		"guide/events.js": []byte(`self.events = [];
			for (const type of ["progress", "result", "error"]) {
				document.addEventListener(type, e => events.push({type, from: e.target.id, ...e.detail}), true);
			}`),
		"guide/paper.json":    storedCase(t, "paper.json"),
		"guide/contract.json": storedCase(t, "contract.json"),
		"guide/broken.json":   []byte(strings.Replace(string(storedCase(t, "paper.json")), `"days": `, `"days": -`, 1)),
	}) + "guide/"
}

func TestTwoWidgetsOnAnotherSite(t *testing.T) {
	b := newOfflineTab(t, desktop)
	b.navigate(documentation(t, siteURL, `<crewflow-widget id="a" src="paper.json" theme="light"></crewflow-widget>
		<crewflow-widget id="b" view="cash-flow" theme="dark" readonly><script type="application/json">`+string(storedCase(t, "contract.json"))+`</script></crewflow-widget>`))
	first, second := b.frame("theme=light"), b.frame("theme=dark")
	first.waitProfit(caseStudyProfit)
	second.waitProfit("115,246.41")
	second.waitFor("#chart[data-kind=cash-flow] svg")
	assert.Zero(t, second.count("#optimise"))
	assert.Empty(t, b.targets("worker"), "workers start when they are needed")

	first.exec(`document.getElementById("optimise").click()`)
	first.waitGoodProfit()
	b.exec(`a.stop()`)
	b.wait(`events.some(e => e.type === "result" && e.from === "a" && e.profit >= ` + js(goodProfit) + `)`)
	b.wait(`events.some(e => e.type === "progress" && e.evaluations > 0 && e.seconds > 0)`)
	assert.Zero(t, eval[int](b, `events.filter(e => e.from === "b").length`))
	assert.Contains(t, second.profit(), "115,246.41")

	assert.Equal(t, "rgb(17, 27, 38)", eval[string](first, `getComputedStyle(document.body).color`))
	assert.Equal(t, "rgb(238, 242, 246)", eval[string](second, `getComputedStyle(document.body).color`))
	assert.Equal(t, 1, eval[int](b, `document.styleSheets.length + document.adoptedStyleSheets.length`))
	first.checkAccessibility()
	second.checkAccessibility()

	for _, p := range []profile{desktop, phone} {
		b.resize(p)
		first.wait(`innerWidth === ` + js(min(700, p.width-24)-2) + ` && document.documentElement.scrollWidth <= innerWidth`)
		first.wait(`Math.abs(innerHeight - document.getElementById("app").offsetHeight) <= 1`)
		b.screenshot("widgets-" + p.name)
	}

	b.exec(`a.setAttribute("view", "gantt"); a.theme = "dark"; a.setAttribute("src", "contract.json")`)
	first.waitProfit("115,246.41")
	first.waitFor("[data-theme=dark] #chart[data-kind=gantt]")

	require.NotEmpty(t, b.targets("worker"))
	assert.Equal(t, "AbortError", eval[string](b, `{ const search = a.optimize({time: 600}); a.remove(); search.catch(e => e.name) }`))
	b.until("the workers to end", func(context.Context) (bool, error) { return len(b.targets("worker")) == 0, nil })
}

func TestWidgetLoadsWhenNearOrCalled(t *testing.T) {
	crewflow := hostOf(built)
	b := newTab(t, desktop)
	b.navigate(documentation(t, serve(t, crewflow).URL, `<div class="long"></div><crewflow-widget id="called" src="paper.json"></crewflow-widget>
		<div class="long"></div><crewflow-widget id="scrolled" src="paper.json" theme="light" autorun></crewflow-widget>`))
	b.exec(`called.stop(); new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))`)
	assert.Zero(t, eval[int](b, `[called, scrolled].filter(w => w.shadowRoot.querySelector("iframe")).length`))

	// Called out of sight and before it has loaded, it gives the very plan that the command line gives.
	var got, want map[string]any
	file := storedCase(t, "fixed-10x5.json")
	require.NoError(t, json.Unmarshal(eval[[]byte](b, `called.load(`+string(file)+`); called.optimize({evaluations: 20000, seed: 7, workers: 3})`), &got))
	result, err := solve.Run(t.Context(), parseProject(t, file), solve.Options{Evaluations: 20000, Seed: 7, Workers: 3})
	require.NoError(t, err)
	object, err := resultjson.Search(result)
	require.NoError(t, err)
	require.NoError(t, json.Unmarshal(object, &want))
	want["seconds"] = got["seconds"]
	assert.Equal(t, want, got)
	assert.Equal(t, 1, crewflow.asked("page.html"))

	assert.Equal(t, "feasible", eval[string](b, `{ const search = called.optimize({time: "10m"}); called.stop(); search.then(r => r.status) }`))

	b.exec(`scrolled.scrollIntoView()`)
	b.wait(`events.some(e => e.from === "scrolled" && e.profit >= ` + js(goodProfit) + `)`)
}

func TestWidgetShowsAndFiresFaults(t *testing.T) {
	b := newTab(t, desktop)
	b.expectError("status of 404")
	b.navigate(documentation(t, siteURL, `<crewflow-widget id="w" src="missing.json"></crewflow-widget>`))
	frame := b.frame("embed")
	expect := func(cause string) {
		t.Helper()
		b.wait(`events.splice(0).some(e => e.type === "error" && e.message.includes(` + js(cause) + `))`)
		frame.waitText(".embed", cause)
	}
	rejection := func(call string) string { return eval[string](b, call+`.then(() => "resolved", e => e.message)`) }

	expect("missing.json: the server answered 404")
	assert.Zero(t, frame.count("#profit"), "no other project stands in")
	assert.Contains(t, rejection(`w.optimize()`), "404")
	b.exec(`w.setAttribute("src", "index.html")`)
	expect("is a web page")
	b.exec(`w.setAttribute("src", "broken.json")`)
	expect("days must be at least 1")
	b.screenshot("widget-fault")

	b.exec(`fetch("paper.json").then(r => r.blob()).then(file => w.load(file))`)
	frame.waitGone("[role=alert]")
	for call, cause := range map[string]string{
		`w.load("{")`:                       "line 1",
		`w.load()`:                          "takes a project",
		`w.load(new Uint8Array(129 << 20))`: "larger than the limit",
		`w.optimize({algorithm: "best"})`:   "algorithm must be",
		`w.optimize({timeLimit: 1})`:        `unknown option "timeLimit"`,
	} {
		assert.Contains(t, rejection(call), cause)
		expect(cause)
		assert.Contains(t, frame.profit(), caseStudyProfit, "the open project stays")
	}
	b.exec(`w.setAttribute("view", "pie")`)
	expect("view must be")
}

func TestWidgetThatCannotLoadOffersARetry(t *testing.T) {
	crewflow := hostOf(built)
	crewflow.publish(built, instead("app.wasm.gz", http.NotFound))
	b := newTab(t, desktop)
	b.navigate(documentation(t, serve(t, crewflow).URL, `<crewflow-widget id="w"></crewflow-widget>`))
	assert.Contains(t, eval[string](b, `w.optimize().catch(e => e.message)`), "could not be downloaded")
	assert.Contains(t, eval[string](b, `w.shadowRoot.querySelector("[role=alert]").textContent`), "could not be downloaded")
	b.wait(`events.some(e => e.type === "error")`)
	b.screenshot("widget-failed")
	b.until("the failed frame to go", func(context.Context) (bool, error) { return len(b.targets("iframe")) == 0, nil })

	crewflow.publish(built, nil)
	b.exec(`w.shadowRoot.querySelector("button").click()`)
	b.frame("embed").waitProfit(caseStudyProfit)
}

func TestWidgetAndFrameHearOnlyEachOther(t *testing.T) {
	b := newTab(t, desktop)
	b.navigate(documentation(t, siteURL, `<crewflow-widget id="w" src="paper.json"></crewflow-widget>`))
	// The page greets the widget as its frame would, and posts the frame a request as the widget would.
	assert.Equal(t, 0, eval[int](b, `(async () => {
		const loaded = w.load(await (await fetch("paper.json")).text());
		const {port1, port2} = new MessageChannel();
		let heard = 0;
		port1.onmessage = () => heard++;
		postMessage({crewflow: 1}, "*", [port2]);
		await loaded;
		w.shadowRoot.querySelector("iframe").contentWindow.postMessage({id: 9, method: "load", failure: "stray"}, "*");
		await w.optimize({evaluations: 100});
		return heard + events.filter(e => e.type === "error").length;
	})()`))

	// A frame that expects another host does not greet this one.
	b.exec(`self.greetings = 0; addEventListener("message", () => greetings++);
		document.body.append(Object.assign(document.createElement("iframe"), {src: ` + js(siteURL+"index.html?embed#widget=http://localhost:1") + `}))`)
	stranger := b.frame("localhost:1")
	stranger.expectError("target origin")
	stranger.waitReady()
	assert.Zero(t, eval[int](b, "greetings"))
}

func TestExamplePageLeavesStoredProjectsAlone(t *testing.T) {
	b := open(t, tablet)
	b.doMainJob()
	profit, stored := b.profit(), b.records()

	b.navigate(siteURL + "example.html")
	inFirst := `first.shadowRoot.querySelector("iframe").contentDocument`
	b.wait(inFirst + `.querySelector("#chart-drawing svg")`)
	b.screenshot("example")
	b.checkAccessibility()
	b.choose("#algorithm", "random") // which takes all its time, so there is progress to see
	b.click("#run")
	b.waitText("#outcome", "Best so far")
	b.click("#halt")
	b.waitText("#outcome", "days")
	b.screenshot("example-driven")
	assert.Equal(t, stored, b.records())

	b.exec(`first.optimize({evaluations: 2000})`)
	shown := eval[string](b, inFirst+`.getElementById("profit").title`)
	link := eval[string](b, inFirst+`.getElementById("open-full").href`)
	b.visit(siteURL)
	assert.Equal(t, profit, b.profit())
	full := b.sibling()
	full.visit(link)
	full.waitProfit(shown)
}

func TestSandboxedFrameWithNoStorage(t *testing.T) {
	project := parseProject(t, storedCase(t, "paper.json"))
	project.Name = "<b>From a link</b>"
	link, err := sharelink.Encode(project)
	require.NoError(t, err)
	b := newOfflineTab(t, desktop)
	b.navigate(documentation(t, siteURL, `<iframe sandbox="allow-scripts" src="`+siteURL+`index.html?embed&view=gantt&autorun#`+link+`"></iframe>`))
	frame := b.frame("embed")
	frame.waitText(".embed h1", project.Name)
	assert.Equal(t, "SecurityError", eval[string](frame, `try { localStorage, "allowed" } catch (e) { e.name }`))
	frame.waitFor("#chart[data-kind=gantt]")
	frame.waitGoodProfit()
	assert.NotEmpty(t, b.targets("worker"))
	b.screenshot("sandboxed")

	b.exec(`document.querySelector("iframe").src = ` + js(siteURL+"index.html?embed&view=gantt&autorun#"+link[:len(link)/2]))
	frame.waitText("[role=alert]", "could not be opened")
}
