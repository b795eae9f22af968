package dist

import (
	"crypto/sha256"
	"encoding/base64"
	"fmt"
	"strings"
)

// Policy is the Content-Security-Policy of the page.
var Policy = "default-src 'none'; script-src 'self' 'wasm-unsafe-eval' " + hashSource(findOwnFolder) + "; worker-src 'self' blob:; style-src 'self'; " +
	"img-src 'self'; connect-src 'self'; manifest-src 'self'; base-uri 'none'; form-action 'none'"

const singleFileName = "crewflow.html"

func (s *Site) fill(early, policy, head, scripts string) string {
	return strings.NewReplacer(
		"{{.Version}}", s.Version, "{{.Early}}", early, "{{.Policy}}", policy,
		"{{.Logo}}", strings.Replace(iconSVG(), "<svg", `<svg width="64" height="64"`, 1), "{{.Head}}", head, "{{.Scripts}}", scripts,
	).Replace(s.from.text["index.html"])
}

// findOwnFolder acts when the page's files are not where its address says, as when a host serves it as /crewflow with no slash.
// It stands inline, since no file can then be found.
const findOwnFolder = `typeof crewflowEarly === "object" || /(\/|\/page|\.html)$/.test(location.pathname) || location.replace(location.href.replace(/[?#]|$/, "/page.html$&"))`

func (s *Site) page() string {
	// site/assets/boot/early.js says why these stand above the policy.
	early := `<link rel="stylesheet" href="` + s.Asset("app.css") + `">
<script src="` + s.Asset("app.js") + `" defer></script>
<script src="` + s.Asset("early.js") + `"></script>
<script>` + findOwnFolder + `</script>`
	head := `<link rel="icon" href="icons/icon.svg" type="image/svg+xml">
<link rel="apple-touch-icon" href="icons/apple.png">
<link rel="manifest" href="manifest.json" crossorigin="use-credentials">
<meta name="mobile-web-app-capable" content="yes">
<meta name="apple-mobile-web-app-title" content="Crewflow">`
	return s.fill(early, Policy, head, "")
}

// singleFile returns the whole product as one page. Its policy names the script and the style by hash,
// and allows no connection at all.
func (s *Site) singleFile() string {
	p := s.from
	script, style := inline(s.earlyScript()+s.appScript()), inline(p.text["app.css"])
	policy := fmt.Sprintf("default-src 'none'; script-src %s 'wasm-unsafe-eval'; worker-src blob:; style-src %s; "+
		"img-src data:; base-uri 'none'; form-action 'none'", hashSource(script), hashSource(style))
	head := "<style>" + style + "</style>\n" +
		`<link rel="icon" href="data:image/svg+xml;base64,` + base64.StdEncoding.EncodeToString([]byte(iconSVG())) + `">`
	var body strings.Builder
	for _, m := range p.packed {
		fmt.Fprintf(&body, "<script type=\"text/plain\" id=\"part-%s\">%s</script>\n", m.name, m.base64())
	}
	fmt.Fprintf(&body, "<script type=\"text/plain\" id=\"licences\">%s</script>\n", inline(string(p.plain["licences.txt"])))
	fmt.Fprintf(&body, "<script>%s</script>", script)
	return s.fill("", policy, head, body.String())
}

// inline makes code safe inside its element, and gives it the line ends that the browser will hash.
func inline(code string) string {
	return strings.NewReplacer("</script", `<\/script`, "</style", `<\/style`, "<!--", `\x3C!--`, "\r\n", "\n").Replace(code)
}

func hashSource(code string) string {
	sum := sha256.Sum256([]byte(code))
	return "'sha256-" + base64.StdEncoding.EncodeToString(sum[:]) + "'"
}
