package search

import "math"

// Dice is the one source of chance in a search. It is SplitMix64, which needs no
// 128-bit product and so is as quick in WebAssembly as natively.
type Dice struct{ state uint64 }

// NewDice returns the dice of one worker of a run.
func NewDice(seed uint64, worker int) *Dice {
	d := &Dice{seed}
	d.state = d.next() + uint64(worker)
	d.state = d.next()
	return d
}

func (d *Dice) next() uint64 {
	d.state += 0x9E3779B97F4A7C15
	z := (d.state ^ d.state>>30) * 0xBF58476D1CE4E5B9
	z = (z ^ z>>27) * 0x94D049BB133111EB
	return z ^ z>>31
}

// Below returns a whole number from 0 to n-1.
func (d *Dice) Below(n int) int { return int(d.next() >> 32 * uint64(n) >> 32) }

// Fraction returns a number from 0 up to 1.
func (d *Dice) Fraction() float64 { return float64(float64(d.next()>>11) / (1 << 53)) }

// Other returns a whole number from 0 to n-1 that is not the one given.
func (d *Dice) Other(n, than int) int {
	k := d.Below(n - 1)
	if k >= than {
		k++
	}
	return k
}

// Allowance returns how much worse a move may be and still be taken. Taking it when
// the loss is within the allowance is taking it with probability exp(-loss/temperature).
func (d *Dice) Allowance(temperature float64) float64 {
	return float64(temperature * exponentials[d.next()>>(64-exponentialBits)])
}

const exponentialBits = 11

// exponentials are evenly spaced quantiles of the exponential distribution.
var exponentials = func() (table [1 << exponentialBits]float64) {
	for i := range table {
		table[i] = -Logarithm((float64(i) + 0.5) / float64(len(table)))
	}
	return table
}()

// Logarithm and Power use only operations that every platform rounds alike, which math.Log and math.Pow do not.
func Logarithm(x float64) float64 {
	fraction, exponent := math.Frexp(x)
	z := (fraction - 1) / (fraction + 1)
	sum, term := 0.0, z
	for k := 1.0; k < 24; k += 2 {
		sum += term / k
		term *= z * z
	}
	return float64(2*sum) + float64(float64(exponent)*math.Ln2)
}

// Power returns base to an exponent from 0 to 1, good to a thousandth of the exponent.
func Power(base, exponent float64) float64 {
	result := 1.0
	for bit := 0.5; bit > 0.0005; bit /= 2 {
		base = math.Sqrt(base)
		if exponent >= bit {
			result, exponent = result*base, exponent-bit
		}
	}
	return result
}

// Shuffle puts a list in random order.
func Shuffle[T any](d *Dice, list []T) {
	for i := range list {
		k := d.Below(i + 1)
		list[i], list[k] = list[k], list[i]
	}
}
