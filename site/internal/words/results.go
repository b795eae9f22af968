package words

// AmountsIn says which currency a table is in.
func AmountsIn(currency string) string {
	if currency == "" {
		return ""
	}
	return T("Amounts in %s.", currency)
}

// Placeholders warns that the figures rest on bids that nobody made.
func Placeholders(works int) string {
	return N(works, "These figures include the placeholder bid of %d work.", "These figures include the placeholder bid of %d works.", works)
}

// Refused warns that a field holds something other than what the figures rest on.
func Refused(field string) string {
	return T("What you typed for “%s” was refused, and is not in the figures.", field)
}

// LateForFree explains why the search lets a deadline pass.
func LateForFree(units int) string {
	return N(units, "%d plot is late with no penalty. The search weighs a deadline only by its penalty.",
		"%d plots are late with no penalty. The search weighs a deadline only by its penalty.", units)
}

// PerDay is the unit of a daily amount.
func PerDay(currency string) string { return T("%s a day", currency) }

// Between gives a run of dates.
func Between(first, last string) string { return first + " – " + last }

// OddYear warns that the billing period and the periods in a year do not fit together.
func OddYear(days string, short bool) string {
	if short {
		return T("The billing periods add up to a year of %s working days, so interest and discounting come out too high.", days)
	}
	return T("The billing periods add up to a year of %s working days, so interest and discounting come out too low.", days)
}

// UsePeriods offers the number of periods that fits.
func UsePeriods(periods string) string { return T("Use %s periods a year", periods) }
