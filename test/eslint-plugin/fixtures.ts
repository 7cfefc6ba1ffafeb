const BUILDERS = "choice, command, defineMessages, flag, integer, list, option, positional, rest, subcommand";
const source = (code: string) => `import { ${BUILDERS} } from "argwise";\n${code}\n`;
const tool = (...fields: string[]) => source(`export class Tool {\n  ${fields.join("\n  ")}\n}`);
const clash = ['port = option({ short: "p" });', 'pretty = flag({ short: «no-duplicate-names "p"» });'];

/** A project in which `«rule text»` marks each finding. The `.ts` files need a TypeScript parser. */
const marked: Record<string, string> = {
  "sound.js": tool('port = option({ short: "p" });', "files = rest();"),
  "unrelated.js": 'const flag = (x) => x;\nexport class A { a = flag({ short: "x" }); b = flag({ short: "x" }); }\n',
  "clash.js": tool(...clash),
  "several-rules.js": tool(
    'force = flag({ long: «valid-names "--force"» });',
    'format = option({ type: choice("png", "jpeg"), default: «valid-default "jpg"» });',
    'quiet = flag({ conflicts: [«valid-references "forse"»] });',
  ),
  "astral.js": tool(`/* 🚀 é */ ${clash.join(" ")}`),
  "windows.js": `\uFEFF${tool(...clash).replaceAll("\n", "\r\n")}`,
  "first-line.js": `\uFEFF${tool(...clash).replaceAll("\n", " ")}`,
  "shebang.js": `#!/usr/bin/env node\n${tool(...clash)}`,
  "braces.js": tool('a = flag({ long: «valid-names "{{text}} {{x}}"» });'),
  "literals.js": tool(
    "size = option({ type: integer({ max: 0x10 }), default: «valid-default 1_000» });",
    "first = flag({ short: `x`, help: String(/a/u) + 1n + null });",
    'second = flag({ short: «no-duplicate-names "x"» });',
  ),
  "commonjs.cjs": `const { flag } = require("argwise");
module.exports = class {
  constructor() {
    this.one = flag({ short: "x" });
    this.two = flag({ short: «no-duplicate-names "x"» });
  }
};\n`,
  "disabled.js": tool(
    'a = flag({ short: "x" });',
    "// eslint-disable-next-line argwise/no-duplicate-names -- on purpose",
    'b = flag({ short: "x" });',
    'c = flag({ short: "x" }); // eslint-disable-line',
    "/* eslint-disable argwise/no-duplicate-names */",
    'd = flag({ short: "x" });',
    "/* eslint-enable argwise/no-duplicate-names */",
    'e = flag({ short: «no-duplicate-names "x"» });',
  ),
  ...Object.fromEntries(
    [
      ["argwise", "no-duplicate-names"],
      ["oxlint", "argwise/no-duplicate-names"],
    ].map(([prefix, rule]) => [
      `disabled-by-${prefix}.js`,
      tool(
        'a = flag({ short: "x" });',
        `// ${prefix}-disable-next-line argwise/valid-names ${rule} - on purpose`,
        'b = flag({ short: "x" });',
        `c = flag({ short: "x" }); // ${prefix}-disable-line`,
        `// ${prefix}-disable ${rule}`,
        'd = flag({ short: "x" });',
        `/* ${prefix}-enable ${rule} */`,
        `// ${prefix}-disable-next-line argwise/valid-names -- not ${rule}`,
        'e = flag({ short: «no-duplicate-names "x"» });',
      ),
    ]),
  ),
  "kit/index.js": 'export * from "argwise";\nexport { Base } from "./base.js";\n',
  "kit/base.js": source('export class Base { target = option({ short: "t" }); }'),
  "barrel.js": `import { Base, option } from "./kit/index.js";
export class Tool extends Base { timeout = option({ short: «no-duplicate-names "t"» }); }\n`,
  "commander.js": `import { Option, program } from "commander";
program.option("--level <n>").addOption(new Option("--fast").conflicts(«valid-references "levle"»)).parse();\n`,
  "typed.ts": source(`enum Short { Port = "p" }
const shared = { short: Short.Port } as const satisfies object;
abstract class Base<T> { declare other: T; public readonly port: string | undefined = option(shared); }
export class Tool extends Base<number> { pretty = flag({ short: «no-duplicate-names "p"» })!; }`),
  "paths.ts": `import { Base, option } from "@kit";
export class Tool extends Base { timeout = option({ short: «no-duplicate-names "t"» }); }\n`,
  "tsconfig.json": JSON.stringify({ compilerOptions: { paths: { "@kit": ["./kit/index.js"] } } }),
};

const MARK = /«(\S+) (.*?)»/g;
const unmarked = (text: string) => text.replace(MARK, "$2");

export const files = Object.fromEntries(Object.entries(marked).map(([name, text]) => [name, unmarked(text)]));

/** Each finding, as `file:line:column-endColumn rule`. */
export const expected = Object.entries(marked).flatMap(([name, text]) =>
  text
    .replace("\uFEFF", "")
    .split("\n")
    .flatMap((line, index) =>
      [...line.matchAll(MARK)].map(({ 1: rule, 2: fault, index: at }) => {
        const column = unmarked(line.slice(0, at)).length + 1;
        return `${name}:${index + 1}:${column}-${column + fault.length} ${rule}`;
      }),
    ),
);
