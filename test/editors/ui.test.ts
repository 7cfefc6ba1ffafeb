import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { source } from "../server/support/sources.js";
import { eventually } from "./eventually.js";
import { clickLens, hoverOver, line, openQuickFixes, promptRow } from "./screen.js";
import { withVSCode } from "./vscode.js";

const CLI = source(`export class Serve {
  static command = command({ name: "serve" });
  port = option({ short: "p", type: integer() });
  prettyLog = flag({ short: "p" });
}`);

describe("the packaged extension", () => {
  it("flags, fixes, previews and tries a command line, in a folder that is not trusted", async () => {
    await withVSCode({ files: { "cli.ts": CLI }, install: true, untrusted: true }, async ({ page, folder, load }) => {
      const path = join(folder, "cli.ts");
      await load({ openFile: path });
      await page.locator(".statusbar", { hasText: "Restricted Mode" }).waitFor();
      const squiggle = page.locator(".editor-instance .squiggly-error");
      await squiggle.waitFor();
      await line(page, "--pretty-log").waitFor();

      await openQuickFixes(page, line(page, "prettyLog"), '"p"');
      await page.keyboard.press("Enter");
      await squiggle.waitFor({ state: "detached" });
      await page.keyboard.press("Control+S");
      await eventually(() => assert.match(readFileSync(path, "utf8"), /prettyLog = flag\({ short: "[^p]" }\)/));

      await hoverOver(page, line(page, "class Serve"), "Serve", "Usage:");
      await page.keyboard.press("Escape");
      await page.mouse.move(0, 0);

      await clickLens(page, "Try a command line", promptRow(page, /prettyLog.*false/));
      await page.keyboard.type("-p 0x50");
      await promptRow(page, /port.*80/).waitFor();
      await page.keyboard.type(" --prety-log");
      await promptRow(page, /--prety-log.*--pretty-log/).waitFor();
      await page.keyboard.press("Escape");

      await clickLens(page, "Preview help", line(page, "Usage: serve"));
      await page.locator(".tab", { hasText: "serve --help" }).waitFor();
    });
  });

  it("opens a rule's page from a finding's link and from its quick fix", async () => {
    await withVSCode({ files: { "cli.ts": CLI }, install: true }, async ({ page, folder, load }) => {
      await load({ openFile: join(folder, "cli.ts") });
      await page.locator(".editor-instance .squiggly-error").waitFor();

      await hoverOver(page, line(page, "prettyLog"), '"p"', "no-duplicate-names");
      await page.locator(".monaco-hover a", { hasText: "no-duplicate-names" }).click();
      await line(page, "# no-duplicate-names").waitFor();

      // Rendered or as text, depending on whether this VS Code can start its Markdown extension.
      const tab = page.locator(".tab", { hasText: "no-duplicate-names.md" });
      await tab.click({ button: "middle" });
      await tab.waitFor({ state: "detached" });
      await openQuickFixes(page, line(page, "prettyLog"), '"p"');
      await page.locator(".action-widget .monaco-list-row", { hasText: "Explain argwise/" }).click({ force: true });
      await tab.waitFor();
    });
  });
});
