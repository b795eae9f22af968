package phrase_test

import (
	"encoding/json"
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/phrase"
)

type german map[string]string

func (g german) Pattern(code string) string {
	if pattern, known := g[code]; known {
		return pattern
	}
	return code
}

func (german) Number(english string) string {
	return strings.NewReplacer(",", ".", ".", ",").Replace(english)
}

func ExamplePhrase_In() {
	fault := phrase.New("%s costs more than %s", phrase.New("unit %q", "A 1.5"), phrase.Number(1250.5))
	fmt.Println(fault)
	fmt.Println(fault.In(german{"%s costs more than %s": "Mehr als %[2]s kostet %[1]s", "unit %q": "Einheit %q"}))
	// Output:
	// unit "A 1.5" costs more than 1,250.5
	// Mehr als 1.250,5 kostet Einheit "A 1.5"
}

func TestEnglishIsWhatFmtPrints(t *testing.T) {
	assert.Equal(t, `"abc" 100% 007 2.50 no`, phrase.New("%.3q 100%% %03d %.2f %v", "abcdef", 7, 2.5, errors.New("no")).String())
	assert.Equal(t, "b a b", phrase.New("%[2]s %[1]s %s", "a", "b").String())
	assert.Equal(t, "50%d; x", phrase.Join("; ", phrase.Text("50%d"), phrase.Of(errors.New("x"))).String())
}

func TestAPhraseSurvivesJSON(t *testing.T) {
	sent := phrase.New("%s in %s", "\xff\"", phrase.New("row %d", 3))
	data, err := json.Marshal(sent)
	require.NoError(t, err)
	var received phrase.Phrase
	require.NoError(t, json.Unmarshal(data, &received))
	assert.Equal(t, sent, received)
	assert.Equal(t, []phrase.Argument{{Text: "\xff\""}, {Text: "row 3", Phrase: phrase.New("row %d", 3)}}, received.Arguments())
}

func TestNumbersAreGroupedInThrees(t *testing.T) {
	for value, want := range map[phrase.Number]string{0.0125: "0.0125", -100: "-100", -100000: "-100,000", 1234567.125: "1,234,567.125"} {
		assert.Equal(t, want, value.String())
	}
}
