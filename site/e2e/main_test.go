// Package e2e tests the built site in a real browser.
package e2e

import (
	"context"
	"flag"
	"fmt"
	"net/http"
	"os"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/stretchr/testify/require"

	"crewflow/site/internal/chromium"
	"crewflow/site/internal/dist"
	"crewflow/site/internal/host"
)

// What all tests share: one build, one server and one browser.
var (
	root    string // the top of the checkout
	built   *dist.Site
	siteURL string // ends with a slash
	chrome  context.Context
)

func TestMain(m *testing.M) {
	if err := runTests(m); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

func runTests(m *testing.M) (err error) {
	if root, err = dist.Root(); err != nil {
		return err
	}
	if built, err = dist.Build(root); err != nil {
		return err
	}
	server, err := host.Start(0, host.Files(built.Files))
	if err != nil {
		return err
	}
	defer server.Close()
	siteURL = server.URL
	var stop func()
	if chrome, stop, err = chromium.Start(thrift()...); err != nil {
		return err
	}
	defer stop()
	m.Run()
	return nil
}

// thrift has the browser optimise only the hottest WebAssembly, such as a search's, since a test's page does not live long
// enough to repay more. Benchmarks get the browser as users have it.
func thrift() []chromedp.ExecAllocatorOption {
	if flag.Parse(); flag.Lookup("test.bench").Value.String() != "" {
		return nil
	}
	return []chromedp.ExecAllocatorOption{chromedp.Flag("js-flags", "--wasm-lazy-validation --wasm-tiering-budget=500000000")}
}

// serve runs a host of the test's own, on another origin than siteURL.
func serve(t testing.TB, handler http.Handler) *host.Server {
	t.Helper()
	server, err := host.Start(0, handler)
	require.NoError(t, err)
	t.Cleanup(server.Close)
	return server
}
