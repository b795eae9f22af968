//go:build manual

package e2e

import (
	"flag"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/site/internal/dist"
)

var release = flag.String("release", "0237286", "a commit whose installed site is to be updated to this one")

// buildOf builds the site of a commit, with that commit's own tools.
func buildOf(t *testing.T, commit string) *dist.Site {
	t.Helper()
	dir := t.TempDir()
	build := exec.Command("sh", "-c", `git archive "$1" | tar -x -C "$2" && cd "$2" && ./build.sh`, "sh", commit, dir)
	build.Dir = root
	output, err := build.CombinedOutput()
	require.NoError(t, err, string(output))

	site, files := &dist.Site{Files: map[string][]byte{}}, os.DirFS(filepath.Join(dir, "dist"))
	require.NoError(t, fs.WalkDir(files, ".", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			site.Files[name], err = fs.ReadFile(files, name)
		}
		return err
	}))
	return site
}

func TestInstalledReleaseUpdatesWithItsProjects(t *testing.T) {
	files := hostOf(buildOf(t, *release))
	server := serve(t, files)
	b := installed(t, server.URL)
	// The shared steps know only the present page.
	b.click("#optimise")
	b.wait(`Number(document.getElementById("profit").textContent.replace(/[^\d.]/g, "")) >= ` + js(goodProfit))
	b.exec(`document.getElementById("stop")?.click()`)
	b.waitFor("#optimise")
	optimised := b.text("#profit")
	b.upload("#file", "v2.json", releasedFile(t, "v2", "project.json"))
	b.waitText("#project-name", "Eight houses")
	b.showView("plan")
	b.waitText("#profit", "32,979.85")
	b.upload("#file", "contract.json", storedCase(t, "contract.json"))
	b.waitText("#profit", contractProfit)
	records := b.records()
	require.Len(t, records, 3)
	old := startTab(t, desktop, chromedp.WithExistingBrowserContext(b.storage))
	old.visit(server.URL)

	files.publish(built, nil)
	b.exec(`dispatchEvent(new Event("online"))`)
	b.waitText("#notices", "A new version")
	server.Close()
	b.click("text=Reload to update")
	b.checkRuns(built)
	b.waitProfit(contractProfit)
	assert.ElementsMatch(t, records, b.records())
	b.waitFor(readyOffline)

	// The tab that still runs the release goes on working, and its edit reaches the new one.
	old.showView("terms")
	old.enter("#overheads", "1")
	b.waitText("#notices", "changed in another tab")
	assert.Equal(t, 1.0, b.projectOnPage(t).Terms.IndirectCostPerDay)

	for name, profit := range map[string]string{"Eight houses": "32,979.85", "Five residential buildings": optimised} {
		b.click("#projects")
		b.waitText("#project-list", name)
		b.exec(`[...document.querySelectorAll("#project-list .entry")].find(entry => entry.textContent.includes(` + js(name) + `)).click()`)
		b.waitText("#project-name", name)
		b.showView("plan")
		b.waitProfit(profit)
	}
}
