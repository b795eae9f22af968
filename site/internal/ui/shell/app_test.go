package shell_test

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	g "maragu.dev/gomponents"

	"crewflow/core/model"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/ui/shell"
	"crewflow/site/internal/ui/uitest"
	"crewflow/site/internal/words"
)

func TestKeepBuildsOnlyForANewKey(t *testing.T) {
	a := uitest.New(t)
	assert.Contains(t, a.HTML(), "Building 1</text>")
	assert.NotContains(t, a.HTML(), "Building 1</text>")
	a.Show("money")
	a.Show("overview")
	assert.Contains(t, a.HTML(), "Building 1</text>", "what left the document is built again")
}

type brokenDialog struct{}

func (brokenDialog) Build(*kit.Page) g.Node { panic("broken") }

func TestPanicBecomesANotice(t *testing.T) {
	a := uitest.New(t)
	a.Do(func(page *kit.Page) { page.OpenDialog(brokenDialog{}) })
	assert.Contains(t, a.HTML(), words.T("Something went wrong inside Crewflow. Your project is as it was."))
}

func TestPageRunsWithoutAStore(t *testing.T) {
	a := uitest.New(t, func(host *shell.Host) { host.Store = nil })
	a.Click("menu")
	a.Click("theme-2")
	assert.Contains(t, a.HTML(), "93,712.63")
}

var (
	handlerPattern = regexp.MustCompile(`<[^<>]* data-on-(click|change|grid)="(\d+)"[^<>]*>`)
	idPattern      = regexp.MustCompile(` id="([^"]*)"`)
)

// TestAnyUseLeavesAWholePage presses and types at random, all over the page.
func TestAnyUseLeavesAWholePage(t *testing.T) {
	values := []string{"", "0", "1", "2", "3", "7", "-4", "12.5", "100", "2027-06-01", "<img src=x>", "Roof\nWalls"}
	keys := []string{"Enter", "Tab", "Delete", "Escape", "ArrowDown", "ArrowRight", "End", "d"}
	random := rand.New(rand.NewPCG(3, 4))
	a := uitest.New(t)
	for step := range 800 {
		html := a.HTML()
		require.NotContains(t, html, words.T("Something went wrong inside Crewflow. Your project is as it was."), "step %d", step)
		require.NotContains(t, html, "<img")
		seen := map[string]bool{}
		for _, id := range idPattern.FindAllStringSubmatch(html, -1) {
			require.False(t, seen[id[1]], "two elements have the id %s", id[1])
			seen[id[1]] = true
		}
		if _, dialog, open := strings.Cut(html, "<dialog"); open {
			html = "<dialog" + dialog
		}
		// Searches and workbooks run on other goroutines, which would make the steps differ from run to run.
		handlers := slices.DeleteFunc(handlerPattern.FindAllStringSubmatch(html, -1), func(match []string) bool {
			return slices.ContainsFunc([]string{`optimise"`, `try-methods"`, `import"`, `export"`, `replan"`, `calendar"`, `-csv"`, `paste-read"`}, func(id string) bool { return strings.Contains(match[0], id) })
		})
		match := handlers[random.IntN(len(handlers))]
		event := kit.Event{Value: values[random.IntN(len(values))], Checked: random.IntN(2) == 0}
		if strings.HasPrefix(match[0], "<select") {
			event.Value = "0"
		}
		event.Detail = fmt.Sprintf(`{"action": "key", "key": %q, "typed": %q, "atStart": true, "atEnd": true, "shift": %t}`,
			keys[random.IntN(len(keys))], event.Value, event.Checked)
		a.Dispatch(kit.Atoi(match[2]), event)
		a.Do(func(*kit.Page) {
			if p := a.Session().Project(); len(p.Units)*len(p.Trades) > 100 {
				require.NoError(t, a.Session().Add(state.Outline{Units: 2, Trades: []string{"Roof"}, Pricing: model.Fixed}.Project()))
			}
		})
	}
}
