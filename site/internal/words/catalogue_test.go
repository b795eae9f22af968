package words

import (
	"encoding/json"
	"flag"
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

var listTo = flag.String("phrases", "", "write every phrase, with where it stands, to this file")

// usage is where a pattern stands in the source. One is its singular, if it is for a count.
type usage struct{ One, File string }

var (
	verb   = regexp.MustCompile(`%[-+#.0-9]*(?:\[(\d+)\])?([a-zA-Z%])`)
	letter = regexp.MustCompile(`\pL`)
)

// literal returns the text of a string literal, or of several that are added together.
func literal(e ast.Expr) (string, bool) {
	switch e := e.(type) {
	case *ast.BasicLit:
		text, err := strconv.Unquote(e.Value)
		return text, err == nil
	case *ast.BinaryExpr:
		left, leftOK := literal(e.X)
		right, rightOK := literal(e.Y)
		return left + right, leftOK && rightOK
	}
	return "", false
}

// patternsOf returns the arguments of a call that are patterns: one, or a singular and a plural.
func patternsOf(call *ast.CallExpr, inPackage string) []ast.Expr {
	name := ""
	switch f := call.Fun.(type) {
	case *ast.Ident:
		name = inPackage + "." + f.Name
	case *ast.SelectorExpr:
		if from, ok := f.X.(*ast.Ident); ok {
			name = from.Name + "." + f.Sel.Name
		}
	}
	switch name {
	case "words.T", "phrase.New":
		return call.Args[:1]
	case "words.N":
		return call.Args[1:3]
	}
	return nil
}

// collect finds every pattern that the page can show.
func collect(t *testing.T) map[string]usage {
	const root = "../../.."
	found, files := map[string]usage{}, token.NewFileSet()
	visit := func(path string, _ fs.DirEntry, err error) error {
		name := strings.TrimPrefix(filepath.ToSlash(path), root+"/")
		if err != nil || !strings.HasSuffix(name, ".go") || strings.HasSuffix(name, "_test.go") ||
			strings.Contains(name, "/cmd/") || strings.HasPrefix(name, "core/phrase/") || name == "site/internal/words/language.go" {
			return err
		}
		file, err := parser.ParseFile(files, path, nil, parser.SkipObjectResolution)
		if err != nil {
			return err
		}
		for node := range ast.Preorder(file) {
			call, ok := node.(*ast.CallExpr)
			if !ok {
				continue
			}
			var texts []string
			for _, arg := range patternsOf(call, file.Name.Name) {
				text, ok := literal(arg)
				assert.True(t, ok, "%s: a pattern must be a literal", files.Position(arg.Pos()))
				texts = append(texts, text)
			}
			if len(texts) == 2 {
				found[texts[1]] = usage{texts[0], name}
			} else if len(texts) == 1 && found[texts[0]].One == "" && letter.MatchString(verb.ReplaceAllString(texts[0], "")) {
				found[texts[0]] = usage{File: name}
			}
		}
		return nil
	}
	for _, folder := range []string{"core", "site", "wasm"} {
		require.NoError(t, filepath.WalkDir(filepath.Join(root, folder), visit))
	}
	return found
}

// argumentsOf returns the numbers of the arguments that a pattern uses, sorted.
func argumentsOf(pattern string) (used []int) {
	next := 1
	for _, match := range verb.FindAllStringSubmatch(pattern, -1) {
		if match[1] != "" {
			next, _ = strconv.Atoi(match[1])
		}
		if match[2] != "%" {
			used, next = append(used, next), next+1
		}
	}
	slices.Sort(used)
	return slices.Compact(used)
}

func TestEachCatalogueHasEveryPhraseAndNoOther(t *testing.T) {
	patterns := collect(t)
	if *listTo != "" {
		list, err := json.MarshalIndent(patterns, "", " ")
		require.NoError(t, err)
		require.NoError(t, os.WriteFile(*listTo, list, 0o644))
	}
	for _, language := range Languages()[1:] {
		t.Run(language.Code, func(t *testing.T) { checkCatalogue(t, language, patterns) })
	}
}

func checkCatalogue(t *testing.T, language Language, patterns map[string]usage) {
	data, err := os.ReadFile("catalogues/" + language.Code + ".json")
	require.NoError(t, err)
	var translations map[string]string
	require.NoError(t, json.Unmarshal(data, &translations))
	for _, english := range slices.Sorted(maps.Keys(patterns)) {
		if translations[english] == "" {
			t.Errorf("%s lacks %q, from %s", language.Code, english, patterns[english].File)
			continue
		}
		forms, want := strings.Split(translations[english], formSeparator), 1
		if patterns[english].One != "" {
			want = language.form(5) + 1
			assert.Subset(t, argumentsOf(english), argumentsOf(forms[0]), "%s: %q", language.Code, english)
		}
		assert.Len(t, forms, want, "%s: the plural forms of %q", language.Code, english)
		for _, form := range forms[min(1, len(forms)-1):] {
			assert.Equal(t, argumentsOf(english), argumentsOf(form), "%s: the arguments of %q", language.Code, english)
		}
	}
	for english := range translations {
		if _, used := patterns[english]; !used {
			t.Errorf("%s has %q, which nothing says", language.Code, english)
		}
	}
}

func TestCountsTakeTheirLanguagesPluralForm(t *testing.T) {
	t.Cleanup(func() { require.NoError(t, Use("en", nil)) })
	plots := func(n int) string { return N(n, "one plot", "%d plots", n) }
	assert.Equal(t, []string{"0 plots", "one plot"}, []string{plots(0), plots(1)})

	require.NoError(t, Use("pl-PL", []byte(`{"%d plots": "%d działka|%d działki|%d działek"}`)))
	assert.Equal(t, []string{"1 działka", "2 działki", "5 działek", "12 działek", "21 działek", "24 działki"},
		[]string{plots(1), plots(2), plots(5), plots(12), plots(21), plots(24)})

	require.Error(t, Use("de", []byte("<html>")))
	assert.Equal(t, "pl", Current().Code)
}
