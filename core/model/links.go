package model

import (
	"slices"
	"strconv"
	"strings"
)

// Link makes a trade follow an earlier one within each unit.
type Link struct {
	Trade int
	// StartStart counts the lag from the earlier work's start, and not from its finish.
	StartStart bool
	Lag        int
}

// Links is an unchangeable list of links. It is packed into text so that a Trade stays comparable with ==.
// The zero value stands for the default: the trade before.
type Links struct{ packed string }

// Follow returns exactly these links; with none, the trade follows nothing.
func Follow(links ...Link) Links {
	packed := "after"
	for _, link := range links {
		packed += " " + strconv.Itoa(link.Trade) + " " + strconv.FormatBool(link.StartStart) + " " + strconv.Itoa(link.Lag)
	}
	return Links{packed}
}

// Given reports whether the links replace the default.
func (l Links) Given() bool { return l.packed != "" }

// List returns the links given.
func (l Links) List() []Link {
	var links []Link
	for fields := strings.Fields(l.packed); len(fields) > 3; fields = fields[3:] {
		trade, _ := strconv.Atoi(fields[1]) // Follow wrote the numbers
		lag, _ := strconv.Atoi(fields[3])
		links = append(links, Link{trade, fields[2] == "true", lag})
	}
	return links
}

// MarshalText lets a project cross to a worker as it is. The project file has its own form.
func (l Links) MarshalText() ([]byte, error) { return []byte(l.packed), nil }

// UnmarshalText reads what MarshalText wrote.
func (l *Links) UnmarshalText(text []byte) error {
	l.packed = string(text)
	return nil
}

// Links returns what a trade follows.
func (p *Project) Links(trade int) []Link {
	if after := p.Trades[trade].After; after.Given() {
		return after.List()
	}
	return inARow(trade)
}

// inARow returns what a trade follows by default.
func inARow(trade int) []Link {
	if trade == 0 {
		return nil
	}
	return []Link{{Trade: trade - 1}}
}

// SetLinks says what a trade follows. The default is stored as such, so that a plain job stays a version 1 file.
func (p *Project) SetLinks(trade int, links []Link) {
	p.Trades[trade].After = Links{}
	if !slices.Equal(links, inARow(trade)) {
		p.Trades[trade].After = Follow(links...)
	}
}
