import assert from "node:assert/strict";
import { programsIn } from "./support.js";

const COMMANDER = 'import { Command, Option, program } from "commander";';
const YARGS = 'import yargs from "yargs";';

function readsAll(cases) {
  for (const [title, [files, ...expected]] of Object.entries(cases)) {
    it(title, () => {
      const manifest = { bin: "cli.js", dependencies: { commander: "^14", yargs: "^17", args: "npm:commander@^14" } };
      assert.deepEqual(programsIn(manifest, typeof files === "string" ? { "cli.js": files } : files), expected);
    });
  }
}

describe("a project's own wrappers", () => {
  readsAll({
    "a class that records calls and replays them": [
      {
        "task.js": `export class Task {
          constructor(name) { this.name = name; this.rows = []; }
          option(...row) { this.rows.push(row); return this; }
          register({ cli }) { const made = cli.command(this.name); this.rows.forEach((row) => made.option(...row)); }
        }`,
        "sift.js": 'import { Task } from "./task.js"; export const task = new Task("sift").option("--mesh <n>");',
        "cli.js": `${COMMANDER} import { task } from "./sift.js"; task.register({ cli: program }); program.parse();`,
      },
      "mill",
      "mill sift --mesh",
    ],
    "a registry that other files fill": [
      {
        "registry.js": "export const all = new Map(); export const define = (each) => all.set(each.name, each);",
        "sift.js": 'import { define } from "./registry.js"; define({ name: "sift", flags: ["--fine", "--dry"] });',
        "cli.js": `${COMMANDER} import { all } from "./registry.js"; import "./sift.js";
          for (const [name, { flags }] of all) flags.reduce((made, each) => made.option(each), program.command(name));
          program.parse();`,
      },
      "mill",
      "mill sift --fine --dry",
    ],
    "a table that goes through a method of its own": [
      `${YARGS} class Cli {
        constructor() { this.parser = yargs(process.argv.slice(2)); }
        add(table) { for (const key of Object.keys(table)) table[key].global = true; this.parser.options(table); return this; }
      }
      new Cli().add({ fine: { type: "boolean" } }).add({ dry: { type: "boolean" } }).parser.parse();`,
      "mill --fine --dry",
    ],
    "a tree of definitions that a function goes down": [
      `${COMMANDER} const add = (parent, { name, flags = [], children = [] }) => {
        const made = parent.command(name);
        for (const each of flags) made.option(each);
        for (const child of children) add(made, child);
      };
      add(program, { name: "bag", children: [{ name: "fill", flags: ["--kilos <n>"] }] }); program.parse();`,
      "mill",
      "mill bag",
      "mill bag fill --kilos",
    ],
    "a method that is replaced by one that calls it": [
      `${COMMANDER} const made = new Command(); const plain = made.option.bind(made);
      made.option = (flags) => plain(flags, "help"); made.option("--dry").parse();`,
      "mill --dry",
    ],
    "commands that are added under either of two conditions": [
      `${COMMANDER} const load = () => program.command("sift");
      if (process.env.A) load(); if (process.env.B) load(); program.parse();`,
      "mill",
      "mill sift",
    ],
    "a callback that an empty list never calls": [
      `${COMMANDER} const extra = []; extra.forEach((flags) => program.option(flags)); program.option("--dry").parse();`,
      "mill --dry",
    ],
    "a table that is made after much other work": [
      `${COMMANDER} const count = (n) => [...Array(3)].map(() => n + 1);
      ${"count(1); count(2);".repeat(300)}
      const flags = ["fine", "dry"].map((name) => \`--\${name}\`);
      for (const each of flags) program.option(each); program.parse();`,
      "mill --fine --dry",
    ],
    "a table of texts and objects": [
      `${COMMANDER} for (const each of ["--dry", new Option("--fine")]) {
        if (each instanceof Option) program.addOption(each); else program.option(each);
      }
      program.parse();`,
      "mill --dry --fine",
    ],
    "a table that a callback fills from another file's list": [
      {
        "names.js": 'export const names = ["dry", "fine"];',
        "cli.js": `${YARGS} import { names } from "./names.js"; const table = {};
          names.forEach((name) => { table[name] = { type: "boolean" }; }); yargs().options(table).parse();`,
      },
      "mill --dry --fine",
    ],
    "a table that a function fills many calls deep": [
      `${YARGS} const state = { table: {} }; const add = (name) => { state.table[name] = { type: "boolean" }; };
      const a = () => add("dry"), b = () => a(), c = () => b(); c(); yargs().options(state.table).parse();`,
      "mill --dry",
    ],
    "a table that a callback of unknown code fills": [
      `${YARGS} import { each } from "toolbox"; const table = { dry: { type: "boolean" } };
      each((name) => { table[name] = {}; }); yargs().options(table).parse();`,
      "mill? --dry",
    ],
    "a list that source does not show": [
      `${COMMANDER} for (const flags of JSON.parse(process.env.FLAGS)) program.option(flags); program.parse();`,
      "mill? ",
    ],
  });
});

describe("a program in several files", () => {
  readsAll({
    "a command that another file changes in a statement": [
      {
        "root.js": `${COMMANDER} export const root = new Command().option("--dry");`,
        "more.js": 'import { root } from "./root.js"; root.option("--fine");',
        "cli.js": 'import { root } from "./root.js"; import "./more.js"; root.parse();',
      },
      "mill --dry --fine",
    ],
    "a lazy import": [
      {
        "sift.js": 'export default (parent) => parent.command("sift").option("--fine");',
        "cli.js": `${COMMANDER} for (const name of ["sift"]) (await import(\`./\${name}.js\`)).default(program);
          program.parse();`,
      },
      "mill",
      "mill sift --fine",
    ],
    "a folder of yargs commands": [
      {
        "commands/sift.js": 'exports.command = "sift <grain>"; exports.builder = { fine: { type: "boolean" } };',
        "commands/bag.js": 'exports.builder = (y) => y.commandDir("bag");',
        "commands/bag/fill.js": 'exports.command = "fill"; exports.handler = () => {};',
        "cli.js": `${YARGS} yargs(process.argv.slice(2)).commandDir("commands").parse();`,
      },
      "mill",
      "mill bag",
      "mill bag fill",
      "mill sift --fine <grain>",
    ],
    "a function that is exported with members": [
      {
        "sift.cjs": 'module.exports = function () {}; module.exports.flags = () => ["--fine"];',
        "cli.js": `${COMMANDER} import sift from "./sift.cjs"; sift.flags().forEach((each) => program.option(each));
          program.parse();`,
      },
      "mill --fine",
    ],
    "an import cycle": [
      {
        "sift.js": 'import { root } from "./cli.js"; export const add = () => root.command("sift");',
        "cli.js": `${COMMANDER} import { add } from "./sift.js"; export const root = new Command(); add(); root.parse();`,
      },
      "mill",
      "mill sift",
    ],
    "a library under another name": ['import { program } from "args"; program.option("--dry").parse();', "mill --dry"],
    "a change to the subcommands of some names": [
      `${COMMANDER} program.command("sift"); program.command("bag"); const MORE = { bag: "--kilos <n>" };
      for (const each of program.commands) if (each.name() in MORE) each.option(MORE[each.name()]);
      program.commands.find((each) => each.name() === "sift").option("--fine"); program.parse();`,
      "mill",
      "mill sift --fine",
      "mill bag --kilos",
    ],
    "a change to each of a command's subcommands": [
      `${COMMANDER} program.command("sift"); program.command("bag");
      for (const each of program.commands) each.option("--dry"); program.parse();`,
      "mill",
      "mill sift --dry",
      "mill bag --dry",
    ],
  });
});
