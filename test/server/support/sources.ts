/** Puts an import of the builders above a test's code. */
export const source = (code: string) =>
  `import { choice, command, counter, custom, defineMessages, flag, include, integer, list, map, option, positional, rest, subcommand } from "argwise";\n${code}\n`;

export const CLASH = source(`export class Tool {
  port = option({ short: "p" });
  pretty = flag({ short: "p" });
}`);

export const BASE = source(`export class Base {
  target = option({ short: "t" });
}`);

export const SUBCLASS = source(`import { Base } from "./base.js";
export class Tool extends Base {
  timeout = option({ short: "t" });
}`);

export const TRANSLATED = source(`import fr from "./fr.json" with { type: "json" };
export class Tool {
  static command = command({ locales: { fr } });
  file = positional();
}`);

export const CATALOG = `{\n  "unknownOption": "Option inconnue : {option}"\n}\n`;

export const RESIZE = source(`export class Resize {
  static command = command({
    name: "resize",
    version: "1.2.0",
    summary: "Resize images.",
    examples: ["resize -w 800 --format jpeg a.png"],
  });
  dryRun = flag({ short: true, help: "Write nothing", conflicts: ["output"] });
  maxWidth = option({ short: "w", type: integer({ min: 1 }), required: true, help: "In pixels" });
  format = option({ type: choice("png", "jpeg"), default: "png", env: "RESIZE_FORMAT" });
  output = option({ long: "out" });
  files = rest({ min: 1 });
}`);

/** A program whose subcommand and options lie in other files. */
export const GIT = {
  "package.json": "{}",
  "git.ts": source(`import { Add } from "./commands/index.js";
export class Git {
  static command = command({ name: "git", examples: ["git -v add --force a.txt"] });
  verbose = flag({ short: "v", global: true });
  action = subcommand({ add: Add });
}`),
  "commands/index.ts": `export * from "./add.js";\n`,
  "commands/add.ts": source(`export class Add {
  static command = command({ summary: "Stage files." });
  force = flag({ short: "f" });
  paths = rest();
}`),
};
