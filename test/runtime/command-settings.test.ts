import {
  command,
  flag,
  formatHelp,
  integer,
  lazy,
  list,
  option,
  parse,
  parseAsync,
  positional,
  sourceOf,
  subcommand,
  unparse,
} from "argwise";
import { checkDeclaration } from "argwise/check";
import { fromJson, toJson } from "argwise/json";
import { fr } from "argwise/locales/fr";
import { manPage, markdown } from "argwise/manual";
import assert from "node:assert/strict";
import * as v from "valibot";
import { z } from "zod";
import { itParses, optionsOf } from "./support/parsing.ts";

describe("a standalone subcommand", () => {
  class Login {
    static command = command({ standalone: true });
    user = positional();
  }
  class Auth {
    static command = command({ standalone: true });
    action = subcommand({ status: class {} });
  }
  class Tool {
    static command = command({ name: "tool", anyOf: [["json", "csv"]] });
    token = option({ required: true, global: true });
    hosts = list({ min: 1 });
    jobs = option({ type: integer() });
    json = flag({ requires: ["token"] });
    csv = flag();
    action = subcommand({ login: Login, auth: Auth, push: class {} });
  }
  itParses(Tool, [
    ["login ann", { token: undefined, hosts: [] }],
    ["login ann --token t", { token: "t" }],
    ["auth status", { token: undefined }],
    ["login", "missingPositional"],
    ["auth", "missingCommand"],
    ["--jobs x login ann", "invalidValue"],
    ["--json login ann", "missingDependency"],
    ["push", "missingOption missingOption missingGroup"],
  ]);

  it("does not ask for them in help", () => {
    assert.doesNotMatch(formatHelp(Tool, { path: "login" }), /Usage.*token|required/);
    assert.match(formatHelp(Tool, { path: "push" }), /Usage.*--token/);
  });

  it("goes back to arguments and to JSON", () => {
    const options = optionsOf(Tool, "login ann");
    assert.deepEqual(unparse(Tool, options), ["login", "ann"]);
    assert.deepEqual(fromJson(Tool, toJson(Tool, options)).options, options);
  });
});

describe("fromConfig: false", () => {
  class Destroy {
    force = flag();
  }
  const toolWith = (settings) =>
    class {
      action = subcommand({ destroy: Destroy, list: class {} }, { fromConfig: false, ...settings });
    };
  const config = { action: { destroy: { force: true } } };
  itParses(toolWith(), [
    ["", "missingCommand", { config }],
    ["destroy", { action: { force: true } }, { config }],
  ]);

  it("leaves the choice to the default", () => {
    const { path, options } = parse(toolWith({ default: "list" }), [], { config });
    assert.deepEqual([path, sourceOf(options, "action")], [["list"], "default"]);
  });

  it("still lets fromJson read what toJson wrote", () =>
    assert.deepEqual(fromJson(toolWith(), config).path, ["destroy"]));
});

describe("help", () => {
  const grouped = (group) =>
    class {
      static command = command({ group });
    };
  class Dev {
    port = option({ help: "Where to listen" });
    root = positional({ required: false });
  }

  it("shows the author's usage lines, also after an error and in manuals", async () => {
    class Tool {
      static command = command({ name: "tool", usage: ["tool PATTERN [PATH...]", "cat x | tool PATTERN"] });
    }
    assert.match(formatHelp(Tool), /^Usage: tool PATTERN \[PATH...\]\n {7}cat x \| tool PATTERN\n\n/);
    assert.match(await manPage(Tool), /\.B "tool"\nPATTERN \[PATH...\]\n\.br\ncat x \| tool PATTERN\n/);
    assert.match(await markdown(Tool), /```text\ntool PATTERN.*\ncat x/);
  });

  it("lists subcommands under their groups", () => {
    class Tool {
      action = subcommand({ a: grouped("Work"), b: lazy(() => Dev, { group: "Share" }), c: grouped("Work"), d: Dev });
    }
    assert.match(formatHelp(Tool), /Work:\n {2}a\n {2}c\n\nShare:\n {2}b\n\nCommands:\n {2}d\n {2}help/);
  });

  it("shows what the default subcommand takes, even a lazy one", async () => {
    const shown = /Arguments \(dev\):\n {2}\[root\]\n\nOptions \(dev\):\n +--port <port> +Where to listen$/;
    for (const dev of [Dev, lazy(async () => Dev)]) {
      class Tool {
        verbose = flag({ global: true });
        action = subcommand({ dev, build: lazy(assert.fail) }, { default: "dev" });
      }
      assert.match((await parseAsync(Tool, ["--help"], { env: {} })).text, shown);
    }
  });

  it("does not name a hidden default subcommand", () => {
    class Tool {
      action = subcommand(
        {
          main: class extends Dev {
            static command = command({ hidden: true });
          },
        },
        { default: "main" },
      );
    }
    assert.match(formatHelp(Tool), /\nOptions:\n.*--help.*\n.*--port/);
    assert.doesNotMatch(formatHelp(Tool), /main/);
  });

  it("shows defaultHelp in place of the default", () => {
    class Tool {
      jobs = option({ type: integer(), default: assert.fail, defaultHelp: "the number of cores" });
      token = option({ default: "x", secret: true, defaultHelp: "from the keychain" });
    }
    assert.match(formatHelp(Tool), /\(default: the number of cores\)\n.*\(default: from the keychain\)/);
  });

  it("lists the members of a schema's enum", () => {
    const [zod, valibot] = [z.enum(["a", "b"]), v.picklist(["a", "b"])];
    for (const type of [zod, zod.optional().default("a"), zod.transform(String), valibot, v.optional(valibot)])
      assert.match(
        formatHelp(
          class {
            mode = option({ type });
          },
        ),
        /\(choices: a, b\)/,
      );
    assert.doesNotMatch(
      formatHelp(
        class {
          mode = option({ type: z.union([zod, z.url()]) });
        },
      ),
      /choices/,
    );
  });

  it("needs no new message for those members", async () => {
    class Tool {
      static command = command({ messages: { ...fr, choicesNote: undefined, belongsAfter: undefined } });
      mode = option({ type: z.enum(["a", "b"]) });
    }
    assert.deepEqual(await checkDeclaration(Tool), []);
    assert.match(formatHelp(Tool), /--mode <mode> +\(a, b\)/);
  });
});

describe("a class that freezes itself", () => {
  it("gets a DeclarationError, whatever the arguments", () => {
    class Frozen {
      force = flag();
      constructor() {
        Object.freeze(this);
      }
    }
    for (const argv of [[], ["--force"]])
      assert.throws(() => parse(Frozen, argv), { name: "DeclarationError", message: /`force` is read-only/ });
  });

  it("works when it only seals itself", () => {
    class Sealed {
      force = flag();
      constructor() {
        Object.seal(this);
      }
    }
    assert.equal(optionsOf(Sealed, "--force").force, true);
  });
});
