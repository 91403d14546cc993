#!/bin/sh
# Proves the languages against their real servers. Arguments go to vitest: `sh tests/servers/run.sh -t gopls`.
set -eu
cd "$(dirname "$0")/../.."
sh scripts/dependencies.sh
# Some of these packages would download a program of their own while installing.
sh scripts/dependencies.sh tests/servers --ignore-scripts --loglevel=error
exec node_modules/.bin/vitest run --config tests/servers/vitest.config.ts "$@"
