package sheets

import (
	"bytes"
	"encoding/json"
	"slices"

	"crewflow/core/format/intake"
	"crewflow/core/phrase"
)

// head opens a request or a reply as a line of JSON; the file's bytes follow it.
type head struct {
	// A request has one of these.
	Read   *intake.Options
	Export *Export

	Report  *intake.Report
	Notes   []phrase.Phrase
	Failure *phrase.Phrase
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

// Answer is the worker's side of a Client's request, given what reads and what writes.
func Answer(message []byte, read func([]byte, intake.Options) *intake.Report, write func(Export) (File, error)) []byte {
	request, data, err := unpack(message)
	if err != nil {
		return failure(err)
	}
	if request.Read != nil {
		return pack(head{Report: read(data, *request.Read)}, nil)
	}
	file, err := write(*request.Export)
	if err != nil {
		return failure(err)
	}
	return pack(head{Notes: file.Notes}, file.Data)
}
