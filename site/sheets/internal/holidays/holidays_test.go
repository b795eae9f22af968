package holidays

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"crewflow/core/model"
	"crewflow/site/sheets"
)

// in2027 returns a region's days as month and day.
func in2027(region string) string {
	from, _ := model.ParseDate("2027-01-01")
	var days []string
	for _, day := range Find(sheets.HolidayQuery{Region: region, From: from, To: from + 364}).Days {
		days = append(days, day.Date.String()[5:])
	}
	return strings.Join(days, " ")
}

func TestHolidaysOfARegion(t *testing.T) {
	// Easter is on 28 March. Christmas is on a Saturday, so the Monday and Tuesday are off too.
	assert.Equal(t, "01-01 03-26 03-29 05-03 05-31 08-30 12-25 12-26 12-27 12-28", in2027("United Kingdom – England and Wales"))
	assert.Equal(t, "01-01 01-02 01-04 03-26 05-03 05-31 08-02 11-30 12-25 12-26 12-27 12-28", in2027("United Kingdom – Scotland"))
	assert.Equal(t, "01-01 01-06 03-26 03-29 05-01 05-06 05-17 05-27 10-03 11-01 12-25 12-26", in2027("Deutschland – Bayern"))
	assert.True(t, strings.HasSuffix(in2027("United States"), "12-31"), "New Year's Day of 2028 is a Saturday")
	assert.Empty(t, in2027("Atlantis"))
}

func TestEveryRegionHasHolidays(t *testing.T) {
	for _, region := range Find(sheets.HolidayQuery{}).Regions {
		assert.GreaterOrEqual(t, len(strings.Fields(in2027(region))), 6, region)
	}
}
