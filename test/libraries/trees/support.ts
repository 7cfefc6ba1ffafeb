import { transformSync } from "esbuild";
import fc from "fast-check";
import assert from "node:assert/strict";
import { posix } from "node:path";
import { isCompleteCommand } from "../../../analyzer/src/model/command.js";
import { PATIENCE, seeded } from "../../analyzer/support/seeded.js";
import { programOf } from "../lines/support.js";

const OPTIONS = ["all", "dry-run", "out-dir", "level", "jobs", "base-url"];
const COMMANDS = ["build", "clean", "serve"];

/** Some of the names, each with what `detail` generates for it. */
export function some(names, detail) {
  return fc
    .subarray(names)
    .chain((chosen) => fc.tuple(...chosen.map((name) => fc.record({ name: fc.constant(name), ...detail }))));
}

/** Trees of commands. Each command says in which of `ways` its options are written, and whether it has its own file. */
export function trees({ option, positionals, ways }, depth = 2) {
  const command = (left) => ({
    options: some(OPTIONS, option),
    positionals: fc.constantFrom(...positionals),
    way: fc.constantFrom(...ways),
    hasAlias: fc.boolean(),
    hasFile: fc.boolean(),
    commands: left > 0 ? some(COMMANDS, command(left - 1)) : fc.constant([]),
  });
  return fc.record(command(depth));
}

/** Runs cli.js with the real library, and gives its exports. */
function exportsOf(files, modules) {
  const loaded = {};
  const load = (name) => {
    if (!name.startsWith(".")) return modules[name];
    const path = posix.normalize(name);
    if (!loaded[path]) {
      const { code } = transformSync(files[path], { format: "cjs", target: "es2022" });
      new Function("module", "require", code)((loaded[path] = { exports: {} }), load);
    }
    return loaded[path].exports;
  };
  return load("./cli.js");
}

/** The files as a compiler leaves them for CommonJS. */
function compiled(files) {
  const compile = (text) => transformSync(text, { format: "cjs", target: "es2022" }).code;
  return Object.fromEntries(Object.entries(files).map(([path, text]) => [path, compile(text)]));
}

function assertComplete(command) {
  assert.ok(isCompleteCommand(command), `a command is ${command.extent}`);
  for (const entry of command.subcommands) assertComplete(entry.command);
}

/** Tests that the tree which is read from each generated program is complete, and is the one that the library builds. */
export function readsAsBuilt(title, { programs, dependencies, modules, read, built }) {
  it(title, function () {
    this.timeout(PATIENCE);
    const property = fc.property(programs, fc.boolean(), (files, isCompiled) => {
      const { root } = programOf(isCompiled ? compiled(files) : files, { dependencies });
      assert.deepEqual(read(root), built(exportsOf(files, modules).start));
      assertComplete(root);
    });
    fc.assert(property, seeded(60));
  });
}
