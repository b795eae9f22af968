package server

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/format/intake"
	"crewflow/site/internal/examples"
	"crewflow/site/sheets"
)

var client = sheets.Client{Worker: InProcess{}}

func TestWhatIsWrittenIsReadBack(t *testing.T) {
	project := examples.CaseStudy()
	for _, format := range []sheets.Format{sheets.Workbook, sheets.BidsCSV} {
		file, err := client.Export(sheets.Export{Format: format, Project: project, DecimalComma: true})
		require.NoError(t, err)
		report, err := client.Read([]intake.File{{Data: file.Data}}, intake.Options{Over: project})
		require.NoError(t, err)
		require.NotNil(t, report.Project, "%s: %v", format, report.Faults)
		assert.Equal(t, project.Units, report.Project.Units, format)
		assert.Equal(t, format == sheets.Workbook, report.Whole, format)
	}
}

func TestAFailureReachesThePage(t *testing.T) {
	_, err := client.Export(sheets.Export{Format: "fax"})
	assert.EqualError(t, err, `there is no writer for "fax"`)
}
