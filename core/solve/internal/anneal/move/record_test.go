package move

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"crewflow/core/internal/fast"
	"crewflow/core/internal/sample"
)

func TestAMoveThatNeverPaysIsTriedLessButNotDropped(t *testing.T) {
	// Reordering loses a hundred temperatures, and every other move one. With no record a third of the moves would reorder.
	d, record, reorders := draftOf(sample.SlowAndFast(2), fast.Earliest), Record{}, 0
	for range 5000 {
		d.MakeLikely(record)
		gain := -1.0
		if d.Reordered() {
			gain = -100
			reorders++
		}
		d.Note(record, gain)
		d.Undo()
	}
	assert.InDelta(t, 100, reorders, 70)
}
