import {
  choice,
  command,
  DeclarationError,
  flag,
  lazy,
  option,
  parse,
  parseAsync,
  positional,
  subcommand,
} from "argwise";
import { completionScript } from "argwise/completion";
import { fr } from "argwise/locales/fr";
import assert from "node:assert/strict";
import { captured } from "./support/running.ts";
import { Awkward, AWKWARD_WORDS, Vcs } from "./manual-programs.js";

// test/system presses Tab in the real shells.
describe("completionScript", () => {
  for (const shell of ["bash", "zsh", "fish", "powershell"]) {
    it(`for ${shell} holds nested and lazy subcommands, aliases and choices, and nothing hidden`, async () => {
      const script = await completionScript(Vcs, shell);
      for (const word of ["--verbose", "--no-pager", "upstream", "prune", "--mirror", "--first-parent", "verbatim"])
        assert.ok(script.includes(word), word);
      assert.doesNotMatch(script, /secret|deeper/i);
    });

    it(`for ${shell} leaves out a choice with a line end`, async () => {
      assert.doesNotMatch(await completionScript(Awkward, shell), /z(\n|\\n)touch/);
    });
  }

  it("for PowerShell is ASCII, with an author's text only in one literal of JSON", async () => {
    const script = await completionScript(Awkward, "powershell");
    const [line, literal] = /^ *\$data = ConvertFrom-Json '((?:[^'\n]|'')*)'$/m.exec(script);
    const { offers } = JSON.parse(literal.replaceAll("''", "'"));
    const words = offers.flatMap((offer) => offer.words.map(({ name }) => name));
    for (const word of AWKWARD_WORDS) assert.ok(words.includes(word), word);
    assert.doesNotMatch(script.replace(line, ""), /touch/);
    assert.match(script, /^[\n -~]*$/);
  });

  it("leaves out the choices of a hidden positional", async () => {
    class Tool {
      static command = command({ name: "tool" });
      mode = positional({ type: choice("secret"), hidden: true, required: false });
    }
    assert.doesNotMatch(await completionScript(Tool, "bash"), /secret/);
  });

  it("describes the built-in options in the program's language", async () => {
    class Tool {
      static command = command({ name: "tool", messages: fr });
    }
    assert.match(await completionScript(Tool, "zsh"), /Afficher cette aide/);
  });

  it("completes another name when it is given one", async () => {
    assert.match(await completionScript(Vcs, "bash", { name: "v" }), /^complete -F \w+ -- 'v'$/m);
  });

  it("gives programs with like names functions of their own", async () => {
    const functionOf = async (name) => /complete -F (\w+)/.exec(await completionScript(Vcs, "bash", { name }))[1];
    assert.notEqual(await functionOf("a-b"), await functionOf("a_b"));
  });

  it("refuses an unknown shell, and lists the known ones", async () => {
    for (const shell of ["csh", "constructor", undefined])
      await assert.rejects(completionScript(Vcs, shell), /^RangeError.*bash, zsh, fish, powershell/);
  });

  it("refuses a name that is not one word", async () => {
    for (const name of ["", "git vcs", "vcs\ntouch ran", "-v"])
      await assert.rejects(completionScript(Vcs, "zsh", { name }), /^RangeError: A shell cannot complete/);
  });

  it("refuses a faulty class", async () => {
    class Tool {
      all = flag({ short: "a" });
      author = option({ short: "a" });
    }
    await assert.rejects(completionScript(Tool, "bash"), DeclarationError);
  });
});

// Users keep the scripts, so these arguments and answers must not change.
describe("a script's request for completions", () => {
  class Push {
    branch = positional({
      complete: async (prefix) => [`${prefix}1`, { value: "a b", help: "One\nline" }, "no\nline end", ""],
    });
    run = assert.fail;
  }
  class Tool {
    token = option({ required: true, complete: () => new Set(["t"]) });
    action = subcommand({ push: lazy(async () => Push) });
  }
  const request = (field, prefix = "") => ["--argwise-complete", field, prefix];

  it("is answered by run, with no handler and no check of required fields", async () => {
    const stdout = "argwise:-x1\t\nargwise:a b\tOne line\n";
    assert.deepEqual(await captured(Tool, request("push branch", "-x")), { code: 0, stdout, stderr: "" });
  });

  it("is answered as help by the functions that give a result", async () => {
    assert.deepEqual(await parseAsync(Tool, request("token")), { kind: "help", text: "argwise:t\t", path: [] });
    assert.throws(() => parse(Push, request("branch")), /`complete` function returned a promise/);
  });

  it("gets nothing for a field that is gone", async () => {
    for (const argv of [request("push gone"), request("gone token"), ["--argwise-complete"]])
      assert.deepEqual(await captured(Tool, argv), { code: 0, stdout: "\n", stderr: "" });
  });
});
