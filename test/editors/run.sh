#!/usr/bin/env bash
# Tests the extension in a real VS Code, and the server in Neovim, after installing both.
# Usage: run.sh [mocha options] | run.sh screenshots
set -euo pipefail
cd "$(dirname "$0")/../.."

export ARGWISE_EDITORS=${ARGWISE_EDITORS:-${XDG_CACHE_HOME:-$HOME/.cache}/argwise-editors}
bash test/editors/install.sh "$ARGWISE_EDITORS" </dev/null
npm run --silent build --workspace runtime --workspace server
npm run --silent vsix >/dev/null

if [ "${1:-}" = screenshots ]; then
  task=(npx tsx test/editors/screenshots.ts)
else
  task=(npx mocha "test/editors/*.test.ts" --reporter spec --timeout 600000 "$@")
fi

# Chromium calls out whatever its flags say, so where we may, it gets a network with nothing but loopback.
if unshare --net true 2>/dev/null; then
  exec unshare --net sh -c 'ip link set lo up && exec "$@"' sh "${task[@]}" </dev/null
fi
exec "${task[@]}" </dev/null
