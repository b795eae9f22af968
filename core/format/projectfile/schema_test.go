package projectfile_test

import (
	"bytes"
	"encoding/json"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/santhosh-tekuri/jsonschema/v6"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/format/internal/specimen"
	"crewflow/core/format/projectfile"
	"crewflow/core/internal/sample"
	"crewflow/core/modeltest"
)

// everyField is a project that uses each field of the format.
const everyField = `{"$schema": "project.schema.json", "version": 3, "name": "n", "id": "i", "overtaking": true, "keepOrder": true, "currency": "EUR",
 "terms": {"pricing": "PRICING", "marginPercent": 5, "periodDays": 20, "periodsPerYear": 12, "indirectCostPerDay": 1,
  "discountPercentPerYear": 1, "loanPercentPerYear": 1, "paymentDelayPeriods": 1, "penaltyDelayPeriods": 1,
  "deadlinesFollow": "position", "retentionPercent": 0, "retentionDelayPeriods": 1, "advancePercent": 0, "creditLimit": 9,
  "billing": "calendar-month", "valuation": "progress", "costDelayPeriods": 1, "retentionEarlyPercent": 1, "contractSum": 1,
  "debtMeasured": "period-end"},
 "withoutMoney": true, "risk": {"fasterPercent": 1, "slowerPercent": 1, "sharedPercent": 1},
 "progress": {"statusDay": 100000, "baseline": {"duration": 1, "profit": 1}},
 "calendar": {"start": "2027-03-01", "workdays": [1], "holidays": ["2027-03-08"],
  "weather": [1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0], "daysOff": [{"trade": 2, "from": "2027-04-01", "to": "2027-04-01"}]},
 "trades": [{"name": "t", "idleCostPerDay": 1, "continuous": true, "minCrews": 1, "maxCrews": 20, "crewCost": 1,
  "award": "package", "unitWaitCostPerDay": 1, "pacePercent": 90, "notBefore": 1, "risk": {},
  "orderedFrom": "m", "pinnedCrews": 1, "stagePercent": 1, "crewBudget": 1},
  {"name": "v", "outdoor": true, "sameCrewsAs": null, "after": [{"trade": 1, "type": "start-start", "lag": 1}]}],
 "units": [{"name": "u", "deadline": 9, "latePenaltyPerDay": 1, "pinnedPosition": 1, "type": "t", "notBefore": 1, "completionPayment": null,
  "block": "b", "phase": 1,
  "works": [{"modes": [{"name": "m", "days": 1, "cost": 1}], "lagAfter": 1, "price": 1, "pinnedMode": 1, "notBefore": 1,
   "actual": {"mode": 1, "crew": 1, "start": 0, "remainingDays": 1, "cost": 1},
   "baseline": {"start": 0, "finish": 1, "crew": 1, "bidder": "m", "cost": 1}}, {"modes": []}]}],
 "ties": [{"trade": 2, "after": 1, "back": 1, "type": "start-start", "lag": 1}],
 "plant": [{"name": "p", "trades": [2], "worksAtOnce": 1}], "withdrawn": ["w"],
 "siteWorks": [{"name": "s", "days": 1, "cost": 1, "price": 1, "firm": "f", "notBefore": 1, "after": [], "beforeUnits": [1],
  "beforeTrade": 1, "actual": {"start": 0, "remainingDays": 1, "cost": 1}, "baseline": {"start": 0, "finish": 1}}],
 "hires": [{"name": "h", "from": 1, "to": 2, "costPerDay": 1, "freeDays": 1, "budget": 1}],
 "payments": [{"name": "p", "amount": 1, "day": 1}],
 "variations": [{"name": "v", "unit": 1, "trade": 1, "days": 1, "cost": 1, "price": 1, "approved": true}],
 "programme": [{"trade": 1, "unit": 1, "type": "t", "days": 1, "assumed": true}], "paces": [{"firm": "m", "percent": 90}],
 "plan": {"order": [1], "modes": [[1, 0]], "arrivals": [1, 1], "crews": [1, 1]},
 "scenarios": [{"name": "s", "plan": {"order": [1], "modes": [[1, 0]]}}]}`

// compileSchema returns the published schema or, if closed, one that also refuses unknown fields.
func compileSchema(t *testing.T, closed bool) func(file []byte) error {
	text, err := os.ReadFile("../../../docs/project.schema.json")
	require.NoError(t, err)
	if closed {
		text = bytes.ReplaceAll(text, []byte(`"type": "object",`), []byte(`"type": "object", "additionalProperties": false,`))
	}
	document, err := jsonschema.UnmarshalJSON(bytes.NewReader(text))
	require.NoError(t, err)
	compiler := jsonschema.NewCompiler()
	compiler.AssertFormat()
	require.NoError(t, compiler.AddResource("project.schema.json", document))
	schema, err := compiler.Compile("project.schema.json")
	require.NoError(t, err)
	return func(file []byte) error {
		value, err := jsonschema.UnmarshalJSON(bytes.NewReader(file))
		require.NoError(t, err)
		return schema.Validate(value)
	}
}

func TestSchemaDescribesEverythingWritten(t *testing.T) {
	validate := compileSchema(t, true)
	require.NoError(t, validate(projectfile.Write(modeltest.Full())))
	for seed := range uint64(100) {
		require.NoError(t, validate(projectfile.Write(specimen.Odd(seed))), "seed %d", seed)
	}
	for _, name := range []string{"paper.json", "paper-position.json", "contract.json", "fixed-10x5.json", "mixed-6.json", "developer-24.json",
		"whole-sites/running-42.json", "whole-sites/mixed-6.json"} {
		data, err := os.ReadFile(filepath.Clean(sample.Path(name)))
		require.NoError(t, err)
		assert.NoError(t, validate(data), name)
	}
}

// Every value in turn is removed or replaced. The schema and the reader must then agree,
// except where the reader refuses under a rule that ties fields together.
func TestSchemaAgreesWithTheReader(t *testing.T) {
	validate := compileSchema(t, false)
	replacements := []any{
		nil, true, "text", "unit", "2027-02-30", "1899-12-31", "3000-01-01", []any{}, map[string]any{},
		-100001, -100000, -101, -100, -1, 0, 0.009, 0.5, 1, 7, 8, 100, 101, 1000, 1001, 10000, 10001, 100000, 100001, 1e13, 1.1e13,
	}
	const firstNumber = 9
	crossField := []string{"pinnedPosition must be at most", "pinnedMode", "order lists", "mode must be from", "the project has no work",
		"statusDay", "needs fixed pricing", "needs a calendar", "after links", "actual.mode", "no such work",
		"are numbered from", "sameCrewsAs", "share the crews", "shares the crews", "variations take", "continuous"}
	for _, pricing := range []string{"cost-plus", "fixed"} {
		var root any
		require.NoError(t, json.Unmarshal([]byte(strings.Replace(everyField, "PRICING", pricing, 1)), &root))
		compare := func(change string) {
			file, err := json.Marshal(root)
			require.NoError(t, err)
			_, warnings, readErr := projectfile.Read(file)
			schemaErr := validate(file)
			if readErr != nil && schemaErr == nil && slices.ContainsFunc(crossField, func(rule string) bool { return strings.Contains(readErr.Error(), rule) }) {
				return
			}
			if strings.HasPrefix(change, "file.version = 1") {
				return // the fields of later versions are then ignored
			}
			assert.Empty(t, warnings)
			assert.Equal(t, readErr == nil, schemaErr == nil, "%s, %s\nreader: %v\nschema: %v", pricing, change, readErr, schemaErr)
		}
		var walk func(path string, value any, set func(any))
		walk = func(path string, value any, set func(any)) {
			_, number := value.(float64)
			for i, replacement := range replacements {
				if i > firstNumber && !number || pricing == "fixed" && !strings.Contains(strings.ToLower(path), "pric") && i > 0 {
					break // one number is enough for what is none, and pricing bears only on what is required
				}
				set(replacement)
				compare(fmt.Sprintf("%s = %v", path, replacement))
			}
			set(value)
			switch node := value.(type) {
			case []any:
				for i := range node {
					walk(fmt.Sprintf("%s[%d]", path, i), node[i], func(v any) { node[i] = v })
				}
			case map[string]any:
				for _, key := range slices.Sorted(maps.Keys(node)) {
					child := node[key]
					delete(node, key)
					compare(path + " without " + key)
					walk(path+"."+key, child, func(v any) { node[key] = v })
				}
			}
		}
		walk("file", root, func(v any) { root = v })
	}
}
