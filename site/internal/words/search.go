package words

// Optimising, and its outcome.
const (
	Optimise       = "Optimise"
	Stop           = "Stop"
	Searching      = "Searching…"
	SearchProgress = "Progress of the search"
	SearchSettings = "Search settings"
	SearchFailed   = "The search could not run."
	SearchCutShort = "The search stopped early. Your project is safe, with the best plan found so far, and you can search again."
	SearchWorse    = "This search’s plan earns less than the one you had."
	SearchNoBetter = "The search found no better plan than this one."

	EarlyCalls      = "The search does not keep to “Not before”, and has called these crews sooner."
	RestoreArrivals = "Put my days back"

	KeyFigures   = "Key figures"
	Profit       = "Profit"
	Duration     = "Duration"
	Penalties    = "Penalties"
	Interest     = "Interest"
	PeakDebt     = "Peak debt"
	StartingPlan = "Starting plan"
	Proven       = "Proven best"
	ProvenPinned = "Proven best with your pins"
	// ProvenEarliest is for a proof that leaves out calling crews later.
	ProvenEarliest = "Proven best with earliest starts"
	OverLimit      = "Over the credit limit"
	SameAsStart    = "Earns the same as the starting plan"

	Algorithm       = "Method"
	TimingFlexible  = "Call crews later where that pays"
	TimingHelp      = "Without this, every work starts as early as possible, and crews may be paid to wait."
	TimingFixed     = "This method always starts every work as early as possible."
	SearchTime      = "Time to search"
	SearchTimeHelp  = "Leave empty for the method’s own time. Large jobs gain from more."
	Seconds         = "seconds"
	Seed            = "Seed"
	SeedHelp        = "Another number sends the search down another path."
	DefaultSettings = "Reset"
)

// Method names and describes an algorithm.
func Method(algorithm string) (name, description string) {
	switch algorithm {
	case "auto":
		return "Automatic", "The best plan in the least time. Use this one."
	case "exact":
		return "Exact", "Tries to prove that no plan is better. For small jobs."
	case "sa-sa":
		return "SA+SA", "From the paper: annealing for the order, and again for the bids."
	case "sa-gs":
		return "SA+GS", "From the paper: annealing for the order, a genetic search for the bids."
	case "exhaustive":
		return "Exhaustive", "Tries every plan. For tiny jobs only."
	case "random":
		return "Random", "Tries plans at random, as a yardstick."
	}
	return algorithm, ""
}

// AgainstStart follows a difference in profit.
func AgainstStart(difference string) string { return difference + " on the starting plan" }

// Was gives a figure of the starting plan.
func Was(figure string) string { return "was " + figure }

// Ends gives the last date of the job.
func Ends(date string) string { return "ends " + date }

// Limit gives the credit limit.
func Limit(amount string) string { return "limit " + amount }

// Tried says how much a search did.
func Tried(plans, seconds string) string { return plans + " plans tried in " + seconds + " s" }

// Bound gives a profit that no plan exceeds.
func Bound(amount string) string { return "No plan earns more than " + amount }

// CalledEarly sets the day on which a search calls a crew against the one that the user typed.
func CalledEarly(trade, called, typed string) string { return trade + ": " + called + ", not " + typed }

// TooManyPlans refuses to try every plan.
func TooManyPlans(plans string) string {
	return "This job has " + plans + " plans, too many to try in the time allowed. Choose the Automatic or the Exact method."
}

// NoPlanWithinLimit is said when a search ends over the credit limit.
func NoPlanWithinLimit(limit, debt string) string {
	return "The search found no plan that stays within the credit limit of " + limit + ". Of those it tried, this one needs the least: " +
		debt + ". Raise the limit, ask for an advance or earlier payment, or remove any pins."
}

// PlanOverLimit is said of any other plan over the credit limit.
func PlanOverLimit(limit, debt string) string {
	return "This plan needs " + debt + " of credit, and the limit is " + limit + ". Optimising looks for a plan that stays within it."
}
