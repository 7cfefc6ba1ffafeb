import { rules } from "@argwise/analyzer";
import assert from "node:assert/strict";
import { analyzeTexts, completed, fixed, MAIN } from "./support/project.js";

// People press Enter on the first fix. `«a → b»` marks what the author wrote, and what they meant.

const HEADS = {
  commander: `import { Option, program } from "commander";`,
  yargs: `import yargs from "yargs"; const cli = yargs([]);`,
  oclif: `import { Args, Command, Flags } from "@oclif/core";`,
  clipanion: `import { Command, Option } from "clipanion";`,
  parseArgs: `import { parseArgs } from "node:util";`,
  citty: `import { defineCommand } from "citty";`,
  cleye: `import { cli } from "cleye";`,
  "yargs-parser": `import parse from "yargs-parser";`,
};
const fields = (body) => `export class Tool { ${body} }`;
const flags = (body) => `export class Tool extends Command { static flags = { ${body} }; }`;
const options = (body) => `export const { values } = parseArgs({ options: { ${body} } });`;
const meow = (body) => `export const cli = meow("", { importMeta: import.meta, ${body} });`;

const MISTAKES = {
  argwise: {
    "a choice in capitals": fields(`level = option({ type: choice("debug", "info"), default: «"INFO" → "info"» });`),
    "a number in quotation marks": fields(`port = option({ type: integer(), default: «"8080" → 8080» });`),
    "one letter as an alias": fields(`out = option({ «alias → short»: "o" });`),
    "a whole word as a short name": fields(`verbose = flag({ short: «"verbose" → "v"» });`),
    "both names in one string": fields(`out = option({ «long: "-o, --output" → long: "output", short: "o"» });`),
    "a conflict with its dashes": fields(`json = flag({ conflicts: [«"--yaml" → "yaml"»] }); yaml = flag();`),
    "a help flag of one's own": fields(`«help = flag({ short: "h", help: "Show help" }); → » out = option();`),
    "multiple on an option": fields(`tags = «option({ multiple: true, short: "t" }) → list({ short: "t" })»;`),
    "a default subcommand by a short form": `class Run {} ${fields(`action = subcommand({ list: Run, remove: Run }, { default: «"rm" → "remove"» });`)}`,
    "an example with an option's old name": fields(
      `static command = command({ name: "tool", examples: ["tool «--out → --output-directory» x"] }); outputDirectory = option();`,
    ),
    "an example with a choice's longer form": fields(
      `static command = command({ name: "tool", examples: ["tool --mode «production → prod»"] }); mode = option({ type: choice("dev", "prod") });`,
    ),
    "a bound by its full name": fields(`jobs = option({ type: integer({ «minimum → min»: 1 }) });`),
    "a variable left from a copy": fields(
      `host = option({ env: "APP_HOST" }); port = option({ env: «"APP_HOST" → "APP_PORT"» });`,
    ),
    "a placeholder under another name": `export const messages = defineMessages({ missingValue: "Give {«flag → option»} a value." });`,
  },
  commander: {
    "a long flag with one dash": `program.option("«-dry-run → --dry-run»");`,
    "the second flag with one dash": `program.option("-p, «-port → --port» <n>");`,
    "a conflict with a negation": `program.option("--no-color").addOption(new Option("--theme <t>").conflicts(«"--no-color" → "color"»));`,
    "-v for both verbose and version": `program.version("1.0.0", "-v, --version").option("«-v → -V», --verbose");`,
    "a required option with a default": `program.«requiredOption → option»("--port <n>", "where", "80");`,
  },
  yargs: {
    "commander's flags": `cli.option(«"-p, --port", { type: "number" } → "port", { type: "number", alias: "p" }»);`,
    "an abbreviated choice": `cli.option("format", { choices: ["json", "text"], default: «"txt" → "text"» });`,
    "a positional from before a rename": `cli.command("copy <source> <target>", "", (y) => y.positional("source", {}).positional(«"dest" → "target"», {}));`,
  },
  oclif: {
    "alias for aliases": flags(`folder: Flags.string({ «alias → aliases»: ["dir"] })`),
    "an exclusion by its letter": flags(
      `json: Flags.boolean({ char: "j" }), csv: Flags.boolean({ exclusive: [«"j" → "json"»] })`,
    ),
    "a whole word as a char": flags(`"dry-run": Flags.boolean({ «char: "dry" → aliases: ["dry"]» })`),
  },
  clipanion: {
    "a space after the comma": `export class Tool extends Command { out = Option.String(«"-o, --output" → "-o,--output"»); }`,
    "a placeholder in the name": `export class Tool extends Command { out = Option.String(«"--output <dir>" → "--output"»); }`,
  },
  parseArgs: {
    "a list as a default": options(`tag: { type: "string", default: ["a", "b"]« → , multiple: true» }`),
    "commander's flags": options(`«"-o, --out": { type: "string" } → "out": { type: "string", short: "o" }»`),
  },
  cac: {
    "a bare default": `cac().option("--port <n>", "where", «80 → { default: 80 }»);`,
  },
  citty: {
    "a switch's default in quotation marks": `defineCommand({ args: { open: { type: "boolean", default: «"false" → false» } } });`,
  },
  meow: {
    "a number on a text": meow(`flags: { port: { type: «"string" → "number"», default: 8080 } }`),
    "minimist's settings": meow(`«boolean: ["force"] → flags: { force: { type: "boolean" } }»`),
  },
  sade: {
    "a placeholder": `sade("tool").command("go").option("«--out <dir> → --out»", "where");`,
  },
  cleye: {
    "an alias in a list": `cli({ flags: { port: { type: Number, alias: «["p"] → "p"» } } });`,
  },
  minimist: {
    "a list's name in the plural": `minimist([], { «booleans → boolean»: ["force"] });`,
    "several names in one string": `minimist([], { string: [«"in, out" → "in", "out"»] });`,
  },
  mri: {
    "a name with its dashes": `mri([], { string: [«"--out" → "out"»] });`,
  },
  arg: {
    "an alias of a name without dashes": `arg({ "--verbose": Boolean, "-v": «"verbose" → "--verbose"» });`,
  },
  "yargs-parser": {
    "yargs' name for a setting": `parse([], { «nargs → narg»: { point: 2 } });`,
  },
};

const MORE_MISTAKES = {
  argwise: {
    "a type by its name": fields(`port = option({ type: «"number" → number()» });`),
    "a default on the wrong side of a bound": fields(`jobs = option({ type: integer({ min: 1 }), default: «0 → 1» });`),
    "a requirement in the plural": fields(`tag = list(); push = flag({ requires: [«"tags" → "tag"»] });`),
    "a group's member without its group": `class Db { host = option(); } ${fields(`db = include(Db); local = flag({ conflicts: [«"host" → "db.host"»] });`)}`,
    "a command's setting by a longer name": fields(`static command = command({ «usageText → usage»: "tool FILE" });`),
    "a default outside its builder": fields(`out = «option() ?? "dist" → option({ default: "dist" })»;`),
    "a copied field with the old long name": fields(
      `input = option({ long: "in" }); output = option(«{ long: "in" } → »);`,
    ),
    "two names in one conflict": fields(`a = flag(); b = flag(); c = flag({ conflicts: [«"a, b" → "a", "b"»] });`),
  },
  commander: {
    "an equals sign before the value": `program.option("-o, «--out=DIR → --out <DIR>»");`,
    "the value after each flag": `program.option("«-o <dir>, --out <dir> → -o, --out <dir>»");`,
    "a conflict by its letter": `program.option("-q, --quiet").addOption(new Option("--loud").conflicts(«"q" → "quiet"»));`,
    "an option that is pasted twice": `program.option("-f, --force", "no questions")«.option("-f, --force", "no questions") → ».parse();`,
    "a default that the choices lack": `program.addOption(new Option("--level <n>").choices(["low", "high"« → , "medium"»]).default("medium"));`,
    "a slash between the flags": `program.option("«-o/--out → -o, --out» <dir>");`,
  },
  yargs: {
    "an alias with its dash": `cli.option("port", { alias: «"-p" → "p"» });`,
    "a demand beside a default": `cli.option("port", { «demandOption: true,  → »default: 80 });`,
    "a conflict in snake case": `cli.options({ "dry-run": {}, force: { conflicts: «"dry_run" → "dry-run"» } });`,
    "a default in the command's string": `cli.command("serve «<port> → [port]»", "", (y) => y.positional("port", { default: 80 }));`,
  },
  oclif: {
    "a lone conflict": flags(
      `json: Flags.boolean(), csv: Flags.boolean({ «conflicts: "json" → exclusive: ["json"]» })`,
    ),
    "a name of two words": flags(`«"dry run" → "dry-run"»: Flags.boolean()`),
    "one letter as an alias": flags(`out: Flags.string({ «alias → char»: "o" })`),
  },
  clipanion: {
    "names without dashes": `export class Tool extends Command { out = Option.String(«"o,output" → "-o,--output"»); }`,
  },
  parseArgs: {
    "a text on a switch": options(`out: { type: «"boolean" → "string"», default: "dist" }`),
    "false for no text": options(`out: { type: "string"«, default: false → » }`),
  },
  cac: {
    "no comma between the flags": `cac().option("«-p --port → -p, --port» <n>", "where");`,
  },
  citty: {
    "choices for options": `defineCommand({ args: { mode: { type: "enum", «choices → options»: ["a", "b"] } } });`,
  },
  meow: {
    "a key with a dash": meow(`flags: { «"dry-run" → "dryRun"»: { type: "boolean" } }`),
  },
  cleye: {
    "the dots in front": `cli({ parameters: [«"<...files>" → "<files...>"»] });`,
  },
  minimist: {
    "an alias with dashes on both sides": `minimist([], { alias: { «"-o": "--out" → "o": "out"» } });`,
  },
};

const wanted = new Set(rules.flatMap(({ id, level }) => (level === "strict" || id === "no-unused-option" ? [] : id)));
const findingsOf = (texts) => analyzeTexts(texts, { rules: wanted }).findings;
// A fix adds and removes argwise's imports, which other tests look at.
const tidy = (text) => text.replace(/^import .* from "argwise";/, "").replace(/\s+/g, " ");

for (const [library, mistakes] of [MISTAKES, MORE_MISTAKES].flatMap(Object.entries)) {
  describe(`the first fix for ${library}`, () => {
    const head = library === "argwise" ? "" : (HEADS[library] ?? `import ${library} from "${library}";`);
    for (const [title, source] of Object.entries(mistakes)) {
      it(`repairs ${title}`, () => {
        const [written, meant] = ["$1", "$2"].map((side) =>
          completed(MAIN, head + source.replace(/«(.*?) → (.*?)»/g, side)),
        );
        const texts = { [MAIN]: written };
        const [finding] = findingsOf(texts);
        assert.ok(finding?.fixes[0], finding ? `no fix for: ${finding.message}` : "no finding");
        const after = fixed(texts, finding.fixes[0]);
        assert.equal(tidy(after[MAIN]), tidy(meant), `${finding.fixes[0].title}: ${after[MAIN].slice(-110)}`);
        assert.deepEqual(findingsOf(after), []);
      });
    }
  });
}
