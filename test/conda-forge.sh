#!/usr/bin/env bash
# Installs a program that Debian lacks from conda-forge, unless it is there already, and prints its folder.
# Usage: conda-forge.sh NAME=VERSION
set -euo pipefail

cache=${XDG_CACHE_HOME:-${HOME:-/tmp}/.cache}/argwise-programs
folder=$cache/${1/=/-}
mkdir -p "$cache"
exec 9>"$folder.lock"
flock 9

if [ ! -e "$folder/installed" ]; then
  if ! command -v micromamba >/dev/null; then
    echo "These tests install $1 with micromamba, which is not on the PATH. See docs/architecture.md." >&2
    exit 1
  fi
  install() {
    rm -rf "$folder"
    micromamba create --quiet --yes --prefix "$folder" --override-channels --channel conda-forge "$1" >&2
  }
  # A download can drop its connection.
  install "$1" || { sleep 15 && install "$1"; }
  touch "$folder/installed"
fi
echo "$folder"
