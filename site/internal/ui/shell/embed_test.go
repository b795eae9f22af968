package shell_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/format/sharelink"
	"crewflow/site/internal/examples"
	"crewflow/site/internal/ui/shell"
	"crewflow/site/internal/ui/uitest"
)

func TestEveryEmbeddedViewShowsAWholeSiteAndCanHideItsMoney(t *testing.T) {
	link, err := sharelink.Encode(examples.Village())
	require.NoError(t, err)
	embedded := func(query string) string {
		return uitest.New(t, func(host *shell.Host) {
			host.Embedded, host.Address = true, func() string { return "page.html?embed&" + query + "#" + link }
		}).HTML()
	}
	for view, text := range map[string]string{
		"flowline": ">Plaster<", "takt": ">Week<", "resources": ">Telehandler<", "totals": "Unsold stock",
		"gantt": ">Critical<", "gantt-by-trade": ">Trades<", "cash-flow": ">Before receipts<",
		"look-ahead": "Compound and clearance", "cost-value": "To complete",
	} {
		assert.Contains(t, embedded("view="+view), text, view)
		assert.NotContains(t, embedded("hide-money&view="+view), "GBP", view)
	}
	assert.Contains(t, embedded("view=pie"), "view must be one of flowline, takt,")
}
