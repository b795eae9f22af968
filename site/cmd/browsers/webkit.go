//go:build unix

package main

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"net"
	"net/http"
	"os"
	"os/exec"
)

func startWebKit(ctx context.Context, _ string) (*browser, error) {
	if _, err := exec.LookPath("WebKitWebDriver"); err != nil {
		return nil, errors.New("not found; on Debian: sudo apt-get install webkit2gtk-driver xvfb xauth")
	}
	// The driver cannot choose a port itself, so it is given one that has just been free.
	probe, err := net.ListenTCP("tcp", &net.TCPAddr{IP: net.IPv4(127, 0, 0, 1)})
	if err != nil {
		return nil, err
	}
	address := probe.Addr().String()
	if err := probe.Close(); err != nil {
		return nil, err
	}
	_, port, _ := net.SplitHostPort(address)
	args := []string{"WebKitWebDriver", "--host=127.0.0.1", "--port=" + port}
	if os.Getenv("DISPLAY") == "" && os.Getenv("WAYLAND_DISPLAY") == "" {
		args = append([]string{"xvfb-run", "--auto-servernum", "--server-args=-screen 0 1280x1024x24"}, args...) // it has no headless mode
	}
	driver := &webDriver{url: "http://" + address + "/session"}
	b := &browser{ctx: ctx, send: driver.send, nextDatePart: "/"}
	if b.kill, err = launch(args...); err != nil {
		return nil, err
	}
	if err := retry(ctx, func() error { return b.begin(object{}) }); err != nil {
		b.kill()
		return nil, err
	}
	return b, nil
}

// webDriver speaks WebDriver over HTTP.
type webDriver struct{ url string }

func (d *webDriver) send(c command, parameters object) (json.RawMessage, error) {
	var body []byte
	if c.method == http.MethodPost {
		body, _ = json.Marshal(parameters) // they are plain data
	}
	request, err := http.NewRequest(c.method, d.url+c.path, bytes.NewReader(body))
	if err != nil {
		return nil, err
	}
	response, err := (&http.Client{Timeout: 2 * patience}).Do(request)
	if err != nil {
		return nil, err
	}
	defer func() { _ = response.Body.Close() }()
	var reply struct{ Value json.RawMessage }
	if err := json.NewDecoder(response.Body).Decode(&reply); err != nil {
		return nil, err
	}
	if response.StatusCode != http.StatusOK {
		return nil, fmt.Errorf("%s: %.300s", c.marionette, reply.Value)
	}
	if c == newSession {
		var session struct{ SessionID string }
		err = json.Unmarshal(reply.Value, &session)
		d.url += "/" + session.SessionID
	}
	return reply.Value, err
}
