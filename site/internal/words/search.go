package words

// Optimising, and its outcome.
const (
	SearchFailed   = "The search could not run."
	SearchCutShort = "The search stopped early. Your project is safe, with the best plan found so far, and you can search again."

	Profit       = "Profit"
	Duration     = "Duration"
	Penalties    = "Penalties"
	PeakDebt     = "Peak debt"
	StartingPlan = "Starting plan"
	OverLimit    = "Over the credit limit"
)
