#!/bin/sh
# Puts what Floe needs into the user's cache, never into the system, and prints where it is.
#
#   provide.sh nvim                     a Neovim of 0.12 or later: FLOE_NVIM, PATH's, or a fetched one
#   provide.sh plugins                  Debian's packaged plugins, as a folder for XDG_DATA_DIRS
#   provide.sh debian NAME PACKAGE...   Debian packages and their dependencies, as a prefix that runs
set -eu

cache=${XDG_CACHE_HOME:-$HOME/.cache}/floe
suite=forky
release=v0.12.4
# The SHA-256 of each of that release's archives.
digests="linux-x86_64 012bf3fcac5ade43914df3f174668bf64d05e049a4f032a388c027b1ebd78628
linux-arm64 ceb7e88c6b681f0515d135dcdfad54f5eb4373b25ce6172197cd9a69c758063f
macos-x86_64 03fe16f8dd9f1e9eaf52d5e294913a39917b9e2faea30d7fb0fb385fbd36fe59
macos-arm64 51ab83afa66d663627c2ab1be43209b0f4e81360d4598b53efaa4d8195f24c89"
plugins="alpha autopairs bufferline conform gitsigns gruvbox indent-blankline kanagawa lint lualine plenary
  rainbow-delimiters telescope todo-comments toggleterm tokyonight treesitter which-key"

say() { printf 'floe: %s\n' "$*" >&2; }
die() {
  say "$@"
  exit 1
}

# Leaves the program's version in $version, which is empty if it is no Neovim.
recent() {
  version=$("$1" --version </dev/null 2>/dev/null | sed -n '1s/^NVIM v//p')
  case $version in "" | 0.[0-9].* | 0.1[01].*) return 1 ;; esac
}

sha256() {
  if command -v sha256sum >/dev/null; then sha256sum; else shasum -a 256; fi | cut -d ' ' -f 1
}

on_debian() {
  command -v apt-get >/dev/null && grep -qx 'ID=debian' /etc/os-release 2>/dev/null
}

# Makes a scratch folder beside the result, so that the result appears with one rename.
begin() {
  [ "${FLOE_OFFLINE:-}" != 1 ] || die "FLOE_OFFLINE=1, so $1 cannot be downloaded"
  say "getting $1 into $cache"
  mkdir -p "$cache"
  work=$(mktemp -d "$cache/.work.XXXXXX")
  trap 'rm -rf "$work"' EXIT
  trap 'exit 1' INT TERM
  mkdir "$work/prefix"
}

# Another process may have finished the same job meanwhile.
finish() { [ -d "$1" ] || mv "$work/prefix" "$1"; }

private_apt() {
  apt-get -qq -y -o "Dir::Etc::sourcelist=$work/sources.list" -o "Dir::Etc::sourceparts=$work/none" \
    -o "Dir::Etc::preferences=$work/status" -o "Dir::Etc::preferencesparts=$work/none" \
    -o "Dir::State::lists=$work/lists" -o "Dir::State::status=$work/status" -o "Dir::Cache=$work/cache" \
    -o Debug::NoLocking=1 -o APT::Default-Release= -o "APT::Sandbox::User=$(id -un)" "$@" >>"$work/log" 2>&1
}

apt_cause() { grep -m 1 '^E: ' "$work/log" || tail -n 1 "$work/log"; }

# Points a private apt at the newer suite of whichever archive this machine already uses.
open_suite() {
  mkdir -p "$work/none" "$work/lists/partial" "$work/cache/archives/partial"
  : >"$work/status"
  : >"$work/log"
  codename=$(sed -n 's/^VERSION_CODENAME=//p' /etc/os-release)
  # shellcheck disable=SC2016 # apt expands these, not the shell
  for archive in $(apt-get indextargets --no-release-info --format '$(REPO_URI) $(RELEASE) $(COMPONENT)' |
    awk -v own="^($codename|oldstable|stable|testing|unstable|sid)\$" '$2 ~ own && $3 == "main" { print $1 }' | sort -u); do
    echo "deb [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] $archive $suite main" >"$work/sources.list"
    if private_apt -o APT::Update::Error-Mode=any update; then return; fi
  done
  die "no apt source of this machine offers Debian's $suite suite: $(apt_cause)"
}

unpack() {
  for deb in "$work"/cache/archives/*.deb; do dpkg-deb -x "$deb" "$work/prefix"; done
}

# The programs need the suite's C library, so each is told to load from the prefix.
relocate() {
  loader=$(cd "$work/prefix" && find usr/lib -maxdepth 2 -type f -name 'ld-linux*' | head -n 1)
  libraries=$(dirname "$loader")
  mv "$work/prefix/usr/bin/patchelf" "$work/patchelf"
  find "$work/prefix/usr" -type f -path '*/bin/*' | while IFS= read -r program; do
    # Scripts and static programs are refused, and need nothing. One that is not position-independent,
    # such as python3, may crash afterwards; Neovim is.
    "$work/prefix/$loader" --library-path "$work/prefix/$libraries" "$work/patchelf" \
      --set-interpreter "$1/$loader" --force-rpath --set-rpath "$1/$libraries" "$program" 2>/dev/null || true
  done
}

debian_prefix() {
  prefix=$cache/$1
  [ ! -d "$prefix" ] || return 0
  on_debian || die "$1 comes from Debian's packages, and this is not Debian"
  begin "$1"
  shift
  open_suite
  private_apt install --download-only --no-install-recommends patchelf "$@" || die "apt failed: $(apt_cause)"
  unpack
  relocate "$prefix"
  finish "$prefix"
}

debian_plugins() {
  [ ! -d "$cache/debian-plugins" ] || return 0
  on_debian || die "packaged plugins come from Debian, and this is not Debian"
  begin "Debian's Neovim plugins"
  open_suite
  set --
  for name in $plugins; do set -- "$@" "neovim-$name"; done
  (cd "$work/cache/archives" && private_apt download "$@") || die "apt failed: $(apt_cause)"
  unpack
  finish "$cache/debian-plugins"
}

official_nvim() {
  case $(uname -s) in
    Linux) system=linux ;;
    Darwin) system=macos ;;
    *) die "Neovim has no release for $(uname -s); install 0.12 or later, or set FLOE_NVIM" ;;
  esac
  case $(uname -m) in
    x86_64 | amd64) machine=x86_64 ;;
    aarch64 | arm64) machine=arm64 ;;
    *) die "Neovim has no release for $(uname -m); install 0.12 or later, or set FLOE_NVIM" ;;
  esac
  begin "Neovim $release"
  curl -fsSL -o "$work/nvim.tar.gz" "https://github.com/neovim/neovim/releases/download/$release/nvim-$system-$machine.tar.gz" ||
    die "could not download Neovim; install 0.12 or later, or set FLOE_NVIM"
  wanted=$(printf '%s\n' "$digests" | sed -n "s/^$system-$machine //p")
  found=$(sha256 <"$work/nvim.tar.gz")
  [ -n "$found" ] || die "Neovim cannot be checked without sha256sum or shasum; install 0.12 or later, or set FLOE_NVIM"
  [ "$found" = "$wanted" ] || die "the download is not Neovim $release, and was deleted: its SHA-256 is $found, not $wanted"
  mkdir "$work/prefix/usr"
  tar -xzf "$work/nvim.tar.gz" -C "$work/prefix/usr" --strip-components 1
  finish "$cache/neovim"
}

nvim_path() {
  if [ -n "${FLOE_NVIM:-}" ]; then
    program=$(command -v "$FLOE_NVIM") || die "FLOE_NVIM is $FLOE_NVIM, which is not a program"
    # An old Neovim takes -l for something else, and would have the terminal before init.lua could refuse.
    recent "$program" || die "Floe needs Neovim 0.12 or later; this is ${version:-no Neovim that runs}. FLOE_NVIM names it: $program"
    printf '%s\n' "$program"
  elif recent nvim; then
    command -v nvim
  else
    if [ ! -d "$cache/neovim" ]; then
      if on_debian; then debian_prefix neovim neovim; else official_nvim; fi
    fi
    recent "$cache/neovim/usr/bin/nvim" || die "the Neovim in $cache/neovim does not run; delete that folder to get it again"
    printf '%s\n' "$cache/neovim/usr/bin/nvim"
  fi
}

case ${1:-} in
  nvim) nvim_path ;;
  plugins) debian_plugins && printf '%s\n' "$cache/debian-plugins/usr/share" ;;
  debian) shift && debian_prefix "$@" && printf '%s\n' "$cache/$1" ;;
  *) die "usage: provide.sh nvim | plugins | debian NAME PACKAGE..." ;;
esac
