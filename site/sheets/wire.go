package sheets

import (
	"bytes"
	"encoding/json"
	"slices"

	"crewflow/core/format/intake"
	"crewflow/core/model"
	"crewflow/core/phrase"
	"crewflow/core/progress"
)

// head opens a request or a reply as a line of JSON; the file's bytes follow it.
type head struct {
	// A request has one of these.
	Read       *intake.Options
	Records    *Records
	Export     *Export
	HolidaysOf *HolidayQuery
	// Files divides the bytes of a Read.
	Files []part

	Report   *intake.Report
	Update   progress.Update `json:",omitzero"`
	IsSheet  bool            `json:",omitzero"`
	Notes    []phrase.Phrase
	Holidays Holidays `json:",omitzero"`
	Failure  *phrase.Phrase
}

type part struct {
	Name string
	Size int
}

func pack(h head, file []byte) []byte {
	line, err := json.Marshal(h)
	if err != nil {
		return failure(err)
	}
	return slices.Concat(line, []byte("\n"), file)
}

func failure(err error) []byte { return pack(head{Failure: new(phrase.Of(err))}, nil) }

func unpack(message []byte) (h head, file []byte, err error) {
	line, file, _ := bytes.Cut(message, []byte("\n"))
	if err = json.Unmarshal(line, &h); err == nil && h.Failure != nil {
		err = *h.Failure
	}
	return h, file, err
}

// Worker is the other side of a Client: what reads and what writes.
type Worker struct {
	Read        func([]intake.File, intake.Options) *intake.Report
	ReadRecords func(data []byte, p *model.Project, day int, answers map[string]string) (progress.Update, *intake.Report)
	IsSheet     func([]byte) bool
	Write       func(Export) (File, error)
	Holidays    func(HolidayQuery) Holidays
}

// Answer answers a Client's request.
func (w Worker) Answer(message []byte) []byte {
	request, data, err := unpack(message)
	if err != nil {
		return failure(err)
	}
	if request.Read != nil && len(request.Files) == 1 && w.IsSheet(data) {
		return pack(head{IsSheet: true}, nil)
	}
	if request.Read != nil {
		var files []intake.File
		for _, p := range request.Files {
			files, data = append(files, intake.File{Name: p.Name, Data: data[:p.Size]}), data[p.Size:]
		}
		return pack(head{Report: w.Read(files, *request.Read)}, nil)
	}
	if records := request.Records; records != nil {
		update, report := w.ReadRecords(data, records.Project, records.Day, records.Answers)
		return pack(head{Report: report, Update: update}, nil)
	}
	if request.HolidaysOf != nil {
		return pack(head{Holidays: w.Holidays(*request.HolidaysOf)}, nil)
	}
	file, err := w.Write(*request.Export)
	if err != nil {
		return failure(err)
	}
	return pack(head{Notes: file.Notes}, file.Data)
}
