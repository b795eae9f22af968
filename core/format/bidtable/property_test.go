package bidtable_test

import (
	"flag"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"crewflow/core/format/intake"
	"crewflow/core/internal/sample"
)

var tables = flag.Int("tables", 300, "how many random tables to read")

// language is how one country's estimators write a table.
type language struct {
	unit, trade, bidder, days, cost, quantity, rate, labour, material []string
	// weeks, calendar and thousands go in a heading's brackets; inWeeks and inThousands are titles.
	weeks, calendar, thousands, inWeeks, inThousands string
	total, noBid, plot                               string
	trades                                           []string
	decimal, group                                   string
}

var anyOf = strings.Fields

//nolint:misspell // the words are not English
var languages = []language{
	{
		anyOf("Plot Unit House"), anyOf("Trade Package"), anyOf("Bidder Tenderer Subcontractor"), anyOf("Duration Programme"), anyOf("Cost Amount Quote"), anyOf("Qty Quantity"), anyOf("Rate"), anyOf("Labour"), anyOf("Materials"),
		"wks", "calendar days", "£000", "All durations in weeks", "Figures in £'000", "Total", "no bid", "Plot", anyOf("Groundworks Brickwork Roofing Plastering Decorating"), ".", ",",
	},
	{
		anyOf("Lot Building"), anyOf("Trade Scope"), anyOf("Vendor Sub"), anyOf("Duration Schedule"), anyOf("Cost Amount"), anyOf("Quantity"), anyOf("Rate"), anyOf("Labor"), anyOf("Material"),
		"weeks", "cal. days", "$K", "Schedule shown in weeks", "Dollars in thousands", "Subtotal", "declined", "Lot", anyOf("Sitework Framing Shingles Sheetrock Millwork"), ".", ",",
	},
	{
		anyOf("Haus Gebäude"), anyOf("Gewerk"), anyOf("Bieter Firma"), anyOf("Dauer Bauzeit"), anyOf("Kosten Angebotssumme Betrag"), anyOf("Menge"), anyOf("EP Einheitspreis"), anyOf("Lohn"), anyOf("Material"),
		"Wo.", "KT", "TEUR", "Dauer in Wochen", "Beträge in Tsd. €", "Summe", "kein Angebot", "Haus", anyOf("Erdarbeiten Rohbau Dach Putz Maler"), ",", ".",
	},
	{
		anyOf("Maison Logement"), anyOf("Lot Métier"), anyOf("Entreprise Soumissionnaire"), anyOf("Durée Délai"), anyOf("Montant Coût"), anyOf("Quantité Qté"), anyOf("PU"), anyOf("MO"), anyOf("Fournitures"),
		"semaines", "jours calendaires", "k€", "Délais en semaines", "Montants en milliers d'euros", "Sous-total", "non remis", "Maison", anyOf("Terrassement Maçonnerie Couverture Cloisons Peinture"), ",", " ",
	},
	{
		anyOf("Vivienda Parcela"), anyOf("Oficio Partida"), anyOf("Empresa Subcontratista"), anyOf("Duración Plazo"), anyOf("Importe Coste"), anyOf("Cantidad Medición"), anyOf("Tarifa"), []string{"Mano de obra"}, anyOf("Materiales"),
		"semanas", "días naturales", "miles €", "Plazos en semanas", "Importes en miles de euros", "Suma", "sin oferta", "Casa", anyOf("Cimentación Estructura Cubierta Yeso Pintura"), ",", ".",
	},
	{
		anyOf("Budynek Dom"), anyOf("Branża Roboty"), anyOf("Wykonawca Oferent"), []string{"Czas trwania", "Czas"}, anyOf("Koszt Wartość Kwota"), anyOf("Ilość Obmiar"), anyOf("Stawka"), anyOf("Robocizna"), anyOf("Materiały"),
		"tyg.", "dni kalendarzowe", "tys. zł", "Czas w tygodniach", "Kwoty w tys. zł", "Razem", "brak oferty", "Dom", anyOf("Fundamenty Ściany Dach Tynki Malowanie"), ",", " ",
	},
}

// bid is whole weeks, and a quantity at a rate. The zero bid was not made.
type bid struct{ weeks, quantity, rate int }

func (b bid) cost() int { return b.quantity * b.rate }

// writer lays one random job out in one random way. Its names are those of units, trades and bidders.
type writer struct {
	sample.Dice
	language
	names    [3][]string
	headings [3]string
	bids     map[[3]int]bid
	titles   [][]string
	// fields head the figures of a bid, which write gives.
	fields []string
	write  []func(bid) string
	// totals adds a row of sums under each table, and blocks writes the first name only where it changes.
	totals, blocks bool
}

func (w *writer) oneOf(options []string) string { return options[w.IntN(len(options))] }

func newWriter(seed uint64) *writer {
	w := &writer{Dice: sample.NewDice(seed), bids: map[[3]int]bid{}}
	w.language = languages[w.IntN(len(languages))]
	for u := range w.Between(2, 5) {
		w.names[0] = append(w.names[0], fmt.Sprint(w.plot, " ", u+1))
	}
	firms := []string{"Norvik", "Tessel & Sons", "Quillon GmbH", "A. Brandt", "Orlen-Bud", "JKM"}
	w.Shuffle(len(firms), func(i, j int) { firms[i], firms[j] = firms[j], firms[i] })
	w.names[1], w.names[2] = w.trades[:w.Between(2, 5)], firms[:w.Between(2, 3)]
	w.headings = [3]string{w.oneOf(w.unit), w.oneOf(w.trade), w.oneOf(w.bidder)}
	for u := range w.names[0] {
		for t := range w.names[1] {
			quantity, rate := 10*w.Between(5, 40), w.Between(40, 300)
			for k := range w.names[2] {
				if k == 0 || !w.OneIn(8) {
					w.bids[[3]int{u, t, k}] = bid{w.Between(1, 9), quantity, rate + w.Between(0, rate/4)}
				}
			}
		}
	}
	w.chooseDays()
	w.chooseCost()
	w.totals, w.blocks = w.OneIn(3), w.OneIn(3)
	return w
}

func (w *writer) field(heading string, write func(bid) string) {
	w.fields, w.write = append(w.fields, heading), append(w.write, write)
}

func (w *writer) chooseDays() {
	heading, factor, suffix := w.oneOf(w.days), 5, ""
	switch w.IntN(6) {
	case 0:
		heading, factor = heading+" ("+w.weeks+")", 1
	case 1:
		factor, suffix = 1, " "+w.weeks
	case 2:
		heading, factor = heading+" ("+w.calendar+")", 7
	case 3:
		factor, w.titles = 1, append(w.titles, []string{w.inWeeks})
	}
	w.field(heading, func(b bid) string { return strconv.Itoa(b.weeks*factor) + suffix })
}

func (w *writer) chooseCost() {
	heading := w.oneOf(w.cost)
	thousands := func(b bid) string {
		return strings.Replace(fmt.Sprintf("%.2f", float64(b.cost())/1000), ".", w.decimal, 1)
	}
	switch w.IntN(8) {
	case 0:
		w.field(heading+" ("+w.thousands+")", thousands)
	case 1:
		w.titles = append(w.titles, []string{w.inThousands})
		w.field(heading, thousands)
	case 2:
		w.field(w.oneOf(w.labour), func(b bid) string { return strconv.Itoa(b.cost() / 5) })
		w.field(w.oneOf(w.material), func(b bid) string { return strconv.Itoa(b.cost() - b.cost()/5) })
	case 3:
		w.field(w.oneOf(w.quantity), func(b bid) string { return strconv.Itoa(b.quantity) })
		w.field(w.oneOf(w.rate), func(b bid) string { return strconv.Itoa(b.rate) })
	case 4:
		w.field(heading, func(b bid) string {
			return fmt.Sprintf("%d%s%03d%s00 €", b.cost()/1000, w.group, b.cost()%1000, w.decimal)
		})
	default:
		w.field(heading, func(b bid) string { return strconv.Itoa(b.cost()) })
	}
}

// The places of a name.
const (
	inColumn = iota
	across
	inSection
	inSheet
)

// sheets puts each of the three names in a place of its own, or in a column; one at least is in a column.
func (w *writer) sheets() (all []sheet) {
	var places [3]int
	spare := w.Perm(3)
	for _, n := range w.Perm(3)[:2] {
		if !w.OneIn(2) {
			places[n] = spare[n] + 1
		}
	}
	each := func(place int) (n int, names []string) {
		if n = slices.Index(places[:], place); n < 0 {
			return 3, []string{""}
		}
		return n, w.names[n]
	}
	var at [4]int
	sheetOf, sheetNames := each(inSheet)
	sectionOf, sections := each(inSection)
	acrossOf, groups := each(across)
	var columns []int
	for n, place := range places {
		if place == inColumn {
			columns = append(columns, n)
		}
	}
	header, repeated := w.header(columns, groups), w.OneIn(2)
	for s, name := range sheetNames {
		at[sheetOf] = s
		rows := slices.Clone(w.titles)
		if len(rows) > 0 {
			rows = append(rows, nil)
		}
		for i, section := range sections {
			if at[sectionOf] = i; section == "" || !repeated && i == 0 {
				rows = append(rows, header...)
			}
			if section != "" {
				rows = append(rows, []string{section})
			}
			if section != "" && repeated {
				rows = append(rows, header...)
			}
			rows = append(rows, w.body(at, columns, acrossOf, len(groups))...)
		}
		all = append(all, sheet{name, rows})
	}
	return all
}

func (w *writer) header(columns []int, groups []string) [][]string {
	upper, main := make([]string, len(columns)), []string{}
	for _, n := range columns {
		main = append(main, w.headings[n])
	}
	style := w.IntN(3)
	for _, group := range groups {
		for i, field := range w.fields {
			switch upper = append(upper, ""); {
			case group == "":
			case style == 0 && i == 0:
				upper[len(upper)-1] = group
			case style == 1:
				field = group + " " + field
			case style == 2:
				field += " - " + group
			}
			main = append(main, field)
		}
	}
	if style == 0 && groups[0] != "" {
		return [][]string{upper, main}
	}
	return [][]string{main}
}

func (w *writer) body(at [4]int, columns []int, acrossOf, groups int) (rows [][]string) {
	sums := make([]bid, groups)
	var fill func(names []string)
	fill = func(names []string) {
		if len(names) < len(columns) {
			n := columns[len(names)]
			for i, name := range w.names[n] {
				at[n] = i
				fill(append(slices.Clone(names), name))
			}
			return
		}
		if w.blocks && len(columns) > 1 && slices.ContainsFunc(columns[1:], func(n int) bool { return at[n] > 0 }) {
			names[0] = ""
		}
		for group := range groups {
			at[acrossOf] = group
			b := w.bids[[3]int(at[:3])]
			sums[group] = bid{sums[group].weeks + b.weeks, sums[group].quantity + b.cost(), 1}
			for _, write := range w.write {
				if names = append(names, w.noBid); b.weeks > 0 {
					names[len(names)-1] = write(b)
				}
			}
		}
		rows = append(rows, names)
	}
	fill(nil)
	if w.totals {
		row := append([]string{w.total}, make([]string, len(columns)-1)...)
		for _, sum := range sums {
			for _, write := range w.write {
				row = append(row, write(sum))
			}
		}
		rows = append(rows, row)
	}
	return rows
}

func (w *writer) want() (lines []string) {
	for u, unit := range w.names[0] {
		for t, trade := range w.names[1] {
			for k, firm := range w.names[2] {
				if b, made := w.bids[[3]int{u, t, k}]; made {
					lines = append(lines, fmt.Sprintf("%s,%s,%s,%d,%d", unit, trade, firm, 5*b.weeks, b.cost()))
				}
			}
		}
	}
	return lines
}

func TestAJobComesBackOrIsAskedAbout(t *testing.T) {
	var unasked, asked, stopped int
	for seed := range uint64(*tables) {
		w := newWriter(seed)
		sheets := w.sheets()
		data := asText(sheets[0].rows)
		shown := fmt.Sprintf("seed %d, sheet %q:\n%s", seed, sheets[0].name, data)
		if sheets[0].name != "" {
			data = asWorkbook(t, sheets)
		}
		report := readFile(t, data, intake.Options{})
		if report.Project != nil {
			unasked++
		} else if report = readFile(t, data, intake.Options{AcceptLikely: true}); report.Project != nil {
			asked++
		} else {
			stopped++
			t.Log(shown, report.Faults, report.Open())
			continue
		}
		require.Equal(t, w.want(), long(report.Project), shown)
	}
	t.Logf("%d read with no question, %d with the likely answers, %d not read", unasked, asked, stopped)
	// A reader that refused everything would never misread.
	require.Less(t, stopped, *tables/50+1)
	require.Greater(t, unasked, *tables*2/5)
}
