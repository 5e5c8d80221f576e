#!/usr/bin/env bash
# Installs Kingpost as a user would, from a tarball and from git, and runs init, migrate and serve from there.
set -euo pipefail
checkout=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# Usage: expect_page APP PATH TEXT
expect_page() {
  node_modules/.bin/kingpost serve "$1" --port 0 >served.txt &
  local server=$! page
  for _ in $(seq 300); do
    grep -q http: served.txt && break
    sleep 0.1
  done
  page=$(curl -sS --fail-with-body "$(grep -o 'http://.*' served.txt)$2") || true
  kill "$server"
  wait "$server"
  grep -q "$3" <<<"$page" || { echo "$1 does not show \"$3\": $page" >&2; return 1; }
}

try_install() {
  cd "$(mktemp -d -p "$scratch")"
  echo '{ "private": true }' >package.json
  npm install --no-audit --no-fund "$1"
  node_modules/.bin/kingpost init starter
  expect_page starter start.do "Log in"
  node_modules/.bin/kingpost migrate "$checkout/conformance/invoices" invoices >/dev/null
  expect_page invoices listInvoices.do "Beam &amp; Bolt"
  echo "Installed from $1: init, migrate and serve work."
}

cd "$checkout"
try_install "$scratch/$(npm pack --silent --pack-destination "$scratch" | tail -n 1)"
(cd starter && npm install --no-audit --no-fund && npm test && npm run check)

# A repository of the files as they are now, committed or not.
snapshot() { git --git-dir="$scratch/kingpost.git" --work-tree="$checkout" -c user.name=ci -c user.email= "$@"; }
git init --quiet --bare "$scratch/kingpost.git"
snapshot add --all "$checkout"
snapshot commit --quiet --message Snapshot
try_install "git+file://$scratch/kingpost.git"
