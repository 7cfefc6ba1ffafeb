import { choice, command, directory, file, flag, option, positional, rest, subcommand } from "argwise";
import { completionScript } from "argwise/completion";
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { INSTALL_MS } from "../conda-forge.js";
import { Awkward, AWKWARD_NAMES, AWKWARD_WORDS, Vcs } from "../runtime/manual-programs.js";
import { openTerminal } from "./terminal.js";

class Copy {
  static command = command({ name: "win", syntax: "windows" });
  logLevel = option({ type: choice("debug", "quiet") });
  sources = rest({ min: 1, type: choice("one", "two") });
  target = positional({ type: directory() });
}

class Wrap {
  static command = command({ name: "wrap+", syntax: { preset: "getopt", interspersed: false } });
  signal = option({ type: choice("term", "kill") });
  words = rest({ type: file() });
}

class Serve {
  port = option({ type: choice(80, 443) });
  mode = positional({ type: choice("dev", "live") });
  level = positional({ type: choice(-10, 10) });
}

class Site {
  static command = command({ name: "site" });
  quiet = flag();
  action = subcommand({ serve: Serve, build: class {}, again: Site }, { default: "serve" });
}

const PROGRAMS = { vcs: Vcs, odd: Awkward, win: Copy, "wrap+": Wrap, site: Site };

/** What it shows, the keys, and the last word that the program then gets. */
const CASES = [
  ["a long option", "vcs --verb\t", "--verbose"],
  ["a negated flag", "vcs --no-\t", "--no-pager"],
  ["a built-in option", "vcs --vers\t", "--version"],
  ["a subcommand", "vcs com\t", "commit"],
  ["a subcommand after an option's value", "vcs -v --color never rem\t", "remote"],
  ["a nested subcommand", "vcs remote pr\t", "prune"],
  ["an alias", "vcs ups\t", "upstream"],
  ["an option under an alias", "vcs upstream add --mi\t", "--mirror"],
  ["an option of a lazy subcommand", "vcs bisect --fi\t", "--first-parent"],
  ["a subcommand after help", "vcs help remote pr\t", "prune"],
  ["a global option two levels down", "vcs remote add --color ne\t", "never"],
  ["no option of the parent that is not global", "vcs commit --pag\t", "--pag"],
  ["no subcommand as an option's value", "vcs --color com\t", "com"],
  ["no hidden option", "vcs commit --secr\t", "--secr"],
  ["no hidden subcommand", "vcs secr\t", "secr"],
  ["no subcommand after a hidden one", "vcs secretCommand com\t", "com"],
  ["an option where nothing else can stand", "vcs bisect \t-fi\t", "--first-parent"],
  ["the one directory, with nothing typed", "vcs commit --work-tree \t", /^sources\/?$/],
  ["the one directory, after a bare =", "vcs commit --work-tree=\t", /^--work-tree=sources\/?$/],
  ["a file and no option, with nothing typed", "vcs commit '' '*' \tnot\t", "notes one.txt"],
  ["the rest of a choice that has a colon", "odd --word=g:h\t", "--word=g:h:i"],
  ["a choice", "vcs commit --cleanup ve\t", "verbatim"],
  ["a choice after =", "vcs commit --cleanup=ve\t", "--cleanup=verbatim"],
  ["a choice after a bundle", "vcs commit -avc ve\t", "verbatim"],
  ["a positional after a bundle that holds its value", "vcs commit -acstrip not\t", "notes one.txt"],
  ["a positional after a joined value", "vcs commit --cleanup=strip not\t", "notes one.txt"],
  ["an optional value only after =", "vcs commit --sign=x\t", "--sign=x509"],
  ["no optional value in the next word", "vcs commit --sign x5\t", "x5"],
  ["a choice after a list's separator", "vcs commit --tags=fix,do\t", "--tags=fix,docs"],
  ["the second of two values", "vcs commit --range head ba\t", "base"],
  ["a positional after two values", "vcs commit --range=head base not\t", "notes one.txt"],
  ["any number of values", "vcs commit --notify mail mail ch\t", "chat"],
  ["an option after any number of values", "vcs commit --notify mail --ame\t", "--amend"],
  ["a file", "vcs commit -t not\t", "notes one.txt"],
  ["a file after =", "vcs commit --template=not\t", "--template=notes one.txt"],
  ["a file in a folder after =", "vcs commit --template=sources/\t", "--template=sources/main.c"],
  ["a file in a folder", "vcs commit sour\tm\t", "sources/main.c"],
  ["a file whose name has a space", "vcs commit notes\\ o\t", "notes one.txt"],
  ["a file within a quote", "vcs commit 'notes o\t", "notes one.txt"],
  ["a file under ~", "vcs commit ~/work/not\t", /^\/.*\/work\/notes one\.txt$/],
  ["a directory, and no file", "vcs commit --work-tree so\t", /^sources\/?$/],
  ["a directory after =", "vcs commit --work-tree=so\t", /^--work-tree=sources\/?$/],
  ["no file for a number", "vcs commit --depth not\t", "not"],
  ["each positional by its place", "vcs remote add --mirror push ss\tso\t", /^sources\/?$/],
  ["the words after --", "vcs commit x -- li\t", "lint"],
  ["no option after --", "vcs commit -- --ame\t", "--ame"],
  ["after a quoted word", "vcs 'commit' \"--cleanup\" ve\t", "verbatim"],
  ["in the middle of a line", "vcs com last\x1b[D\x1b[D\x1b[D\x1b[D\x1b[D\t", "last", "commit"],
  ["after another command", "true; A=1 vcs com\t", "commit"],
  ["a name after a slash", "win /log\t", "/log-level"],
  ["a value after a colon, in any letter case", "win /LOG-level:de\t", "/LOG-level:debug"],
  ["a value after another prefix", "win --log-level qu\t", "quiet"],
  ["a list's word, or the positional after it", "win one tw\tso\t", /^sources\/?$/, "two"],
  ["a value after an abbreviation", "wrap+ --sig ki\t", "kill"],
  ["no option once a positional ended them", "wrap+ x --sig\t", "--sig"],
  ["an option of the default subcommand", "site --quiet --po\t44\t", "443", "--port"],
  ["a positional of the default subcommand", "site li\t-1\t", "-10", "live"],
  ["a command that holds itself", "site again again again bu\t", "build"],
];

/** By title, the keys that differ in PowerShell. It has its own syntax, and puts no space after a completion. */
const POWERSHELL_KEYS = {
  "a file whose name has a space": "vcs commit notes` o\t",
  "each positional by its place": "vcs remote add --mirror push ss\t so\t",
  "after another command": "$a = 1; vcs com\t",
  "a list's word, or the positional after it": "win one tw\t so\t",
  "an option of the default subcommand": "site --quiet --po\t 44\t",
  "a positional of the default subcommand": "site li\t -1\t",
};

const POWERSHELL_CASES = [
  ["a choice after two separators", "vcs commit --tags fix,fix,do\t", "fix,fix,docs"],
  ["a choice after a separator, within a quote", "vcs commit '--tags=fix,do\t", "--tags=fix,docs"],
  ["an option after a list", "vcs commit --tags fix,docs --ame\t", "--amend"],
  ["a value after a dash and a colon", "win -log-level:de\t", "-log-level:debug"],
  ["a positional after a value that a colon joins", "win -log-level:debug on\t", "one"],
  ["a file under a variable", "vcs commit $HOME/work/not\t", /^\/.*\/work\/notes one\.txt$/],
  ["no file that would need quotes after a comma", "vcs commit pair,\t", "pair,plain"],
];

/** Ctrl+O, which opens PowerShell's menu here. The menu shows the help of one entry at a time, and takes that entry. */
const MENU = "\x0f";

const FILES = ["notes one.txt", "sources/main.c", "solo.txt", "pair,plain", "pair,with space"];

for (const shell of ["bash", "zsh", "fish", "powershell"]) {
  const isPowerShell = shell === "powershell";
  const load = (name) => (isPowerShell ? `Get-Content ~/${name} | Out-String | Invoke-Expression` : `source ~/${name}`);

  describe(`Tab in ${shell}`, () => {
    let terminal;
    before(async function () {
      this.timeout(INSTALL_MS);
      const files = Object.fromEntries(FILES.map((name) => [`work/${name}`, ""]));
      for (const [name, Class] of Object.entries(PROGRAMS)) files[name] = await completionScript(Class, shell);
      const programs = Object.keys(PROGRAMS);
      terminal = await openTerminal(shell, { files, programs, setup: programs.map(load).join("\n") });
    });
    after(() => terminal?.close());

    const press = async (keys, awaited) => {
      const { words, screen } = await terminal.type(keys, awaited, keys.includes(MENU) ? " \r" : "\r");
      assert.doesNotMatch(terminal.opening + screen, /_argwise|error|not found|\(line \d/i);
      assert.equal(existsSync(join(terminal.home, "work/ran")), false);
      return words;
    };

    for (const [title, keys, last, previous] of isPowerShell ? [...CASES, ...POWERSHELL_CASES] : CASES) {
      it(`completes ${title}`, async () => {
        const words = await press((isPowerShell && POWERSHELL_KEYS[title]) || keys);
        (last instanceof RegExp ? assert.match : assert.equal)(words.at(-1), last);
        if (previous) assert.equal(words.at(-2), previous);
      });
    }

    for (const start of ["--word ", "--word=", "--word '", '--word "']) {
      it(`keeps each choice as text after ${start}`, async () => {
        for (const word of AWKWARD_WORDS) {
          const expected = start.endsWith("=") ? [start + word] : ["--word", word];
          assert.deepEqual(await press(`odd ${start}${word[0]}\t`), expected);
        }
      });
    }

    it("keeps names as text, and knows them again", async () => {
      for (const name of AWKWARD_NAMES) {
        // After an escaped backtick, bash calls no completion function at all.
        const goesOn = shell !== "bash" || !name.includes("`");
        const tab = isPowerShell ? "\t " : "\t";
        assert.deepEqual(await press(`odd --${name[0]}${tab}${goesOn ? "g\t" : "g:h:i"}`), [`--${name}`, "g:h:i"]);
        assert.deepEqual(await press(`odd ${name[0]}${tab}${goesOn ? "--inn\t" : "--inner"}`), [name, "--inner"]);
      }
    });

    it("lists what could follow, with its help where the shell shows any", async () => {
      const keys = { bash: "\t\t", powershell: `${MENU}\x1b[C` }[shell] ?? "\t";
      const listing = shell === "bash" ? /--verbose +--version/ : /Explain each step.*Show the version/s;
      assert.deepEqual(await press(`vcs --ver${keys}`, listing), [isPowerShell ? "--version" : "--ver"]);
    });

    if (shell !== "bash") {
      it("shows help as it was written", async () => {
        const help = /It's "quoted" \$\(touch ran\) `touch ran` \(touch ran\) \[a\]: b \\fBc\\ %F\{red\}/;
        const [keys, word] = isPowerShell ? [MENU, "--word"] : ["\t", "--"];
        assert.deepEqual(await press(`odd --${keys}`, help), [word]);
      });
    }
  });
}

describe("A completion script in the shell's own folder", () => {
  for (const [shell, path] of [
    ["zsh", "functions/_vcs"],
    ["fish", ".config/fish/completions/vcs.fish"],
  ]) {
    it(`works in ${shell} from the first Tab on`, async () => {
      const files = { [path]: await completionScript(Vcs, shell) };
      const terminal = await openTerminal(shell, { files, programs: ["vcs"], setup: "" });
      try {
        assert.deepEqual((await terminal.type("vcs com\t--ame\t")).words, ["commit", "--amend"]);
      } finally {
        await terminal.close();
      }
    });
  }
});
