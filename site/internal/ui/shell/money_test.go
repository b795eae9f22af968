package shell_test

import (
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/ui/uitest"
)

// amount matches a figure in the project's currency or with cents, which nothing but money has.
var amount = regexp.MustCompile(`>[^<]*(\d\x{a0}EUR|\d,\d{3}\.\d\d)[^<]*`)

func TestHiddenMoneyShowsNowhere(t *testing.T) {
	a := uitest.New(t)
	a.Show("plan")
	a.Click("work-1-1")
	a.Click("choose-2") // so that there is a change to explain
	a.Click("work-done")
	require.Regexp(t, amount, a.HTML())
	a.Click("menu")
	a.Fire("hide-money", kit.Event{Checked: true})
	check := func(place string) string {
		html := a.HTML()
		assert.Empty(t, amount.FindAllString(html, 3), place)
		return html
	}
	for _, stage := range regexp.MustCompile(`data-views="([^"]*)"`).FindAllStringSubmatch(a.HTML(), -1) {
		for view := range strings.FieldsSeq(stage[1]) {
			a.Show(view)
			check(view)
		}
	}
	a.Show("plan")
	for _, opener := range []string{"work-1-1", "order-trade-1", "order-unit-1"} {
		a.Click(opener)
		check(opener)
	}
	a.Show("overview")
	a.Click("chart-as-table")
	assert.NotContains(t, check("chart"), "Cash flow")
	a.Click("print")
	for _, part := range []string{"gangs", "handover", "flowline", "takt", "resources"} {
		a.Click("print-" + part)
	}
	a.Click("print-now")
	assert.Contains(t, check("paper"), "Approved by")
}

func TestHidingMoneyTakesDownNoticesThatMayQuoteIt(t *testing.T) {
	a := uitest.New(t)
	a.Do(func(page *kit.Page) { page.Notify(kit.Notice{Kind: kit.Warning, Text: "It costs 1,200.00"}) })
	require.Contains(t, a.HTML(), "1,200.00")
	a.Click("menu")
	a.Fire("hide-money", kit.Event{Checked: true})
	a.Click("dialog-close")
	assert.NotContains(t, a.HTML(), "1,200.00")
}
