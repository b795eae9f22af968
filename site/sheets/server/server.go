// Package server answers a sheets.Client. It links every importer and exporter, so the page must not import it.
package server

import (
	"context"

	"crewflow/core/format/pieces"
	"crewflow/core/format/records"
	"crewflow/site/sheets"
	"crewflow/site/sheets/internal/holidays"
)

// Handle answers one request.
func Handle(request []byte, _ func([]byte)) []byte {
	return sheets.Worker{Read: pieces.Read, ReadRecords: records.ReadUpdate, IsSheet: records.Is, Write: write, Holidays: holidays.Find}.Answer(request)
}

// InProcess stands in for the worker in tests.
type InProcess struct{}

// Call implements solve.Remote.
func (InProcess) Call(_ context.Context, request []byte, update func([]byte)) ([]byte, error) {
	return Handle(request, update), nil
}
