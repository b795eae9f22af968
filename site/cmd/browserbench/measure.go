package main

import (
	"context"
	_ "embed"
	"encoding/json"
	"fmt"
	"os"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"

	"crewflow/core/format/projectfile"
	"crewflow/core/format/sharelink"
	"crewflow/site/internal/chromium"
)

//go:embed measure.js
var probes string

// measure runs a job in a tab of its own, so that no worker carries memory over from the last.
func measure(browser context.Context, siteURL string, j job) (json.RawMessage, error) {
	var file []byte
	var err error
	if j.Project != "" || j.Target == nil {
		if file, err = os.ReadFile(j.Project); err != nil {
			return nil, err
		}
	}
	address, script := siteURL+"bench.html", fmt.Sprintf("measureSearch(%s, %s)", chromium.Literal(string(file)), chromium.Literal(j))
	if j.Target != nil {
		if address, err = pageWith(siteURL, file); err != nil {
			return nil, err
		}
		script = fmt.Sprintf("measurePress(%s, %g)", chromium.Literal(j.Target), j.Pause)
	}

	tab, closeTab := chromedp.NewContext(browser, chromedp.WithNewBrowserContext())
	defer closeTab()
	if _, err := chromedp.Call(tab, page.AddScriptToEvaluateOnNewDocument, page.AddScriptToEvaluateOnNewDocumentParams{Source: probes}); err != nil {
		return nil, err
	}
	if _, err := chromedp.Call(tab, emulation.SetFocusEmulationEnabled, emulation.SetFocusEmulationEnabledParams{Enabled: true}); err != nil {
		return nil, err
	}
	if err := chromedp.Do(tab, chromedp.EmulateViewport(1366, 900), chromedp.Navigate(address)); err != nil {
		return nil, err
	}
	return chromium.Eval[[]byte](tab, script)
}

func pageWith(siteURL string, file []byte) (string, error) {
	if file == nil {
		return siteURL, nil
	}
	project, _, err := projectfile.Read(file)
	if err != nil {
		return "", err
	}
	fragment, err := sharelink.Encode(project)
	return siteURL + "#" + fragment, err
}
