package fast

import "math"

// forecaster learns, for each position, what the later ones gain or lose when the crews come free on other days.
// It fits a line to the trials that ran to the end, by normalised least mean squares.
type forecaster struct {
	// weights holds, per position, one for each trade's shift and one for the size of all the shifts.
	weights []float64
	// errors is, per position, the mean error for each day of that size.
	errors []float64
	// guesses are those of the present trial, and shifts what each saw.
	guesses []guess
	shifts  []float64
	width   int
}

type guess struct {
	position int
	gain     float64
}

// learningRate is the part of a miss that one trial corrects. A trial makes a guess at each power of 2 past its change.
const learningRate, mostGuesses = 0.05, 12

func newForecaster(p *Problem) forecaster {
	width := p.M + 1
	return forecaster{
		weights: make([]float64, p.N*width), errors: make([]float64, p.N), width: width,
		guesses: make([]guess, 0, mostGuesses), shifts: make([]float64, mostGuesses*width),
	}
}

func (f *forecaster) begin() { f.guesses = f.guesses[:0] }

// hope returns a high guess at a trial's whole gain, from that before a position and the gangs there.
func (f *forecaster) hope(position int, gangs []gang, loads []int32, gain float64) float64 {
	weights, shifts := f.weights[position*f.width:][:len(loads)+1], f.shifts[len(f.guesses)*f.width:][:len(loads)+1]
	size := 0.0
	for t := range loads {
		shift := float64(gangs[t].load - loads[t])
		shifts[t], size, gain = shift, size+math.Abs(shift), gain+float64(weights[t]*shift)
	}
	shifts[len(loads)] = size / 3
	gain += float64(weights[len(loads)] * size / 3)
	f.guesses = append(f.guesses, guess{position, gain})
	if f.errors[position] == 0 {
		return math.Inf(1)
	}
	return gain + float64(f.errors[position]*size)
}

// learn corrects the guesses of a trial by its true gain.
func (f *forecaster) learn(gain float64) {
	for i, g := range f.guesses {
		weights, shifts := f.weights[g.position*f.width:][:f.width], f.shifts[i*f.width:][:f.width]
		squares, size, miss := 0.0, 3*shifts[f.width-1], gain-g.gain
		if size == 0 {
			continue
		}
		for _, shift := range shifts {
			squares += float64(shift * shift)
		}
		step := learningRate * miss / (squares + 10)
		for t, shift := range shifts {
			weights[t] += float64(step * shift)
		}
		if mean := &f.errors[g.position]; *mean == 0 {
			*mean = math.Abs(miss) / size
		} else {
			*mean += float64(0.03 * (math.Abs(miss)/size - *mean))
		}
	}
}
