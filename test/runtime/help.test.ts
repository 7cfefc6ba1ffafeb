import {
  choice,
  command,
  counter,
  duration,
  flag,
  formatHelp,
  include,
  integer,
  list,
  map,
  option,
  positional,
  rest,
  subcommand,
} from "argwise";
import assert from "node:assert/strict";
import { stripVTControlCharacters } from "node:util";
import { attempt, errorsOf, itParses } from "./support/parsing.ts";

class Network {
  timeout = option({ type: duration(), default: 90_000, env: "TIMEOUT", help: "Give up after this long" });
}
class Resize {
  static command = command({
    name: "resize",
    version: "1.2.0",
    summary: "Resize images.",
    description: "Keeps the ratio.\n\n  - Never enlarges an image.",
    examples: ["resize -w 80 a.png", { line: "resize -w 80 -- -b.png", help: "A name that starts with a dash" }],
  });
  verbose = counter({ short: "v", help: "Explain each step" });
  width = option({
    short: "w",
    type: integer(),
    required: true,
    valueName: "px",
    help: "The widest that an image may be, in pixels and not in points",
  });
  format = option({ type: choice("png", "jpeg"), default: "png" });
  cache = flag({ default: true });
  color = option({ implicit: "always", valueName: "when", group: "Output" });
  tag = list({ separator: ",", deprecated: "use --meta" });
  meta = map();
  token = option({ default: () => "secret" });
  debug = flag({ hidden: true });
  network = include(Network, { group: "Network" });
  files = rest({ min: 1, help: "Images to resize" });
}
class Small {
  static command = command({ name: "small" });
  out = option({ short: "o", type: choice("a", "b"), help: "Where to" });
}
const plain = { width: 80, color: false };

describe("help", () => {
  it("shows all of a command", () => {
    assert.equal(
      attempt(Resize, "--help", { env: { TIMEOUT: "1h" } }).text,
      `resize 1.2.0

Usage: resize [options] --width <px> <files...>

Resize images.

Keeps the ratio.

  - Never enlarges an image.

Arguments:
  <files...>               Images to resize

Options:
  -v, --verbose            Explain each step
  -w, --width <px>         The widest that an image may be, in pixels and not in
                           points (required)
      --format <format>    (choices: png, jpeg; default: png)
      --cache, --no-cache  (default: true)
      --tag <tag,...>      (deprecated: use --meta)
      --meta <key=value>
      --token <token>
  -h, --help               Show this help
      --version            Show the version

Output:
      --color[=<when>]

Network:
      --timeout <timeout>  Give up after this long (default: 1m30s; env:
                           TIMEOUT)

Examples:
  resize -w 80 a.png
  resize -w 80 -- -b.png
      A name that starts with a dash`,
    );
  });

  class Add {
    static command = command({ summary: "Add a file", aliases: ["a"] });
    file = positional();
    passed = rest({ afterEnd: true });
  }
  class Git {
    static command = command({ name: "git", help: { after: "See the manual." } });
    verbose = flag({ global: true });
    action = subcommand({ add: Add, status: class {} }, { default: "status" });
  }

  it("lists the subcommands", () => {
    assert.match(
      formatHelp(Git, plain),
      /^Usage: git \[options\] \[command\]\n[^]*Commands:\n +add, a +Add a file\n +status +\(default\)\n +help \[command\] +Show/,
    );
  });

  it("shows a subcommand with the options and the settings that it inherits", () => {
    const text = formatHelp(Git, { ...plain, path: "a" });
    assert.match(
      text,
      /^Usage: git add \[options\] <file> \[-- passed\.\.\.\]\n[^]*Global options:\n +--verbose\n\nSee the manual\.$/,
    );
    assert.throws(() => formatHelp(Git, { path: ["add", "x"] }), /no subcommand "add x"/);
  });

  it("shows the help of the subcommand field, above the options", () => {
    const text = formatHelp(
      class {
        action = subcommand({ add: Add }, { help: "What to do" });
      },
      plain,
    );
    assert.match(text, /Arguments:\n +<command> +What to do\n\nOptions:/);
  });

  it("spells names as the syntax does", () => {
    class Copy {
      static command = command({ syntax: "windows", helpNames: ["?"] });
      out = option({ short: "o" });
    }
    assert.match(formatHelp(Copy, plain), /\/o, \/out <out>\n +\/\? +Show this help/);
  });

  for (const [settings, expected] of [
    [
      { heading: "Small 2", copyright: "© Us", before: () => "Before.", after: "After." },
      /^Small 2\n© Us\n\nBefore\.\n\nUsage[^]*\n\nAfter\.$/,
    ],
    [{ errors: errorsOf(Small, "-x") }, /^Errors:\n {2}Unknown option -x\.\n\nUsage/],
    [{ spaced: true }, /\(choices: a, b\)\n\n {2}-h/],
    [{ dashes: false }, /\n {2}o, out <out> +Where/],
    [{ choices: false }, /Where to\n/],
    [{ nameWidth: 10 }, /\n {2}-o, --out <out>\n {14}Where to.*\n {2}-h, --help {2}Show/],
    [{ nameWidth: 12, valueWidth: 8 }, /\n {2}-o, --out {4}<out> {5}Where to.*\n {2}-h, --help {13}Show/],
    [{ render: (text, page) => `${page.sections[0].rows[0].term}|${text.slice(0, 5)}` }, /^-o, --out\|Usage$/],
  ]) {
    it(`follows ${Object.keys(settings).join(", ")}`, () =>
      assert.match(formatHelp(Small, { ...plain, ...settings }), expected));
  }

  it("wraps by display width", () => {
    class Wide {
      a = flag({ long: "名前", help: "日本語の文章は空白がなくても折り返されます。" });
      b = flag({ long: "name", help: "👩‍👩‍👧 👍🏽 🇯🇵 e\u0301 \x1b[1mbold\x1b[0m tail end" });
    }
    const lines = formatHelp(Wide, { width: 34, color: false }).split("Options:\n")[1].split("\n");
    assert.deepEqual(lines.slice(0, 5), [
      "      --名前  日本語の文章は空白が",
      "              なくても折り返されま",
      "              す。",
      "      --name  👩‍👩‍👧 👍🏽 🇯🇵 e\u0301 \x1b[1mbold\x1b[0m tail",
      "              end",
    ]);
  });

  it("has the same layout in colour", () => {
    const colored = attempt(Resize, "--help", { env: { FORCE_COLOR: "1" } }).text;
    assert.ok(colored.includes("\x1b[1mUsage:\x1b[0m"));
    assert.equal(colored.replace(/\p{Cc}\[\d+m/gu, ""), attempt(Resize, "--help", { env: { FORCE_COLOR: "0" } }).text);
  });
});

describe("built-in options", () => {
  itParses(
    class {
      host = option({ short: "h" });
    },
    [
      ["-h box", { host: "box" }],
      ["--help", "help"],
      ["--version", "unknownOption"],
    ],
  );
  itParses(
    class {
      static command = command({ version: "1", helpNames: [], versionNames: ["V"] });
    },
    [
      ["--help", "unknownOption"],
      ["-V", "version"],
    ],
  );

  it("takes the name, the version and the copyright from a package.json", () => {
    class Tool {
      static command = command({
        package: { name: "@scope/tool", version: "2.1.0", author: "Example Ltd <mail@example.com>" },
      });
    }
    assert.equal(attempt(Tool, "--version").text, "tool 2.1.0\n© Example Ltd");
  });

  it("gives an action's name without running it, whatever else is wrong", () => {
    class Tool {
      static command = command({ actions: { showLicense: { help: "Show the licence", run: assert.fail } } });
      file = positional();
    }
    assert.deepEqual(attempt(Tool, "--nope --show-license"), { kind: "action", name: "showLicense", path: [] });
    assert.match(formatHelp(Tool, plain), /--show-license +Show the licence/);
  });
});

describe("the column of names", () => {
  class Tool {
    x = flag();
    maximumDownloadSize = option({ short: "m", aliases: ["download-limit"], help: "Stop here" });
  }

  it("wraps names that are wider than the screen, with or without colour", () => {
    const text = formatHelp(Tool, { width: 40, color: false });
    assert.match(
      text,
      /\n {2}-m, --maximum-download-size,\n {2}--download-limit\n {2}<maximum-download-size>\n +Stop here\n/,
    );
    assert.equal(stripVTControlCharacters(formatHelp(Tool, { width: 40, color: true })), text);
  });

  it("lines up a long name of one letter with the others", () => {
    assert.match(formatHelp(Tool, plain), /\n {6}--x\n/);
  });
});
