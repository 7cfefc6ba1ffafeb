// A real VS Code with a throw-away profile: code-server on loopback, shown in a headless Chromium.
import { execFileSync, spawn } from "node:child_process";
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { chromium, type Browser, type Page } from "playwright-core";
import { makeProject, ROOT, writeFiles } from "../server/support/project.js";
import { PATIENCE } from "./eventually.js";

const QUIET = {
  "chat.disableAIFeatures": true,
  "extensions.autoCheckUpdates": false,
  "extensions.ignoreRecommendations": true,
  "files.autoSave": "off",
  "git.enabled": false,
  "json.schemaDownload.enable": false,
  "npm.fetchOnlinePackageInfo": false,
  "remote.autoForwardPorts": false,
  "security.workspace.trust.startupPrompt": "never",
  "telemetry.telemetryLevel": "off",
  "typescript.disableAutomaticTypeAcquisition": true,
  "update.mode": "none",
  "workbench.enableExperiments": false,
  "workbench.secondarySideBar.defaultVisibility": "hidden",
  "workbench.startupEditor": "none",
};

const CHROMIUM_FLAGS = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-gpu",
  "--disable-quic",
  "--disable-sync",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
  "--no-first-run",
];

export interface Setup {
  files: Record<string, string>;
  /** Installs the packaged extension, as a user would. */
  install?: boolean;
  /** Runs TypeScript's own server too, with argwise in the project's node_modules. */
  withTypes?: boolean;
  /** Opens the folder in Restricted Mode. */
  untrusted?: boolean;
  settings?: object;
  screen?: Parameters<Browser["newPage"]>[0];
}

export interface Workbench {
  page: Page;
  folder: string;
  /** Loads the workbench. Each value is a path. */
  load(payload: Record<string, string>): Promise<void>;
}

export async function withVSCode(
  { files, install, withTypes, untrusted, settings, screen }: Setup,
  use: (workbench: Workbench) => Promise<void>,
) {
  const cache = process.env.ARGWISE_EDITORS;
  if (!cache) throw new Error("Run this with `npm run test:editors`, which installs VS Code.");
  const home = makeProject({ "data/User/settings.json": JSON.stringify({ ...QUIET, ...settings }) });
  const folder = join(home, "project");
  writeFiles(folder, files);
  for (const part of withTypes ? ["package.json", "dist"] : []) {
    cpSync(join(ROOT, "runtime", part), join(folder, "node_modules/argwise", part), { recursive: true });
  }

  const node = join(cache, "node/bin/node");
  const env = { PATH: process.env.PATH, HOME: home, TMPDIR: home, SHELL: "/bin/sh", EXTENSIONS_GALLERY: "{}" };
  const words = [
    join(cache, "code-server/out/node/entry.js"),
    ...["--user-data-dir", join(home, "data"), "--extensions-dir", join(home, "extensions")],
    ...["--disable-telemetry", "--disable-update-check"],
  ];
  if (install) execFileSync(node, [...words, "--install-extension", join(ROOT, "client/argwise.vsix")], { env });
  words.push("--bind-addr", "127.0.0.1:0", "--auth", "none", "--disable-proxy");
  if (!withTypes) words.push("--vscode-option", `builtin-extensions-dir=${languagesOnly(cache, home)}`);
  if (!untrusted) words.push("--disable-workspace-trust");
  // Without this, VS Code silently ignores `extensionTestsPath`.
  if (!install) words.push("--vscode-option", "enable-smoke-test-driver");

  // In a process group of its own, so that its extension host ends with it.
  const server = spawn(node, words, { env, detached: true, stdio: ["ignore", "pipe", "pipe"] });
  const stop = () => server.exitCode === null && process.kill(-server.pid!, "SIGKILL");
  process.once("exit", stop);
  let log = "";
  let browser: Browser | undefined;
  let page: Page | undefined;
  try {
    const host = await new Promise<string>((resolve, reject) => {
      for (const stream of [server.stdout, server.stderr]) {
        stream.on("data", (chunk) => {
          const address = /listening on http:\/\/(127\.0\.0\.1:\d+)/.exec((log += chunk))?.[1];
          if (address) resolve(address);
        });
      }
      server.on("exit", () => reject(new Error("code-server ended")));
      setTimeout(reject, PATIENCE, new Error("code-server did not start")).unref();
    });
    const executablePath = execFileSync("which", ["chromium"], { encoding: "utf8" }).trim();
    browser = await chromium.launch({ executablePath, args: CHROMIUM_FLAGS });
    page = await browser.newPage({ viewport: { width: 1280, height: 800 }, ...screen });
    page.setDefaultTimeout(PATIENCE);
    const load = async (paths: Record<string, string>) => {
      const payload = JSON.stringify(
        Object.entries(paths).map(([key, path]) => [key, `vscode-remote://${host}${path}`]),
      );
      await page!.goto(`http://${host}/?${new URLSearchParams({ folder, payload })}`);
    };
    await use({ page, folder, load });
  } catch (error) {
    mkdirSync(join(ROOT, ".cache"), { recursive: true });
    await page?.screenshot({ path: join(ROOT, ".cache/editor-failure.png") }).catch(() => {});
    console.error(`${log}\n${extensionLogs(home)}\nThe screen is in .cache/editor-failure.png.`);
    throw error;
  } finally {
    await browser?.close();
    process.off("exit", stop);
    stop();
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  }
}

/** VS Code waits for every provider before it shows anything, and TypeScript's can take a minute on a busy machine. */
function languagesOnly(cache: string, home: string) {
  const folder = join(home, "built-in");
  for (const name of ["javascript", "json", "markdown-basics", "theme-defaults", "typescript-basics"]) {
    cpSync(join(cache, "code-server/lib/vscode/extensions", name), join(folder, name), { recursive: true });
  }
  return folder;
}

/** What the extension host and our own output channel have logged. */
function extensionLogs(home: string) {
  const names = readdirSync(join(home, "data"), { recursive: true, encoding: "utf8" });
  return names
    .filter((name) => /(exthost|argwise)\.log$/.test(name))
    .map((name) => `${name}:\n${readFileSync(join(home, "data", name), "utf8")}`)
    .join("\n");
}
