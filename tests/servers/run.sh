#!/bin/sh
# Proves the languages against their real servers. Arguments go to vitest: `sh tests/servers/run.sh -t gopls`.
set -eu
cd "$(dirname "$0")"
sh ../../scripts/dependencies.sh
stamp=node_modules/.package-lock.json
if [ ! -f "$stamp" ] || [ -n "$(find package-lock.json -newer "$stamp")" ]; then
  # Some of these packages would download a program of their own while installing.
  npm ci --ignore-scripts --loglevel=error
fi
cd ../..
exec node_modules/.bin/vitest run --config tests/servers/vitest.config.ts "$@"
