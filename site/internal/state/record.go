package state

import (
	"bytes"
	"compress/zlib"
	"encoding/base64"
	"encoding/json"
	"errors"
	"io"
	"strings"
	"time"

	"crewflow/core/format/projectfile"
	"crewflow/core/model"
	"crewflow/site/internal/words"
)

// A stored project is one line of JSON, the header, and then the project file.
// The header lets projects be listed without reading them.
const (
	recordVersion = 1
	// packFrom is the size from which the file is compressed, so that it fits the journal in localStorage, of about 5 MB.
	packFrom = 1 << 20
)

type header struct {
	Version int    `json:"version"`
	Name    string `json:"name"`
	// Saved is in milliseconds since 1970.
	Saved  int64 `json:"saved"`
	Units  int   `json:"units"`
	Trades int   `json:"trades"`
	Standing
	// Packed means that the file is compressed with zlib and written in base64.
	Packed bool `json:"packed,omitempty"`
	// Start is the starting plan, under the name that projectfile.ReadPlan looks for.
	Start   json.RawMessage `json:"plan"`
	Pending pending         `json:"pending,omitempty"`
}

func encodeRecord(doc *document, now time.Time) (string, error) {
	p := doc.project
	file, err := projectfile.Encode(p)
	if err != nil {
		return "", err
	}
	head := header{
		Version: recordVersion, Name: p.Name, Saved: now.UnixMilli(), Units: len(p.Units), Trades: len(p.Trades),
		Standing: StandingOf(p),
		Packed:   len(file) >= packFrom, Start: projectfile.WritePlan(doc.start.Plan), Pending: doc.pending,
	}
	line, err := json.Marshal(head)
	if err == nil && head.Packed {
		file, err = pack(file)
	}
	return string(line) + "\n" + string(file), err
}

func decodeHeader(record string) (header, error) {
	line, _, _ := strings.Cut(record, "\n")
	var head header
	switch err := json.Unmarshal([]byte(line), &head); {
	case head.Version > recordVersion:
		return head, errors.New(words.T("it was saved by a newer Crewflow; reload the page to update"))
	case err != nil || head.Version < 1:
		return head, errors.New(words.T("what the browser kept of it is damaged"))
	}
	return head, nil
}

func decodeRecord(record string) (*document, error) {
	head, err := decodeHeader(record)
	if err != nil {
		return nil, err
	}
	line, body, _ := strings.Cut(record, "\n")
	file := []byte(body)
	if head.Packed {
		if file, err = unpack(body); err != nil {
			return nil, errors.New(words.T("what the browser kept of it is damaged"))
		}
	}
	project, _, err := projectfile.Read(file)
	if err != nil {
		return nil, err
	}
	project.Plan = new(project.StartingPlan())
	start, err := projectfile.ReadPlan([]byte(line), project)
	if err != nil {
		start = project.StartingPlan() // the project matters more than what it is compared with
	}
	return (&Draft{Project: project, Start: start, pending: head.Pending}).document()
}

func pack(file []byte) ([]byte, error) {
	var packed bytes.Buffer
	w, err := zlib.NewWriterLevel(&packed, zlib.BestSpeed)
	if err != nil {
		return nil, err
	}
	_, err = w.Write(file)
	err = errors.Join(err, w.Close())
	return base64.StdEncoding.AppendEncode(nil, packed.Bytes()), err
}

func unpack(text string) ([]byte, error) {
	r, err := zlib.NewReader(base64.NewDecoder(base64.StdEncoding, strings.NewReader(text)))
	if err != nil {
		return nil, err
	}
	return io.ReadAll(io.LimitReader(r, model.MaxProjectBytes+1))
}
