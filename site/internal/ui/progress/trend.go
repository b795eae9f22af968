package progress

import (
	"fmt"
	"slices"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/model"
	"crewflow/core/progress"
	"crewflow/site/internal/words"
)

// trend draws the profit and the finish that each update forecast, up to today's.
type trend struct{}

func (c trend) Build(f *Feature) g.Node {
	r := f.session.Result()
	kept := slices.Clone(progress.Earlier(f.session.Project()))
	if len(kept) == 0 {
		return nil
	}
	kept = append(kept, model.Forecast{StatusDay: r.StatusDay, Figures: model.Baseline{Profit: r.Profit, Duration: r.Duration}})
	return h.Div(h.Class("stack trend"), h.H2(g.Text(words.T("Trend"))),
		c.line(f, words.T("Profit"), kept, func(b model.Baseline) float64 { return b.Profit }, f.show.RoundMoney),
		c.line(f, words.T("Last handover"), kept, func(b model.Baseline) float64 { return float64(b.Duration) },
			func(day float64) string { return f.show.FinishDay(int(day)) }),
	)
}

// line has its words outside the drawing, so that the drawing can stretch to any width.
func (trend) line(f *Feature, title string, kept []model.Forecast, value func(model.Baseline) float64, write func(float64) string) g.Node {
	first, last := kept[0], kept[len(kept)-1]
	low, high := value(first.Figures), value(first.Figures)
	for _, forecast := range kept {
		low, high = min(low, value(forecast.Figures)), max(high, value(forecast.Figures))
	}
	var path, dots strings.Builder
	for _, forecast := range kept {
		x, y := 100*float64(forecast.StatusDay-first.StatusDay)/float64(last.StatusDay-first.StatusDay), 50.0
		if high-low >= 1 {
			y = 100 * (high - value(forecast.Figures)) / (high - low)
		}
		fmt.Fprintf(&path, "%.1f,%.1f ", x, y)
		fmt.Fprintf(&dots, "M%.1f %.1fh0", x, y)
	}
	summary := words.T("from %s to %s", write(value(first.Figures)), write(value(last.Figures)))
	return h.Figure(
		h.FigCaption(h.Strong(g.Text(title)), g.Text(" "), toned("muted", summary)),
		h.Div(h.Class("trend-scale"), h.Span(g.Text(write(high))), g.If(high-low >= 1, h.Span(g.Text(write(low))))),
		g.Raw(`<svg aria-hidden="true" viewBox="0 0 100 100" preserveAspectRatio="none"><polyline points="`+path.String()+`"/><path d="`+dots.String()+`"/></svg>`),
		h.Div(h.Class("trend-days"), h.Span(g.Text(f.show.StartDay(first.StatusDay))), h.Span(g.Text(f.show.StartDay(last.StatusDay)))),
	)
}
