// Package templates holds the built-in ways of building. Their days and links are assumptions, and come from no survey.
package templates

import (
	"crewflow/core/model"
	"crewflow/site/internal/state"
	"crewflow/site/internal/words"
)

// BuiltIn is a template on offer.
type BuiltIn struct {
	Title string
	state.Template
}

// All lists the built-in templates, in the page's language.
func All() []BuiltIn {
	return []BuiltIn{
		{words.T("Masonry house"), masonry()},
		{words.T("Timber-frame house"), timberFrame()},
		{words.T("Concrete-frame block"), concreteFrame()},
	}
}

// builder adds trades one by one. Each follows the one before it unless told otherwise.
type builder struct{ state.Template }

// stage is a trade that has been added.
type stage struct {
	*builder
	index int
}

// add adds a trade with a firm of its own, which can bring up to so many gangs.
func (b *builder) add(name string, days, gangs int) stage {
	b.Trades = append(b.Trades, model.Trade{Name: name, MaxCrews: gangs, Award: model.AsPackage})
	b.Programme = append(b.Programme, model.StandardDays{Trade: len(b.Trades) - 1, Days: days, Assumed: true})
	return stage{b, len(b.Trades) - 1}
}

// returns adds a trade for which this one's gangs come back.
func (s stage) returns(name string, days int) stage {
	added := s.add(name, days, 0)
	s.Trades[added.index] = model.Trade{Name: name, SameCrewsAs: s.index + 1}
	return added
}

func (s stage) outdoors() stage {
	s.Trades[s.index].Outdoor = true
	return s
}

// after has the trade follow these alone, by a lag.
func (s stage) after(lag int, earlier ...stage) stage {
	var links []model.Link
	for _, each := range earlier {
		links = append(links, model.Link{Trade: each.index, Lag: lag})
	}
	s.Trades[s.index].After = model.Follow(links...)
	return s
}

// tied has the trade follow another in the block so many places back.
func (s stage) tied(other stage, back, lag int) stage {
	s.Ties = append(s.Ties, model.Tie{Trade: s.index, After: other.index, Back: back, Lag: lag})
	return s
}

func masonry() state.Template {
	b := &builder{}
	ground, slab := b.groundworks()
	brick := b.add(words.T("Brick to joist"), 7, 6).outdoors().after(2, slab).tied(slab, 0, 0)
	scaffold := b.add(words.T("Scaffold"), 2, 2).outdoors().tied(brick, 0, 0)
	carpenter := b.add(words.T("Joists"), 2, 4).outdoors()
	plate := brick.returns(words.T("Brick to plate"), 8).outdoors()
	carpenter.returns(words.T("Trusses"), 3).outdoors().tied(plate, 0, 0)
	roof := b.add(words.T("Roof tiling"), 4, 2).outdoors()
	windows := b.add(words.T("Windows"), 1, 2)
	strike := scaffold.returns(words.T("Scaffold strike"), 1).outdoors().tied(roof, 0, 0)
	carpenter.returns(words.T("Carpenter first fix"), 3).after(0, windows)
	b.finishHouse(carpenter, ground, strike, 7)
	return b.Template
}

func timberFrame() state.Template {
	b := &builder{}
	ground, slab := b.groundworks()
	scaffold := b.add(words.T("Scaffold"), 2, 2).outdoors().after(2, slab).tied(slab, 0, 0)
	frame := b.add(words.T("Timber frame"), 5, 3).outdoors().tied(scaffold, 0, 0)
	roof := b.add(words.T("Roof tiling"), 4, 2).outdoors().tied(frame, 0, 0)
	windows := b.add(words.T("Windows"), 1, 2).after(0, frame)
	// The frame settles under the tiles before it is clad, and work inside goes on meanwhile.
	brick := b.add(words.T("Brick cladding"), 9, 5).outdoors().after(0, roof, windows)
	strike := scaffold.returns(words.T("Scaffold strike"), 1).outdoors().tied(brick, 0, 0)
	carpenter := b.add(words.T("Carpenter first fix"), 3, 3).after(0, roof, windows)
	b.finishHouse(carpenter, ground, strike, 3)
	return b.Template
}

func (b *builder) groundworks() (foundations, slab stage) {
	foundations = b.add(words.T("Foundations"), 4, 4).outdoors()
	return foundations, foundations.returns(words.T("Drains and slab"), 4).outdoors()
}

// finishHouse goes on from the carpenter's first fix. Plaster dries for so many days.
func (b *builder) finishHouse(carpenter, ground, strike stage, drying int) {
	plumber := b.add(words.T("Plumber first fix"), 3, 2)
	electrician := b.add(words.T("Electrician first fix"), 2, 2)
	plaster := b.add(words.T("Plaster"), 7, 3)
	carpenter.returns(words.T("Carpenter second fix"), 3).after(drying, plaster)
	b.add(words.T("Kitchen"), 2, 2)
	plumber.returns(words.T("Plumber second fix"), 3)
	electrician.returns(words.T("Electrician second fix"), 2)
	b.add(words.T("Decoration"), 6, 3)
	floors := b.add(words.T("Flooring"), 2, 2)
	garden := ground.returns(words.T("Drive and garden"), 4).outdoors().after(0, strike)
	b.add(words.T("Snagging"), 4, 2).after(0, floors, garden)
}

// concreteFrame takes each plot for a floor.
func concreteFrame() state.Template {
	b := &builder{state.Template{KeepOrder: true}}
	columns := b.add(words.T("Columns and core"), 4, 3).outdoors()
	deck := columns.returns(words.T("Deck formwork"), 4).outdoors()
	b.add(words.T("Slab steel"), 4, 2).outdoors()
	pour := columns.returns(words.T("Pour"), 1).outdoors()
	strike := columns.returns(words.T("Strike"), 3).after(4, pour)
	columns.tied(pour, 1, 1)
	deck.tied(strike, 2, 0)
	facade := b.add(words.T("Facade"), 12, 3).outdoors().tied(strike, -3, 0)
	dryliner := b.add(words.T("Partitions"), 10, 3).tied(facade, -1, 0)
	services := b.add(words.T("Services first fix"), 12, 3)
	dryliner.returns(words.T("Board and skim"), 10)
	screed := b.add(words.T("Screed"), 3, 2)
	b.add(words.T("Kitchens and joinery"), 12, 3).after(8, screed)
	services.returns(words.T("Services second fix"), 10)
	b.add(words.T("Decoration"), 10, 3)
	b.add(words.T("Flooring"), 5, 2)
	b.add(words.T("Snagging"), 8, 2)
	return b.Template
}
