import fc from "fast-check";
import yargs18 from "yargs";
import yargs17 from "yargs17";
import { readsAsBuilt, trees } from "./support.js";

const json = JSON.stringify;

const settingsOf = ({ name, hasShort, isRequired, type }) => ({
  type,
  ...(hasShort && { alias: name[0] }),
  ...(isRequired && { demandOption: true }),
});
const tableOf = (options) => json(Object.fromEntries(options.map((each) => [each.name, settingsOf(each)])));
const callsOf = (options) => options.map((each) => `.option(${json(each.name)}, ${json(settingsOf(each))})`).join("");

/** Each gives the statements that add some options to `y`. */
const WAYS = {
  chain: (options) => `y${callsOf(options)};`,
  table: (options) => `y.options({ ...${tableOf(options)} });`,
  oneCallForEachSetting: (options) =>
    options
      .map(({ name, hasShort, isRequired, type }) => {
        const alias = hasShort ? `.alias(${json(name)}, ${json(name[0])})` : "";
        return `y.${type}(${json(name)})${alias}${isRequired ? `.demandOption(${json(name)})` : ""};`;
      })
      .join("\n"),
  loop: (options) => `for (const [name, settings] of Object.entries(${tableOf(options)})) y.option(name, settings);`,
  touchedTable: (options) =>
    `const table = ${tableOf(options)}; for (const name in table) table[name].group = "Main:"; y.options(table);`,
  helper: (options) => `addAll(y, ${tableOf(options)});`,
  recorder: (options) => `new Recorder()${callsOf(options)}.replay(y);`,
};

const KIT = `export const addAll = (y, table) => Object.keys(table).reduce((next, name) => next.option(name, table[name]), y);
export class Recorder {
  constructor() { this.options = new Map(); }
  option(name, settings) { this.options.set(name, settings); return this; }
  replay(y) { this.options.forEach((settings, name) => y.option(name, settings)); }
}`;
const HEAD = 'import yargs from "yargs"; import { addAll, Recorder } from "./kit.js";';

function filesOf(tree) {
  const files = { "kit.js": KIT };
  const bodyOf = ({ options, way, commands }, id, imports) => {
    const children = commands.map((child) => {
      const childId = `${id}_${child.name}`;
      const [usage, aliases] = [`${child.name} ${child.positionals}`.trim(), child.hasAlias ? [child.name[0]] : []];
      if (!child.hasFile) {
        return `y.command(${json([usage, ...aliases])}, "help", (y) => { ${bodyOf(child, childId, imports)} }, () => {});`;
      }
      const own = [];
      const builder = `export function builder(y) { ${bodyOf(child, childId, own)} return y; }`;
      const rest = `export const command = ${json(usage)}, aliases = ${json(aliases)}, describe = "help", handler = () => {};`;
      files[`${childId}.js`] = [HEAD, ...own, builder, rest].join("\n");
      imports.push(`import * as ${childId} from "./${childId}.js";`);
      return `y.command(${childId});`;
    });
    return [WAYS[way](options), ...children].join("\n");
  };
  const imports = [];
  const body = bodyOf(tree, "root", imports);
  const start = `export function start(argv) { const y = yargs(); ${body} if (argv) y.parse(argv); return y; }`;
  return { ...files, "cli.js": [HEAD, ...imports, start].join("\n") };
}

const TYPES = ["boolean", "string", "number", "count"];
const programs = trees({
  option: { hasShort: fc.boolean(), isRequired: fc.boolean(), type: fc.constantFrom(...TYPES) },
  positionals: ["", "<x>", "[x]", "<x> [y..]"],
  ways: Object.keys(WAYS),
}).map(filesOf);

const written = ({ names }) =>
  names.flatMap(({ spelling, role }) => (role === "implied" ? [] : spelling.replace(/^-+/, ""))).sort();

function read({ options, positionals, subcommands }) {
  return {
    options: options.map((each) => [written(each), each.type, !!each.required]).sort(),
    positionals: positionals.map(({ key, arity }) => [key, arity]),
    commands: subcommands.map((entry) => [written(entry), read(entry.command)]),
  };
}

/** yargs runs a command's builder only when a line names it, so each is run here on a new instance. */
function describeBuilt(yargs, instance, { demanded = [], optional = [] } = {}) {
  const known = instance.getOptions();
  const commands = instance.getInternalMethods().getCommandInstance();
  const options = TYPES.flatMap((type) =>
    known[type]
      .filter((name) => name.length > 1 && name !== "help" && name !== "version")
      .map((name) => [[name, ...(known.alias[name] ?? [])].sort(), type, name in known.demandedOptions]),
  );
  const positional = (arity) => (each) => [each.cmd[0], each.variadic ? "list" : arity];
  return {
    options: options.sort(),
    positionals: [...demanded.map(positional("required")), ...optional.map(positional("optional"))],
    commands: Object.entries(commands.getCommandHandlers()).map(([name, handler]) => {
      const aliases = Object.keys(commands.aliasMap).filter((alias) => commands.aliasMap[alias] === name);
      const child = yargs();
      handler.builder(child);
      return [[name, ...aliases].sort(), describeBuilt(yargs, child, handler)];
    }),
  };
}

describe("the tree that is read from a yargs program", () => {
  for (const [major, yargs] of [
    [17, yargs17],
    [18, yargs18],
  ]) {
    readsAsBuilt(`is the one that version ${major} builds`, {
      programs,
      dependencies: { yargs: `^${major}` },
      modules: { yargs: { __esModule: true, default: yargs } },
      read,
      built: (start) => describeBuilt(yargs, start()),
    });
  }
});
