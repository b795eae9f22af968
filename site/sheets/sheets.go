// Package sheets is how the page has tables read and files written in a worker, without linking the code that does it.
// It serves wasm/ alone, and makes no promise to other programs.
package sheets

import (
	"context"
	"errors"
	"time"

	"crewflow/core/format/intake"
	"crewflow/core/model"
	"crewflow/core/phrase"
	"crewflow/core/progress"
	"crewflow/core/solve"
)

// Format names a file that the worker can write. Package server has a writer for each.
type Format string

// The formats.
const (
	Workbook         Format = "workbook"
	WorkbookTemplate Format = "workbook-template"
	ProjectXML       Format = "project-xml"
	BidsCSV          Format = "bids-csv"
	ScheduleCSV      Format = "schedule-csv"
	CashFlowCSV      Format = "cash-flow-csv"
	TemplateCSV      Format = "template-csv"
	LookAheadCSV     Format = "look-ahead-csv"
	CostValueCSV     Format = "cost-value-csv"
	ProgressCSV      Format = "progress-csv"
	Calendar         Format = "calendar"
)

// Export asks for a file. A format ignores the fields that it has no use for.
type Export struct {
	Format Format
	// Project holds the plan to write. It is nil for a template.
	Project      *model.Project
	Today        model.Date
	DecimalComma bool
	// Weeks is the length of a look-ahead.
	Weeks int
	// Now, Firm, Gang and Cancelled are the options of a calendar, as package ics has them.
	Now             time.Time
	Firm            *progress.Firm
	Gang, Cancelled string
}

// Records says how to read pasted records: for an update of the project to a status day.
type Records struct {
	Project *model.Project
	Day     int
	Answers map[string]string
}

// File is a file that the worker wrote.
type File struct {
	Data []byte
	// Notes say what the format could not hold.
	Notes []phrase.Phrase
}

// Client is the page's side. Its methods block, and the first fetches the worker's code, so handlers call them on a goroutine.
type Client struct{ Worker solve.Remote }

// ErrProgressSheet is what Read says of a file that is for ReadRecords.
var ErrProgressSheet = errors.New("this is a progress sheet")

// Read reads a workbook, or some tables as one job. The error is the worker's own; the file's faults are in the report.
func (c Client) Read(files []intake.File, options intake.Options) (*intake.Report, error) {
	request := head{Read: &options}
	var data []byte
	for _, file := range files {
		request.Files, data = append(request.Files, part{file.Name, len(file.Data)}), append(data, file.Data...)
	}
	reply, _, err := c.call(request, data)
	if reply.IsSheet {
		return nil, ErrProgressSheet
	}
	return reply.Report, err
}

// ReadRecords reads a progress sheet, or cells pasted from one. The update is empty while the report has a fault or an open question.
func (c Client) ReadRecords(file []byte, records Records) (progress.Update, *intake.Report, error) {
	reply, _, err := c.call(head{Records: &records}, file)
	return reply.Update, reply.Report, err
}

// Export writes a file.
func (c Client) Export(export Export) (File, error) {
	reply, data, err := c.call(head{Export: &export}, nil)
	return File{Data: data, Notes: reply.Notes}, err
}

func (c Client) call(request head, file []byte) (head, []byte, error) {
	reply, err := c.Worker.Call(context.Background(), pack(request, file), nil)
	if err != nil {
		return head{}, nil, err
	}
	return unpack(reply)
}
