import { completionScript } from "argwise/completion";
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { INSTALL_MS } from "../conda-forge.js";
import { AWKWARD_WORDS } from "../runtime/manual-programs.js";
import { openTerminal } from "./terminal.js";

const HELP = `It's "quoted" $(touch ran) [a]: b`;

const CLASSES = `
  import { choice, command, lazy, list, map, option, positional, run, subcommand } from ${JSON.stringify(import.meta.resolve("argwise"))};
  class Push {
    branch = positional({ complete: async () => ["main", "feature/one"] });
  }
  class Serve {
    host = option({ type: choice("local", "any"), implicit: "any", takesNext: true });
    mode = positional({ type: choice("dev", "live") });
  }
  export class Tool {
    static command = command({ name: "dyn" });
    profile = option({ global: true, complete: () => ["work", { value: "home", help: ${JSON.stringify(HELP)} }, "hobby"] });
    echo = option({ complete: (prefix) => [prefix + "-end"] });
    odd = option({ complete: () => [...${JSON.stringify(AWKWARD_WORDS)}, "z\\ntouch ran"] });
    tags = list({ separator: ",", complete: (prefix) => ["docs", "fix"].filter((tag) => tag.startsWith(prefix)) });
    set = map({ complete: () => ["color=auto"] });
    broken = option({ complete() { throw new Error("An error"); } });
    action = subcommand({ push: lazy(async () => Push), serve: Serve });
  }`;
const PROGRAM = `${CLASSES} console.log("banner"); await run(Tool);`;

/** What it shows, the keys, and the last word that the program then gets. */
const CASES = [
  ["an option's value", "dyn --profile wo\t", "work"],
  ["a value after =", "dyn --profile=wo\t", "--profile=work"],
  ["a global option under a subcommand", "dyn push --profile wo\t", "work"],
  ["an async one, for a lazy subcommand's positional", "dyn push fe\t", "feature/one"],
  ["from what has been typed", "dyn --echo ab\t", "ab-end"],
  ["from nothing typed", "dyn --set \t", "color=auto"],
  ["from typed text that looks like code", "dyn --echo '$(touch ran);\t", "$(touch ran);-end"],
  ["after a list's separator", "dyn --tags=fix,do\t", "--tags=fix,docs"],
  ["for a program that is called by its path", "../bin/dyn --profile wo\t", "work"],
  ["nothing else that the program prints", "dyn --profile ban\t", "ban"],
  ["no file beside them", "dyn --profile not\t", "not"],
  ["nothing when the function throws", "dyn --broken x\t", "x"],
  ["no value with a line end", "dyn --odd z\t", "z"],
  ["an optional value in the next word", "dyn serve --host lo\t", "local"],
  ["a positional after an optional value", "dyn serve --host any li\t", "live"],
];

for (const shell of ["bash", "zsh", "fish", "powershell"]) {
  describe(`Computed completions in ${shell}`, () => {
    let terminal;
    before(async function () {
      this.timeout(INSTALL_MS);
      const { Tool } = await import(`data:text/javascript,${encodeURIComponent(CLASSES)}`);
      const files = { script: await completionScript(Tool, shell), "dyn.mjs": PROGRAM, "work/notes.txt": "" };
      const setup =
        shell === "powershell" ? "Get-Content ~/script | Out-String | Invoke-Expression" : "source ~/script";
      terminal = await openTerminal(shell, { files, programs: ["dyn"], setup });
    });
    after(() => terminal?.close());

    const press = async (...args) => {
      const { words, screen } = await terminal.type(...args);
      assert.doesNotMatch(terminal.opening + screen, /argwise[_:]|error|not found|\(line \d/i);
      assert.equal(existsSync(join(terminal.home, "work/ran")), false);
      return words;
    };

    for (const [title, keys, last] of CASES) {
      it(`completes ${title}`, async () => assert.equal((await press(keys)).at(-1), last));
    }

    for (const start of ["--odd ", '--odd "']) {
      it(`keeps each value as text after ${start}`, async function () {
        this.timeout(INSTALL_MS);
        for (const word of AWKWARD_WORDS) assert.deepEqual(await press(`dyn ${start}${word[0]}\t`), ["--odd", word]);
      });
    }

    if (shell !== "bash") {
      it("shows a value's help as it was written", async () => {
        const shown = /It's "quoted" \$\(touch ran\) \[a\]: b/;
        // Ctrl+O opens PowerShell's menu, which shows the help of its first entry.
        const [keys, enter] = shell === "powershell" ? ["\x0f", " \r"] : ["\t", "\r"];
        assert.equal((await press(`dyn --profile ho${keys}`, shown, enter))[0], "--profile");
      });
    }
  });
}
