package e2e

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestCataloguesLoadOnFirstUse(t *testing.T) {
	site := built.WithCatalogue("de", `{"Choose a plan": "Plan wählen"}`).WithCatalogue("pl", `{"Choose a plan": "Wybierz plan"}`)
	files := hostOf(site)
	server := serve(t, files)
	b := newTab(t, desktop)
	b.beforeLoad(`Object.defineProperty(navigator, "languages", {value: ["fr", "de-AT"]});
		addEventListener("crewflow-ready", () => self.firstPaint = document.body.textContent)`)
	b.visit(server.URL)
	assert.Contains(t, eval[string](b, "firstPaint"), "Plan wählen")
	assert.Equal(t, []int{1, 0}, []int{files.asked("de.json"), files.asked("pl.json")})

	b.click("#menu")
	b.click("text=Polski")
	b.waitText("#stage-choose", "Wybierz plan")
	b.reload()
	assert.Contains(t, eval[string](b, "firstPaint"), "Wybierz plan")
	assert.Equal(t, "pl", eval[string](b, "document.documentElement.lang"))

	b.navigate(documentation(t, server.URL, `<crewflow-widget id="w" lang="pl-PL" src="index.html"></crewflow-widget>`))
	frame := b.frame("#widget")
	frame.waitText(".embed", "to strona internetowa")
	b.exec(`w.lang = "en"`)
	frame.wait(`document.documentElement.lang === "en-GB"`)

	dir := t.TempDir()
	require.NoError(t, site.Write(dir))
	require.NoError(t, os.Rename(filepath.Join(dir, "crewflow.html"), filepath.Join(dir, "app", "alone.html")))
	for _, page := range []string{"index.html", "app/alone.html"} {
		b.visit("file://" + dir + "/" + page)
		assert.Contains(t, eval[string](b, "firstPaint"), "Plan wählen", page)
	}
}
