package dist

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// The browser tests hold the first download to its budget. This names the usual cause before it comes to that.
func TestThePageLinksNothingThatBelongsInTheLazyModule(t *testing.T) {
	linked, err := goCommand("", "list", "-buildvcs=false", "-deps", "crewflow/wasm/app")
	require.NoError(t, err)
	require.Contains(t, linked, "crewflow/core/evaluate")
	for name := range strings.FieldsSeq(linked) {
		if name == "crewflow/core/format/internal/fields" || name == "crewflow/core/format/internal/key" {
			continue // the page needs these two, and they are small
		}
		assert.NotRegexp(t, `^(crewflow/core/format/(internal/|bidtable|workbook|csvfile|msproject|ics)|github.com/xuri/|`+
			`golang.org/x/text/(encoding/charmap|unicode|language|message)|regexp|net|encoding/(xml|csv)|(text|html)/template|math/big|time/tzdata)`, name)
	}
}
