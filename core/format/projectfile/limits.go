package projectfile

import (
	"crewflow/core/model"
	"crewflow/core/phrase"
)

// With model.MaxProjectBytes, these bound the memory that a file can take. A project at every limit of the model needs less.
const (
	maxValues = 10_000_000
	maxWidth  = 250_000
	maxDepth  = 32
)

var (
	errTooLarge = phrase.New("the project file is larger than the limit of 128 MB")
	errTooMany  = phrase.New("the project file is past the limit of 10,000,000 values, 250,000 in a list, nested at most 32 deep")
)

// Encode is Write for a file that is to be kept: it refuses one that Read would.
func Encode(p *model.Project) ([]byte, error) {
	file := Write(p)
	if len(file) > model.MaxProjectBytes {
		return nil, errTooLarge
	}
	if !withinLimits(file) {
		return nil, errTooMany
	}
	return file, nil
}

// withinLimits counts the values in valid JSON.
func withinLimits(data []byte) bool {
	var widths [maxDepth + 1]int
	values, depth := 0, 0
	for i := 0; i < len(data); i++ {
		switch data[i] {
		case '"':
			i += textLength(data[i:]) - 1
		case '[', '{':
			depth++
			if depth > maxDepth {
				return false
			}
			widths[depth] = 0
			fallthrough
		case ',':
			values++
			widths[depth]++
			if values > maxValues || widths[depth] > maxWidth {
				return false
			}
		case ']', '}':
			depth--
		}
	}
	return true
}
