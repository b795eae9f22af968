package intake

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/model"
)

func TestKindOf(t *testing.T) {
	for content, want := range map[string]Kind{
		"Unit,Trade":                    Table,
		"[draft] Bids\nUnit,Trade":      Table,
		"v1.2 of the bids\nUnit;Trade":  Table,
		"Tender #v1.2\nUnit\tTrade":     Table,
		"\xEF\xBB\xBF\r\n {":            ProjectFile,
		"\xFF\xFE{\x00":                 ProjectFile,
		"\x00{\x00}":                    ProjectFile,
		"PK\x03\x04":                    Workbook,
		"https://example.org/#v1.eJw\n": Link,
		`<?xml version="1.0"?><Project xmlns="http://schemas.microsoft.com/project">`: ProjectXML,
	} {
		kind, err := KindOf([]byte(content))
		require.NoError(t, err)
		assert.Equal(t, want, kind, "%q", content)
	}
	for content, cause := range map[string]string{
		" \n": "empty", "\xD0\xCF\x11\xE0": ".xls", "%PDF-1.7": "PDF", "<?xml": "XML",
		"\xD0\xCF\x11\xE0 MSProject.MPP14": "Save As, and save it as XML", "ERMHDR\t19.12": "in P6 choose", "SQLite format 3": "in Powerproject choose",
	} {
		_, err := KindOf([]byte(content))
		assert.ErrorContains(t, err, cause)
	}
	_, err := KindOf(make([]byte, model.MaxFileBytes+1))
	assert.ErrorIs(t, err, ErrTooLarge)
}

func TestAdviceGoesByTheName(t *testing.T) {
	assert.ErrorContains(t, Advice("Mill Lane.PP"), "Powerproject")
	assert.NoError(t, Advice("Mill Lane.xml"))
}
