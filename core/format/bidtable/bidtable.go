// Package bidtable reads bids from CSV, TSV or pasted cells, as docs/bid-tables.md describes.
package bidtable

import (
	"crewflow/core/format/intake"
	"crewflow/core/format/internal/bids"
	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/delimited"
	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/layout"
	"crewflow/core/model"
)

// Read returns what it understood of a bid table, whatever its encoding and separator.
func Read(data []byte, options intake.Options) *intake.Report {
	log := &cells.Log{Answers: options.Answers, AcceptLikely: options.AcceptLikely}
	if len(data) > model.MaxFileBytes {
		return log.Refuse(intake.ErrTooLarge)
	}
	text, err := delimited.Decode(data, log)
	if err != nil {
		return log.Refuse(err)
	}
	separator, text := delimited.Declared(text)
	if separator == 0 {
		separator = likeliestSeparator(text)
	}
	sheet, err := delimited.Split(text, separator, grid.MaxCells)
	if err != nil {
		return log.Refuse(err)
	}
	return bids.Import([]*grid.Sheet{&sheet}, log, options)
}

// likeliestSeparator takes the one that shows the best header or, failing that, the most rows wide enough for a bid.
func likeliestSeparator(text string) (best byte) {
	bestScore := -1
	for _, separator := range []byte(delimited.Separators) {
		// The rows before a fault still count; the real split reports it.
		sheet, _ := delimited.Split(text, separator, layout.HeaderDepth)
		score := 0
		if likeness := layout.Likeness(&sheet); likeness >= layout.Likely {
			score = likeness * (layout.HeaderDepth + 1)
		}
		for _, row := range sheet.Rows {
			if row.Filled() >= 3 {
				score++
			}
		}
		if score > bestScore {
			best, bestScore = separator, score
		}
	}
	return best
}
