#!/usr/bin/env bash
# Installs Chromium, Neovim and a real VS Code (the code-server package) for Debian or Ubuntu.
# Usage: install.sh FOLDER. A second run does nothing.
set -euo pipefail

folder=$1
code_server=4.139.1
node=24.24.0 # the major version that this VS Code needs

# A mirror or registry can drop a connection, and `apt-get update` fails at once while another apt holds the lock.
retry() {
  for pause in 5 15 45; do
    "$@" && return
    sleep $pause
  done
  "$@"
}

packages=(chromium fonts-dejavu-core neovim iproute2)
for tool in g++ make python3; do command -v $tool >/dev/null || packages+=("$tool"); done
installed=$(dpkg-query -W -f='${db:Status-Status}\n' "${packages[@]}" 2>/dev/null | grep -cx installed || true)
if [ "$installed" != "${#packages[@]}" ]; then
  echo "Installing ${packages[*]}"
  apt=(env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=600)
  [ "$(id -u)" = 0 ] || apt=(sudo "${apt[@]}")
  retry "${apt[@]}" update || echo "Trying the package lists that are here"
  retry "${apt[@]}" install -y --no-install-recommends "${packages[@]}" >/dev/null
fi

mkdir -p "$folder"
cd "$folder"
exec 9>lock
flock 9
[ "$(cat installed 2>/dev/null)" != "$code_server $node" ] || exit 0

echo "Installing VS Code (code-server $code_server) into $folder"
rm -rf code-server node installed
# `npm run` exports the checkout's prefix and workspace settings, which must not steer these installs.
unset npm_config_prefix npm_config_local_prefix npm_config_workspace npm_config_workspaces

unpack() {
  local tarball
  tarball=$(retry npm pack "$1" --loglevel=error)
  mkdir "$2"
  tar xzf "$tarball" -C "$2" --strip-components=1 --no-same-owner
  rm "$tarball"
}
unpack "code-server@$code_server" code-server
unpack "node-linux-$(node -p process.arch)@$node" node

# The install scripts download binaries from elsewhere. The two native modules that VS Code needs are compiled instead.
vscode=code-server/lib/vscode
for tree in code-server $vscode $vscode/extensions; do
  (cd "$tree" && retry npm install --omit=dev --ignore-scripts --no-audit --no-fund --loglevel=error)
done
(cd $vscode && PATH=$folder/node/bin:$PATH npm_config_nodedir=$folder/node JOBS=2 \
  npm rebuild @vscode/spdlog @vscode/native-watchdog --loglevel=error)
rm -rf $vscode/extensions/copilot

echo "$code_server $node" >installed
