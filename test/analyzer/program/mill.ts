import { applyEdits, Described, readPrograms } from "@argwise/analyzer";
import { createLoader } from "@argwise/disk";
import { readFileSync } from "node:fs";
import { relative } from "node:path";
import { project } from "../../disk/project.js";

/** A package on disk whose program `mill` starts at cli.js. A string stands for that file. */
export function mill(given) {
  const files = typeof given === "string" ? { "cli.js": given } : given;
  const manifest = { name: "mill", bin: { mill: "cli.js" }, ...files["package.json"] };
  const { root, path } = project({ ...files, "package.json": manifest });
  const loader = createLoader();
  const { programs, notes, unread } = readPrograms(loader.packageOf(root), loader);
  const described = new Described(programs, loader, root);
  /** The files after some edits. */
  const edited = (edits) => {
    const texts = [edits].flat().map(({ path }) => {
      const own = [edits].flat().filter((edit) => edit.path === path);
      return [relative(root, path), applyEdits(readFileSync(path, "utf8"), own)];
    });
    return { ...files, ...Object.fromEntries(texts) };
  };
  const json = JSON.parse(JSON.stringify(described.description));
  return { root, path, loader, programs, notes, unread, described, json, edited };
}

/** An oclif package with these files in its folder of commands. Each holds the body of a class. */
export function oclif(commands, settings = {}) {
  const files = Object.entries(commands).map(([name, body]) => [
    `commands/${name}.js`,
    `import { Args, Command, Flags } from "@oclif/core";\nexport default class extends Command { ${body} }`,
  ]);
  return {
    "package.json": { oclif: { bin: "mill", commands: "./commands", ...settings } },
    "cli.js": `import { execute } from "@oclif/core"; await execute({ dir: import.meta.url });`,
    ...Object.fromEntries(files),
  };
}

/** The source of a program for each library, around the text of its declarations. */
export const write = {
  argwise: (fields, before = "") =>
    `import { choice, command, flag, integer, lazy, list, option, parseOrExit, positional, rest, subcommand } from "argwise";
${before}
console.log(parseOrExit(class {
${fields}
}));`,
  commander: (calls, before = "") =>
    `import { Argument, Command, Option, program } from "commander";\n${before}\nprogram${calls};\nprogram.parse();`,
  yargs: (calls) => `import yargs from "yargs";\nconsole.log(yargs(process.argv.slice(2))${calls}.parse());`,
  clipanion: (members) =>
    `import { Cli, Command, Option } from "clipanion";\nclass Grind extends Command { ${members} async execute() {} }
const cli = new Cli(); cli.register(Grind); cli.runExit(process.argv.slice(2));`,
  parseArgs: (options, more = "") =>
    `import { parseArgs } from "node:util";\nconsole.log(parseArgs({ options: { ${options} }, ${more} }));`,
  cac: (calls) => `import cac from "cac";\nconst cli = cac("mill");\ncli${calls};\nconsole.log(cli.parse());`,
  sade: (calls) => `import sade from "sade";\nsade("mill")${calls}.parse(process.argv);`,
  citty: (parts) =>
    `import { defineCommand, runMain } from "citty";\nconst grind = defineCommand({ run() {} });\nrunMain(defineCommand({ ${parts} }));`,
  meow: (flags) => `import meow from "meow";\nconsole.log(meow({ importMeta: import.meta, flags: { ${flags} } }));`,
  cleye: (parts) => `import { cli, command } from "cleye";\nconsole.log(cli({ ${parts} }));`,
  arg: (spec) => `import arg from "arg";\nconsole.log(arg({ ${spec} }));`,
  minimist: (settings, name = "minimist") =>
    `import parse from "${name}";\nconsole.log(parse(process.argv.slice(2), { ${settings} }));`,
};
