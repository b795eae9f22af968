package shell_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/ui/uitest"
)

func TestADialogShowsOnlyTheNoticesThatCameWithIt(t *testing.T) {
	a := uitest.New(t)
	notify := func(text string) {
		a.Do(func(page *kit.Page) { page.Notify(kit.Notice{Kind: kit.Warning, Text: text}) })
	}
	notify("Of last week")
	require.Contains(t, a.HTML(), "Of last week")
	a.Click("menu")
	notify("Of this dialog")
	assert.NotContains(t, a.HTML(), "Of last week")
	assert.Contains(t, a.HTML(), "Of this dialog")
	a.Click("dialog-close")
	assert.Contains(t, a.HTML(), "Of last week")
}
