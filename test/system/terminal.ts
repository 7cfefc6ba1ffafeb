import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { powerShell, POWERSHELL_ENV } from "./powershell.js";

const PROMPT = "READY>";
const RAN = "PROGRAM-RAN";
const PATIENCE_MS = 50_000;

/** Each shell's start-up file, and the command that starts it with just that. */
const SHELLS = {
  bash: { file: ".bashrc", text: `PS1='${PROMPT}'`, command: "bash --noprofile --rcfile ~/.bashrc -i" },
  zsh: {
    file: ".zshrc",
    text: `PS1='${PROMPT}'; fpath=(~/functions $fpath); autoload -U compinit; compinit -u -D`,
    command: "zsh --no-globalrcs -i",
  },
  fish: {
    file: ".config/fish/config.fish",
    text: `function fish_prompt; printf '${PROMPT}'; end; set -g fish_autosuggestion_enabled 0`,
    command: "fish -i",
  },
  powershell: {
    file: ".config/powershell/profile.ps1",
    // Only the menu shows help, and on Linux no key opens it.
    text: `function prompt { '${PROMPT}' }
      Set-PSReadLineOption -PredictionSource None
      Set-PSReadLineKeyHandler Ctrl+o MenuComplete`,
    command: '"$PWSH" -NoLogo',
    env: () => ({ ...POWERSHELL_ENV, PWSH: powerShell() }),
  },
};

/**
 * An interactive shell on a pseudo-terminal, in a new home folder with `files` in it. Each of `programs` is a command
 * that records its arguments, or passes a request for completions to `~/NAME.mjs`. It starts in `~/work`, after running `setup`.
 */
export async function openTerminal(shell, { files, programs, setup }) {
  const home = mkdtempSync(join(tmpdir(), "argwise-terminal-"));
  const { file, text, command, env } = SHELLS[shell];
  const recorder = `#!/bin/sh
if [ "$1" = --argwise-complete ]; then exec '${process.execPath}' "$HOME/\${0##*/}.mjs" "$@"; fi
for word; do printf '%s\\0' "$word"; done > "$HOME/arguments"
echo ${RAN}
`;
  const contents = {
    ...files,
    ...Object.fromEntries(programs.map((name) => [`bin/${name}`, recorder])),
    [file]: `${text}\n${setup}\n`,
    // Without this folder, fish starts a background job that reads every man page.
    ".local/share/fish/generated_completions/.keep": "",
    "work/.keep": "",
  };
  for (const [path, content] of Object.entries(contents)) {
    mkdirSync(dirname(join(home, path)), { recursive: true });
    writeFileSync(join(home, path), content, { mode: 0o755 });
  }
  const child = spawn("script", ["-qec", `stty cols 200 rows 100; exec ${command}`, "/dev/null"], {
    cwd: join(home, "work"),
    env: {
      HOME: home,
      PATH: `${home}/bin:/usr/bin:/bin`,
      SHELL: "/bin/sh",
      TERM: "xterm",
      LANG: "C.UTF-8",
      ...env?.(),
    },
  });
  const closed = once(child, "close");
  let screen = "";
  let onOutput = () => {};
  child.stdout.setEncoding("utf8").on("data", (text) => {
    screen += text;
    // PowerShell waits to be told where the cursor is.
    child.stdin.write("\x1b[1;1R".repeat(text.split("\x1b[6n").length - 1));
    onOutput();
  });
  const shown = (pattern) =>
    new Promise((resolve, reject) => {
      const fail = () => reject(new Error(`${shell} never showed ${pattern}, only ${JSON.stringify(screen)}`));
      const timer = setTimeout(fail, PATIENCE_MS).unref();
      closed.then(fail, reject);
      onOutput = () => {
        if (!pattern.test(screen)) return;
        clearTimeout(timer);
        resolve(screen);
      };
      onOutput();
    });
  const opening = await shown(new RegExp(PROMPT));

  return {
    home,
    /** What the shell printed while it started. */
    opening,
    /** Types keys, then Enter once `awaited` is on the screen. Gives the program's arguments, and all that was shown. */
    async type(keys, awaited = /^/, enter = "\r") {
      screen = "";
      child.stdin.write(keys);
      await shown(awaited);
      child.stdin.write(enter);
      await shown(new RegExp(`${RAN}.*${PROMPT}`, "s"));
      return { words: readFileSync(join(home, "arguments"), "utf8").split("\0").slice(0, -1), screen };
    },
    async close() {
      child.kill();
      await closed;
      rmSync(home, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}
