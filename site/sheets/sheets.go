// Package sheets is how the page asks the workbook worker for its work, without linking the workbook code.
// It serves wasm/ alone, and makes no promise to other programs.
package sheets

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"slices"

	"crewflow/core/format/intake"
	"crewflow/core/model"
	"crewflow/core/solve"
)

// head opens a request or a reply as a line of JSON; the workbook's bytes follow it.
type head struct {
	// Options asks to read the workbook, Project to write one, and neither for the template.
	Options *intake.Options
	Project *model.Project
	Report  *intake.Report
	Failure string
}

func pack(h head, file []byte) []byte {
	line, err := json.Marshal(h)
	if err != nil {
		return pack(head{Failure: err.Error()}, nil)
	}
	return slices.Concat(line, []byte("\n"), file)
}

func unpack(message []byte) (h head, file []byte, err error) {
	line, file, _ := bytes.Cut(message, []byte("\n"))
	if err = json.Unmarshal(line, &h); err == nil && h.Failure != "" {
		err = errors.New(h.Failure)
	}
	return h, file, err
}

// Client is the page's side. Its methods block.
type Client struct{ Worker solve.Remote }

func (c Client) call(request head, file []byte) (head, []byte, error) {
	reply, err := c.Worker.Call(context.Background(), pack(request, file), nil)
	if err != nil {
		return head{}, nil, err
	}
	return unpack(reply)
}

// Read is workbook.Read; the error is the worker's own.
func (c Client) Read(file []byte, options intake.Options) (*intake.Report, error) {
	reply, _, err := c.call(head{Options: &options}, file)
	return reply.Report, err
}

// Write is workbook.Write.
func (c Client) Write(p *model.Project) ([]byte, error) {
	_, file, err := c.call(head{Project: p}, nil)
	return file, err
}

// Template is workbook.Template.
func (c Client) Template() ([]byte, error) { return c.Write(nil) }

// Server is the worker's side, given the functions of package workbook.
type Server struct {
	Read     func([]byte, intake.Options) *intake.Report
	Write    func(*model.Project) ([]byte, error)
	Template func() ([]byte, error)
}

// Handle answers a Client's request.
func (s Server) Handle(message []byte, _ func([]byte)) []byte {
	request, file, err := unpack(message)
	switch {
	case err != nil:
	case request.Options != nil:
		return pack(head{Report: s.Read(file, *request.Options)}, nil)
	case request.Project != nil:
		file, err = s.Write(request.Project)
	default:
		file, err = s.Template()
	}
	if err != nil {
		return pack(head{Failure: err.Error()}, nil)
	}
	return pack(head{}, file)
}
