// Package host serves a built site on the loopback address, as a plain static host would.
package host

import (
	"bytes"
	"fmt"
	"net"
	"net/http"
	"strings"
	"time"
)

// Files serves content by slash-separated path, with no special headers.
type Files map[string][]byte

func (f Files) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	name := strings.TrimPrefix(r.URL.Path, "/")
	if name == "" || strings.HasSuffix(name, "/") {
		name += "index.html"
	}
	content, found := f[name]
	if !found {
		http.NotFound(w, r)
		return
	}
	http.ServeContent(w, r, name, time.Time{}, bytes.NewReader(content))
}

// Server is a running host.
type Server struct {
	// URL ends with a slash.
	URL    string
	server *http.Server
}

// Start serves on 127.0.0.1. Port 0 takes any free one.
func Start(port int, handler http.Handler) (*Server, error) {
	listener, err := net.Listen("tcp", fmt.Sprintf("127.0.0.1:%d", port))
	if err != nil {
		return nil, err
	}
	s := &Server{URL: "http://" + listener.Addr().String() + "/", server: &http.Server{Handler: handler, ReadHeaderTimeout: time.Minute}}
	go func() { _ = s.server.Serve(listener) }() // it ends when Close is called
	return s, nil
}

// Close stops the server and drops its connections.
func (s *Server) Close() { _ = s.server.Close() }
