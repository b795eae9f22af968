package main

import (
	"archive/zip"
	"bytes"
	"encoding/json"
	"io"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/format/projectfile"
	"crewflow/core/format/sharelink"
)

// In this job the road takes days 0 to 3, and one gang then builds and roofs A over 3 to 9 and B over 9 to 15.
// Buyers come on days 10 and 30, after each house's last day. Every amount holds 7777, and no date or count does.
const twoSales = `{"version": 3, "name": "Two sales", "currency": "EUR",
 "terms": {"pricing": "fixed", "periodDays": 20, "periodsPerYear": 12, "indirectCostPerDay": 0,
  "discountPercentPerYear": 0, "loanPercentPerYear": 0, "paymentDelayPeriods": 0, "penaltyDelayPeriods": 0},
 "calendar": {"start": "2027-03-01", "workdays": [1, 2, 3, 4, 5]},
 "sales": {"everyDays": 20, "opens": 10},
 "trades": [{"name": "Walls", "crewBudget": 7777}, {"name": "Roof", "sameCrewsAs": 1}],
 "units": [
  {"name": "A", "completionPayment": 777700, "works": [
   {"modes": [{"name": "Ash", "days": 4, "cost": 77770}]}, {"modes": [{"name": "Ash", "days": 2, "cost": 7777}]}]},
  {"name": "B", "completionPayment": 777700, "works": [
   {"modes": [{"name": "Ash", "days": 4, "cost": 77770}]}, {"modes": [{"name": "Ash", "days": 2, "cost": 7777}]}]}],
 "siteWorks": [{"name": "Road", "days": 3, "cost": 17777, "price": 27777, "firm": "Tar",
  "baseline": {"start": 0, "finish": 3, "cost": 7777}}],
 "hires": [{"name": "Scaffold", "from": 1, "to": 2, "costPerDay": 7777, "freeDays": 5, "budget": 7777}],
 "payments": [{"name": "Land", "amount": 177770, "day": 21}],
 "variations": [{"name": "Porch", "unit": 1, "trade": 1, "cost": 7777, "price": 7777}],
 "forecasts": [{"statusDay": 0, "figures": {"duration": 15, "profit": 7777}}]}`

func converted(t *testing.T, name string, options ...string) []byte {
	out := filepath.Join(t.TempDir(), name)
	p := runCommand(t.Context(), append([]string{"convert", scratchFile(t, "site.json", []byte(twoSales)), out}, options...)...)
	require.Equal(t, exitDone, p.status, p.log)
	return contentOf(t, out)
}

func TestResultHasSiteWorksSalesAndPayments(t *testing.T) {
	path := scratchFile(t, "site.json", []byte(twoSales))
	var got, want any
	require.NoError(t, json.Unmarshal([]byte(runCommand(t.Context(), "evaluate", path, "--json").out), &got))
	require.NoError(t, json.Unmarshal([]byte(`{"breakdown": {"payments": 177770},
		"siteWorks": [{"start": 0, "finish": 3}], "sales": [{"unit": 1, "day": 10}, {"unit": 2, "day": 30}]}`), &want))
	requireHolds(t, want, got, "result")

	report := strings.Join(strings.Fields(runCommand(t.Context(), "evaluate", path).out), " ")
	for _, row := range []string{
		"Sums on dates -177,770.00", "Walls + Roof 2027-03-04 2027-03-19 0 1 178,871.00 Ash",
		"Road * 2027-03-01 2027-03-03 17,777.00", "Scaffold 15,554.00", "Land 2027-03-30 177,770.00", "B 2027-04-12 777,700.00",
	} {
		assert.Contains(t, report, row)
	}
}

func TestTablesOfAWholeSite(t *testing.T) {
	for table, row := range map[string]string{
		"teams":      "Walls + Roof,Ash,1,2027-03-04,2027-03-19,3,15,178871,",
		"site-works": "Road,Tar,2027-03-01,2027-03-03,0,3,3,17777,x",
		"sales":      "B,2027-03-19,14,2027-04-12,30,16,777700,",
		"payments":   "Land,2027-03-30,21,2,177770",
		"cash-flow":  "2,2027-03-29,2027-04-23,20,40,0,0,777700,777700,0,177770,",
	} {
		assert.Contains(t, string(converted(t, "out.csv", "--table", table)), "\n"+row, table)
	}
}

func unzipped(t *testing.T, data []byte) (all []byte) {
	parts, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	require.NoError(t, err)
	for _, part := range parts.File {
		content, err := part.Open()
		require.NoError(t, err)
		text, err := io.ReadAll(content)
		require.NoError(t, err)
		all = append(all, text...)
	}
	return all
}

func TestNoFormOfACopyWithoutMoneyHoldsAnAmount(t *testing.T) {
	forms := func(options ...string) map[string][]byte {
		all := map[string][]byte{"workbook": unzipped(t, converted(t, "out.xlsx", options...))}
		for _, name := range []string{"out.json", "out.csv", "out.xml"} {
			all[name] = converted(t, name, options...)
		}
		for _, table := range []string{"schedule", "site-works", "sales", "payments", "cash-flow"} {
			all[table] = converted(t, "out.csv", append(options, "--table", table)...)
		}
		project, _, err := projectfile.Read(all["out.json"])
		require.NoError(t, err)
		link, err := sharelink.Encode(project)
		require.NoError(t, err)
		project, _, err = sharelink.Decode(link)
		require.NoError(t, err)
		all["link"] = projectfile.Write(project)
		return all
	}
	bare := forms("--without-money")
	for name, priced := range forms() {
		assert.True(t, bytes.Contains(priced, []byte("7777")), name)
		assert.False(t, bytes.Contains(bare[name], []byte("7777")), name)
	}
}
