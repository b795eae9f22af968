package holidays

import (
	"slices"
	"time"

	"github.com/rickar/cal/v2"
	"github.com/rickar/cal/v2/at"
	"github.com/rickar/cal/v2/au"
	"github.com/rickar/cal/v2/be"
	"github.com/rickar/cal/v2/bg"
	"github.com/rickar/cal/v2/br"
	"github.com/rickar/cal/v2/ca"
	"github.com/rickar/cal/v2/ch"
	"github.com/rickar/cal/v2/cz"
	"github.com/rickar/cal/v2/de"
	"github.com/rickar/cal/v2/dk"
	"github.com/rickar/cal/v2/ee"
	"github.com/rickar/cal/v2/es"
	"github.com/rickar/cal/v2/fi"
	"github.com/rickar/cal/v2/fr"
	"github.com/rickar/cal/v2/gb"
	"github.com/rickar/cal/v2/gr"
	"github.com/rickar/cal/v2/hr"
	"github.com/rickar/cal/v2/hu"
	"github.com/rickar/cal/v2/ie"
	"github.com/rickar/cal/v2/is"
	"github.com/rickar/cal/v2/it"
	"github.com/rickar/cal/v2/lt"
	"github.com/rickar/cal/v2/lu"
	"github.com/rickar/cal/v2/lv"
	"github.com/rickar/cal/v2/mt"
	"github.com/rickar/cal/v2/mx"
	"github.com/rickar/cal/v2/nl"
	"github.com/rickar/cal/v2/no"
	"github.com/rickar/cal/v2/nz"
	"github.com/rickar/cal/v2/pl"
	"github.com/rickar/cal/v2/pt"
	"github.com/rickar/cal/v2/ro"
	"github.com/rickar/cal/v2/se"
	"github.com/rickar/cal/v2/si"
	"github.com/rickar/cal/v2/sk"
	"github.com/rickar/cal/v2/us"
	"github.com/rickar/cal/v2/za"
)

type region struct {
	name  string
	rules []*cal.Holiday
}

var regions = []region{
	{"Australia – Australian Capital Territory", au.HolidaysACT},
	{"Australia – New South Wales", au.HolidaysNSW},
	{"Australia – Northern Territory", au.HolidaysNT},
	{"Australia – Queensland", au.HolidaysQLD},
	{"Australia – South Australia", au.HolidaysSA},
	{"Australia – Tasmania", au.HolidaysTAS},
	{"Australia – Victoria", au.HolidaysVIC},
	{"Australia – Western Australia", au.HolidaysWA},
	{"België / Belgique", be.Holidays},
	{"Brasil", br.Holidays},
	{"Canada", ca.Holidays},
	{"Česko", cz.Holidays},
	{"Danmark", dk.Holidays},
	{"Deutschland – Baden-Württemberg", de.HolidaysBW},
	{"Deutschland – Bayern", de.HolidaysBY},
	{"Deutschland – Berlin", de.HolidaysBE},
	{"Deutschland – Brandenburg", de.HolidaysBB},
	{"Deutschland – Bremen", de.HolidaysHB},
	{"Deutschland – Hamburg", de.HolidaysHH},
	{"Deutschland – Hessen", de.HolidaysHE},
	{"Deutschland – Mecklenburg-Vorpommern", with(de.HolidaysMV, de.Frauentag)},
	{"Deutschland – Niedersachsen", de.HolidaysNI},
	{"Deutschland – Nordrhein-Westfalen", de.HolidaysNW},
	{"Deutschland – Rheinland-Pfalz", de.HolidaysRP},
	{"Deutschland – Saarland", de.HolidaysSL},
	{"Deutschland – Sachsen", de.HolidaysSN},
	{"Deutschland – Sachsen-Anhalt", de.HolidaysST},
	{"Deutschland – Schleswig-Holstein", de.HolidaysSH},
	{"Deutschland – Thüringen", de.HolidaysTH},
	{"Eesti", ee.Holidays},
	{"España", es.Holidays},
	{"France", fr.Holidays},
	{"Hrvatska", hr.Holidays},
	{"Ireland", ie.Holidays},
	{"Ísland", is.Holidays},
	{"Italia", it.Holidays},
	{"Latvija", lv.Holidays},
	{"Lietuva", lt.Holidays},
	{"Luxembourg", lu.Holidays},
	{"Magyarország", hu.Holidays},
	{"Malta", mt.Holidays},
	{"México", mx.Holidays},
	{"Nederland", nl.Holidays},
	{"New Zealand", nz.Holidays},
	{"Norge", no.Holidays},
	{"Österreich", at.Holidays},
	{"Polska", pl.Holidays},
	{"Portugal", pt.Holidays},
	{"România", ro.Holidays},
	{"Schweiz – Aargau", ch.HolidaysAG},
	{"Schweiz – Appenzell Ausserrhoden", ch.HolidaysAR},
	{"Schweiz – Appenzell Innerrhoden", ch.HolidaysAI},
	{"Schweiz – Basel-Landschaft", ch.HolidaysBL},
	{"Schweiz – Basel-Stadt", ch.HolidaysBS},
	{"Schweiz – Bern", ch.HolidaysBE},
	{"Schweiz – Fribourg", ch.HolidaysFR},
	{"Schweiz – Genève", ch.HolidaysGE},
	{"Schweiz – Glarus", ch.HolidaysGL},
	{"Schweiz – Graubünden", ch.HolidaysGR},
	{"Schweiz – Jura", ch.HolidaysJU},
	{"Schweiz – Luzern", ch.HolidaysLU},
	{"Schweiz – Neuchâtel", ch.HolidaysNE},
	{"Schweiz – Nidwalden", ch.HolidaysNW},
	{"Schweiz – Obwalden", ch.HolidaysOW},
	{"Schweiz – Schaffhausen", ch.HolidaysSH},
	{"Schweiz – Schwyz", ch.HolidaysSZ},
	{"Schweiz – Solothurn", ch.HolidaysSO},
	{"Schweiz – St. Gallen", ch.HolidaysSG},
	{"Schweiz – Thurgau", ch.HolidaysTG},
	{"Schweiz – Ticino", ch.HolidaysTI},
	{"Schweiz – Uri", ch.HolidaysUR},
	{"Schweiz – Valais", ch.HolidaysVS},
	{"Schweiz – Vaud", ch.HolidaysVD},
	{"Schweiz – Zug", ch.HolidaysZG},
	{"Schweiz – Zürich", ch.HolidaysZH},
	{"Slovenija", si.Holidays},
	{"Slovensko", sk.Holidays},
	{"South Africa", za.Holidays},
	{"Suomi", fi.Holidays},
	{"Sverige", se.Holidays},
	{"United Kingdom – England and Wales", gb.Holidays},
	{"United Kingdom – Northern Ireland", with(gb.Holidays, stPatrick, boyne)},
	{"United Kingdom – Scotland", scotland},
	{"United States", us.Holidays},
	{"Ελλάδα", gr.Holidays},
	{"България", bg.Holidays},
}

// The library has the bank holidays of England and Wales alone.
var (
	stPatrick = bankHoliday("St Patrick's Day", time.March, 17, gb.NewYear)
	boyne     = bankHoliday("Battle of the Boyne", time.July, 12, gb.NewYear)
	scotland  = []*cal.Holiday{
		gb.NewYear, bankHoliday("2 January", time.January, 2, gb.BoxingDay), gb.GoodFriday, gb.EarlyMay, gb.SpringHoliday,
		gb.SummerHolidayScotland, bankHoliday("St Andrew's Day", time.November, 30, gb.NewYear), gb.ChristmasDay, gb.BoxingDay,
	}
)

// bankHoliday falls on one date each year, and moves off a weekend as another does.
func bankHoliday(name string, month time.Month, day int, movesLike *cal.Holiday) *cal.Holiday {
	return &cal.Holiday{Name: name, Month: month, Day: day, Observed: movesLike.Observed, Func: cal.CalcDayOfMonth}
}

func with(rules []*cal.Holiday, more ...*cal.Holiday) []*cal.Holiday {
	return slices.Concat(rules, more)
}
