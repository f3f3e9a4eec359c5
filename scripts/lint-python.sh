#!/usr/bin/env bash
# Checks the Python that drives the peers and the executors: lint, then format.
# With --fix it rewrites the files instead.
set -euo pipefail
cd "$(dirname "$0")/.."
version=0.17.8
tools=${HIBANA_PEERS:-$HOME/.cache/hibana-peers}/ruff-$version

if [ ! -x "$tools/bin/ruff" ]; then
  python3 -m venv "$tools"
  "$tools/bin/pip" install --quiet "ruff==$version"
fi

if [ "${1:-}" = --fix ]; then lint=--fix format=--quiet; else lint=--no-fix format=--check; fi
"$tools/bin/ruff" check --no-cache --select F "$lint" bench test packages/connect/src
"$tools/bin/ruff" format --no-cache --line-length 110 "$format" bench test packages/connect/src
