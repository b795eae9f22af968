// Package resultjson writes the object that --json prints and the widget returns.
package resultjson

import (
	"encoding/json"
	"math"

	"crewflow/core/evaluate"
	"crewflow/core/format/projectfile"
	"crewflow/core/solve"
)

type figures struct {
	Profit      float64         `json:"profit"`
	Duration    int             `json:"duration"`
	LatePenalty float64         `json:"latePenalty"`
	IdlePenalty float64         `json:"idlePenalty"`
	Interest    float64         `json:"interest"`
	PeakDebt    float64         `json:"peakDebt"`
	Balances    []float64       `json:"balances"`
	Feasible    bool            `json:"feasible"`
	Breakdown   breakdown       `json:"breakdown"`
	Plan        json.RawMessage `json:"plan"`
	Works       []work          `json:"works"`
	SiteWorks   []span          `json:"siteWorks,omitempty"`
	Sales       []sale          `json:"sales,omitempty"`
}

type span struct {
	Start  int `json:"start"`
	Finish int `json:"finish"`
}

type sale struct {
	Unit int `json:"unit"`
	Day  int `json:"day"`
}

type breakdown struct {
	Income       float64 `json:"income"`
	DirectCost   float64 `json:"directCost"`
	IndirectCost float64 `json:"indirectCost"`
	LatePenalty  float64 `json:"latePenalty"`
	IdlePenalty  float64 `json:"idlePenalty"`
	Discounting  float64 `json:"discounting"`
	Interest     float64 `json:"interest"`
	Payments     float64 `json:"payments,omitempty"`
}

type work struct {
	Unit     int  `json:"unit"`
	Trade    int  `json:"trade"`
	Mode     int  `json:"mode"`
	Crew     int  `json:"crew"`
	Start    int  `json:"start"`
	Finish   int  `json:"finish"`
	Critical bool `json:"critical"`
}

type search struct {
	figures
	Status      solve.Status `json:"status"`
	Proven      bool         `json:"proven"`
	Timing      solve.Timing `json:"timing"`
	Bound       *float64     `json:"bound,omitempty"`
	Evaluations int64        `json:"evaluations"`
	Seconds     float64      `json:"seconds"`
	Seed        uint64       `json:"seed"`
	Risk        *outlook     `json:"risk,omitempty"`
}

// Evaluation returns the object for an evaluated plan.
func Evaluation(r *evaluate.Result) ([]byte, error) { return json.Marshal(figuresOf(r)) }

// Search returns the object for the outcome of a search.
func Search(r *solve.Result) ([]byte, error) {
	s := search{
		figures:     figuresOf(r.Best),
		Status:      r.Status,
		Proven:      r.Proven,
		Timing:      r.Timing,
		Evaluations: r.Evaluations,
		Seconds:     math.Round(r.Elapsed.Seconds()*1000) / 1000,
		Seed:        r.Seed,
		Risk:        outlookOf(r.Risk),
	}
	if r.Bound != nil {
		s.Bound = new(cents(*r.Bound))
	}
	return json.Marshal(s)
}

func cents(amount float64) float64 { return evaluate.Round(amount).Amount() }

func figuresOf(r *evaluate.Result) figures {
	b, plan := r.Breakdown, r.Plan
	plan.Crews = nil
	for _, trade := range r.Trades {
		plan.Crews = append(plan.Crews, trade.PlannedCrews)
	}
	f := figures{
		Profit:      cents(r.Profit),
		Duration:    r.Duration,
		LatePenalty: cents(r.LatePenalty),
		IdlePenalty: cents(r.IdlePenalty),
		Interest:    cents(r.Interest),
		PeakDebt:    cents(r.PeakDebt),
		Feasible:    r.Feasible,
		Plan:        projectfile.WritePlan(plan),
		Breakdown: breakdown{
			b.Income.Amount(), b.DirectCost.Amount(), b.IndirectCost.Amount(),
			b.LatePenalty.Amount(), b.IdlePenalty.Amount(), b.Discounting.Amount(), b.Interest.Amount(), b.Payments.Amount(),
		},
	}
	for _, period := range r.Periods {
		f.Balances = append(f.Balances, cents(period.Balance))
	}
	for _, u := range r.Plan.Order {
		for t, w := range r.Works[u] {
			if !w.Absent() {
				f.Works = append(f.Works, work{u + 1, t + 1, w.Mode + 1, w.Crew + 1, w.Start, w.Finish, w.Critical})
			}
		}
	}
	for _, w := range r.SiteWorks {
		f.SiteWorks = append(f.SiteWorks, span(w.Span))
	}
	for _, s := range r.Sales {
		f.Sales = append(f.Sales, sale{s.Unit + 1, s.Day})
	}
	return f
}
