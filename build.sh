#!/bin/sh
# Builds, serves, tests, benchmarks and packages Crewflow. Building needs Go alone.
set -eu
cd "$(dirname "$0")"

lint_version=2.15.0
typescript_version=5.9.3
tools=$PWD/.cache/tools
started=$(date +%s)

usage() {
	cat <<'END'
Usage: ./build.sh [COMMAND]

  (none)        build the site into dist/ and the command line into bin/crewflow
  site          build the site alone, which is quicker
  serve [PORT]  build, then serve dist/ on 127.0.0.1 (port 8080, or a free one)
  test          lint, vet, unit tests and browser tests
  lint          golangci-lint and the JavaScript's types alone
  bench [FLAGS] print the tables of docs/performance.md
  package       write crewflow-site.zip, ready for any static host
  browsers      run the main job in Firefox and WebKit
END
}

fail() {
	echo "build.sh: $1" >&2
	exit "${2:-1}"
}

step() {
	echo "== at $(($(date +%s) - started)) s: $*" | cut -c 1-100
	"$@"
}

# -trimpath is how the site's modules are built, so all js/wasm steps share one build cache.
wasm() (
	GOFLAGS="$(go env GOFLAGS) -trimpath"
	export GOOS=js GOARCH=wasm GOFLAGS
	"$@"
)

build_tool() { go build -buildvcs=false -o "$tools/" "./site/cmd/$1"; }

build() {
	echo "Building Crewflow; the first time takes a few minutes." >&2
	go build -buildvcs=false -o bin/ ./core/cmd/crewflow
	build_tool site
}

has_chromium() { "$tools/wasmrun" -browser >/dev/null 2>&1; }

install_chromium() {
	has_chromium && return
	if [ -z "${CHROME:-}" ] && [ "$(id -u)" = 0 ] && command -v apt-get >/dev/null; then
		apt-get update -qq
		DEBIAN_FRONTEND=noninteractive apt-get install -qq --no-install-recommends chromium fonts-liberation >/dev/null
	fi
	"$tools/wasmrun" -browser # says how to get one, if there is still none
}

# The linter is installed by itself, which keeps its hundreds of dependencies out of go.mod.
install_linter() {
	PATH=$tools:$PATH
	case $(golangci-lint version 2>/dev/null) in
	*"version $lint_version "*) ;;
	*)
		# Most of it is linters that stay off, so it pays to compile those without optimising.
		GOBIN=$tools go install -ldflags='-s -w' -gcflags='github.com/...=-N -l -dwarf=false' \
			"github.com/golangci/golangci-lint/v2/cmd/golangci-lint@v$lint_version"
		;;
	esac
}

check_types() {
	if ! command -v npx >/dev/null; then
		echo "Node.js is not installed, so the JavaScript's types were not checked."
		return
	fi
	for config in site/assets/tsconfig.json site/assets/*/tsconfig.json; do
		npx --yes --prefer-offline --package "typescript@$typescript_version" tsc --project "$config"
	done
}

# Prints the folders of the packages that do not match the pattern.
packages_except() {
	go list ./... | grep -Ev "$1" | sed 's|^crewflow|.|'
}

# Everything but the tools that build the site and drive browsers, which only ever run natively.
portable_packages() { wasm packages_except '/site/(cmd|e2e|internal/(chromium|dist|host))'; }

# Trades memory for a faster compiler and linter. Its callers are subshells, which keeps it from the tests.
collect_less() { export GOGC=400 GOMEMLIMIT=2GiB; }

# shellcheck disable=SC2046 # one word a package
lint() (
	collect_less
	step install_linter
	step golangci-lint run
	step wasm golangci-lint run $(portable_packages)
	step check_types
)

# shellcheck disable=SC2046 # one word a package
vet() (
	collect_less
	step go build ./...
	step go vet ./...
	step wasm go build $(portable_packages)
	step wasm go vet $(portable_packages)
)

run_tests() {
	(collect_less && step build_tool wasmrun)
	# On a fresh machine these two take minutes, so they fill the time that the other steps leave idle.
	nice -n 19 ./build.sh lint &
	linting=$!
	install_chromium &
	installing=$!
	trap 'kill "$linting" 2>/dev/null || true' EXIT
	vet
	wait "$installing"
	# shellcheck disable=SC2046 # one word a package
	step go test -vet=off $(packages_except /site/e2e)
	grep -q '^func Test.*Repeat' core/solve/*_test.go || fail "core/solve has no Repeat test to run as WebAssembly."
	step wasm go test -vet=off -count=1 -exec "'$tools/wasmrun'" -run Repeat ./core/solve
	step wasm go test -vet=off -count=1 -exec "'$tools/wasmrun'" ./wasm/internal/rpc
	step go test -vet=off -count=1 ./site/e2e
	wait "$linting" || fail "linting failed; its findings are above."
	trap - EXIT
	echo "All checks passed in $(($(date +%s) - started)) s."
}

command=${1:-build}
[ $# = 0 ] || shift
case $command in -h | --help | help) usage && exit ;; esac
command -v go >/dev/null || fail "Go is not installed. Crewflow needs Go 1.26 or later."

case $command in
build | serve | package)
	build
	exec "$tools/site" "$command" "$@"
	;;
site)
	build_tool site
	exec "$tools/site" build
	;;
test)
	run_tests
	;;
lint)
	lint
	;;
bench)
	build
	"$tools/site" build >&2
	exec go run ./core/cmd/bench "$@"
	;;
browsers)
	exec go run ./site/cmd/browsers "$@"
	;;
*)
	usage >&2
	fail "unknown command \"$command\"" 2
	;;
esac
