// Small programs of several libraries, for the assists that reach across a package.

/** A package.json whose `bin` is `mill`. */
export function manifest(dependencies: Record<string, string>, more: object = {}) {
  return JSON.stringify({ name: "mill", type: "module", bin: { mill: "cli.ts" }, dependencies, ...more }, null, 2);
}

export const COMMANDER = `import { Option, program } from "commander";
program.option("-v, --verbose", "Say more");
program
  .command("grind <grain>")
  .description("Grind grain")
  .option("--mesh-size <n>", "How fine", "3")
  .addOption(new Option("--stone <kind>", "Which stone").choices(["granite", "basalt"]))
  .action((grain, options) => console.log(grain, options.meshSize, options.stone, program.opts().verbose));
program.command("sift").description("Sift flour").action(() => {});
program.parse();
`;

export const MILL = { "package.json": manifest({ commander: "^14" }), "cli.ts": COMMANDER };

export const fenced = (...lines: string[]) => ["```sh", ...lines, "```", ""].join("\n");

/** One program with the option `--mesh-size`, which it reads, for each library. The key is the dependency. */
export const LIBRARIES: Record<string, string> = {
  argwise: `import { option, parseOrExit } from "argwise";
class Mill { meshSize = option({ help: "How fine" }); }
console.log(parseOrExit(Mill).meshSize);`,
  commander: `import { program } from "commander";
program.option("--mesh-size <n>", "How fine").parse();
console.log(program.opts().meshSize);`,
  yargs: `import yargs from "yargs";
const argv = yargs(process.argv.slice(2)).option("mesh-size", { type: "string", describe: "How fine" }).parseSync();
console.log(argv.meshSize, argv["mesh-size"]);`,
  clipanion: `import { Command, Option, runExit } from "clipanion";
class Mill extends Command {
  meshSize = Option.String("--mesh-size", { description: "How fine" });
  async execute() { console.log(this.meshSize); }
}
runExit(Mill);`,
  "node:util": `import { parseArgs } from "node:util";
const { values } = parseArgs({ options: { "mesh-size": { type: "string" } } });
console.log(values["mesh-size"]);`,
  cac: `import cac from "cac";
const cli = cac("mill");
cli.option("--mesh-size <n>", "How fine");
console.log(cli.parse().options.meshSize);`,
  citty: `import { defineCommand, runMain } from "citty";
runMain(defineCommand({
  args: { "mesh-size": { type: "string", description: "How fine" } },
  run({ args }) { console.log(args["mesh-size"]); },
}));`,
  meow: `import meow from "meow";
const cli = meow(\`
  Options
    --mesh-size  How fine
\`, { importMeta: import.meta, flags: { meshSize: { type: "string" } } });
console.log(cli.flags.meshSize);`,
  sade: `import sade from "sade";
sade("mill", true).option("--mesh-size", "How fine", "3").action((options) => console.log(options["mesh-size"])).parse(process.argv);`,
  cleye: `import { cli } from "cleye";
const argv = cli({ name: "mill", flags: { meshSize: { type: String, description: "How fine" } } });
console.log(argv.flags.meshSize);`,
  minimist: `import minimist from "minimist";
const argv = minimist(process.argv.slice(2), { string: ["mesh-size"], default: { "mesh-size": "3" } });
console.log(argv["mesh-size"]);`,
  mri: `import mri from "mri";
const argv = mri(process.argv.slice(2), { string: ["mesh-size"], alias: { m: "mesh-size" } });
console.log(argv["mesh-size"]);`,
  arg: `import arg from "arg";
const args = arg({ "--mesh-size": String, "-m": "--mesh-size" });
console.log(args["--mesh-size"]);`,
  "yargs-parser": `import parser from "yargs-parser";
const argv = parser(process.argv.slice(2), { string: ["mesh-size"] });
console.log(argv.meshSize);`,
};

/** The files of one of {@link LIBRARIES}, with a README that runs it. */
export function projectOf(library: string) {
  const dependencies = library.startsWith("node:") ? {} : { [library]: "*" };
  return {
    "package.json": manifest(dependencies),
    "cli.ts": LIBRARIES[library],
    "README.md": fenced("mill --mesh-size 5"),
  };
}

export const OCLIF = {
  "package.json": manifest({ "@oclif/core": "^4" }, { oclif: { bin: "mill", commands: "./commands" } }),
  "cli.ts": `import { execute } from "@oclif/core";\nawait execute({ dir: import.meta.url });`,
  "commands/grind.ts": `import { Command, Flags } from "@oclif/core";
export default class Grind extends Command {
  static examples = ["<%= config.bin %> <%= command.id %> --mesh-size 3"];
  static flags = {
    "mesh-size": Flags.string({ description: "How fine" }),
    coarse: Flags.boolean({ exclusive: ["mesh-size"] }),
  };
  async run() {
    const { flags } = await this.parse(Grind);
    console.log(flags["mesh-size"], flags.coarse);
  }
}`,
  "README.md": fenced("mill grind --mesh-size 5"),
};
