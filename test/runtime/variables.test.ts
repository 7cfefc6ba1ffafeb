import { command, flag, formatHelp, include, integer, option, positional, rest, sourceOf, subcommand } from "argwise";
import { checkDeclaration } from "argwise/check";
import assert from "node:assert/strict";
import { itParses, messagesOf, optionsOf } from "./support/parsing.ts";

describe("several variables", () => {
  class Tool {
    jobs = option({ type: integer(), env: ["A", "B"] });
  }
  itParses(Tool, [
    ["", { jobs: 1 }, { env: { A: "1", B: "x" } }],
    ["", { jobs: 2 }, { env: { A: "", B: "2" } }],
  ]);

  it("are named in help, and the one at fault in an error", () => {
    assert.match(formatHelp(Tool), /\(env: A, B\)/);
    assert.match(messagesOf(Tool, "", { env: { B: "x" } })[0], /for B:/);
  });

  it("may share a fallback, but not their first", async () => {
    class Shared {
      editor = option({ env: ["TOOL_EDITOR", "EDITOR"] });
      viewer = option({ env: ["TOOL_VIEWER", "EDITOR"] });
      file = positional({ env: "TOOL_VIEWER" });
    }
    const problems = await checkDeclaration(Shared);
    assert.deepEqual(
      problems.map(({ message }) => /both read (\w+)/.exec(message)[1]),
      ["TOOL_VIEWER"],
    );
  });
});

describe("a positional's variable", () => {
  class Tool {
    folder = positional({ env: "DIR" });
    files = rest({ env: "FILE" });
  }
  itParses(Tool, [
    ["", { folder: "d", files: ["f"] }, { env: { DIR: "d", FILE: "f" } }],
    ["a b", { folder: "a", files: ["b"] }, { env: { DIR: "d", FILE: "f" } }],
    ["", "missingPositional"],
  ]);

  it("is its source", () => assert.equal(sourceOf(optionsOf(Tool, "", { env: { DIR: "d" } }), "folder"), "env"));
});

describe("envPrefix", () => {
  class Database {
    host = option();
  }
  class Serve {
    port = option();
    folder = positional({ required: false });
  }
  class Apart extends Serve {
    static command = command({ envPrefix: "" });
  }
  class Tool {
    static command = command({ envPrefix: "APP" });
    maxWidth = option();
    renamed = flag({ long: "dry-run" });
    x = option({ long: false, short: "x" });
    token = option({ env: "TOKEN" });
    force = flag({ env: false });
    db = include(Database, { prefix: "db" });
    action = subcommand({ serve: Serve, apart: Apart }, { required: false });
  }
  const env = {
    APP_MAX_WIDTH: "8",
    APP_DRY_RUN: "1",
    APP_X: "x",
    APP_TOKEN: "t",
    APP_FORCE: "1",
    APP_DB_HOST: "h",
    APP_PORT: "80",
    APP_FOLDER: "f",
  };
  itParses(Tool, [
    ["", { maxWidth: "8", renamed: true, x: "x", token: undefined, force: false, db: { host: "h" } }, { env }],
    ["serve", { action: { port: "80", folder: undefined } }, { env }],
    ["apart", { action: { port: undefined } }, { env }],
  ]);
  itParses(Serve, [["", { port: undefined }, { env }]]);

  it("shows in help", () => assert.match(formatHelp(Tool, { path: "serve" }), /--port <port> +\(env: APP_PORT\)/));
});
