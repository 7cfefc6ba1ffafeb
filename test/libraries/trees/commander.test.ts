import fc from "fast-check";
import { createRequire } from "node:module";
import { readsAsBuilt, trees } from "./support.js";

const require = createRequire(import.meta.url);
const json = JSON.stringify;

const flagsOf = ({ name, hasShort, value }) =>
  `${hasShort ? `-${name[0]}, ` : ""}--${value === "no" ? `no-${name}` : name + value}`;
const methodOf = ({ isRequired }) => (isRequired ? "requiredOption" : "option");
const rowsOf = (options) => json(options.map((each) => ({ flags: flagsOf(each), isRequired: each.isRequired })));
const ADD_ROW = "row.isRequired ? cmd.requiredOption(row.flags, 'help') : cmd.option(row.flags, 'help')";

/** Each gives the statements that add some options to `cmd`. */
const WAYS = {
  chain: (options) => `cmd${options.map((each) => `.${methodOf(each)}(${json(flagsOf(each))}, "help")`).join("")};`,
  statements: (options) => options.map((each) => `cmd.${methodOf(each)}(\`\${""}${flagsOf(each)}\`);`).join("\n"),
  objects: (options) =>
    options
      .map((each) => `cmd.addOption(new Option(${json(flagsOf(each))}).makeOptionMandatory(${each.isRequired}));`)
      .join("\n"),
  loop: (options) => `for (const row of ${rowsOf(options)}) ${ADD_ROW};`,
  countedLoop: (options) =>
    `const rows = ${rowsOf(options)}; for (let at = 0; at < rows.length; at++) { const row = rows[at]; ${ADD_ROW}; }`,
  filledTable: (options) =>
    `const table = {}; ${rowsOf(options)}.forEach(({ flags, ...rest }) => { table[flags] = rest; });
    Object.entries(table).map(([flags, rest]) => ({ ...rest, flags })).forEach((row) => ${ADD_ROW});`,
  helper: (options) => `addAll(cmd, ${rowsOf(options)});`,
  recorder: (options) =>
    `new Recorder()${options.map((each) => `.${methodOf(each)}(${json(flagsOf(each))})`).join("")}.replay(cmd);`,
};

const KIT = `export function addAll(cmd, rows) { return rows.reduce((_, row) => ${ADD_ROW}, cmd); }
export class Recorder {
  calls = [];
  option(...args) { this.calls.push({ method: "option", args }); return this; }
  requiredOption(...args) { this.calls.push({ method: "requiredOption", args }); return this; }
  replay(cmd) { for (const { method, args } of this.calls) cmd[method](...args); }
}`;
const HEAD = 'import { Command, Option } from "commander"; import { addAll, Recorder } from "./kit.js";';

function filesOf(tree) {
  const files = { "kit.js": KIT };
  const bodyOf = ({ options, positionals, way, commands }, id, imports) => {
    const children = commands.map((child) => {
      const childId = `${id}_${child.name}`;
      const made = `(cmd.command(${json(child.name)})${child.hasAlias ? `.alias(${json(child.name[0])})` : ""})`;
      if (!child.hasFile) return `((cmd) => { ${bodyOf(child, childId, imports)} })${made};`;
      const own = [];
      const body = bodyOf(child, childId, own);
      files[`${childId}.js`] = [HEAD, ...own, `export function ${childId}(cmd) { ${body} }`].join("\n");
      imports.push(`import { ${childId} } from "./${childId}.js";`);
      return `${childId}${made};`;
    });
    return [WAYS[way](options), positionals && `cmd.arguments(${json(positionals)});`, ...children].join("\n");
  };
  const imports = [];
  const body = bodyOf(tree, "root", imports);
  const start = `export function start(argv) { const cmd = new Command(); ${body} if (argv) cmd.parse(argv); return cmd; }`;
  return { ...files, "cli.js": [HEAD, ...imports, start].join("\n") };
}

const programs = trees({
  option: {
    hasShort: fc.boolean(),
    isRequired: fc.boolean(),
    value: fc.constantFrom("", "no", " <x>", " [x]", " <x...>"),
  },
  positionals: ["", "<a>", "[a]", "<a> [b...]"],
  ways: Object.keys(WAYS),
}).map(filesOf);

const spellings = ({ names }) => names.map(({ spelling }) => spelling).sort();

function read({ options, positionals, subcommands }) {
  return {
    options: options.map((each) => [spellings(each), each.key, each.value, !!each.variadic, !!each.required]),
    positionals: positionals.map(({ key, arity }) => [key, arity]),
    commands: subcommands.map((entry) => [spellings(entry), read(entry.command)]),
  };
}

function describeBuilt(command) {
  return {
    options: command.options.map((each) => [
      [each.short, each.long].filter(Boolean).sort(),
      each.attributeName(),
      each.required ? "required" : each.optional ? "optional" : "none",
      each.variadic,
      each.mandatory,
    ]),
    positionals: command.registeredArguments.map((each) => [
      each.name(),
      each.variadic ? "list" : each.required ? "required" : "optional",
    ]),
    commands: command.commands.map((child) => [[child.name(), ...child.aliases()].sort(), describeBuilt(child)]),
  };
}

describe("the tree that is read from a commander program", () => {
  for (const [major, name] of [
    [11, "commander11"],
    [14, "commander"],
  ]) {
    readsAsBuilt(`is the one that version ${major} builds`, {
      programs,
      dependencies: { commander: `^${major}` },
      modules: { commander: require(name) },
      read,
      built: (start) => describeBuilt(start()),
    });
  }
});
