import assert from "node:assert/strict";
import { join } from "node:path";
import ts from "typescript";

/** The arguments of `add` but for its handler, and the parameters that the handler then has. */
const CASES = [
  ['"v|verbose"', "{}", "[boolean]"],
  ['"n|name="', "{}", "[string]"],
  ['"color:"', "{}", "[string | undefined]"],
  ['"<>"', "{}", "[string]"],
  ['"v|<>"', "{}", "[string | boolean]"],
  ['"r="', "{ type: integer(), required: true }", "[number]"],
  ['"f:"', '{ type: choice("a", "b") }', '["a" | "b" | undefined]'],
  ['"z="', "{ type: z.coerce.date() }", "[Date]"],
  ['"D:="', "{ arity: 2 }", "[string | undefined, string | undefined]"],
  ['"m=:"', "{ arity: 2 }", "[string, string]"],
  ['"p="', "{ arity: 3, type: integer() }", "[number, number, number]"],
  ['"l="', "{ type: [string(), integer()] }", "[string, number]"],
  ['"exec"', "{ remaining: true }", "[boolean, RemainingWords]"],
  ["`${name}=`", "{}", "[string]"],
  ["name", "{}", "[string | boolean | undefined]"],
  ['"w="', "{ arity: name.length }", "string[]"],
];

describe("An OptionSet handler", () => {
  it("has exactly the parameters that its prototype and settings imply", () => {
    const path = join(import.meta.dirname, "handlers.ts");
    const source = [
      'import { choice, integer, string } from "argwise"; import { z } from "zod";',
      'import { OptionSet, type RemainingWords } from "argwise/option-set";',
      "type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;",
      "declare const name: string;",
      'new OptionSet().add("n=", "", (text) => text.length).add("v", "", () => {});',
      "// @ts-expect-error A flag's handler gets no text.",
      'new OptionSet().add("v", "", (text: string) => text);',
      ...CASES.map(
        ([prototype, settings, expected]) =>
          `new OptionSet().add(${prototype}, "", (...all) => { true satisfies Same<typeof all, ${expected}>; }, ${settings});`,
      ),
    ];
    const options = { strict: true, module: ts.ModuleKind.NodeNext, types: [], skipLibCheck: true };
    const host = ts.createCompilerHost(options);
    host.readFile = (file) => (join(file) === path ? source.join("\n") : ts.sys.readFile(file));
    const faults = ts
      .getPreEmitDiagnostics(ts.createProgram([path], options, host))
      .map(({ file, start, messageText }) => [
        source[file?.getLineAndCharacterOfPosition(start).line],
        ts.flattenDiagnosticMessageText(messageText, " "),
      ]);
    assert.deepEqual(faults, []);
  });
});
