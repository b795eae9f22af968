package ui

import (
	"encoding/json"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	g "maragu.dev/gomponents"

	"crewflow/core/model"
	"crewflow/core/solve"
	"crewflow/site/internal/locale"
	"crewflow/site/internal/state"
	"crewflow/site/internal/words"
)

type mapStore map[string]string

func (m mapStore) Get(key string) (string, error) { return m[key], nil }
func (m mapStore) Set(key, value string) error    { m[key] = value; return nil }
func (m mapStore) Remove(key string) error        { delete(m, key); return nil }

func (m mapStore) Keys() (keys []string, _ error) {
	for key := range m {
		keys = append(keys, key)
	}
	return keys, nil
}

func newTestApp(t *testing.T) *App {
	a, err := New(Host{
		Store: mapStore{}, Locale: locale.British(),
		MoneyPattern: func(string) string { return "" },
		Repaint:      func() {},
		Download:     func(string, string, []byte) {},
		Address:      func() string { return "" },
		Searchers:    func(int) []solve.Remote { return nil },
	})
	require.NoError(t, err)
	return a
}

var (
	handlerPattern = regexp.MustCompile(`<[^<>]* data-on-(click|change|grid)="(\d+)"[^<>]*>`)
	idPattern      = regexp.MustCompile(` id="([^"]*)"`)
)

// fire sends an event to the element with the given id.
func fire(t *testing.T, a *App, id string, event Event) {
	t.Helper()
	for _, match := range handlerPattern.FindAllStringSubmatch(a.Render().HTML, -1) {
		if strings.Contains(match[0], ` id="`+id+`"`) {
			a.Dispatch(atoi(match[2]), event)
			return
		}
	}
	t.Fatalf("nothing answers at #%s", id)
}

func TestEveryTermIsEditedByItsOwnField(t *testing.T) {
	a := newTestApp(t)
	fire(t, a, "tab-terms", Event{})
	for id, text := range map[string]string{
		"margin": "1.5", "period-days": "2", "periods-per-year": "3", "overheads": "4,000", "discount": "5", "loan": "6",
		"payment-delay": "7", "penalty-delay": "8", "retention": "9", "retention-delay": "10", "advance": "11", "credit-limit": "12",
		"follow-position": "",
	} {
		fire(t, a, id, Event{Value: text})
	}
	assert.Equal(t, model.Terms{
		Pricing: model.CostPlus, MarginPercent: 1.5, PeriodDays: 2, PeriodsPerYear: 3, IndirectCostPerDay: 4000,
		DiscountPercentPerYear: 5, LoanPercentPerYear: 6, PaymentDelayPeriods: 7, PenaltyDelayPeriods: 8,
		RetentionPercent: 9, RetentionDelayPeriods: 10, AdvancePercent: 11, CreditLimit: new(12.0), DeadlinesFollow: model.FollowPosition,
	}, a.Session.Project().Terms)
}

func TestClashingTermIsTakenOnceItsPartnerGivesWay(t *testing.T) {
	a := newTestApp(t)
	fire(t, a, "tab-terms", Event{})
	fire(t, a, "advance", Event{Value: "50"})
	fire(t, a, "retention", Event{Value: "60"})
	assert.Contains(t, a.Render().HTML, "Retention plus advance must be at most 100, not 110.")
	fire(t, a, "advance", Event{Value: "10"})
	assert.Equal(t, 60.0, a.Session.Project().Terms.RetentionPercent)
	assert.NotContains(t, a.Render().HTML, "aria-invalid")
}

func TestDatesStandForWorkingDays(t *testing.T) {
	a := newTestApp(t)
	fire(t, a, "tab-terms", Event{})
	fire(t, a, "use-calendar", Event{Checked: true})
	fire(t, a, "start-date", Event{Value: "2027-03-01"}) // a Monday
	fire(t, a, "holiday-from", Event{Value: "2027-03-03"})
	fire(t, a, "holiday-to", Event{Value: "2027-03-04"})
	fire(t, a, "add-holiday", Event{})
	fire(t, a, "tab-units", Event{})
	fire(t, a, "deadline-1-date", Event{Value: "2027-03-08"})
	fire(t, a, "tab-plan", Event{})
	fire(t, a, "arrival-1-date", Event{Value: "2027-03-08"})
	// Monday, Tuesday and Friday are days 0 to 2, so the next Monday is day 3: work may start on it, and must end with it.
	assert.Equal(t, new(4), a.Session.Project().Units[0].Deadline)
	assert.Equal(t, 3, a.Session.Result().Trades[0].Start)

	fire(t, a, "arrival-1-date", Event{Value: "2027-02-01"})
	assert.Contains(t, a.Render().HTML, words.BeforeStart("1 Mar 2027"))
}

func TestKeepBuildsOnlyForANewKey(t *testing.T) {
	a := newTestApp(t)
	assert.Contains(t, a.Render().HTML, "Building 1</text>")
	assert.NotContains(t, a.Render().HTML, "Building 1</text>")
	fire(t, a, "tab-money", Event{})
	fire(t, a, "tab-overview", Event{})
	assert.Contains(t, a.Render().HTML, "Building 1</text>", "what left the document is built again")
}

type brokenDialog struct{}

func (brokenDialog) Build(*App) g.Node { panic("broken") }

func TestPanicBecomesANotice(t *testing.T) {
	a := newTestApp(t)
	a.Do(func() { a.OpenDialog(brokenDialog{}) })
	assert.Contains(t, a.Render().HTML, words.Crashed)
}

// TestAnyUseLeavesAWholePage presses and types at random, all over the page.
func TestAnyUseLeavesAWholePage(t *testing.T) {
	values := []string{"", "0", "1", "2", "3", "7", "-4", "12.5", "100", "2027-06-01", "<img src=x>", "Roof\nWalls"}
	keys := []string{"Enter", "Tab", "Delete", "Escape", "ArrowDown", "ArrowRight", "End", "d"}
	random := rand.New(rand.NewPCG(3, 4))
	a := newTestApp(t)
	for step := range 800 {
		html := a.Render().HTML
		require.NotContains(t, html, words.Crashed, "step %d: %v", step, a.notices)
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
			return slices.ContainsFunc([]string{`optimise"`, `try-methods"`, `import"`, `export"`}, func(id string) bool { return strings.Contains(match[0], id) })
		})
		match := handlers[random.IntN(len(handlers))]
		event := Event{Value: values[random.IntN(len(values))], Checked: random.IntN(2) == 0}
		if strings.HasPrefix(match[0], "<select") {
			event.Value = "0"
		}
		detail, err := json.Marshal(gridInput{Action: "key", Key: keys[random.IntN(len(keys))], Typed: &event.Value, AtStart: true, AtEnd: true, Shift: event.Checked})
		require.NoError(t, err)
		event.Detail = string(detail)
		a.Dispatch(atoi(match[2]), event)
		a.Do(func() {
			if p := a.Session.Project(); len(p.Units)*len(p.Trades) > 100 {
				require.NoError(t, a.Session.Add(state.Outline{Units: 2, Trades: []string{"Roof"}, Pricing: model.Fixed}.Project()))
			}
		})
	}
}
