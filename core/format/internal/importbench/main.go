// Command importbench prints how the time and memory of an import grow with the project, as a Markdown table.
package main

import (
	"errors"
	"fmt"
	"log"
	"runtime"
	"slices"
	"time"

	"crewflow/core/format/bidtable"
	"crewflow/core/format/csvfile"
	"crewflow/core/format/intake"
	"crewflow/core/format/projectfile"
	"crewflow/core/format/workbook"
	"crewflow/core/internal/sample"
	"crewflow/core/model"
)

const runs = 7

type format struct {
	name  string
	write func(*model.Project) ([]byte, error)
	read  func([]byte) *model.Project
}

var formats = []format{
	{"CSV", func(p *model.Project) ([]byte, error) { return csvfile.Bids(p, csvfile.Options{}), nil },
		func(data []byte) *model.Project { return bidtable.Read(data, intake.Options{}).Project }},
	{"CSV, bidders side by side", sideBySide,
		func(data []byte) *model.Project { return bidtable.Read(data, intake.Options{}).Project }},
	{"Workbook", workbook.Write,
		func(data []byte) *model.Project { return workbook.Read(data, intake.Options{}).Project }},
	{"Project file", func(p *model.Project) ([]byte, error) { return projectfile.Write(p), nil },
		func(data []byte) *model.Project {
			p, _, _ := projectfile.Read(data)
			return p
		}},
}

func main() {
	fmt.Printf("Median of %d imports of parts of `fixed-200x20`. Memory is all that an import allocates, which bounds its peak.\n\n", runs)
	fmt.Println("| Format | Project | Bids | File, kB | Time, ms | Memory, MB | µs a bid | kB a bid |")
	fmt.Println("|---|---|--:|--:|--:|--:|--:|--:|")
	for _, f := range formats {
		for _, size := range [][2]int{{20, 7}, {50, 10}, {100, 10}, {100, 20}, {200, 20}} {
			if err := f.measure(size[0], size[1]); err != nil {
				log.Fatalf("%s, %d×%d: %v", f.name, size[0], size[1], err)
			}
		}
	}
}

func (f format) measure(units, trades int) error {
	p, bids := part(units, trades)
	data, err := f.write(p)
	if err != nil {
		return err
	}
	var times []time.Duration
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	for range runs {
		runtime.GC()
		start := time.Now()
		if read := f.read(data); read == nil || len(read.Units) != units {
			return errors.New("the file was not read back")
		}
		times = append(times, time.Since(start))
	}
	runtime.ReadMemStats(&after)
	slices.Sort(times)
	seconds, bytes := times[runs/2].Seconds(), float64(after.TotalAlloc-before.TotalAlloc)/runs
	fmt.Printf("| %s | %d×%d | %d | %.0f | %.1f | %.1f | %.1f | %.1f |\n",
		f.name, units, trades, bids, float64(len(data))/1e3, seconds*1e3, bytes/1e6, seconds*1e6/float64(bids), bytes/1e3/float64(bids))
	return nil
}

// sideBySide writes a bid tab as estimators keep it: two rows of headings, plots named once, and a total under each.
func sideBySide(p *model.Project) ([]byte, error) {
	out := []byte(",,Ash,,Birk,,Cole,\nPlot,Trade,Days,Cost (£),Days,Cost (£),Days,Cost (£)\n")
	for _, unit := range p.Units {
		name, totals := unit.Name, [3]float64{}
		for t, work := range unit.Works {
			out = fmt.Appendf(out, "%s,%s", name, p.Trades[t].Name)
			for k, bid := range work.Modes {
				out, totals[k] = fmt.Appendf(out, ",%d,%.2f", bid.Days, bid.Cost), totals[k]+bid.Cost
			}
			name, out = "", append(out, '\n')
		}
		out = fmt.Appendf(out, ",Plot total,,%.2f,,%.2f,,%.2f\n", totals[0], totals[1], totals[2])
	}
	return out, nil
}

func part(units, trades int) (p *model.Project, bids int) {
	p = sample.Case("fixed-200x20.json")
	p.Units, p.Trades, p.Plan = p.Units[:units], p.Trades[:trades], nil
	for u := range p.Units {
		p.Units[u].Works = p.Units[u].Works[:trades]
		for _, work := range p.Units[u].Works {
			bids += len(work.Modes)
		}
	}
	p.Plan = new(p.StartingPlan())
	return p, bids
}
