import { programs } from "../support/programs.js";

const on = (library) => programs("no-undeclared-read", library);

describe("no-undeclared-read", () => {
  const commander = on("commander");
  commander.mistake(
    "--no-x is stored as x",
    'program.option("--no-bell").action((o) => console.log(!o.«noBell»)).parse();',
    {
      says: /^`o\.noBell` is always undefined, so --no-bell has no effect\. commander stores it as `o\.bell`\.$/,
      line: "--no-bell",
      prints: "true",
      fixes: { "Read `bell`, which is its opposite": "false" },
    },
  );
  commander.mistake(
    "an inverted read stays one operand",
    'program.option("--no-bell").action((o) => console.log(o.«noBell» === true)).parse();',
    {
      says: /stores it as/,
      line: "--no-bell",
      prints: "false",
      fixes: { "Read `bell`, which is its opposite": "true" },
    },
  );
  commander.mistake(
    "dashes become camel case",
    'console.log(program.option("--dry-run").parse().opts()?.[«"dry-run"»]);',
    {
      says: /stores it as .*dryRun/,
      line: "--dry-run",
      prints: "undefined",
      fixes: { "Read `dryRun`": "true" },
    },
  );
  commander.mistake(
    "a short name is no key",
    'const { «q» } = program.option("-q, --quiet").parse().opts(); console.log(q);',
    {
      says: /`q` is always undefined/,
      line: "-q",
      prints: "undefined",
      fixes: { "Read `quiet`": "true" },
    },
  );
  commander.mistake(
    "a name from before a rename",
    'program.option("--directory <d>").parse(); console.log(program.getOptionValue(«"dir"»));',
    {
      says: /--directory has no effect/,
      line: "--directory a",
      prints: "undefined",
      fixes: { "Read `directory`": "a" },
    },
  );
  commander.mistake(
    "a key like no option's",
    'program.option("--size <n>").action((o) => console.log(o.size, o.«verbose»)).parse();',
    {
      says: /declares no such option/,
      line: "--verbose",
      prints: /unknown option/,
    },
  );
  commander.mistake(
    "a parent's option",
    'program.option("--loud"); program.command("a").action((_, c) => console.log(c.opts().«loud»)); program.parse();',
    {
      says: /belongs to a parent/,
      line: "a --loud",
      prints: "undefined",
      fixes: { "Call optsWithGlobals()": "true" },
    },
  );
  commander.mistake(
    "a positional that is taken for the options",
    'program.argument("<file>").option("--force").action((o) => console.log(o.«force»)).parse();',
    {
      says: /gets <file> first/,
      line: "a --force",
      prints: "undefined",
    },
  );
  commander.mistake(
    "a positional among the options",
    'program.argument("<file>").action((_, o) => console.log(o.«file»)).parse();',
    {
      says: /parameter of its own/,
      line: "a",
      prints: "undefined",
    },
  );
  const onProgram = 'program.option("--port <n>").parse(process.argv); console.log(program.«port»);';
  on("commander7").mistake("the values left the command", onProgram, {
    says: /Since version 7/,
    line: "--port 1",
    prints: "undefined",
    fixes: { "Read it from opts()": "1" },
  });
  on("commander2").legal("the values are on the command", onProgram.replace(/[«»]/g, ""), "--port 1", "1");
  on("commander2").legal(
    "a lone short name is a capital",
    'program.option("-x").parse(process.argv); console.log(program.X);',
    "-x",
    "true",
  );
  on("commander2").mistake(
    "the handler gets the command",
    'program.command("a").option("--no-bell").action((c) => console.log(c.name(), !c.«noBell»)); program.parse(process.argv);',
    {
      says: /stores it as/,
      line: "a --no-bell",
      prints: "a true",
      fixes: { "Read `bell`, which is its opposite": "a false" },
    },
  );
  commander.legal(
    "values as properties, on request",
    'program.storeOptionsAsProperties().option("--port <n>").parse(); console.log(program.port);',
    "--port 1",
    "1",
  );
  commander.legal(
    "a key that an option implies",
    'program.addOption(new Option("-q").implies({ level: 0 })).action((o) => console.log(o.level)).parse();',
    "-q",
    "0",
  );
  commander.legal(
    "a key that a parent's hook sets",
    `program.hook("preAction", (_, running) => running.setOptionValue("since", 1));
    program.command("a").action((o) => console.log(o.since)); program.parse();`,
    "a",
    "1",
  );
  commander.legal(
    "a second spelling beside the right one",
    'program.option("--dry-run").action((o) => console.log(o["dry-run"] ?? o.dryRun)).parse();',
    "--dry-run",
    "true",
  );

  commander.mistake(
    "the options are taken for the command",
    'program.option("-a").argument("[b]").action((b, command) => console.log(command.«opts»().a)).parse();',
    { says: /gets the command as the parameter after it/, line: "-a", prints: /opts is not a function/ },
  );
  commander.legal(
    "code that takes either the options or the command",
    'program.option("-a").action((o) => console.log((typeof o.opts === "function" ? o.opts() : o).a)).parse();',
    "-a",
    "true",
  );
  commander.mistake(
    "a read before the parse",
    'const o = program.option("--fast").opts(); console.log(o.«fast»); program.parse();',
    { says: /read before the arguments are parsed/, line: "--fast", prints: "undefined" },
  );
  commander.legal(
    "the values are taken before the parse, and read after it",
    'const o = program.option("--fast").opts(); const show = () => console.log(o.fast); program.parse(); show();',
    "--fast",
    "true",
  );
  commander.mistake(
    "a subcommand's option",
    'program.command("a").option("--fast").action(() => console.log(program.opts().«fast»)); program.parse();',
    { says: /belongs to a subcommand/, line: "a --fast", prints: "undefined" },
  );
  commander.mistake(
    "a key in a zod schema",
    `import { z } from "zod"; const schema = z.object({ noBell: z.boolean().default(false), size: z.number().default(1) });
    program.option("--no-bell").action((given) => { const o = schema.parse(given); console.log(o.size, o.«noBell»); }).parse();`,
    {
      says: /stores --no-bell as/,
      line: "--no-bell",
      prints: "1 false",
      fixes: { "Read `bell`, which is its opposite": /./ },
    },
  );
  const lookup = (test, rest = "") =>
    `${test}; program.option("--size <n>")${rest}.action(() => console.log("ran")).parse();`;
  commander.mistake("a flag that is looked for by hand", lookup('const fast = process.argv.includes(«"--fast"»)'), {
    says: /commander refuses it as an unknown option/,
    line: "--fast",
    prints: /unknown option '--fast'/,
  });
  const isFast = 'const fast = process.argv.includes("--fast")';
  commander.legal(
    "such a flag where unknown ones pass",
    lookup(isFast, ".allowUnknownOption().allowExcessArguments()"),
    "--fast",
    "ran",
  );
  commander.legal(
    "such a flag that is then taken out",
    lookup(`${isFast}; process.argv = process.argv.filter((word) => word !== "--fast")`),
    "--fast",
    "ran",
  );
  commander.marks({
    "such a flag that ends the run": lookup(`${isFast}; if (fast) process.exit(0)`),
    "a key that shared code passes on": `function start(o) { build({ size: o.size, dry: o.dry }); if (o.«loud») log(); }
      program.option("--size <n>").action((o) => start(o)).parse();`,
    "a key for a parameter that has a default": `function start(size, dry = false) { use(size, dry); }
      program.option("--size <n>").action((o) => start(o.size, o.dry)).parse();`,
    "an object that a caller may replace":
      'program.option("-a").action(({ a, output = console }) => output.log(a)).parse();',
    "a file that imports the package's own program": {
      "cli.ts": 'import "./log.js"; program.option("--no-bell").parse();',
      "log.ts": 'import { program } from "commander"; export const rings = () => !program.opts().«noBell»;',
    },
  });

  const yargs = on("yargs");
  yargs.legal(
    "every name and spelling",
    'const a = parser.option("out-dir", { alias: "o" }).option("logLevel", {}).parse(); console.log(a.outDir, a["out-dir"], a.o, a["log-level"], a.other);',
    "-o x --logLevel 1 --other",
    "x x x 1 true",
  );
  yargs.marks({
    "a slip beside a right read":
      'const a = parser.option("format", {}).parse(); use(a, a.format, a.«fromat», a.formats);',
  });
  yargs.marks({ "argv in a pattern": 'const { argv } = parser.option("out-dir", {}); console.log(argv.«outdir»);' });
  yargs.mistake("a near miss", 'console.log(parser.option("out-dir", {}).parse().«outdir»);', {
    says: /No declared option sets/,
    line: "--out-dir x",
    prints: "undefined",
    fixes: { "Read `outDir`": "x" },
  });
  yargs.mistake(
    "the negative form has no key",
    'parser.command("a", "", { bell: { type: "boolean" } }, (a) => console.log(!a.«noBell»)).parse();',
    {
      says: /stores it as/,
      line: "a --no-bell",
      prints: "true",
      fixes: { "Read `bell`, which is its opposite": "false" },
    },
  );
  yargs.mistake(
    "any other key, when it is strict",
    'const a = parser.strict().option("size", {}).parse(); console.log(a.size, a.«debug»);',
    {
      says: /always undefined/,
      line: "--debug",
      prints: /Unknown argument/,
    },
  );
  yargs.mistake(
    "dashed keys that are stripped",
    'console.log(parser.parserConfiguration({ "strip-dashed": true }).option("out-dir", {}).parse()[«"out-dir"»]);',
    {
      says: /outDir/,
      line: "--out-dir x",
      prints: "undefined",
      fixes: { "Read `outDir`": "x" },
    },
  );
  yargs.mistake("a parser that is never parsed", 'const a = parser.option("quiet", {}); console.log(a.«quiet»);', {
    says: /yargs' parser/,
    line: "--quiet",
    prints: "undefined",
    fixes: { "Read it from parse()": "true" },
  });
  yargs.mistake(
    "an option that is declared too late",
    'const a = parser.parse(); parser.option("size", { default: 1 }); console.log(a.«size»);',
    {
      says: /parsed before --size is declared/,
      prints: "undefined",
    },
  );
  yargs.legal(
    "keys from middleware",
    'parser.strict().middleware([() => ({ since: 1 }), (a) => { a.until = 2; }]).command("a", "", {}, (a) => console.log(a.since, a.until)).parse();',
    "a",
    "1 2",
  );

  const oclif = (body) => `export default class A extends Command {
    static flags = { "dry-run": Flags.boolean() }; static args = { file: Args.string() };
    async run() { const { flags, args } = await this.parse(A); console.log(${body}); } }`;
  on("oclif").mistake("keeps the dashes", oclif("flags.«dryRun»"), {
    says: /flags\["dry-run"\]/,
    line: "--dry-run",
    prints: "undefined",
    fixes: { "Read `dry-run`": "true" },
  });
  on("oclif").mistake("a flag among the arguments", oclif('args[«"dry-run"»]'), {
    says: /keeps it in `flags`/,
    line: "--dry-run",
    prints: "undefined",
  });
  on("oclif").mistake("an argument among the flags", oclif("flags.«file»"), {
    says: /keeps it in `args`/,
    line: "a",
    prints: "undefined",
  });

  on("oclif").marks({
    "a base class that reads what its subclasses declare": `export class Base extends Command { static flags = { app: Flags.string() };
      async run() { const { args, flags } = await this.parse(); this.log(flags.app, args.file); } }`,
    "the same base class, compiled to CommonJS": `class Base extends Command { static flags = { app: Flags.string() };
      async run() { const { args, flags } = await this.parse(); this.log(flags.app, args.file); } }
      exports.Base = Base;`,
  });
  on("commander2").marks({
    "a method that has an option's name":
      'program.version("1"); program.option("--size <n>"); program.parse(process.argv); use(program.size);',
  });

  on("clipanion").mistake(
    "the key is the field's name",
    'export default class extends Command { dry = Option.Boolean("--dry-run"); async execute() { console.log(this.«dryRun», !this.path); } }',
    {
      says: /this\.dry`/,
      line: "--dry-run",
      prints: "undefined false",
      fixes: { "Read `dry`": "true false" },
    },
  );

  const table = '{ options: { "dry-run": { type: "boolean" } } }';
  on("parseArgs").mistake("keeps the dashes", `const { values } = parseArgs(${table}); console.log(values.«dryRun»);`, {
    says: /always undefined/,
    line: "--dry-run",
    prints: "undefined",
    fixes: { "Read `dry-run`": "true" },
  });
  on("parseArgs").mistake("the result is not the values", `console.log(parseArgs(${table})[«"dry-run"»]);`, {
    says: /result's `values`/,
    line: "--dry-run",
    prints: "undefined",
    fixes: { "Read it from values": "true" },
  });

  on("argwise").mistake(
    "a key in an included group",
    "class Net { timeout = option(); } const o = parseOrExit(class { net = include(Net); }); console.log(o.net.«timeOut»);",
    {
      says: /o\.net\.timeout/,
      line: "--timeout 1",
      prints: "undefined",
      fixes: { "Read `timeout`": "1" },
    },
  );
  on("argwise").legal(
    "getters, methods and a subcommand's values",
    `class Add { force = flag(); }
    class Tool { size = option(); command = subcommand({ add: Add }); get twice() { return this.size + this.size; } }
    const o = parseOrExit(Tool); console.log(o.twice, o.command.force);`,
    "--size 1 add --force",
    "11 true",
  );
});
