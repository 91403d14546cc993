#!/bin/sh
# Installs the npm packages of a folder (the checkout, unless one is named) when they are missing or older than its
# lock file. Further arguments go to `npm ci`.
set -eu
cd "$(dirname "$0")/../${1:-.}"
[ $# -eq 0 ] || shift
# `npm ci` would empty the folder that a link leads to, which another checkout owns.
[ ! -L node_modules ] || exit 0
stamp=node_modules/.package-lock.json
if [ -f "$stamp" ] && [ -z "$(find package-lock.json -newer "$stamp")" ]; then
  exit 0
fi
# npm gives up on a download that breaks off half way. What has arrived stays in its cache for the next try.
for pause in 5 20 60; do
  npm ci --prefer-offline "$@" && exit 0
  sleep "$pause"
done
npm ci --prefer-offline "$@"
