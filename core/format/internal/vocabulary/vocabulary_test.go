package vocabulary

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestCaseAccentsAndSpacingDoNotMatter(t *testing.T) {
	for _, text := range []string{"Zurückgezogen", "ZURUCKGEZOGEN", "non-compliant", "NonCompliant", "Nieważna"} {
		assert.True(t, LabelOf(text).Is(Withdrawn), text)
	}
	assert.True(t, LabelOf("Total Roofing Ltd").Mentions(Total))
	assert.False(t, LabelOf("Total Roofing Ltd").Is(Total))
}

// A slip in a table would silently drop its words, so each language must use the senses of English, and have the main ones.
func TestEveryLanguageHasTheSameSenses(t *testing.T) {
	senses := func(language string) (found []string) {
		data, err := files.ReadFile("languages/" + language + ".txt")
		require.NoError(t, err)
		for line := range strings.Lines(string(data)) {
			if left, _, isEntry := strings.Cut(line, ":"); isEntry && line[0] != '#' {
				found = append(found, strings.Fields(strings.ReplaceAll(left, "?", ""))...)
			}
		}
		return found
	}
	known := append(senses("en"), "e4", "e8", "¤€")
	for _, language := range languages {
		assert.Subset(t, known, senses(language), language)
		if language != "other" {
			assert.Subset(t, senses(language), strings.Fields("unit trade mode days cost week calendar e3 total summary no-bid withdrawn all-plots"), language)
		}
	}
}
