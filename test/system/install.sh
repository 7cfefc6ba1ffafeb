#!/usr/bin/env bash
# Installs the Debian packages that `npm run test:system` needs. Run it as root.
set -euo pipefail

missing=()
for package in bash bsdutils fish groff-base mandoc util-linux zsh; do
  dpkg-query --show --showformat '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' || missing+=("$package")
done
if ((${#missing[@]})); then
  apt-get update -qq
  DEBIAN_FRONTEND=noninteractive apt-get -o DPkg::Lock::Timeout=300 install -y -qq --no-install-recommends "${missing[@]}"
fi
