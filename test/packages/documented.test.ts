import assert from "node:assert/strict";
import { INSTALL_MS } from "../conda-forge.js";
import { SOUND } from "../check/sources.js";
import { link, project } from "../disk/project.js";
import { pages } from "../docs/pages.js";
import { output, ROOT } from "./consumer.js";

const installs = pages.flatMap(({ name, blocks }) =>
  blocks
    .filter(({ language, code }) => language === "sh" && /^npm install/m.test(code))
    .map(({ code }) => ({ name, code })),
);

describe("the install steps in the manual", function () {
  this.timeout(INSTALL_MS);

  it("cover the three packages", () => {
    const folders = installs.flatMap(({ code }) => /(?<=npm pack \.\.\/argwise\/).*/.exec(code) ?? []);
    assert.deepEqual([...new Set(folders)].sort(), ["eslint-plugin", "runtime", "server"]);
  });

  for (const { name, code } of installs) {
    it(`work as ${name} gives them`, () => {
      // Otherwise this test would install whatever a stranger publishes under our names.
      assert.doesNotMatch(code, /^npm install.* (eslint-plugin-)?argwise/m);
      const { path } = project({ argwise: link(ROOT), "app/package.json": { private: true }, "app/src/cli.ts": SOUND });
      output(path("app"), "sh", "-ec", code);
      assert.match(output(path("app"), "npm", "ls"), /argwise/);
    });
  }
});
