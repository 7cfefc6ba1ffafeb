import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { source } from "../server/support/sources.js";
import { documented, homeWithServer } from "./documented-set-up.js";
import { eventually } from "./eventually.js";

const CLI = source(`export class Tool {
  port = option({ short: "p" });
  pretty = flag({ help: "🚀 été", short: "p" });
}`);

describe("Helix", () => {
  it("flags, heeds settings, fixes and shows help, when set up as docs/editors.md says", async () => {
    const { folder, env } = homeWithServer({
      ".config/helix/languages.toml": documented("toml"),
      "cli.ts": CLI,
    });
    const tmux = (...words) => execFileSync("tmux", ["-S", "tmux", ...words], { cwd: folder, env, encoding: "utf8" });
    const press = (...keys) => tmux("send-keys", ...keys);
    const shown = (pattern) => eventually(() => assert.match(tmux("capture-pane", "-p"), pattern));

    tmux("new-session", "-d", "-x", "200", "-y", "50", join(process.env.ARGWISE_EDITORS, "helix/bin/hx"), "cli.ts");
    try {
      // The status line counts warnings, then errors. The warning comes from the rule that the set-up turns on.
      await shown(/● 1 +● 1 /);
      press("]", "D", "Space", "a");
      await shown(/Disable argwise\/no-duplicate-names/);
      press("Enter");
      await shown(/(?<!● \d +)● 1 +1 sel/);
      press(":write", "Enter");
      await eventually(() => assert.notEqual(readFileSync(join(folder, "cli.ts"), "utf8"), CLI));
      assert.equal(readFileSync(join(folder, "cli.ts"), "utf8").replace(/(été", short: )"."/, '$1"p"'), CLI);
      press("/Tool", "Enter", "Space", "k");
      await shown(/Usage: .*-p, --port/s);
    } finally {
      tmux("kill-server");
      rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
    }
  });
});
