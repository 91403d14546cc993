#!/bin/sh
# Installs the npm packages when they are missing or older than the lock file.
set -eu
cd "$(dirname "$0")/.."
stamp=node_modules/.package-lock.json
if [ ! -f "$stamp" ] || [ -n "$(find package-lock.json -newer "$stamp")" ]; then
  npm ci
fi
