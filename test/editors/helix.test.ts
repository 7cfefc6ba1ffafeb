import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { chmodSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { makeProject, ROOT, SERVER } from "../server/support/project.js";
import { source } from "../server/support/sources.js";
import { eventually } from "./eventually.js";

const CLI = source(`export class Tool {
  port = option({ short: "p" });
  pretty = flag({ help: "🚀 été", short: "p" });
}`);

describe("Helix", () => {
  it("flags, heeds settings, fixes and shows help, when set up as docs/editors.md says", async () => {
    const page = readFileSync(join(ROOT, "docs/editors.md"), "utf8");
    const folder = makeProject({
      ".config/helix/languages.toml": /```toml\n(.*?)```/s.exec(page)[1],
      "bin/argwise-language-server": `#!/bin/sh\nexec "$NODE" "$SERVER" "$@"\n`,
      "cli.ts": CLI,
    });
    chmodSync(join(folder, "bin/argwise-language-server"), 0o755);
    const env = { PATH: `${folder}/bin:/usr/bin:/bin`, HOME: folder, LANG: "C.UTF-8", NODE: process.execPath, SERVER };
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
