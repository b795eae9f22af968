package main

import (
	"fmt"
	"slices"
	"strings"

	"golang.org/x/text/language"
	"golang.org/x/text/message"
)

var numbers = message.NewPrinter(language.English)

// table prints the method and the head of a Markdown table. Rows follow as they are measured.
func table(method string, columns ...string) {
	fmt.Printf("\n%s\n\n", method)
	row(columns...)
	fmt.Println("|---" + strings.Repeat("|--:", len(columns)-1) + "|")
}

func row(cells ...string) { fmt.Println("| " + strings.Join(cells, " | ") + " |") }

func counted(count int, noun string) string {
	if count != 1 {
		noun += "s"
	}
	return fmt.Sprint(count, " ", noun)
}

func money(amount float64) string { return numbers.Sprintf("%.2f", amount) }

func percent(value float64) string { return decimals(value, 3) }

// decimals rounds a value, and writes no negative zero.
func decimals(value float64, places int) string {
	text, zero := fmt.Sprintf("%.*f", places, value), fmt.Sprintf("%.*f", places, 0.0)
	if text == "-"+zero {
		return zero
	}
	return text
}

func seconds(value float64) string {
	if value < 1 {
		return fmt.Sprintf("%.3f s", value)
	}
	return fmt.Sprintf("%.1f s", value)
}

func megabytes(bytes uint64) string { return fmt.Sprintf("%.1f MB", float64(bytes)/(1<<20)) }

func mean(values []float64) float64 {
	sum := 0.0
	for _, value := range values {
		sum += value
	}
	return sum / float64(len(values))
}

func median(values []float64) float64 {
	sorted := slices.Sorted(slices.Values(values))
	return (sorted[(len(sorted)-1)/2] + sorted[len(sorted)/2]) / 2
}
