package state

import (
	"crewflow/core/model"
	"crewflow/site/internal/words"
)

// A work that has no real bid yet gets these, so that a project is valid from the start.
const (
	placeholderDays  = 5
	placeholderCost  = 1000
	placeholderPrice = 1100
)

// Outline is what a new project asks for.
type Outline struct {
	Name, Currency string
	// UnitName is numbered to name each of the Units.
	UnitName string
	Units    int
	Trades   []string
	Pricing  model.Pricing
}

// Project returns a project with a placeholder bid for every work.
func (o Outline) Project() *model.Project {
	p := &model.Project{Name: o.Name, Currency: o.Currency, Terms: model.DefaultTerms()}
	p.Terms.Pricing = o.Pricing
	for _, name := range o.Trades {
		p.Trades = append(p.Trades, model.Trade{Name: name})
	}
	for u := range o.Units {
		unit := model.Unit{Name: words.Numbered(o.UnitName, u+1)}
		for range o.Trades {
			unit.Works = append(unit.Works, placeholderWork(o.Pricing))
		}
		p.Units = append(p.Units, unit)
	}
	return p
}

func placeholderWork(pricing model.Pricing) model.Work {
	work := model.Work{Modes: []model.Mode{{Days: placeholderDays, Cost: placeholderCost}}}
	if pricing == model.Fixed {
		work.Price = new(float64(placeholderPrice))
	}
	return work
}

// Placeholders counts the works that still have only the bid that they were created with.
func Placeholders(p *model.Project) int {
	works := 0
	for _, unit := range p.Units {
		for _, work := range unit.Works {
			if len(work.Modes) == 1 && work.Modes[0] == (model.Mode{Days: placeholderDays, Cost: placeholderCost}) {
				works++
			}
		}
	}
	return works
}
