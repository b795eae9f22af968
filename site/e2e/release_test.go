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

var release = flag.String("release", "", "a commit whose installed site is to be updated to this one")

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
	if *release == "" {
		t.Skip("it builds a second site; run it with -release bb3b7c2")
	}
	files := hostOf(buildOf(t, *release))
	server := serve(t, files)
	b := installed(t, server.URL)
	b.doMainJob()
	optimised, gain := b.profit(), b.text("#gain")
	b.upload("#file", "contract.json", storedCase(t, "contract.json"))
	b.waitProfit(contractProfit)
	records := eval[[]string](b, `Object.entries(localStorage).filter(([key]) => key.startsWith("crewflow.project.")).map(([, record]) => record)`)
	require.Len(t, records, 2)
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
	old.click("#tab-terms")
	old.enter("#overheads", "1")
	b.waitText("#notices", "changed in another tab")
	assert.Equal(t, 1.0, b.projectOnPage(t).Terms.IndirectCostPerDay)

	b.click("#projects")
	b.click("#project-list li:not([aria-current]) .entry")
	b.waitProfit(optimised)
	assert.Contains(t, b.text("#gain"), gain[:len("+143,1")], "the starting plan came along")
}
