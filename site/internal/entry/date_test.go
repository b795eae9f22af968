package entry

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"crewflow/site/internal/locale"
)

func TestReadDate(t *testing.T) {
	for text, want := range map[string][2]string{
		"2027-03-01": {"2027-03-01", "2027-03-01"}, "1 Mar 2027": {"2027-03-01", "2027-03-01"}, "Mon, March 1, 2027": {"2027-03-01", "2027-03-01"},
		"1/3/27": {"2027-03-01", "2027-01-03"}, "13.03.2027": {"2027-03-13", ""}, "3/13/2027": {"", "2027-03-13"},
		"31/02/2027": {}, "March 2027": {}, "46447": {}, "1/3/202": {}, "to be agreed": {},
	} {
		var got [2]string
		for i, monthFirst := range []bool{false, true} {
			if date, ok := ReadDate(new(locale.British()), text, monthFirst); ok {
				got[i] = date.String()
			}
		}
		assert.Equal(t, want, got, text)
	}
}
