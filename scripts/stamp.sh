#!/bin/sh
# After `npm pack`: writes the commit into the tarball, for `floe --version`.
# It cannot be done before, since npm would then build every install from a git URL, and leave a dangling link.
set -eu
# shellcheck disable=SC2154 # npm sets these
tarball=${npm_config_pack_destination:-${INIT_CWD:-.}}/$npm_package_name-$npm_package_version.tgz
[ -f "$tarball" ] && [ -e .git ] || exit 0
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
tar -xzf "$tarball" -C "$work"
git rev-parse HEAD >"$work/package/COMMIT"
tar -czf "$tarball" -C "$work" package
