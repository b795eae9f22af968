//go:build unix

package main

import (
	"bufio"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"time"
)

// Port 0 makes Firefox choose one and write it into the profile. Nothing here needs a name looked up.
const firefoxPreferences = `user_pref("marionette.port", 0);
user_pref("network.dns.disabled", true);
user_pref("intl.accept_languages", "en-GB");
`

// startFirefox speaks Marionette, Firefox's own form of WebDriver, because Debian has no geckodriver.
func startFirefox(ctx context.Context, dir string) (*browser, error) {
	program, err := exec.LookPath("firefox-esr")
	if err != nil {
		if program, err = exec.LookPath("firefox"); err != nil {
			return nil, errors.New("not found; on Debian: sudo apt-get install firefox-esr")
		}
	}
	profile, err := os.MkdirTemp(dir, "profile")
	if err != nil {
		return nil, err
	}
	if err := os.WriteFile(filepath.Join(profile, "user.js"), []byte(firefoxPreferences), 0o600); err != nil {
		return nil, err
	}
	b := &browser{ctx: ctx, prints: true}
	if b.kill, err = launch(program, "--headless", "--marionette", "--no-remote", "--profile", profile); err != nil {
		return nil, err
	}
	var m marionette
	b.send = m.send
	if err = retry(ctx, func() error { return m.connect(profile) }); err == nil {
		err = b.begin(object{})
	}
	if err != nil {
		b.kill()
		return nil, err
	}
	return b, nil
}

// marionette exchanges messages of the form LENGTH:JSON.
type marionette struct {
	connection net.Conn
	reader     *bufio.Reader
	lastID     int
}

func (m *marionette) connect(profile string) error {
	port, err := os.ReadFile(filepath.Join(profile, "MarionetteActivePort"))
	if err != nil {
		return err
	}
	if m.connection, err = net.Dial("tcp", "127.0.0.1:"+strings.TrimSpace(string(port))); err != nil {
		return err
	}
	m.reader = bufio.NewReader(m.connection)
	_, err = m.read() // the greeting
	return err
}

func (m *marionette) read() ([]byte, error) {
	if err := m.connection.SetReadDeadline(time.Now().Add(2 * patience)); err != nil {
		return nil, err
	}
	var length int
	if _, err := fmt.Fscanf(m.reader, "%d:", &length); err != nil {
		return nil, err
	}
	message := make([]byte, length)
	_, err := io.ReadFull(m.reader, message)
	return message, err
}

func (m *marionette) send(c command, parameters object) (json.RawMessage, error) {
	m.lastID++
	request, err := json.Marshal([]any{0, m.lastID, c.marionette, parameters})
	if err != nil {
		return nil, err
	}
	if _, err := fmt.Fprintf(m.connection, "%d:%s", len(request), request); err != nil {
		return nil, err
	}
	message, err := m.read()
	if err != nil {
		return nil, err
	}
	var reply [4]json.RawMessage // type, id, error, result
	if err := json.Unmarshal(message, &reply); err != nil {
		return nil, err
	}
	if string(reply[2]) != "null" {
		return nil, fmt.Errorf("%s: %.300s", c.marionette, reply[2])
	}
	var wrapped struct{ Value json.RawMessage }
	if json.Unmarshal(reply[3], &wrapped) == nil && wrapped.Value != nil {
		return wrapped.Value, nil
	}
	return reply[3], nil
}
