import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { COMMANDER, fenced, manifest, MILL } from "../server/support/programs.js";
import { eventually } from "./eventually.js";
import {
  expandRow,
  hoverOver,
  line,
  openCommandsView,
  openQuickFixes,
  pointAt,
  renameSymbol,
  treeRow,
  until,
} from "./screen.js";
import { withVSCode } from "./vscode.js";

const TYPED = {
  "package.json": manifest({ argwise: "*" }),
  "tsconfig.json": JSON.stringify({ compilerOptions: { module: "nodenext", strict: true } }),
  "cli.ts": `import { flag, parseOrExit } from "argwise";
export class Mill {
  dryRun = flag();
  force = flag({ conflicts: ["dryRun"] });
}
const parsed = parseOrExit(Mill);
console.log(parsed.dryRun, parsed.force);
`,
  // No parsed value comes here, so only TypeScript knows of this read.
  "describe.ts": `import type { Mill } from "./cli.js";\nexport const describe = (mill: Mill) => mill.dryRun;\n`,
  "README.md": fenced("mill --dry-run"),
};

describe("the packaged extension, on a whole program", () => {
  it("renames an option together with TypeScript, keeps the old flag, and leaves other symbols to TypeScript", async () => {
    await withVSCode({ files: TYPED, install: true, withTypes: true }, async ({ page, folder, load }) => {
      const saved = (name) => readFileSync(join(folder, name), "utf8");
      await load({ openFile: join(folder, "cli.ts") });
      await line(page, "--dry-run").waitFor();
      // TypeScript answers for the whole project only once it has loaded it.
      await hoverOver(page, line(page, "const parsed"), "parsed", "const parsed: Mill");

      await renameSymbol(page, line(page, "const parsed"), "parsed", "parsed", "options");
      await line(page, "console.log(options.dryRun, options.force)").waitFor();

      await renameSymbol(page, line(page, "= flag();"), "dryRun", "dryRun", "checkOnly");
      await page.locator(".notification-toast .monaco-button", { hasText: "Keep --dry-run as an alias" }).click();
      await line(page, 'aliases: ["dry-run"]').waitFor();
      const expected = TYPED["cli.ts"]
        .replaceAll("parsed", "options")
        .replaceAll("dryRun", "checkOnly")
        .replace("flag()", 'flag({ aliases: ["dry-run"] })');
      await eventually(async () => {
        await line(page, "export class").click();
        await page.keyboard.press("Control+S");
        assert.equal(saved("cli.ts"), expected);
      });
      await eventually(() => assert.equal(saved("README.md"), fenced("mill --check-only")));
      await eventually(() => assert.equal(saved("describe.ts"), TYPED["describe.ts"].replace("dryRun", "checkOnly")));
    });
  });

  it("renames a commander flag together with the interface that describes its value", async () => {
    const cli = `import { program } from "commander";
interface Options {
  meshSize: string;
}
const fallback: Options = { meshSize: "3" };
program.option("--mesh-size <n>").action((options: Options) => options.meshSize);
program.parse();
`;
    await withVSCode(
      { files: { ...MILL, "cli.ts": cli }, install: true, withTypes: true },
      async ({ page, folder, load }) => {
        await load({ openFile: join(folder, "cli.ts") });
        await page.locator(".codelens-decoration a", { hasText: "Preview help" }).waitFor();
        await hoverOver(page, line(page, "const fallback"), "fallback", "const fallback: Options");
        await renameSymbol(page, line(page, "program.option"), "size", "mesh-size", "width");
        for (const text of ["width: string", '{ width: "3" }', '"--width <n>"', "options.width"])
          await line(page, text).waitFor();
      },
    );
  });

  it("flags and fixes a line in Markdown, and goes from there to the declaration", async () => {
    const files = { ...MILL, "README.md": fenced("mill grind rye --mesh-sise 3") };
    await withVSCode({ files, install: true }, async ({ page, folder, load }) => {
      await load({ openFile: join(folder, "README.md") });
      const squiggle = page.locator(".editor-instance .squiggly-warning");
      await squiggle.waitFor();
      await openQuickFixes(page, line(page, "mill grind"), "sise");
      await page.keyboard.press("Enter");
      await line(page, "--mesh-size 3").waitFor();
      await squiggle.waitFor({ state: "detached" });

      await hoverOver(page, line(page, "mill grind"), "size", "How fine");
      await until(line(page, '"--mesh-size <n>"'), async () => {
        await page.mouse.click(...(await pointAt(line(page, "mill grind"), "size")));
        await page.keyboard.press("F12");
      });
    });
  });

  it("shows the program's tree and what was read, and goes to a declaration on a click", async () => {
    const cli = COMMANDER.replace("program.parse", "program.addCommand(bake);\nprogram.parse").replace(
      "\n",
      '\nimport { bake } from "./gone.js";\n',
    );
    await withVSCode({ files: { ...MILL, "cli.ts": cli }, install: true }, async ({ page, folder, load }) => {
      await load({ openFile: join(folder, "cli.ts") });
      const status = page.locator(".statusbar-item", { hasText: "commander: 3 commands, 4 options" });
      const unfollowed = page.locator(".quick-input-list .monaco-list-row", {
        hasText: '"./gone.js" could not be followed',
      });
      await until(unfollowed, () => status.click());
      await page.keyboard.press("Escape");

      await openCommandsView(page, "grind");
      await treeRow(page, "could not be read").waitFor();
      await expandRow(page, "grind", "--mesh-size");
      await until(page.locator(".statusbar-item", { hasText: /Ln 7, .*11 selected/ }), () =>
        treeRow(page, "--mesh-size").click(),
      );

      await page.mouse.dblclick(...(await pointAt(line(page, '"sift"'), "sift")));
      await page.keyboard.type("sieve");
      await treeRow(page, "sieve").waitFor();
    });
  });

  it("opens the rename prompt from a fix that needs a new name", async () => {
    const cli = `import { flag } from "argwise";\nexport class Mill {\n  check = flag({ long: "dry-run" });\n  dryRun = flag();\n}\n`;
    await withVSCode({ files: { "cli.ts": cli }, install: true }, async ({ page, folder, load }) => {
      await load({ openFile: join(folder, "cli.ts") });
      const squiggle = page.locator(".editor-instance .squiggly-error");
      await squiggle.waitFor();
      await openQuickFixes(page, line(page, "= flag();"), "dryRun");
      await page.locator(".action-widget .monaco-list-row", { hasText: "Choose another name" }).click({ force: true });
      const box = page.locator(".rename-box input:visible");
      await box.fill("relay");
      await box.press("Enter");
      await line(page, "relay = flag").waitFor();
      await squiggle.waitFor({ state: "detached" });
    });
  });
});
