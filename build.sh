#!/bin/sh
# Builds, serves, tests, benchmarks and packages Crewflow. Building needs Go alone.
set -eu
cd "$(dirname "$0")"

lint_version=2.12.2
typescript_version=5.9.3
tools=$PWD/.cache/tools
started=$(date +%s)

usage() {
	cat <<'END'
Usage: ./build.sh [COMMAND]

  (none)        build the site into dist/ and the command line into bin/crewflow
  site          build the site alone, which is quicker
  serve [PORT]  build, then serve dist/ on 127.0.0.1 (port 8080, or a free one)
  test          lint, unit tests and browser tests
  unit          the unit tests alone
  lint          go vet, golangci-lint and the JavaScript's types alone
  bench [FLAGS] print the tables of docs/performance.md
  package       write crewflow-site.zip, with Brotli copies, for any static host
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

# These flags are how the site's modules are built, so all js/wasm steps share one build cache.
wasm() (
	GOFLAGS="$(go env GOFLAGS) -trimpath $(grep '^-' site/internal/dist/inlining.txt | xargs)"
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

# The tests that need xsltproc and Planner's stylesheets skip themselves without them.
install_packages() {
	missing=
	has_chromium || [ -n "${CHROME:-}" ] || missing="chromium fonts-liberation"
	command -v xsltproc >/dev/null || missing="$missing xsltproc"
	[ -d /usr/share/planner ] || missing="$missing planner-data"
	if [ -n "$missing" ] && [ "$(id -u)" = 0 ] && command -v apt-get >/dev/null; then
		apt-get update -qq
		# shellcheck disable=SC2086 # one word a package
		DEBIAN_FRONTEND=noninteractive apt-get install -qq --no-install-recommends -o Dpkg::Options::=--force-unsafe-io $missing >/dev/null
	fi
	"$tools/wasmrun" -browser # says how to get one, if there is still none
}

# The linter is installed by itself, which keeps its hundreds of dependencies out of go.mod.
install_linter() {
	prefix=$tools/golangci-lint-$lint_version
	PATH=$prefix/bin:$PATH
	[ -x "$prefix/bin/golangci-lint" ] && return
	# conda-forge's build takes seconds to fetch, where compiling takes minutes.
	command -v micromamba >/dev/null && micromamba create -qy -p "$prefix" -c conda-forge "golangci-lint=$lint_version" >/dev/null && return
	# Most of it is linters that stay off, so it pays to compile those without optimising.
	GOBIN=$prefix/bin go install -ldflags='-s -w' -gcflags='github.com/...=-N -l -dwarf=false' \
		"github.com/golangci/golangci-lint/v2/cmd/golangci-lint@v$lint_version"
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

# Trades memory and debugging data for a faster compiler, linter and tests.
hurry() {
	GOFLAGS="$(go env GOFLAGS) -gcflags=all=-dwarf=false"
	export GOFLAGS GOGC=400 GOMEMLIMIT=2GiB
}

# Only wasm/ has code for js/wasm alone; the rest is checked natively.
lint() {
	step install_linter
	step check_types
	step go build ./...
	step wasm go build ./wasm/...
	step go vet -tags manual ./...
	step wasm go vet ./wasm/...
	step golangci-lint run
	step wasm golangci-lint run ./wasm/...
}

unit_tests() {
	# shellcheck disable=SC2046 # one word a package
	step go test -vet=off $(go list ./... | grep -v /site/e2e)
	grep -q '^func TestRepeat' core/solve/*_test.go || fail "core/solve has no Repeat test to run as WebAssembly."
	step wasm go test -vet=off -count=1 -exec "'$tools/wasmrun'" -run '^TestRepeat' ./core/solve
	step wasm go test -vet=off -count=1 -exec "'$tools/wasmrun'" ./wasm/internal/rpc
}

# The browser tests are the longest chain and leave a core half idle, so the rest runs beside them at low priority.
run_tests() {
	step build_tool wasmrun
	install_packages &
	installing=$!
	nice -n 19 ./build.sh lint &
	linting=$! testing=
	trap 'kill $testing "$linting" 2>/dev/null || true' EXIT
	step build_tool site
	step "$tools/site" build
	wait "$installing"
	nice -n 19 ./build.sh unit &
	testing=$!
	step go test -vet=off -count=1 -timeout=20m ./site/e2e
	wait "$testing" || fail "unit tests failed; their output is above."
	wait "$linting" || fail "linting failed; its findings are above."
	trap - EXIT
	echo "All checks passed in $(($(date +%s) - started)) s."
}

command=${1:-build}
[ $# = 0 ] || shift
case $command in -h | --help | help) usage && exit ;; esac
command -v go >/dev/null || fail "Go is not installed. Crewflow needs Go 1.26 or later."
case $command in test | unit | lint) hurry ;; esac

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
unit)
	[ -x "$tools/wasmrun" ] || build_tool wasmrun
	unit_tests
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
