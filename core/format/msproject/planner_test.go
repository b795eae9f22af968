package msproject_test

import (
	"bytes"
	"encoding/xml"
	"os"
	"os/exec"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// stylesheet is how GNOME Planner reads Microsoft Project XML.
const stylesheet = "/usr/share/planner/stylesheets/msp2planner.xsl"

func TestPlannerReadsTheExport(t *testing.T) {
	_, missingProgram := exec.LookPath("xsltproc")
	if _, missingSheet := os.Stat(stylesheet); missingProgram != nil || missingSheet != nil {
		t.Skip("needs Debian's xsltproc and planner-data, which ./build.sh test installs")
	}
	_, _, data := export(t, street())
	command := exec.Command("xsltproc", "--nonet", stylesheet, "-")
	command.Stdin = bytes.NewReader(data)
	converted, err := command.Output()
	require.NoError(t, err)

	type link struct {
		ID   int    `xml:"predecessor-id,attr"`
		Type string `xml:"type,attr"`
		Lag  int    `xml:"lag,attr"`
	}
	type work struct {
		Name    string `xml:"name,attr"`
		Start   string `xml:"start,attr"`
		End     string `xml:"end,attr"`
		Percent int    `xml:"percent-complete,attr"`
		Held    struct {
			Until string `xml:"time,attr"`
		} `xml:"constraint"`
		Links []link `xml:"predecessors>predecessor"`
	}
	var got struct {
		Units []struct {
			Name  string `xml:"name,attr"`
			Works []work `xml:"task"`
		} `xml:"tasks>task"`
		Resources []struct {
			Name string `xml:"name,attr"`
		} `xml:"resources>resource"`
		Allocations []struct {
			Resource int `xml:"resource-id,attr"`
		} `xml:"allocations>allocation"`
	}
	require.NoError(t, xml.Unmarshal(converted, &got))
	require.Len(t, got.Units, 2)
	const day = 8 * 60 * 60
	assert.Equal(t, "Plot <1>", got.Units[0].Name)
	assert.Equal(t, []work{
		{Name: "Walls", Start: "20270301T080000Z", End: "20270303T170000Z", Percent: 100},
		{Name: "Roof", Start: "20270308T080000Z", End: "20270309T170000Z", Held: got.Units[0].Works[1].Held, Links: []link{{2, "SS", day}}},
	}, got.Units[0].Works)
	assert.Equal(t, "20270308T080000Z", got.Units[0].Works[1].Held.Until)
	assert.Equal(t, 60, got.Units[1].Works[0].Percent)
	assert.Equal(t, []link{{5, "SS", day}, {3, "FS", 0}}, got.Units[1].Works[1].Links)
	require.Len(t, got.Resources, 3)
	var gangs []string
	for _, allocation := range got.Allocations {
		gangs = append(gangs, got.Resources[allocation.Resource-1].Name)
	}
	assert.Equal(t, []string{"Walls gang 1", "Roof", "Walls gang 2", "Roof"}, gangs)
}
