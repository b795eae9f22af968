package bids

import (
	"slices"
	"strings"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/notation"
)

// rank says how surely a heading names a field.
type rank int

const (
	// loose headings often head something else.
	loose rank = iota + 1
	synonym
	exact
)

type meaning struct {
	field intake.Field
	rank  rank
}

// synonyms lists, for each field, its synonyms and then its loose headings.
var synonyms = map[intake.Field][2]string{
	intake.Unit: {
		"units,unit name,building,building name,house,block,plot,floor,storey,story,apartment,flat,dwelling,object,structure,budynek,obiekt,działka,gebäude,haus,bâtiment,edificio",
		"location,zone,section,level,lot,area,unit no,unit id,unit number,house no,plot no,jednostka,einheit",
	},
	intake.Trade: {
		"trades,trade name,work,works,work type,type of work,work package,activity,task,process,branża,roboty,robota,rodzaj robót,gewerk,métier,oficio",
		"crew,gang,package,discipline,operation,job,stage,brygada",
	},
	intake.Mode: {
		"mode name,bid,bid name,offer,option,variant,alternative,oferta,wariant,angebot,variante,offre",
		"bidder,subcontractor,contractor,supplier,vendor,company,method,wykonawca,podwykonawca,bieter,firma,anbieter",
	},
	intake.Days: {
		"duration,working days,work days,workdays,duration days,no of days,number of days,dni,dni robocze,czas trwania,dauer,tage,arbeitstage,durée,jours,duración,días",
		"time,day,czas",
	},
	intake.Cost: {
		"costs,direct cost,bid cost,bid amount,bid price,bid value,net cost,total cost,koszt,koszty,kosten,coût,coste,costo",
		"amount,quote,quotation,kwota,betrag",
	},
	intake.Price: {
		"prices,client price,contract price,selling price,sale price,sales price,sell price,fixed price,contract value,revenue,cena,preis,prix,precio",
		"",
	},
	intake.Lag: {
		"lag,lags,lag days,lag time,time lag,lag after days,lag to next,przerwa,przerwa technologiczna,wartezeit,décalage",
		"gap,gap after,wait after,delay after,buffer",
	},
	intake.Deadline: {
		"deadlines,due,due date,due day,deadline day,deadline date,finish by,complete by,termin,frist,échéance,plazo",
		"completion date,handover,handover date,target date",
	},
	intake.Penalty: {
		"late penalty,penalty,penalties,delay penalty,lateness penalty,late fee,liquidated damages,delay damages,ld,lds,kara,kara umowna,kara za opóźnienie,vertragsstrafe,pénalité",
		"",
	},
	intake.Idle: {
		"idle cost,idle costs,idle,idle penalty,idle rate,standby,standby cost,standby rate,standing time,waiting cost,downtime cost,przestój,koszt przestoju,stillstandskosten",
		"",
	},
}

// meanings is keyed by a heading's words run together, so that "lagAfter" and "lag_after" match too.
var meanings = func() map[string]meaning {
	all := map[string]meaning{}
	add := func(heading string, m meaning) { all[strings.Join(grid.Words(heading), "")] = m }
	for field, lists := range synonyms {
		for i, list := range lists {
			for heading := range strings.FieldsFuncSeq(list, func(r rune) bool { return r == ',' }) {
				add(heading, meaning{field, synonym - rank(i)})
				if isRate(field) {
					add(heading+" per day", meaning{field, synonym})
				}
			}
		}
		add(field.Heading(), meaning{field, exact})
	}
	return all
}()

func isRate(field intake.Field) bool { return field == intake.Penalty || field == intake.Idle }

func isMoney(field intake.Field) bool {
	return field == intake.Cost || field == intake.Price || isRate(field)
}

func isName(field intake.Field) bool {
	return field == intake.Unit || field == intake.Trade || field == intake.Mode
}

// powers maps the words that scale money to their power of ten.
var powers = map[string]int{
	"k": 3, "000": 3, "000s": 3, "1000": 3, "1000s": 3, "thousand": 3, "thousands": 3, "tys": 3, "tsd": 3, "tis": 3, "teur": 3,
	"m": 6, "mn": 6, "million": 6, "millions": 6, "mln": 6, "mio": 6,
}

// otherMeasures mark a column that is neither in working days nor in money per day.
var otherMeasures = strings.Fields(`h hr hrs hour hours hourly w wk wks week weeks weekly month months monthly calendar
	godz godziny tydzień tygodnie tyg miesiące kalendarzowe stunden woche wochen monate kalendertage percent m2 m3 sqm metre meter`)

var connectives = strings.Fields("in per a daily net netto excl ex excluding vat w za na dziennie pro")

// power returns the power of ten that a word such as "thousands" or "kEUR" stands for, or 0.
func power(word string) int {
	if word != "" && len(notation.Currencies(word[1:])) > 0 && len(word) > 3 {
		return powers[word[:1]]
	}
	return powers[word]
}

func isQualifier(word string) bool {
	return power(word) > 0 || notation.IsDays(word) || len(notation.Currencies(word)) > 0 ||
		slices.Contains(connectives, word) || slices.Contains(otherMeasures, word) || word == "working"
}

// meaningOf looks a heading up without what it has in brackets, and then without units at its ends.
func meaningOf(heading string) meaning {
	if len(heading) > 100 {
		return meaning{}
	}
	if at := strings.IndexAny(heading, "([{"); at > 0 {
		end := max(at, strings.LastIndexAny(heading, ")]}"))
		heading = heading[:at] + " " + heading[end:]
	}
	words := grid.Words(heading)
	if len(words) > 1 && words[0] == "daily" {
		words = append(words[1:], "per", "day")
	}
	for end := len(words); end > 0; end-- {
		if m, known := meanings[strings.Join(words[:end], "")]; known {
			return m
		}
		if !isQualifier(words[end-1]) {
			break
		}
	}
	return meaning{}
}

// measure reads the unit in a heading, or in the row of units below it. It returns the power of ten
// by which money is scaled, and the part that shows a unit other than the field's, if there is one.
func measure(field intake.Field, text string) (scale int, foreign string) {
	if strings.Contains(text, "%") {
		return 0, "%"
	}
	words := grid.Words(strings.NewReplacer("²", "2", "³", "3", "/", " per ").Replace(text))
	for i, word := range words {
		switch {
		case word == "w" && i+1 < len(words), word == "calendar" && field == intake.Deadline && !slices.Contains(words, "days"):
		case slices.Contains(otherMeasures, word):
			return 0, word
		case word == "m" && i > 0 && words[i-1] == "per":
			return 0, "per m"
		case isMoney(field) && !isRate(field) && i > 0 && (word == "day" || word == "d"), word == "daily" && !isRate(field):
			return 0, "per day"
		case isMoney(field):
			scale = max(scale, power(word))
		}
	}
	return scale, ""
}
