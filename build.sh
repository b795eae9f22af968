#!/bin/sh
set -eu
cd "$(dirname "$0")"
go build -o bin/crewflow ./core/cmd/crewflow
go build -o .cache/site ./site/cmd/site
exec .cache/site "$@"
