import { formatHelp, splitCommandLine, unparse } from "argwise";
import { checkDeclaration } from "argwise/check";
import { fromJson, toJson } from "argwise/json";
import assert from "node:assert/strict";
import { Bundler } from "./ports/bundler.ts";
import { Compiler } from "./ports/compiler.ts";
import { assertFields, itParses, messagesOf, optionsOf } from "./support/parsing.ts";

// The third port, of docker, is examples/containers.ts.

/** Each line gives its fields, and gives them again after a trip through arguments and through JSON. */
function itReads(Class, rows) {
  it("has no mistake", async () => assert.deepEqual(await checkDeclaration(Class), []));
  for (const [line, fields] of rows) {
    it(`reads ${line}`, () => {
      const options = optionsOf(Class, splitCommandLine(line));
      assertFields(options, fields);
      assert.deepEqual(optionsOf(Class, unparse(Class, options)), options);
      assert.deepEqual(fromJson(Class, JSON.parse(JSON.stringify(toJson(Class, options)))).options, options);
    });
  }
}

describe("a port of gcc's command line", () => {
  itReads(Compiler, [
    ["-O2 -std=c11 -o app a.c -lm -pthread", { level: "2", std: "c11", libraries: ["m"], pthread: true }],
    ["-O -g a.c", { level: "1", debug: "2", files: ["a.c"] }],
    ["-O3 -Os -g3 -xc -", { level: "s", debug: "3", language: "c", files: ["-"] }],
    ["-Wall -Werror=format -Wl,-rpath,lib a.c", { warnings: ["all", "error=format", "l,-rpath,lib"] }],
    ["-DNDEBUG -D 'SIZE=(1 << 4)' a.c", { define: new Map(Object.entries({ NDEBUG: "1", SIZE: "(1 << 4)" })) }],
    ["-Ia -I b -isystem c -MD -MF a.d a.c", { includes: ["a", "b"], isystem: ["c"], ruleFile: "a.d" }],
    ["-fPIC -march=native -shared a.o", { features: ["PIC"], machine: ["arch=native"], shared: true }],
    ["-Xlinker --as-needed a.o", { linker: ["--as-needed"] }],
  ]);
  itParses(Compiler, [
    ["--help", "help"],
    ["-O7 a.c", "invalidValue"],
  ]);

  it("suggests a long name that has one dash", () =>
    assert.deepEqual(messagesOf(Compiler, "-sahred a.o"), ["Unknown option -sahred. Did you mean -shared?"]));

  it("shows an optional value as it must be typed", () => assert.match(formatHelp(Compiler), /^ +-O\[<level>\] /m));
});

describe("a port of vite's command line", () => {
  itReads(Bundler, [
    ["--host --open /docs site", { action: { host: true, open: "/docs", root: "site" } }],
    ["serve --host ::1 --no-open", { action: { host: "::1", open: false, cors: undefined } }],
    ["--port 80 -m test --no-clearScreen", { mode: "test", clearScreen: false, action: { port: 80 } }],
    ["-d build --sourcemap --minify false", { debug: true, action: { sourcemap: true, minify: false } }],
    ["build site --sourcemap inline --no-minify", { action: { sourcemap: "inline", minify: false, root: "site" } }],
    ["preview --open -- site", { action: { open: true, root: "site" } }],
  ]);

  it("says where an option of a named subcommand belongs", () =>
    assert.deepEqual(messagesOf(Bundler, "--outDir out build"), [
      'Unknown option --outDir. It belongs after "build".',
    ]));
});
