package sheets

import "crewflow/core/model"

// HolidayQuery asks for a region's public holidays between two dates, both included.
type HolidayQuery struct {
	// Region is one of Holidays.Regions. Any other has no holidays.
	Region   string
	From, To model.Date
}

// Holidays answers a HolidayQuery.
type Holidays struct {
	// Regions lists the countries and regions that can be asked for, each under its own name for itself.
	Regions []string
	Days    []Holiday
}

// Holiday is a public holiday, on the day on which it is taken.
type Holiday struct {
	Date model.Date
	Name string
}

// Holidays looks public holidays up. Their rules are too large for the page's own module.
func (c Client) Holidays(query HolidayQuery) (Holidays, error) {
	reply, _, err := c.call(head{HolidaysOf: &query}, nil)
	return reply.Holidays, err
}
