package heading

import (
	"slices"
	"strings"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/vocabulary"
)

// Role is what a column holds. Of several in one heading the later constant wins, as in "Labour cost" and "Lag days".
type Role uint8

// The roles. The zero Role is that of a column that is not understood.
const (
	Unit Role = iota + 1
	// Plots holds a unit, a list of units or their count.
	Plots
	Trade
	Mode
	Description
	Type
	Currency
	Price
	// Sale is the price for which a whole unit is sold.
	Sale
	Cost
	Quantity
	// Part is some of the cost, such as labour.
	Part
	Days
	Start
	Finish
	Deadline
	// Sold is the day of a unit's sale.
	Sold
	// Follows names the trades that come before one.
	Follows
	Lag
	// Rate is a cost for each of a Quantity.
	Rate
	Idle
	Penalty
	// Output is the Quantity done in a day.
	Output
	Crew
	Count
	Sequence
	Discount
	// Measure holds the unit of another column.
	Measure
	// Tax says whether each amount includes tax.
	Tax
	// Revised only qualifies another role, unless it stands alone.
	Revised
	Withdrawn
	Status
	Note
	// Other is known to change no figure.
	Other
	// Roles is one more than the last Role.
	Roles
)

// names are those of the vocabulary's tables, and of intake's fields.
var names = strings.Fields(`- unit plots trade mode description type currency price sale cost quantity part days
	start finish deadline sold follows lag rate idle penalty output crew count sequence discount measure tax revised withdrawn status note other`)

// Of returns the role of a field.
func Of(field intake.Field) Role { return Role(max(0, slices.Index(names, string(field)))) }

// Field returns the field that the role is, or "".
func (r Role) Field() intake.Field {
	if field := intake.Field(names[r]); slices.Contains(intake.Fields(), field) {
		return field
	}
	return ""
}

// Names reports whether the role names a unit, a trade or a bid.
func (r Role) Names() bool { return r >= Unit && r <= Mode || r == Type }

// Money reports whether the role is an amount for a work.
func (r Role) Money() bool { return r == Cost || r == Price || r == Part || r == Rate }

// Rank says how surely a heading names its role.
type Rank uint8

// The ranks.
const (
	// Guess is for a heading with words that are not understood, or with a unit alone.
	Guess Rank = iota
	// Loose headings often head something else.
	Loose
	Synonym
	// Exact is for the heading that Crewflow writes.
	Exact
)

func meaning(sense vocabulary.Sense) (Role, Rank) {
	name, loose := strings.CutSuffix(string(sense), "?")
	role := Role(max(0, slices.Index(names, name)))
	if loose {
		return role, Loose
	}
	return role, Synonym
}
