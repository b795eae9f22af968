package resultjson

import (
	"encoding/json"
	"math"

	"crewflow/core/solve"
)

type spread struct {
	Mean float64 `json:"mean"`
	SD   float64 `json:"sd"`
	P10  float64 `json:"p10"`
	P20  float64 `json:"p20"`
	P50  float64 `json:"p50"`
	P80  float64 `json:"p80"`
	P90  float64 `json:"p90"`
}

type outlook struct {
	Runs             int            `json:"runs"`
	Seed             uint64         `json:"seed"`
	Profit           spread         `json:"profit"`
	Duration         spread         `json:"duration"`
	PeakDebt         spread         `json:"peakDebt"`
	LossPercent      float64        `json:"lossPercent"`
	OverLimitPercent float64        `json:"overLimitPercent"`
	Units            []unitOutlook  `json:"units"`
	Trades           []tradeOutlook `json:"trades"`
	Warning          string         `json:"warning,omitempty"`
}

type unitOutlook struct {
	Unit          int     `json:"unit"`
	OnTimePercent float64 `json:"onTimePercent"`
	Finish        spread  `json:"finish"`
}

type tradeOutlook struct {
	Trade         int     `json:"trade"`
	Cost          float64 `json:"cost"`
	StandardError float64 `json:"standardError"`
}

type frontier struct {
	Against     solve.Against `json:"against"`
	Points      []figures     `json:"points"`
	Status      solve.Status  `json:"status"`
	Timing      solve.Timing  `json:"timing"`
	Evaluations int64         `json:"evaluations"`
	Seconds     float64       `json:"seconds"`
	Seed        uint64        `json:"seed"`
}

// Risk returns the object for the outcome of risk runs.
func Risk(o *solve.Outlook) ([]byte, error) { return json.Marshal(outlookOf(o)) }

// Frontier returns the object for a frontier.
func Frontier(t *solve.TradeOff) ([]byte, error) {
	f := frontier{t.Against, nil, t.Status, t.Timing, t.Evaluations, math.Round(t.Elapsed.Seconds()*1000) / 1000, t.Seed}
	for _, point := range t.Points {
		f.Points = append(f.Points, figuresOf(point))
	}
	return json.Marshal(f)
}

func spreadOf(s solve.Spread) spread {
	return spread{cents(s.Mean), cents(s.SD), cents(s.P10), cents(s.P20), cents(s.P50), cents(s.P80), cents(s.P90)}
}

func outlookOf(o *solve.Outlook) *outlook {
	if o == nil {
		return nil
	}
	object := &outlook{
		Runs: o.Runs, Seed: o.Seed, Profit: spreadOf(o.Profit), Duration: spreadOf(o.Duration), PeakDebt: spreadOf(o.PeakDebt),
		LossPercent: cents(o.LossPercent), OverLimitPercent: cents(o.OverLimitPercent), Trades: []tradeOutlook{},
	}
	for u, unit := range o.Units {
		object.Units = append(object.Units, unitOutlook{u + 1, cents(unit.OnTimePercent), spreadOf(unit.Finish)})
	}
	for _, trade := range o.Trades {
		object.Trades = append(object.Trades, tradeOutlook{trade.Trade + 1, cents(trade.Cost), cents(trade.Error)})
	}
	if o.Warning != nil {
		object.Warning = o.Warning.Error()
	}
	return object
}
