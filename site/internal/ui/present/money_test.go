package present_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"crewflow/core/evaluate"
	"crewflow/core/model"
	"crewflow/site/internal/locale"
	"crewflow/site/internal/ui/present"
)

type inCurrency string

func (c inCurrency) Project() *model.Project { return &model.Project{Currency: string(c)} }
func (inCurrency) Result() *evaluate.Result  { return nil }

func TestACurrencyWithNoDecimalsIsShownWithNone(t *testing.T) {
	patternOf := func(currency string) string { return map[string]string{"EUR": "€{v}", "VND": "₫{w}"}[currency] }
	for currency, want := range map[inCurrency][]string{
		"EUR": {"−€1,250.60", "1,250.60"}, "VND": {"−₫1,251", "1,251"}, "bricks": {"−1,250.60\u00a0bricks", "1,250.60"},
	} {
		figures := present.New(currency, new(locale.British()), patternOf)
		assert.Equal(t, want, []string{figures.Money(-1250.6), figures.Cents(1250.6)})
	}
}
