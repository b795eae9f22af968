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
)

// everyField is a project that uses each field of the format.
const everyField = `{"$schema": "project.schema.json", "version": 1, "name": "n", "currency": "EUR",
 "terms": {"pricing": "PRICING", "marginPercent": 5, "periodDays": 20, "periodsPerYear": 12, "indirectCostPerDay": 1,
  "discountPercentPerYear": 1, "loanPercentPerYear": 1, "paymentDelayPeriods": 1, "penaltyDelayPeriods": 1,
  "deadlinesFollow": "position", "retentionPercent": 0, "retentionDelayPeriods": 1, "advancePercent": 0, "creditLimit": 9},
 "calendar": {"start": "2027-03-01", "workdays": [1], "holidays": ["2027-03-08"]},
 "trades": [{"name": "t", "idleCostPerDay": 1, "continuous": true}],
 "units": [{"name": "u", "deadline": 9, "latePenaltyPerDay": 1, "pinnedPosition": 1,
  "works": [{"modes": [{"name": "m", "days": 1, "cost": 1}], "lagAfter": 1, "price": 1, "pinnedMode": 1}]}],
 "plan": {"order": [1], "modes": [[1]], "arrivals": [1]},
 "scenarios": [{"name": "s", "plan": {"order": [1], "modes": [[1]]}}]}`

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
	for seed := range uint64(100) {
		require.NoError(t, validate(projectfile.Write(specimen.Odd(seed))), "seed %d", seed)
	}
	for _, name := range []string{"paper.json", "paper-position.json", "contract.json", "fixed-10x5.json"} {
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
	crossField := []string{"pinnedPosition must be at most", "pinnedMode", "order lists", "mode must be from", "the project has no work"}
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
			assert.Empty(t, warnings)
			assert.Equal(t, readErr == nil, schemaErr == nil, "%s, %s\nreader: %v\nschema: %v", pricing, change, readErr, schemaErr)
		}
		var walk func(path string, value any, set func(any))
		walk = func(path string, value any, set func(any)) {
			for _, replacement := range replacements {
				set(replacement)
				compare(fmt.Sprintf("%s = %v", path, replacement))
			}
			set(value)
			switch node := value.(type) {
			case []any:
				walk(path+"[0]", node[0], func(v any) { node[0] = v })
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
