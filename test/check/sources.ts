/** A class with these fields, from line 3 on. */
export const tool = (...fields: string[]) =>
  [
    'import { command, flag, option, positional, rest } from "argwise";',
    "export class Tool {",
    ...fields.map((field) => `  ${field}`),
    "}",
    "",
  ].join("\n");

export const SOUND = tool('port = option({ short: "p" });');
/** An error, with suggestions only. */
export const CLASH = tool('port = option({ short: "p" });', 'pretty = flag({ short: "p" });');
/** A warning. */
export const GREEDY = tool("first = positional({ required: false });", "second = positional();");
/** An error that `--fix` mends, and the outcome. */
export const DASHED = tool('force = flag({ long: "--force", help: "Écrase" }); // déjà vu');
export const UNDASHED = DASHED.replace("--force", "force");

/** A clash with a base class in another file. */
export const INHERITED = {
  "base.ts": 'import { option } from "argwise";\nexport class Base {\n  target = option({ short: "t" });\n}\n',
  "cli.ts":
    'import { option } from "argwise";\nimport { Base } from "./base.js";\n' +
    'export class Tool extends Base {\n  timeout = option({ short: "t" });\n}\n',
};
