#!/usr/bin/env bash
# Tests the extension in a real VS Code, and the server in Neovim and Helix, after installing them.
# Usage: run.sh [mocha options] | run.sh screenshots [scene...]
set -euo pipefail
cd "$(dirname "$0")/../.."

export ARGWISE_EDITORS=${ARGWISE_EDITORS:-${XDG_CACHE_HOME:-${HOME:-/tmp}/.cache}/argwise-editors}
bash test/editors/install.sh "$ARGWISE_EDITORS" </dev/null
npm run --silent build --workspace runtime --workspace server
npm run --silent vsix >/dev/null

if [ "${1:-}" = screenshots ]; then
  task=(npx tsx test/editors/screenshots.ts "${@:2}")
else
  # Each try has a new profile. The second is for what we do not control: the start of a browser and of a workbench.
  task=(npx mocha "test/editors/*.test.ts" --reporter spec --timeout 900000 --retries 1 --exit "$@")
fi

# VS Code puts a socket there, and a socket's path has room for about 100 bytes.
export TMPDIR=/tmp

# Chromium calls out whatever its flags say, so where we may, it gets a network with nothing but loopback.
if unshare --net ip link set lo up 2>/dev/null; then
  exec unshare --net sh -c 'ip link set lo up && exec "$@"' sh "${task[@]}" </dev/null
fi
exec "${task[@]}" </dev/null
