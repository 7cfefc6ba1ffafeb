import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { chmodSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { makeProject, ROOT, SERVER } from "../server/support/project.js";
import { BASE, source } from "../server/support/sources.js";

const CLI = source(`import { Base } from "./base.js";
export class Tool extends Base {
  port = option({ short: "p" });
  pretty = flag({ help: "🚀 été", short: "p" });
}`);

describe("Neovim", () => {
  it("flags, fixes, follows the disk, tries a line and previews help, when set up as docs/editors.md says", () => {
    const page = readFileSync(join(ROOT, "docs/editors.md"), "utf8");
    const folder = makeProject({
      "init.lua": /```lua\n(.*?)```/s.exec(page)[1],
      "bin/argwise-language-server": `#!/bin/sh\nexec "$NODE" "$SERVER" "$@"\n`,
      "cli.ts": CLI,
      "base.ts": BASE,
      "clashing-base.txt": BASE.replace('"t"', '"p"'),
    });
    try {
      chmodSync(join(folder, "bin/argwise-language-server"), 0o755);
      const env = { PATH: `${folder}/bin:${process.env.PATH}`, HOME: folder, NODE: process.execPath, SERVER };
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
