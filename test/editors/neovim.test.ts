import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { COMMANDER, fenced, MILL } from "../server/support/programs.js";
import { BASE, source } from "../server/support/sources.js";
import { documented, homeWithServer } from "./documented-set-up.js";

const CLI = source(`import { Base } from "./base.js";
export class Tool extends Base {
  port = option({ short: "p" });
  pretty = flag({ help: "🚀 été", short: "p" });
}`);

/** Plays a scenario of neovim.lua, and gives the files as they were saved. */
function play(scenario: string, files: Record<string, string>) {
  const { folder, env } = homeWithServer({ "init.lua": documented("lua"), ...files });
  try {
    const script = join(import.meta.dirname, "neovim.lua");
    const words = ["--headless", "-n", "-i", "NONE", "-u", "init.lua", "-S", script];
    const { status, stderr } = spawnSync("nvim", words, {
      cwd: folder,
      env: { ...env, SCENARIO: scenario },
      encoding: "utf8",
      timeout: 500_000,
    });
    assert.equal(status, 0, stderr);
    return Object.fromEntries(Object.keys(files).map((name) => [name, readFileSync(join(folder, name), "utf8")]));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

describe("Neovim, set up as docs/editors.md says", () => {
  it("flags, fixes, follows the disk, tries a line and previews help", () => {
    const saved = play("one_file", { "cli.ts": CLI, "base.ts": BASE, "clashing-base.txt": BASE.replace('"t"', '"p"') });
    assert.notEqual(saved["cli.ts"], CLI);
    assert.equal(saved["cli.ts"].replace(/(été", short: )"."/, '$1"p"'), CLI);
  });

  it("fixes a line in Markdown, renames its option everywhere, and keeps the old flag", () => {
    const saved = play("whole_program", { ...MILL, "README.md": fenced("mill grind 🌾 --mesh-sise 3") });
    assert.equal(saved["README.md"], fenced("mill grind 🌾 --grain-width 3"));
    assert.equal(
      saved["cli.ts"],
      COMMANDER.replace("--mesh-size", "$&, --grain-width").replace("meshSize", "grainWidth"),
    );
  });
});
