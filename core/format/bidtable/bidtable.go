// Package bidtable reads bids from CSV, TSV or pasted cells, as docs/bid-tables.md describes.
package bidtable

import (
	"crewflow/core/format/intake"
	"crewflow/core/format/internal/assemble"
	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/opening"
)

// Read returns what it understood of a bid table, whatever its encoding and separator.
func Read(data []byte, options intake.Options) *intake.Report {
	log := &cells.Log{Answers: options.Answers, AcceptLikely: options.AcceptLikely}
	sheets, err := opening.Text(data, log)
	if err != nil {
		return log.Refuse(err)
	}
	return assemble.Import(sheets, log, options)
}
