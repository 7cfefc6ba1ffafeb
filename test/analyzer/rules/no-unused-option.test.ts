import { programs } from "../support/programs.js";

const on = (library) => programs("no-unused-option", library);
const unread = { says: /^--gloss is accepted and has no effect/, line: "--coat 2 --gloss", prints: "2" };

describe("no-unused-option", () => {
  on("commander").mistake(
    "an option that nothing reads",
    'program.option("--coat <n>").option("«--gloss»").action((o) => console.log(o.coat)).parse();',
    {
      ...unread,
      fixes: { "Remove --gloss": /unknown option '--gloss'/ },
    },
  );
  on("yargs").mistake(
    "an option that nothing reads",
    'console.log(parser.strict().option("coat", {}).option(«"gloss"», { type: "boolean" }).parse().coat);',
    {
      ...unread,
      fixes: { "Remove --gloss": /Unknown argument/, "Mark --gloss as deprecated": "2" },
    },
  );
  on("oclif").mistake(
    "a flag that nothing reads",
    `export default class A extends Command { static flags = { coat: Flags.string(), «gloss»: Flags.boolean() };
    async run() { console.log((await this.parse(A)).flags.coat); } }`,
    {
      ...unread,
      fixes: { "Remove --gloss": /Nonexistent flag/, "Mark --gloss as deprecated": ["2", "--coat 2"] },
    },
  );
  on("clipanion").mistake(
    "a field that nothing reads",
    `export default class extends Command { coat = Option.String("--coat");
    gloss = Option.Boolean("«--gloss»");
    async execute() { console.log(this.coat); } }`,
    { ...unread, fixes: { "Remove --gloss": /Unsupported option/ } },
  );
  on("parseArgs").mistake(
    "an option that nothing reads",
    'console.log(parseArgs({ options: { coat: { type: "string" }, «gloss»: { type: "boolean" } } }).values.coat);',
    {
      ...unread,
      fixes: { "Remove --gloss": /Unknown option/ },
    },
  );
  on("argwise").mistake(
    "a field that nothing reads",
    `class A { coat = option();
    «gloss» = flag();
    }
    const result = parse(A); console.log(result.kind === "options" ? result.options.coat : result.kind);`,
    {
      ...unread,
      fixes: { "Remove --gloss": "errors", "Mark --gloss as deprecated": "2" },
    },
  );

  on("commander").mistake(
    "a value that is passed on and never used",
    `const paint = ({ coat }) => console.log(coat);
    program.option("--coat <n>").option("«--gloss»").action((o) => paint({ coat: o.coat, gloss: o.gloss })).parse();`,
    { ...unread, says: /passed on and never used/, fixes: { "Remove --gloss": /unknown option '--gloss'/ } },
  );

  on("commander").mistake(
    "an option that is declared after the parse",
    'program.parse(); program.option("«--gloss»");',
    {
      says: /declared after the arguments are parsed/,
      line: "--gloss",
      prints: /unknown option/,
    },
  );

  const paint = (declaration, rest = "") =>
    `program.option("--coat <n>")${declaration}.action((o) => console.log(o.coat)); ${rest}; program.parse();`;
  on("commander").legal(
    "a listener acts on it",
    paint('.option("--gloss").on("option:gloss", () => console.log("gloss"))'),
    "--gloss --coat 2",
    "gloss\n2",
  );
  on("commander").legal(
    "a converter acts on it",
    paint('.option("--gloss <n>", "", (n) => console.log(n))'),
    "--gloss 1 --coat 2",
    "1\n2",
  );
  on("commander").legal(
    "it is read by hand",
    paint('.option("--gloss")', 'console.log(process.argv.includes("--gloss"))'),
    "--gloss --coat 2",
    "true\n2",
  );
  on("commander").marks({
    "none is read yet": 'program.option("--gloss").action(() => {}).parse();',
    "its help excuses it": paint('.option("--gloss", "Ignored, and kept for old scripts")'),
    "it is hidden": paint('.addOption(new Option("--gloss").hideHelp())'),
    "a colour library reads it": paint('.option("--no-color")'),
    "the arguments go to another process": paint('.option("--gloss")', 'spawn("other", process.argv.slice(2))'),
    "some of the arguments go into another command line": paint(
      '.option("--gloss")',
      'const words = process.argv.slice(2); const start = ({ rest }) => run(["a", ...rest]); start({ rest: words.slice(1) }); other({ words })',
    ),
    "the parent takes it, and reads it": `program.option("--gloss").command("a").option("--coat").option("--gloss")
      .action((o) => use(o.coat, program.opts().gloss)); program.parse();`,
    "the positionals cannot be counted": `program.option("--coat").command("a <name|a url>").option("--gloss")
      .action((name, o) => use(o.gloss, program.opts().coat, name.size)); program.parse();`,
    "it spells out the default": paint('.option("--gloss", "", true)'),
    "it is read under a wrong key":
      'program.option("--coat").option("--no-gloss").action((o) => [o.coat, o.noGloss]).parse();',
    "a subcommand reads it": paint(
      '.option("--gloss")',
      'program.command("a").action((_, c) => c.parent.opts().gloss)',
    ),
    "one of the commands that share it reads it": `const common = (c) => c.option("--coat").option("--gloss");
      common(program.command("a")).action((o) => o.coat); common(program.command("b")).action((o) => o.gloss); program.parse();`,
    "another file reads the package's own program": {
      "cli.ts": paint('.option("--gloss")'),
      "log.ts": 'import { program } from "commander"; export const shines = () => program.opts().gloss;',
    },
    "another file imports the command": {
      "cli.ts":
        'export const c = new Command().option("--coat").option("--gloss").option("«--matt»").action((o) => o.coat); c.parse();',
      "log.ts": 'import { c } from "./cli.js"; export const shines = () => c.opts().gloss;',
    },
  });
  on("yargs").marks({
    "a check and a middleware read it": `parser.options({ a: {}, b: {}, c: {}, «d»: {} }).check((o) => !!o.b).middleware((o) => { use(o.c); })
      .command("x", "", {}, (o) => o.a).parse();`,
    "a command that is not read may read it":
      'import other from "other"; parser.options({ a: {}, b: {} }).command(other).parse().a;',
  });
  on("oclif").marks({
    "a base class reads it": `abstract class Base extends Command {
        async init() { const { flags } = await this.parse({ flags: this.ctor.flags }); this.flags = flags; }
        get shines() { return this.flags.gloss; } }
      export default class A extends Base { static flags = { coat: Flags.string(), gloss: Flags.boolean(), «matt»: Flags.boolean() };
        async run() { this.log(this.flags.coat); } }`,
    "it only stands for the absence of another": `export default class A extends Command {
      static flags = { coat: Flags.string({ exactlyOne: ["all", "coat"] }), all: Flags.boolean() };
      async run() { this.log((await this.parse(A)).flags.coat ?? "all"); } }`,
    "another flag's default reads it": `export default class A extends Command {
      static flags = { coat: Flags.string({ default: ({ flags }) => flags.base }), base: Flags.string(), «matt»: Flags.boolean() };
      async run() { this.log((await this.parse(A)).flags.coat); } }`,
    "a base class wraps parse()": `class Base extends Command { async parse(...all) { return await super.parse(...all); } }
      export default class A extends Base { static flags = { coat: Flags.string(), «matt»: Flags.boolean() };
        async run() { this.log((await this.parse(A)).flags.coat); } }`,
    "run() returns it, for --json to print": `export default class A extends Command {
      static flags = { coat: Flags.string(), gloss: Flags.boolean() };
      async run() { const { flags } = await this.parse(A); this.log(flags.coat); return { gloss: flags.gloss }; } }`,
    "the raw arguments are passed on": `export default class A extends Command { static flags = { coat: Flags.string(), gloss: Flags.boolean() };
      async run() { const { flags } = await this.parse(A); await Other.run(this.argv, flags.coat); } }`,
  });
  on("parseArgs").marks({
    "the tokens hold it":
      'const { values, tokens } = parseArgs({ tokens: true, options: { a: { type: "string" }, b: { type: "string" } } }); use(values.a, tokens);',
  });
  on("argwise").marks({
    "a subcommand reads its parent's": `class Add { force = flag(); «dry» = flag(); run(tool) { use(this.force, tool.loud); } }
      class Tool { loud = flag(); «quiet» = flag(); command = subcommand({ add: Add }); } run(Tool);`,
    "a hook reads it": `import { command } from "argwise";
      class Tool { static command = command({ around(tool, next) { use(tool.loud); return next(); } });
      loud = flag(); «quiet» = flag(); run() {} } run(Tool);`,
    "a hook that source does not show": `import { command } from "argwise"; import { around } from "logging";
      class Tool { static command = command({ around }); loud = flag(); name = option(); run() { use(this.name); } } run(Tool);`,
    "a class that is parsed elsewhere": "export class A { a = flag(); b = flag(); run() { use(this.a); } }",
  });
});
