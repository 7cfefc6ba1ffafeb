// Retakes the pictures in docs/images, from the packaged extension in a real VS Code.
import { join } from "node:path";
import type { Page } from "playwright-core";
import { ROOT } from "../server/support/project.js";
import {
  clickLens,
  expandRow,
  hoverOver,
  line,
  openCommandsView,
  openQuickFixes,
  pointAt,
  promptRow,
  renameSymbol,
  treeRow,
  until,
} from "./screen.js";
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

const SYNC = `import { Option, program } from "commander";

program
  .command("push <folder>")
  .description("Upload a folder")
  .option("--no-mirror", "Keep files that were deleted here")
  .option("--dry-run", "Upload nothing")
  .action((folder, opts) => {
    if (!opts.noMirror) deleteRemoteFiles(folder, opts.dryRun);
  });

program
  .command("log")
  .description("List earlier uploads")
  .addOption(new Option("--format <kind>", "What to print").choices(["text", "json"]))
  .action((opts) => printLog(opts.format));

program.parse();
`;

const SYNC_FILES = {
  "package.json": JSON.stringify({
    name: "backup",
    type: "module",
    bin: { backup: "cli.js" },
    dependencies: { commander: "^14" },
  }),
  "cli.js": SYNC,
  "README.md": "# backup\n\nSee what an upload would do:\n\n```sh\nbackup push photos --dryrun\n```\n",
};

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
  await save(page, name, { x: editors.x, y, width: editors.width, height });
}

async function shootWindow(page: Page, name: string) {
  const { width, height } = page.viewportSize()!;
  const { y } = (await page.locator(".part.editor").boundingBox())!;
  await save(page, name, { x: 0, y, width, height: height - y });
}

async function save(page: Page, name: string, clip: { x: number; y: number; width: number; height: number }) {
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
  await hoverOver(page, line(page, "format = option"), "format", "Variable");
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

async function undeclaredRead(workbench: Workbench) {
  const { page } = workbench;
  await open(workbench, "cli.js", ".mirror");
  await hoverOver(page, line(page, "noMirror"), "noMirror", "no-undeclared-read");
  await page.locator(".monaco-hover:visible", { hasText: "Quick Fix" }).waitFor();
  await shoot(page, "undeclared-read", 345);
}

async function wholeProgram({ page, folder, load }: Workbench) {
  await load({ openFile: join(folder, "README.md") });
  await hoverOver(page, line(page, "backup push"), "dryrun", "valid-invocations");
  await page.locator(".monaco-hover:visible", { hasText: "Quick Fix" }).waitFor();
  await shoot(page, "markdown", 245);
  await openQuickFixes(page, line(page, "backup push"), "dryrun");
  await page.keyboard.press("Enter");

  await openCommandsView(page, "push");
  for (const [command, option] of [
    ["push", "--dry-run"],
    ["log", "--format"],
  ])
    await expandRow(page, command, option);
  await until(page.locator(".statusbar-item", { hasText: "commander:" }), () => treeRow(page, "--dry-run").click());
  await page.mouse.move(0, 0);
  await shootWindow(page, "commands");

  await renameSymbol(page, line(page, '"--dry-run"'), "dry", "dry-run", "preview");
  await page.locator(".notification-toast .monaco-button", { hasText: "Keep --dry-run" }).waitFor();
  await treeRow(page, "--preview").waitFor();
  await shootWindow(page, "rename");
}

const setup = (files: Record<string, string>, width: number, height: number) => {
  return { files, install: true, settings: SETTINGS, screen: { viewport: { width, height }, deviceScaleFactor: 1.5 } };
};

const ONE_COMMAND = SYNC.slice(0, SYNC.lastIndexOf("\nprogram\n"));
const REPAIRED = SYNC.replace("!opts.noMirror", "opts.mirror");
const SCENES = {
  assists: () => withVSCode({ ...setup({ "resize.ts": RESIZE }, 1400, 700), withTypes: true }, assists),
  "quick-fix": () => withVSCode(setup({ "serve.ts": SERVE }, 1000, 445), quickFix),
  "undeclared-read": () => withVSCode(setup({ ...SYNC_FILES, "cli.js": ONE_COMMAND }, 860, 480), undeclaredRead),
  "whole-program": () => withVSCode(setup({ ...SYNC_FILES, "cli.js": REPAIRED }, 1180, 560), wholeProgram),
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SCENES);
for (const name of names) {
  if (!(name in SCENES)) throw new Error(`There is no scene ${name}. Choose from ${Object.keys(SCENES).join(", ")}.`);
  await SCENES[name as keyof typeof SCENES]();
}
