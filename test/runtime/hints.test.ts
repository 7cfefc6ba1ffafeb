import { choice, command, flag, lazy, option, parseAsync, rest, splitCommandLine, subcommand } from "argwise";
import { OptionSet } from "argwise/option-set";
import assert from "node:assert/strict";
import { errorsOf, itParses, messagesOf, optionsOf } from "./support/parsing.ts";

describe("a suggestion", () => {
  const suggestionFor = (typed, long) =>
    errorsOf(
      class {
        it = flag({ long });
      },
      [`--${typed}`],
    )[0].suggestion;

  for (const pair of [
    "no-delete delete",
    "nodelete delete",
    "no-dleete delete",
    "insecure secure",
    "enable-cache disable-cache",
    "include exclude",
    "min-width max-width",
    "encrypt decrypt",
    "with-colors without-colors",
    "db-no-tls db-tls",
    "upload-limit download-limit",
  ]) {
    const [a, b] = pair.split(" ");
    it(`is not --${b} for --${a}, or the reverse`, () => {
      assert.deepEqual([suggestionFor(a, b), suggestionFor(b, a)], [undefined, undefined]);
    });
  }

  for (const [typed, long] of [
    ["delte", "delete"],
    ["no-colr", "no-color"],
    ["nocolor", "no-color"],
    ["inculde", "include"],
    ["ndoe", "node"],
    ["uninstal", "uninstall"],
    ["ouptut", "output"],
  ]) {
    it(`is --${long} for --${typed}`, () => assert.equal(suggestionFor(typed, long), `--${long}`));
  }

  it("is no opposite for a command, a choice, a config key or an OptionSet", () => {
    class Tool {
      recursive = option({ type: choice("enabled") });
      action = subcommand({ install: class {} });
    }
    const errors = errorsOf(Tool, "--recursive disabled uninstall", { config: { noRecursive: true } });
    assert.deepEqual(
      errors.map(({ suggestion }) => suggestion),
      [undefined, undefined, undefined],
    );
    const set = new OptionSet({ syntax: "default" }).add("delete", "", () => {});
    assert.throws(() => set.parse(["--no-delete"]), { message: "Unknown option --no-delete." });
  });
});

describe("a misspelled command with --help", () => {
  class Tool {
    action = subcommand({ commit: class {} });
  }
  it("is reported", () =>
    assert.deepEqual(messagesOf(Tool, "comit --help"), ['Unknown command "comit". Did you mean commit?']));
  itParses(Tool, [["commit --nope --help", "help"]]);
});

describe("an option before its subcommand", () => {
  class Get {
    output = option({ short: "o", required: true });
  }
  class Remote {
    action = subcommand({ get: Get });
  }
  class Tool {
    outputs = flag();
    action = subcommand({ get: Get, remote: Remote, list: class {} });
  }
  const hinted = (option) => [`Unknown option ${option}. It belongs after "get".`];

  it("is told where it belongs, and is not missed there", () => {
    for (const line of ["--output=x get", "--output x get", "--output x remote get"])
      assert.deepEqual(messagesOf(Tool, line), hinted("--output"));
    assert.deepEqual(messagesOf(Tool, "-ox get"), hinted("-o"));
  });

  it("is not sent to a subcommand that the user did not name", () => {
    assert.deepEqual(messagesOf(Tool, "-o x list"), ["Unknown option -o."]);
  });

  it("is told so for a lazy subcommand, and beside a default one", async () => {
    const { errors } = await parseAsync(
      class {
        action = subcommand({ get: lazy(async () => Get) });
      },
      ["-ox", "get"],
    );
    assert.deepEqual(
      errors.map(({ message }) => message),
      hinted("-o"),
    );
    class Defaulted {
      action = subcommand(
        {
          get: Get,
          find: class {
            words = rest();
          },
        },
        { default: "find" },
      );
    }
    assert.deepEqual(messagesOf(Defaulted, "-o x get"), hinted("-o"));
  });

  it("brings no English into a translation that lacks the hint", () => {
    class Translated extends Tool {
      static command = command({ messages: { usageHeading: "Aufruf:", unknownOption: "{option} ist unbekannt." } });
    }
    assert.deepEqual(messagesOf(Translated, "-ox get"), ["-o ist unbekannt."]);
  });
});

describe("the hint for a value that starts with a dash", () => {
  class Tool {
    flags = option();
  }
  for (const value of ["-x", "-Xmx1g -Da=1", "-it's $HOME; `id`"]) {
    it(`can be pasted for ${value}`, () => {
      const [, hint] = /write (.*)\.$/.exec(messagesOf(Tool, ["--flags", value])[0]);
      assert.equal(optionsOf(Tool, splitCommandLine(hint)).flags, value);
    });
  }
});
