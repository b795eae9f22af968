package main

import (
	"fmt"
	"io"
	"os"
	"time"

	"golang.org/x/term"

	"crewflow/core/solve"
)

const (
	clearLine      = "\r\x1b[K"
	redrawInterval = 100 * time.Millisecond
)

// progressLine redraws one line on a terminal, and keeps a log or a pipe clean.
type progressLine struct {
	terminal io.Writer
	currency string
	next     time.Duration
}

func newProgressLine(log io.Writer, currency string) *progressLine {
	line := &progressLine{terminal: io.Discard, currency: printable(currency)}
	if file, ok := log.(*os.File); ok && term.IsTerminal(int(file.Fd())) {
		line.terminal = file
	}
	return line
}

func (l *progressLine) show(p solve.Progress) {
	if p.Elapsed < l.next {
		return
	}
	l.next = p.Elapsed + redrawInterval
	_, _ = numbers.Fprintf(l.terminal, clearLine+"%3.0f%%  %.1f s  best %s %s  %d plans",
		100*p.Fraction, p.Elapsed.Seconds(), money(p.Best.Profit), l.currency, p.Evaluations)
}

func (l *progressLine) clear() { _, _ = fmt.Fprint(l.terminal, clearLine) }
