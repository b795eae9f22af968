version: "2"

run:
  timeout: 8m
  build-tags: [manual] # browser tests that are run by hand
  allow-parallel-runners: true

linters:
  default: standard
  disable:
    - govet # build.sh runs go vet itself
  enable:
    - copyloopvar
    - depguard
    - durationcheck
    - errorlint
    - misspell
    - nolintlint
    - revive
    - unconvert
    - wastedassign
  settings:
    depguard:
      rules:
        safe-javascript:
          deny:
            - pkg: syscall/js
              desc: call JavaScript through safejs, which returns errors where syscall/js panics
        javascript-only-in-wasm:
          files: ["${base-path}/core/**", "${base-path}/site/**"]
          deny:
            - pkg: github.com/hack-pad/safejs
              desc: only wasm/ touches JavaScript
        core-stands-alone:
          files: ["${base-path}/core/**"]
          deny:
            - pkg: crewflow/site
              desc: imports point at core, never back
            - pkg: crewflow/wasm
              desc: imports point at core, never back
        kit-knows-no-projects:
          files: ["${base-path}/site/internal/ui/kit/**"]
          deny:
            - pkg: crewflow/site/internal/ui
              desc: kit knows nothing of projects
            - pkg: crewflow/site/internal/state
              desc: kit knows nothing of projects
            - pkg: crewflow/core/evaluate
              desc: kit knows nothing of projects
            - pkg: crewflow/core/solve
              desc: kit knows nothing of projects
        only-shell-knows-the-features:
          files: ["${base-path}/site/internal/**", "!${base-path}/site/internal/ui/shell/**", "!${base-path}/site/internal/ui/uitest/**", "!$test"]
          # Whatever is not listed is denied, so a new feature needs no line here.
          list-mode: lax
          allow: [crewflow/site/internal/ui/kit, crewflow/site/internal/ui/present, crewflow/site/internal/ui/charts]
          deny:
            - pkg: crewflow/site/internal/ui
              desc: a feature never imports another, or shell; have shell hand it a callback
    errcheck:
      exclude-functions: [fmt.Fprint, fmt.Fprintf, fmt.Fprintln]
    revive:
      rules:
        - name: context-as-argument
        - name: error-return
        - name: exported
        - name: indent-error-flow
        - name: package-comments
        - name: receiver-naming
        - name: superfluous-else
        - name: unreachable-code
        - name: var-naming
    staticcheck:
      # Messages are shown to users as sentences, and gomponents is made to be dot-imported.
      checks: [all, -ST1005]
      dot-import-whitelist: [maragu.dev/gomponents, maragu.dev/gomponents/html, maragu.dev/gomponents/components]

formatters:
  enable: [gofmt]

issues:
  max-issues-per-linter: 0
  max-same-issues: 0
