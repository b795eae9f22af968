package phrase

import (
	"strconv"
	"strings"
)

// Number prints with thousands separators, as 1,234.5.
type Number float64

func (n Number) String() string { return Group(strconv.FormatFloat(float64(n), 'f', -1, 64)) }

// Group puts thousands separators into a number as package strconv writes it.
// x/text does the same, at a cost to the page's first download.
func Group(number string) string {
	whole, _, _ := strings.Cut(number, ".")
	for i := len(whole) - 3; i > 0 && whole[i-1] != '-'; i -= 3 {
		number = number[:i] + "," + number[i:]
	}
	return number
}
