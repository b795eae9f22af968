package e2e

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"crewflow/core/model"
)

const editsTimed = 15

// timeNextKey measures from the next key press, other than a modifier's, to the end of the frame that shows another profit.
const timeNextKey = `window.timing = new Promise(resolve => {
	const profit = () => document.querySelector("#profit").title, before = profit();
	addEventListener("keydown", ({timeStamp}) => {
		const afterFrame = new MessageChannel();
		const wait = () => requestAnimationFrame(() => afterFrame.port2.postMessage(0));
		afterFrame.port1.onmessage = () => profit() === before ? wait() : resolve(performance.now() - timeStamp);
		wait();
	}, {once: true, capture: true});
}), undefined`

// BenchmarkEditRepaint prints a Markdown table of the time from a key press to the repainted page, saving included:
//
//	go test ./site/e2e -run '^$' -bench EditRepaint -benchtime 1x
//
// With -short it times the village alone.
func BenchmarkEditRepaint(bench *testing.B) {
	table := []string{"| Project | A bid in the grid | A unit's penalty | A gang's cost | A term | Undo, in Overview | Undo, in Plan |", "|---|--:|--:|--:|--:|--:|--:|"}
	large := chartCase(bench, "fixed-200x20")
	for _, p := range []*model.Project{chartCase(bench, "../whole-sites/village-42"), large, tiled(large, model.MaxUnits, model.MaxTrades)} {
		if testing.Short() && len(p.Units) > 42 {
			break
		}
		b := openAtFullSpeed(bench, desktop)
		p.Units[0].Deadline, p.Plan = new(0), nil // so that its penalty and the first bids count
		b.openProject(p)
		row := []string{fmt.Sprintf("%d×%d", len(p.Units), len(p.Trades))}
		for _, edit := range [][2]string{{"bids", `[data-row="1"] .cost.chosen`}, {"units", "#late-penalty-1"}, {"trades", "#crew-cost-1"}, {"terms", "#overheads"}} {
			b.showView(edit[0])
			row = append(row, b.timeEdits(func(i int) {
				b.click(edit[1])
				b.exec("document.activeElement.select()")
				b.press(strconv.Itoa(101 + i))
			}, func(int) { b.press(kb.Enter) }))
		}
		for _, view := range []string{"overview", "plan"} {
			b.showView(view)
			row = append(row, b.timeEdits(func(int) {}, func(i int) { b.press([]string{"z", "y"}[i%2], chromedp.ModifierCtrl) }))
		}
		table = append(table, "| "+strings.Join(row, " | ")+" |")
		b.navigate("about:blank")
	}
	fmt.Printf("\nMilliseconds, as median (worst) of %d edits.\n\n%s\n\n", editsTimed, strings.Join(table, "\n"))
}

func (b *tab) timeEdits(prepare, edit func(i int)) string {
	var times []float64
	for i := range editsTimed {
		prepare(i)
		b.exec(`new Promise(done => requestAnimationFrame(() => setTimeout(done)))`)
		b.exec(timeNextKey)
		edit(i)
		times = append(times, eval[float64](b, "timing"))
	}
	slices.Sort(times)
	return fmt.Sprintf("%.0f (%.0f)", times[len(times)/2], times[len(times)-1])
}

// tiled repeats a project's units and trades until it has the given size.
func tiled(p *model.Project, units, trades int) *model.Project {
	big := &model.Project{Name: "Tiled", Currency: p.Currency, Terms: p.Terms}
	big.Terms.LoanPercentPerYear = 0 // a century of compound interest would pass the range of money
	for t := range trades {
		big.Trades = append(big.Trades, p.Trades[t%len(p.Trades)])
	}
	for u := range units {
		unit := p.Units[u%len(p.Units)].Clone()
		for t := len(unit.Works); t < trades; t++ {
			unit.Works = append(unit.Works, unit.Works[t%len(p.Trades)])
		}
		big.Units = append(big.Units, unit)
	}
	return big
}
