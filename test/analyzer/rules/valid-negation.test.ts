import { programs } from "../support/programs.js";

const on = (library) => programs("valid-negation", library);
const stuck = { says: /^--bell changes nothing: its value is true whether or not it is given/, prints: "true" };
const fixes = { "Add --no-bell": ["false", "--no-bell"], "Remove the default": "undefined" };

describe("valid-negation", () => {
  const show = ".parse(process.argv); console.log(program.opts().bell);";
  on("commander").mistake("a true default", `program.option("--bell", "", «true»)${show}`, { ...stuck, fixes });
  on("commander").mistake("a negative switch with a false default", `program.option("--no-bell", "", «false»)${show}`, {
    says: /its value is false/,
    prints: "false",
    fixes: { "Remove the default": "true" },
  });
  on("commander7").legal(
    "a negative switch ignores its default",
    `program.option("--no-bell", "", false)${show}`,
    "",
    "true",
  );
  on("commander2").legal("a switch ignores its default", `program.option("--bell", "", true)${show}`, "", "undefined");
  on("commander").legal(
    "both forms",
    `program.option("--bell", "", true).option("--no-bell")${show}`,
    "--no-bell",
    "false",
  );
  on("commander").legal(
    "another option turns it off",
    `program.option("--bell", "", true).addOption(new Option("-q").implies({ bell: false }))${show}`,
    "-q",
    "false",
  );
  on("commander").marks({
    "the program asks whether it was given": 'program.option("--bell", "", true).parse().getOptionValueSource("bell");',
  });

  on("oclif").mistake(
    "a true default without allowNo",
    `export default class A extends Command { static flags = { bell: Flags.boolean({ default: «true» }) };
    async run() { console.log((await this.parse(A)).flags.bell); } }`,
    { ...stuck, fixes },
  );
  on("parseArgs").mistake(
    "a true default",
    'console.log(parseArgs({ options: { bell: { type: "boolean", default: «true» } } }).values.bell);',
    { ...stuck, fixes },
  );
  on("argwise").mistake(
    "a true default that is not negatable",
    "console.log(parseOrExit(class { bell = flag({ default: «true», negatable: false }); }).bell);",
    {
      ...stuck,
      fixes: { ...fixes, "Remove the default": "false" },
    },
  );
  const clipanion = (option) =>
    `export default class extends Command { bell = Option.Boolean(${option}); async execute() { console.log(this.bell); } }`;
  on("clipanion").legal("a long name has its negation", clipanion('"--bell", true'), "--no-bell", "false");
  on("clipanion").mistake("a short name has none", clipanion('"-b", «true»'), {
    says: /changes nothing/,
    line: "-b",
    prints: "true",
    fixes: { "Remove the default": ["undefined", ""] },
  });

  const yargs = on("yargs");
  const declare = "Declare --bell with the default true";
  yargs.legal(
    "a true default has its negation",
    'console.log(parser.option("bell", { type: "boolean", default: true }).parse().bell);',
    "--no-bell",
    "false",
  );
  yargs.mistake(
    "no-x is never set",
    'const a = parser.option(«"no-bell"», { type: "boolean" }).parse(); console.log(!a.noBell);',
    {
      says: /negation of --bell/,
      line: "--no-bell",
      prints: "true",
      fixes: { [declare]: "false" },
    },
  );
  yargs.mistake(
    "a strict parser refuses no-x",
    'console.log(parser.strict().option(«"no-bell"», { type: "boolean" }).parse().bell);',
    {
      says: /refuses it/,
      line: "--no-bell",
      prints: /Unknown argument: bell/,
      fixes: { [declare]: "false" },
    },
  );
  yargs.legal(
    "no-x is declared for the help, and x is read",
    'console.log(parser.option("no-bell", { type: "boolean" }).parse().bell);',
    "--no-bell",
    "false",
  );
  yargs.legal(
    "negation is turned off",
    'console.log(parser.parserConfiguration({ "boolean-negation": false }).option("no-bell", { type: "boolean" }).parse().noBell);',
    "--no-bell",
    "true",
  );

  on("commander").mistake(
    "|| replaces the false",
    'console.log(«program.option("--no-bell").parse().opts().bell || true»);',
    {
      says: /^--no-bell has no effect: it gives false/,
      line: "--no-bell",
      prints: "true",
      fixes: { "Use ?? in place of ||": "false" },
    },
  );
  on("commander").marks({
    "a switch that spells out the default":
      'console.log(program.option("--prod", "", true).option("--dev").parse().opts().dev);',
  });
  on("oclif").marks({
    "a switch that excludes another": `export default class A extends Command {
      static flags = { latest: Flags.boolean({ default: true, exclusive: ["id"] }), id: Flags.string() };
      async run() { console.log((await this.parse(A)).flags); } }`,
  });

  const undeclared = {
    says: /^--no-bell has no effect/,
    line: "--no-bell",
    prints: "true",
    fixes: { "Read `bell`, which is its opposite": "false" },
  };
  yargs.mistake("no-x is read, and nothing is declared", 'console.log(!parser.parse()[«"no-bell"»]);', undeclared);
  on({ name: "minimist", version: "latest", head: 'import parse from "minimist";' }).mistake(
    "noX is read, and the help has --no-x",
    'const help = "--no-bell  be quiet"; console.log(!parse(process.argv.slice(2)).«noBell»);',
    undeclared,
  );
  yargs.legal("noX is typed as it is read", "console.log(parser.parse().noBell);", "--noBell", "true");

  for (const test of ["o.bell !== false", "o.bell ?? true"]) {
    on("commander").mistake(
      `a switch that is never false, in ${test}`,
      `program.option("«--bell»").action((o) => console.log(${test})).parse();`,
      {
        says: /^--bell changes nothing: the program takes it for on unless it is false/,
        prints: "true",
        fixes: { "Add --no-bell": ["false", "--no-bell"] },
      },
    );
  }
  on("commander").legal(
    "a switch whose absence leads to a config",
    'const config = { bell: false }; program.option("--bell").action((o) => console.log(o.bell ?? config.bell ?? true)).parse();',
    "",
    "false",
  );
});
