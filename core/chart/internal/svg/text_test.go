package svg

import (
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/stretchr/testify/assert"
)

func TestFitKeepsTheEndOfAName(t *testing.T) {
	style := TextStyle{}
	assert.Equal(t, "Roof", style.Fit("Roof", 40))
	assert.Equal(t, "Riverside terr…plot 12", style.Fit("Riverside terraces, northern block, plot 12", 125))
	assert.Empty(t, style.Fit("Roof", 3))
}

func TestWrapBreaksAtSpaces(t *testing.T) {
	assert.Equal(t, []string{"Earthworks and", "foundations"}, TextStyle{}.Wrap("Earthworks and foundations", 100, 3))
}

func TestShortenedTextFitsAndStaysValid(t *testing.T) {
	style := TextStyle{Bold: true}
	for _, text := range []string{strings.Repeat("W", 70), "Żółć gęślą jaźń na końcu ulicy", "第一期住宅楼主体结构施工", " 🏠🏠 🏠🏠🏠 "} {
		for width := 0.0; width < 200; width += 7 {
			for _, line := range style.Wrap(text, width, 2) {
				assert.LessOrEqual(t, style.Width(line), width+1e-9)
				assert.True(t, utf8.ValidString(line))
			}
		}
	}
}

func TestNumbersAreWrittenToATenth(t *testing.T) {
	assert.Equal(t, "0 -0.4 12.3 100 0", string(appendNumbers(nil, 0, -0.36, 12.34, 99.96, -0.01)))
}
