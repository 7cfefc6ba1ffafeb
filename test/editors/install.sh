#!/usr/bin/env bash
# Installs Chromium, Neovim, Helix, tmux and a real VS Code (the code-server package) for Debian or Ubuntu.
# Usage: install.sh FOLDER. A second run does nothing.
set -euo pipefail

folder=$1
code_server=4.139.1
# The major version that this VS Code needs.
node=$(bash "$(dirname "$0")/../conda-forge.sh" nodejs=24.16.0)
helix=$(bash "$(dirname "$0")/../conda-forge.sh" helix=25.07.1)

# A mirror or registry can drop a connection, and `apt-get update` fails at once while another apt holds the lock.
retry() {
  for pause in 5 15 45; do
    "$@" && return
    sleep $pause
  done
  "$@"
}

packages=(chromium fonts-dejavu-core neovim tmux iproute2)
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
ln -sfn "$helix" helix
[ "$(cat installed 2>/dev/null)" != "$code_server $node" ] || exit 0

echo "Installing VS Code (code-server $code_server) into $folder"
rm -rf code-server node installed
# `npm run` exports the checkout's prefix and workspace settings, which must not steer these installs.
unset npm_config_prefix npm_config_local_prefix npm_config_workspace npm_config_workspaces

tarball=$(retry npm pack "code-server@$code_server" --loglevel=error)
mkdir code-server
tar xzf "$tarball" -C code-server --strip-components=1 --no-same-owner
rm "$tarball"
ln -s "$node" node

# The install scripts download binaries from elsewhere. The two native modules that VS Code needs are compiled instead.
vscode=code-server/lib/vscode
for tree in code-server $vscode $vscode/extensions; do
  (cd "$tree" && retry npm install --omit=dev --ignore-scripts --no-audit --no-fund --loglevel=error)
done
(cd $vscode && PATH=$node/bin:$PATH npm_config_nodedir=$node CPATH=$node/include JOBS=2 \
  npm rebuild @vscode/spdlog @vscode/native-watchdog --loglevel=error)
rm -rf $vscode/extensions/copilot

echo "$code_server $node" >installed
