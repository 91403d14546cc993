#!/bin/sh
# Random keys can reach any file through the tree, so the editor gets a root of its own, without a network.
# usage: unshare -rmnpf --kill-child sh jail.sh <writable folder> <read-only path>... -- <command>...
set -e
home=$1 jail=$1/jail
shift
mkdir -p "$jail"
mount -t tmpfs none "$jail"
lend() {
  if [ -d "$1" ]; then mkdir -p "$jail$1"; else mkdir -p "$jail${1%/*}" && touch "$jail$1"; fi
  mount --bind "$1" "$jail$1"
}
for path in "$home" /dev/null /dev/urandom; do lend "$path"; done
while [ "$1" != -- ]; do
  if [ -e "$1" ]; then lend "$1" && mount -o remount,bind,ro "$jail$1"; fi
  shift
done
shift
mkdir -p "$jail/proc" "$jail/dev/pts" "$jail/tmp"
mount -t proc none "$jail/proc"
mount -t devpts -o newinstance,ptmxmode=666 none "$jail/dev/pts"
ln -s pts/ptmx "$jail/dev/ptmx"
# This shell stays, as the first process is deaf to signals. A crash is its status.
unshare --root="$jail" --wd="$PWD" "$@"
