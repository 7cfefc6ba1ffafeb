import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { BASE, source } from "../server/support/sources.js";
import { documented, homeWithServer } from "./documented-set-up.js";

const CLI = source(`import { Base } from "./base.js";
export class Tool extends Base {
  port = option({ short: "p" });
  pretty = flag({ help: "🚀 été", short: "p" });
}`);

describe("Neovim", () => {
  it("flags, fixes, follows the disk, tries a line and previews help, when set up as docs/editors.md says", () => {
    const { folder, env } = homeWithServer({
      "init.lua": documented("lua"),
      "cli.ts": CLI,
      "base.ts": BASE,
      "clashing-base.txt": BASE.replace('"t"', '"p"'),
    });
    try {
      const script = join(import.meta.dirname, "neovim.lua");
      const words = ["--headless", "-n", "-i", "NONE", "-u", "init.lua", "-S", script];
      const { status, stderr } = spawnSync("nvim", words, { cwd: folder, env, encoding: "utf8", timeout: 500_000 });
      assert.equal(status, 0, stderr);
      const saved = readFileSync(join(folder, "cli.ts"), "utf8");
      assert.notEqual(saved, CLI);
      assert.equal(saved.replace(/(été", short: )"."/, '$1"p"'), CLI);
    } finally {
      rmSync(folder, { recursive: true, force: true });
    }
  });
});
