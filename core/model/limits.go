package model

// Limits of a project. Anything past them is refused with a message that names the limit.
const (
	MaxUnits  = 1_000
	MaxTrades = 50
	// MaxModes is per work.
	MaxModes = 20
	// MaxCrews and MaxLinks are per trade.
	MaxCrews = 20
	MaxLinks = 100
	// The limits of a project's lists.
	MaxTies       = 500
	MaxPlant      = 50
	MaxSiteWorks  = 500
	MaxHires      = 100
	MaxPayments   = 1_000
	MaxVariations = 10_000
	MaxDaysOff    = 5_000
	MaxWithdrawn  = 1_000
	// MaxDays bounds every duration, lag, deadline and arrival, and the whole schedule.
	MaxDays = 100_000
	// MaxProjectBytes bounds a project file.
	MaxProjectBytes = 128 << 20
	// MaxFileBytes bounds any other file as stored, and MaxUnpackedBytes what it unpacks to.
	MaxFileBytes     = 20 << 20
	MaxUnpackedBytes = 200 << 20
	// MaxMoney bounds one amount; a float64 stops holding cents soon after it.
	MaxMoney = 1e13
	// MaxFigure bounds a plan's totals and balances, which keeps sums of cents inside an int64.
	MaxFigure = 1e16
	// MaxPercent bounds the margin and the yearly rates.
	MaxPercent = 1_000
	// MaxDelayPeriods bounds the payment, cost, penalty and retention delays.
	MaxDelayPeriods = 10_000
)
