import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import manifest from "../../client/package.json" with { type: "json" };
import { configuration } from "../../client/settings.js";
import { readSettings } from "../../server/src/lsp/settings.js";
import { startEditor, stopEditors } from "./support/editor.js";
import { ROOT } from "./support/project.js";

const properties = configuration.flatMap((section) => Object.entries(section.properties));

describe("the extension's manifest", () => {
  afterEach(stopEditors);

  it("has the settings that `npm run settings -w client` writes", () => {
    assert.deepEqual(manifest.contributes.configuration, configuration);
  });

  it("has the server's defaults", () => {
    const defaults = Object.fromEntries(properties.map(([name, each]) => [name.replace("argwise.", ""), each.default]));
    assert.deepEqual(readSettings([defaults], assert.fail), readSettings([], assert.fail));
  });

  it("lists each of the server's commands", async () => {
    const { commands } = (await startEditor()).capabilities.executeCommandProvider;
    const forUsers = commands.filter((command) => command !== "argwise.startRename");
    const listed = manifest.contributes.commands.map(({ command }) => command);
    assert.deepEqual(
      listed.sort(),
      [...forUsers, "argwise.openManual", "argwise.restart", "argwise.showCommands"].sort(),
    );
  });

  it("has no command or setting that docs/editors.md leaves out", () => {
    const page = readFileSync(join(ROOT, "docs/editors.md"), "utf8");
    const settings = properties.map(([name]) => name.replace(/^argwise\.rules\..*/, "argwise.rules.<rule>"));
    const names = [...settings, ...manifest.contributes.commands.map(({ command }) => command)];
    assert.deepEqual(
      names.filter((name) => !page.includes(`\`${name}\``)),
      [],
    );
  });
});
