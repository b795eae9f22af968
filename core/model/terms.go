package model

// Pricing says what the client pays for a work.
type Pricing string

// The kinds of pricing.
const (
	// CostPlus pays each cost, overheads included, plus a margin.
	CostPlus Pricing = "cost-plus"
	// Fixed pays each work's price, whatever it cost.
	Fixed Pricing = "fixed"
)

// DeadlineRule says which unit a deadline binds.
type DeadlineRule string

// The deadline rules.
const (
	// FollowUnit, the zero value, ties a deadline to the unit that lists it.
	FollowUnit DeadlineRule = ""
	// FollowPosition ties the k-th listed deadline and penalty to the k-th unit built.
	FollowPosition DeadlineRule = "position"
)

// Terms are the contract and the cost of money.
type Terms struct {
	Pricing Pricing
	// MarginPercent counts under cost-plus only.
	MarginPercent          float64
	PeriodDays             int
	PeriodsPerYear         float64
	IndirectCostPerDay     float64
	DiscountPercentPerYear float64
	LoanPercentPerYear     float64
	PaymentDelayPeriods    int
	PenaltyDelayPeriods    int
	DeadlinesFollow        DeadlineRule
	RetentionPercent       float64
	RetentionDelayPeriods  int
	AdvancePercent         float64
	// CreditLimit is the largest peak debt of a feasible plan; nil means no limit.
	CreditLimit *float64
}

// DefaultTerms returns the terms of a new project: monthly billing, paid a
// month later, with no overheads or rates until the user gives them.
func DefaultTerms() Terms {
	return Terms{
		Pricing:             CostPlus,
		MarginPercent:       10,
		PeriodDays:          20,
		PeriodsPerYear:      12,
		PaymentDelayPeriods: 1,
		PenaltyDelayPeriods: 1,
	}
}

// DiscountRate returns the discount rate per period, as a fraction.
func (t *Terms) DiscountRate() float64 { return t.DiscountPercentPerYear / 100 / t.PeriodsPerYear }

// LoanRate returns the interest on debt per period, as a fraction.
func (t *Terms) LoanRate() float64 { return t.LoanPercentPerYear / 100 / t.PeriodsPerYear }

// RetentionDelay returns the periods that retention is held back; the delay counts only when there is retention.
func (t *Terms) RetentionDelay() int {
	if t.RetentionPercent == 0 {
		return 0
	}
	return t.RetentionDelayPeriods
}

// SettlingPeriods returns how many periods money keeps moving after the last period of work.
func (t *Terms) SettlingPeriods() int {
	return max(t.PaymentDelayPeriods+t.RetentionDelay(), t.PenaltyDelayPeriods)
}
