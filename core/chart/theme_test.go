package chart

import (
	"math"
	"strconv"
	"testing"

	"github.com/stretchr/testify/assert"

	"crewflow/core/chart/internal/svg"
	"crewflow/core/model"
)

type (
	vector [3]float64
	matrix [3]vector
)

func (m matrix) times(v vector) (out vector) {
	for i, row := range m {
		out[i] = row[0]*v[0] + row[1]*v[1] + row[2]*v[2]
	}
	return out
}

// visions are the full-severity simulations of Machado, Oliveira and Fernandes (2009), on linear RGB.
var visions = map[string]matrix{
	"normal":       {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}},
	"protanopia":   {{0.152286, 1.052583, -0.204868}, {0.114503, 0.786281, 0.099216}, {-0.003882, -0.048116, 1.051998}},
	"deuteranopia": {{0.367322, 0.860646, -0.227968}, {0.280085, 0.672501, 0.047413}, {-0.011820, 0.042940, 0.968881}},
	"tritanopia":   {{1.255528, -0.076749, -0.178779}, {-0.078411, 0.930809, 0.147602}, {0.004733, 0.691367, 0.303900}},
}

func linear(hex string) (rgb vector) {
	for i := range rgb {
		channel, _ := strconv.ParseUint(hex[1+2*i:3+2*i], 16, 8)
		if v := float64(channel) / 255; v <= 0.04045 {
			rgb[i] = v / 12.92
		} else {
			rgb[i] = math.Pow((v+0.055)/1.055, 2.4)
		}
	}
	return rgb
}

func oklab(rgb vector) vector {
	for i := range rgb {
		rgb[i] = clamp(rgb[i], 0, 1)
	}
	cones := matrix{{0.4122, 0.5363, 0.0514}, {0.2119, 0.6807, 0.1074}, {0.0883, 0.2817, 0.6300}}.times(rgb)
	return matrix{{0.2105, 0.7936, -0.0041}, {1.9780, -2.4286, 0.4506}, {0.0259, 0.7828, -0.8087}}.
		times(vector{math.Cbrt(cones[0]), math.Cbrt(cones[1]), math.Cbrt(cones[2])})
}

func contrast(a, b string) float64 {
	luminance := func(hex string) float64 { return matrix{{0.2126, 0.7152, 0.0722}}.times(linear(hex))[0] + 0.05 }
	return max(luminance(a), luminance(b)) / min(luminance(a), luminance(b))
}

func TestTradeColoursStayApartForColourBlindReaders(t *testing.T) {
	const least = 0.08 // about four times the smallest difference that can be seen
	for _, theme := range []*theme{&light, &dark} {
		for name, vision := range visions {
			for i, a := range theme.trades {
				for _, b := range theme.trades[:i] {
					p, q := oklab(vision.times(linear(a.fill))), oklab(vision.times(linear(b.fill)))
					assert.Greater(t, math.Hypot(math.Hypot(p[0]-q[0], p[1]-q[1]), p[2]-q[2]), least, "%s and %s under %s", a.fill, b.fill, name)
				}
			}
		}
	}
}

func TestTextIsReadable(t *testing.T) {
	for _, theme := range []*theme{&light, &dark} {
		for _, trade := range theme.trades {
			assert.GreaterOrEqual(t, contrast(trade.fill, trade.text), 4.5, trade.fill)
		}
		for _, text := range []string{theme.ink, theme.muted, theme.alarm} {
			assert.GreaterOrEqual(t, contrast(text, theme.stripe), 4.5, text)
		}
	}
}

func TestEveryTradeHasALookOfItsOwn(t *testing.T) {
	looks := map[string]bool{}
	for trade := range model.MaxTrades {
		look, canvas := "", svg.New(swatchWidth, swatchHeight, "")
		light.swatch(canvas, svg.Box{Right: swatchWidth, Bottom: swatchHeight}, trade, trade)
		for _, path := range read(t, canvas.End()).paths {
			look += path["fill"] + path["stroke-dasharray"]
		}
		looks[look] = true
	}
	assert.Len(t, looks, model.MaxTrades)
}
