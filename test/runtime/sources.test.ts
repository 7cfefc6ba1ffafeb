import { counter, flag, integer, list, option, positional, sourceOf } from "argwise";
import assert from "node:assert/strict";
import { attempt, itParses, messagesOf, optionsOf } from "./support/parsing.ts";

describe("sources", () => {
  class App {
    port = option({ type: integer(), env: "PORT", default: 80 });
    debug = flag({ env: "DEBUG" });
    level = counter({ env: "LEVEL" });
    paths = list({ env: "PATHS", separator: ":", default: ["/"] });
  }
  itParses(App, [
    ["--port 1", { port: 1 }, { env: { PORT: "x" }, config: { port: 3 } }],
    ["", { port: 2 }, { env: { PORT: "2" }, config: { port: 3 } }],
    ["", { port: 3 }, { env: { PORT: "" }, config: { port: 3 } }],
    ["", { debug: true, level: 2, paths: ["/a", "/b"] }, { env: { DEBUG: "on", LEVEL: "2", PATHS: "/a:/b" } }],
    ["--paths /c", { paths: ["/c"] }, { env: { PATHS: "/a:/b" } }],
    ["", "invalidValue", { env: { LEVEL: "-1" } }],
  ]);
  itParses(
    class {
      token = option({ required: true, env: "TOKEN" });
    },
    [["", { token: "x" }, { env: { TOKEN: "x" } }]],
  );

  it("names the variable that is wrong", () => {
    assert.deepEqual(messagesOf(App, "", { env: { PORT: "x" } }), ['Invalid value "x" for PORT: expected an integer']);
  });

  it("tells where each value came from", () => {
    const options = optionsOf(App, "--port 80", { env: { DEBUG: "0" }, config: { level: 1 } });
    assert.deepEqual(
      Object.keys(options).map((field) => sourceOf(options, field)),
      ["argument", "env", "config", "default"],
    );
    assert.equal(sourceOf(new App(), "port"), "default");
  });

  it("calls a default function once for each parse that needs it, after the other fields are set", () => {
    let calls = 0;
    class Computed {
      out = option({ default: () => `${this.name}.${++calls}` });
      name = positional();
    }
    assert.equal(optionsOf(Computed, "a").out, "a.1");
    assert.equal(optionsOf(Computed, "a --out x").out, "x");
    for (const line of ["--help", "--nope"]) attempt(Computed, line);
    assert.equal(optionsOf(Computed, "b").out, "b.2");
  });

  it("warns of a deprecated option that is used", () => {
    class Old {
      fast = flag({ deprecated: "Use --quick.", short: "f" });
      slow = flag({ deprecated: true });
    }
    assert.deepEqual(attempt(Old, "-ff").warnings, [
      { code: "deprecated", message: "-f is deprecated. Use --quick.", option: "-f" },
    ]);
    assert.deepEqual(attempt(Old, "").warnings, []);
  });
});
