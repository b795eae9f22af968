package model_test

import (
	"reflect"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/evaluate"
	"crewflow/core/internal/sample"
	"crewflow/core/modeltest"
)

// fractions collects the paths of the numbers with a fraction that are not zero.
func fractions(v reflect.Value, path string, found map[string]bool) {
	switch v.Kind() {
	case reflect.Pointer:
		fractions(v.Elem(), path, found)
	case reflect.Slice:
		for i := range v.Len() {
			fractions(v.Index(i), path, found)
		}
	case reflect.Struct:
		for field, value := range v.Fields() {
			fractions(value, path+"."+field.Name, found)
		}
	case reflect.Float64:
		if !v.IsZero() {
			found[path] = true
		}
	}
}

// Every float64 counts as money unless it is listed here, so a new one fails until it is stripped or listed.
func TestStripMoneyLeavesNoAmount(t *testing.T) {
	p, left := modeltest.Full(), map[string]bool{}
	stripped := p.StripMoney()
	fractions(reflect.ValueOf(stripped), "", left)
	assert.Equal(t, map[string]bool{
		".Sales.EveryDays": true, ".Terms.PeriodsPerYear": true,
		".Risk.FasterPercent": true, ".Risk.SlowerPercent": true, ".Risk.SharedPercent": true,
		".Trades.Risk.FasterPercent": true, ".Trades.Risk.SlowerPercent": true, ".Trades.Risk.SharedPercent": true,
	}, left)
	assert.True(t, stripped.WithoutMoney)
	assert.Equal(t, modeltest.Full(), p, "the original keeps its money")
}

func TestStripMoneyMovesNoDate(t *testing.T) {
	for seed := range uint64(100) {
		p := sample.Started(seed, sample.Size{Units: 5, Trades: 4, Modes: 3})
		want, err := evaluate.Plan(p, *p.Plan)
		require.NoError(t, err)
		stripped := p.StripMoney()
		got, err := evaluate.Plan(stripped, *stripped.Plan)
		require.NoError(t, err)
		for u := range want.Works {
			want.Units[u].LatePenalty = 0
			for trade := range want.Works[u] {
				want.Works[u][trade].Cost = 0
			}
		}
		require.Equal(t, want.Works, got.Works)
		require.Equal(t, want.Units, got.Units)
		require.Zero(t, got.Breakdown)
	}
}
