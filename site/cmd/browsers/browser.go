//go:build unix

package main

import (
	"context"
	"encoding/base64"
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"syscall"
	"time"
)

const patience = time.Minute

// command is one of WebDriver's, by its name in Firefox's own protocol and its path over HTTP.
type command struct{ marionette, method, path string }

var (
	newSession     = command{"WebDriver:NewSession", "POST", ""}
	deleteSession  = command{"WebDriver:DeleteSession", "DELETE", ""}
	navigate       = command{"WebDriver:Navigate", "POST", "/url"}
	executeScript  = command{"WebDriver:ExecuteScript", "POST", "/execute/sync"}
	switchToFrame  = command{"WebDriver:SwitchToFrame", "POST", "/frame"}
	performActions = command{"WebDriver:PerformActions", "POST", "/actions"}
	printPage      = command{"WebDriver:Print", "POST", "/print"}
	takeScreenshot = command{"WebDriver:TakeScreenshot", "GET", "/screenshot"}
)

type object = map[string]any

// browser is a WebDriver session. After a failure its steps do nothing, and err holds the cause.
type browser struct {
	ctx     context.Context
	version string
	// nextDatePart is the key that moves on within a date field, where the browser does not do so by itself.
	nextDatePart string
	// prints is set when its driver can print to a PDF.
	prints bool
	send   func(command, object) (json.RawMessage, error)
	kill   func()
	err    error
}

// launch starts a program in a process group of its own, so that kill also ends what it has started.
func launch(args ...string) (kill func(), err error) {
	process := exec.Command(args[0], args[1:]...)
	process.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	if err := process.Start(); err != nil {
		return nil, err
	}
	return func() {
		_ = syscall.Kill(-process.Process.Pid, syscall.SIGTERM) // it may have ended by itself
		_ = process.Wait()
	}, nil
}

// retry calls attempt until it succeeds or patience runs out.
func retry(ctx context.Context, attempt func() error) error {
	for deadline := time.Now().Add(patience); ; time.Sleep(100 * time.Millisecond) {
		if err := attempt(); err == nil || ctx.Err() != nil || time.Now().After(deadline) {
			return err
		}
	}
}

func (b *browser) begin(capabilities object) error {
	var session struct {
		Capabilities struct{ BrowserVersion string }
	}
	reply, err := b.send(newSession, object{"capabilities": object{"alwaysMatch": capabilities}})
	if err == nil {
		err = json.Unmarshal(reply, &session)
	}
	b.version = session.Capabilities.BrowserVersion
	return err
}

func (b *browser) quit() {
	_, _ = b.send(deleteSession, nil) // it is killed either way
	b.kill()
}

func (b *browser) do(c command, parameters object) (reply json.RawMessage) {
	if b.err == nil {
		reply, b.err = b.send(c, parameters)
	}
	return reply
}

func (b *browser) open(url string) { b.do(navigate, object{"url": url}) }

func script(body string) object { return object{"script": body, "args": []any{}} }

// wait returns when the JavaScript expression is truthy.
func (b *browser) wait(condition string) {
	if b.err != nil {
		return
	}
	b.err = retry(b.ctx, func() error {
		reply, err := b.send(executeScript, script(`return Boolean(`+condition+`) || document.body.innerText.slice(0, 300)`))
		if err == nil && string(reply) != "true" {
			return fmt.Errorf("waited in vain for %s; the page shows %s", condition, reply)
		}
		return err
	})
}

// click presses the element with the mouse.
func (b *browser) click(css string) {
	find := fmt.Sprintf("document.querySelector(%q)", css)
	b.wait(find)
	element := b.do(executeScript, script(find+`.scrollIntoView({block: "center"}); return `+find))
	b.do(performActions, object{"actions": []object{{"type": "pointer", "id": "mouse", "actions": []object{
		{"type": "pointerMove", "origin": element, "x": 0, "y": 0}, {"type": "pointerDown", "button": 0}, {"type": "pointerUp", "button": 0},
	}}}})
}

func (b *browser) screenshot(path string) error {
	reply, err := b.send(takeScreenshot, object{"full": false})
	if err != nil {
		return err
	}
	var encoded string
	if err := json.Unmarshal(reply, &encoded); err != nil {
		return err
	}
	picture, err := base64.StdEncoding.DecodeString(encoded)
	if err != nil {
		return err
	}
	return os.WriteFile(path, picture, 0o644)
}

// searchStatus returns what the page says of its last search, which shows how fast the browser is.
func (b *browser) searchStatus() (status string) {
	_ = json.Unmarshal(b.do(executeScript, script(`return document.getElementById("search-status")?.textContent ?? ""`)), &status) // it is only a remark
	return status
}
