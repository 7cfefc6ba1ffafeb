import { build } from "esbuild";
import assert from "node:assert/strict";
import { join } from "node:path";
import { ROOT } from "../server/support/project.js";
import { PATIENCE } from "./eventually.js";
import { withVSCode } from "./vscode.js";

describe("the extension", () => {
  it("passes its suite in VS Code's extension host", async () => {
    // VS Code gives the `vscode` module only to files inside the extension's folder.
    const suite = join(ROOT, "client/.cache/suite.cjs");
    const entryPoints = [join(import.meta.dirname, "host/run.ts")];
    await build({ entryPoints, outfile: suite, bundle: true, platform: "node", external: ["vscode", "mocha"] });

    await withVSCode({ files: { "package.json": "{}" } }, async ({ page, load }) => {
      let exit;
      const exited = new Promise((resolve) => (exit = resolve));
      const silence = setTimeout(exit, 2 * PATIENCE, "no word from the extension host").unref();
      await page.exposeFunction("codeAutomationExit", exit);
      await page.exposeFunction("codeAutomationLog", (_level, parts) => {
        const line = parts.join(" ");
        if (!line.startsWith("mocha|")) return;
        silence.refresh();
        console.log(line.slice("mocha|".length).replace(/^/gm, "    "));
      });
      await load({ extensionDevelopmentPath: join(ROOT, "client"), extensionTestsPath: suite });
      assert.equal(await exited, 0);
    });
  });
});
