import { createLoader, PackageCache } from "@argwise/disk";
import assert from "node:assert/strict";
import { project } from "./project.js";

const RULES = new Set(["no-duplicate-names"]);
const command = (flag) =>
  `import { Command, Flags } from "@oclif/core"; export default class extends Command { static flags = { ${flag}: Flags.string() }; }`;

function cached(more = {}) {
  const made = project({
    "package.json": { name: "mill", oclif: { commands: "./src/commands" } },
    "src/commands/grind.ts": command("fine"),
    "src/commands/sift.ts": command("mesh"),
    ...more,
  });
  const loader = createLoader();
  const loaded: string[] = [];
  const load = (path) => (loaded.push(path.slice(made.root.length + 1)), loader.load(path));
  const cache = new PackageCache({ ...loader, load });
  const names = (found) => found.programs[0].root.subcommands.map(({ key }) => key);
  return { ...made, cache, loaded, names, refresh: () => cache.refresh(made.root, RULES) };
}

describe("the package cache", () => {
  it("gives the same result, and parses nothing, while no file changes", () => {
    const { refresh, loaded } = cached();
    const first = refresh();
    loaded.length = 0;
    assert.equal(refresh(), first);
    assert.deepEqual(loaded, []);
  });

  it("repeats only the readings that a change touches", () => {
    const { refresh, loaded, write } = cached();
    refresh();
    write({ "src/commands/sift.ts": command("wide") });
    loaded.length = 0;
    assert.equal(refresh().programs[0].root.subcommands[1].command.options[0].key, "wide");
    assert.deepEqual(loaded, ["package.json", "src/commands/sift.ts"]);
  });

  it("sees a new file", () => {
    const { refresh, write, names } = cached();
    refresh();
    write({ "src/commands/pack.ts": command("size") });
    assert.deepEqual(names(refresh()), ["grind", "pack", "sift"]);
  });

  it("reads neither ignored files nor other packages", () => {
    const others = { ".gitignore": "out", "out/a.js": command("a"), "kit/package.json": {}, "kit/b.js": command("b") };
    const { refresh, loaded } = cached({ ...others, "scripts/c.js": command("c") });
    refresh();
    assert.deepEqual(
      loaded.filter((path) => path.endsWith(".js")),
      ["scripts/c.js"],
    );
  });

  it("forgets a package that is no longer needed", () => {
    const { cache, refresh, root } = cached();
    assert.equal(refresh(), cache.known(root));
    cache.keepOnly(() => false);
    assert.equal(cache.known(root), undefined);
  });
});
