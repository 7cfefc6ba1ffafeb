// Retakes the pictures in docs/images, from the packaged extension in a real VS Code.
import { join } from "node:path";
import type { Page } from "playwright-core";
import { ROOT } from "../server/support/project.js";
import { clickLens, hoverOver, line, openQuickFixes, pointAt, promptRow, until } from "./screen.js";
import { withVSCode, type Workbench } from "./vscode.js";

const RESIZE = `import { choice, command, flag, integer, option, rest } from "argwise";

export class Resize {
  static command = command({
    name: "resize",
    summary: "Resize images.",
    examples: ["resize -w 800 a.png"],
  });

  dryRun = flag({ short: "n", help: "Write nothing" });
  maxWidth = option({
    short: "w",
    type: integer({ min: 1 }),
    valueName: "px",
    required: true,
    help: "The widest result",
  });
  format = option({
    type: choice("png", "jpeg"),
    default: "png",
    env: "RESIZE_FORMAT",
    help: "What to write",
  });
  files = rest({ min: 1, help: "The images" });
}
`;

const SERVE = `import { flag, integer, option, rest } from "argwise";

export class Serve {
  port = option({ short: "p", type: integer() });
  prettyLog = flag({ short: "p" });
  folders = rest();
}
`;

const SETTINGS = {
  "breadcrumbs.enabled": false,
  "editor.bracketPairColorization.enabled": false,
  "editor.lightbulb.enabled": "off",
  "editor.matchBrackets": "never",
  "editor.fontFamily": "DejaVu Sans Mono",
  "editor.fontSize": 13,
  "editor.hover.above": false,
  "editor.minimap.enabled": false,
  "editor.occurrencesHighlight": "off",
  "editor.cursorBlinking": "solid",
  "window.commandCenter": false,
  "workbench.activityBar.location": "hidden",
  "workbench.colorTheme": "Dark Modern",
};

async function shoot(page: Page, name: string, height: number, withTitleBar = false) {
  const editors = (await page.locator(".part.editor").boundingBox())!;
  const y = withTitleBar ? 0 : editors.y;
  const clip = { x: editors.x, y, width: editors.width, height };
  await page.screenshot({ path: join(ROOT, `docs/images/${name}.png`), clip, animations: "disabled" });
  console.log(`docs/images/${name}.png`);
}

async function open({ page, folder, load }: Workbench, name: string, shows: string) {
  await load({ openFile: join(folder, name) });
  await line(page, shows).waitFor();
  await page.keyboard.press("Control+B");
  await page.locator(".part.sidebar").waitFor({ state: "hidden" });
}

async function assists(workbench: Workbench) {
  const { page } = workbench;
  await open(workbench, "resize.ts", "--dry-run");
  await clickLens(page, "Preview help", line(page, "Usage: resize"));
  await page.mouse.move(0, 0);
  await shoot(page, "preview", 520);
  await page.locator(".tab", { hasText: "--help" }).click({ button: "middle" });

  await page.setViewportSize({ width: 820, height: 700 });
  await hoverOver(page, line(page, "--format"), "format", "Variable");
  await shoot(page, "hover", 530);
  await page.mouse.move(0, 0);

  await clickLens(page, "Try a command line", promptRow(page, /dryRun/));
  await page.keyboard.type("-nw 800 a.png b.png");
  await promptRow(page, /b\.png/).waitFor();
  await shoot(page, "try", 340, true);
  await page.keyboard.press("Escape");

  await page.mouse.click(...(await pointAt(line(page, "examples"), "a.png")));
  await page.keyboard.press("End");
  for (const key of [...Array(3).fill("ArrowLeft"), "Space", "-", "-"]) await page.keyboard.press(key);
  await until(page.locator(".suggest-widget .monaco-list-row", { hasText: "--format" }), async () => {});
  await shoot(page, "completion", 300);
}

async function quickFix(workbench: Workbench) {
  const { page } = workbench;
  await open(workbench, "serve.ts", "--pretty-log");
  await page.keyboard.press("Control+Shift+M");
  await page.locator(".markers-panel .monaco-list-row", { hasText: "no-duplicate-names" }).waitFor();
  await openQuickFixes(page, line(page, "prettyLog"), '"p"');
  await shoot(page, "quick-fix", 385);
}

const setup = (files: Record<string, string>, width: number, height: number) => {
  return { files, install: true, settings: SETTINGS, screen: { viewport: { width, height }, deviceScaleFactor: 1.5 } };
};

await withVSCode({ ...setup({ "resize.ts": RESIZE }, 1400, 700), withTypes: true }, assists);
await withVSCode(setup({ "serve.ts": SERVE }, 1000, 445), quickFix);
