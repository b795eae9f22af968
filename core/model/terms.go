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

// Billing says how days fall into billing periods.
type Billing string

// The kinds of billing.
const (
	// WorkingDays, the zero value, makes a period of every PeriodDays.
	WorkingDays Billing = ""
	// CalendarMonths makes a period of each month, and needs a calendar.
	CalendarMonths Billing = "calendar-month"
)

// Valuation says when a work's price is earned.
type Valuation string

// The valuations.
const (
	// OnProgress, the zero value, earns it evenly over the work's days.
	OnProgress Valuation = ""
	// OnCompletion earns it on the work's last day, and needs Fixed pricing.
	OnCompletion Valuation = "completion"
)

// DebtMeasure says when in a period its debt is taken.
type DebtMeasure string

// The measures of debt.
const (
	// AtPeriodEnd, the zero value, takes the closing balance.
	AtPeriodEnd DebtMeasure = ""
	// BeforeReceipts also takes the balance once all outgoings are paid and nothing has come in.
	BeforeReceipts DebtMeasure = "before-receipts"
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
	Billing     Billing
	Valuation   Valuation
	// CostDelayPeriods is how late subcontractors are paid.
	CostDelayPeriods int
	// RetentionEarlyPercent is the share of retention released with the last payment.
	RetentionEarlyPercent float64
	// ContractSum, unless 0, is the total from which the works' prices were spread. The prices alone make the figures.
	ContractSum  float64
	DebtMeasured DebtMeasure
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

func (t *Terms) periodsAYear() float64 {
	if t.Billing == CalendarMonths {
		return 12
	}
	return t.PeriodsPerYear
}

// DiscountRate returns the discount rate per period, as a fraction.
func (t *Terms) DiscountRate() float64 { return t.DiscountPercentPerYear / 100 / t.periodsAYear() }

// LoanRate returns the interest on debt per period, as a fraction.
func (t *Terms) LoanRate() float64 { return t.LoanPercentPerYear / 100 / t.periodsAYear() }

// RetentionDelay returns the periods that retention is held back; the delay counts only when there is retention.
func (t *Terms) RetentionDelay() int {
	if t.RetentionPercent == 0 {
		return 0
	}
	return t.RetentionDelayPeriods
}

// SettlingPeriods returns how many periods money keeps moving after the last period of work.
func (t *Terms) SettlingPeriods() int {
	return max(t.PaymentDelayPeriods+t.RetentionDelay(), t.PenaltyDelayPeriods, t.CostDelayPeriods)
}
