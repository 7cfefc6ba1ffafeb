import { parseSource } from "@argwise/analyzer";
import fc from "fast-check";
import assert from "node:assert/strict";
import { analyzeTexts, fixed, MAIN } from "../analyzer/support/project.js";

const SOURCES = [
  `import { Argument, Command, Option } from "commander";
  class Base extends Command { constructor(name) { super(name); this.option("-d, --debug"); } createCommand(n) { return new Base(n); } }
  const common = (cli) => cli.option("-v, --verbose").version("1", "-v");
  const cli = common(new Base("x"));
  for (const flags of ["-a, --all", "-ab"]) cli.requiredOption(flags, "", "x");
  if (x) cli.command("a [b] <c...> <d>").alias("a").addArgument(new Argument("<e>").default(1));
  cli.addOption(new Option("--m <m>").choices(["a"]).default("b").conflicts(["al", "m"]).implies({ debgu: 1 }).env("A"));`,
  `import yargs from "yargs";
  export const builder = { a: { alias: ["x", "-y"] }, b: { alias: "x", choices: [1], default: 2, demandOption: true } };
  class Add { command = ["add [a] <b..> <c>", "$0"]; builder(y) { return y.positional("d", {}); } handler() {} }
  yargs().command(new Add()).command("add", "", builder).alias({ v: "version" }).options({ ...builder, c: { implies: "z" } })
    .conflicts("q", ["a"]).default("a", 1).option("b", { type: "string" }).usage("$0 <f>", "runs");`,
  `import { Cli, Command, Option } from "clipanion"; import * as t from "typanion";
  class A extends Command { static paths = [["a"]]; static schema = [t.hasKeyRelationship("x", 0, ["b"])];
    a = Option.Boolean("-a, --all,--no-b"); b = Option.Counter("-a,--b", 0, { required: true });
    c = Option.String({ required: false }); d = Option.Rest(); e = Option.Proxy({ required: 1 }); }
  class B extends A { f = Option.String("--f", "z", { validator: t.isEnum(["y"]) }); } Cli.from([A, B]);`,
  `import { Args, Command, Flags } from "@oclif/core"; import { parseArgs } from "node:util";
  const app = Flags.custom({ char: "a", delimiter: "," });
  class A extends Command { static baseFlags = { app: app() }; static args = { a: Args.string(), b: Args.url({ required: true }) };
    static flags = { n: Flags.integer({ char: "a", min: 2, max: 3, default: 4, aliases: ["app"], exclusive: ["n", "ap"] }) }; }
  parseArgs({ options: { a: { type: "string", short: "ab", default: 1, alias: "c" }, a: { type: "boolean", multiple: true, default: true } } });`,
];

const TOKEN = /"[^"]*"|[\w$]+|\s+|[^]/g;
const STAND_INS = [
  "x",
  "undefined",
  "null",
  '""',
  "[]",
  "{}",
  "0",
  "true",
  "...x",
  "x()",
  "() => x",
  '"-"',
  "this",
  "A",
];

function parses(text) {
  try {
    return !!parseSource(MAIN, text);
  } catch {
    return false;
  }
}

describe("the readers of other libraries", () => {
  for (const source of SOURCES) {
    it(`never fail on a mutated source for ${/"(.*?)"/.exec(source)[1]}, and offer only fixes that parse`, () => {
      const tokens = source.match(TOKEN);
      const places = [...tokens.keys()].filter((at) => /^["\w]/.test(tokens[at]));
      const mutation = fc.tuple(fc.constantFrom(...places), fc.constantFrom("", ...STAND_INS));
      let fixes = 0;
      const property = fc.property(fc.array(mutation, { maxLength: 2 }), (mutations) => {
        const changed = new Map(mutations);
        const texts = { [MAIN]: tokens.map((token, at) => changed.get(at) ?? token).join("") };
        fc.pre(parses(texts[MAIN]));
        const { findings, notices } = analyzeTexts(texts);
        assert.deepEqual(notices, [], texts[MAIN]);
        for (const fix of findings.flatMap(({ fixes }) => fixes)) {
          assert.ok(parses(fixed(texts, fix)[MAIN]), fix.title);
          fixes++;
        }
      });
      fc.assert(property, { seed: 6, numRuns: 15 });
      assert.ok(fixes > 0);
    });
  }

  it("end on helpers and classes that refer to themselves", () => {
    const text = `import { Command } from "commander"; import yargs from "yargs";
      class A extends B {} class B extends A {} new A().option("-a");
      const again = (cli) => again(cli.command("x")); again(new Command());
      const build = (y) => y.command("x", "", build); yargs().command("x", "", build);`;
    const { findings, notices } = analyzeTexts({ [MAIN]: text });
    assert.deepEqual([findings, notices], [[], []]);
  });

  const doubling = (last) => {
    const helpers = Array.from({ length: 60 }, (_, at) => `const f${at} = (c) => f${at + 1}(f${at + 1}(c));`);
    return `import { Command } from "commander"; ${helpers.join("")} const f60 = (c) => ${last};
      f0(new Command().option("-a, --all").option("-a, --any"));`;
  };

  it("leave helpers that each call the next twice and declare nothing", () => {
    const { findings, notices } = analyzeTexts({ [MAIN]: doubling("c") });
    assert.deepEqual([findings.map(({ rule }) => rule), notices], [["no-duplicate-names"], []]);
  });

  it("give a notice if those helpers go on declaring", () => {
    assert.match(analyzeTexts({ [MAIN]: doubling("(new Command(), c)") }).notices[0].message, /steps to work out/);
  });
});
