import { programs } from "../support/programs.js";

const unused = programs("no-unused-option", "commander");
const misread = programs("no-undeclared-read", "commander");

/** `ACTION(…)` declares the program with a handler, `PARSED` gives its values, and `USE(x)` prints one of them. */
function written(source, gloss, use) {
  const declared = `program.option("--coat <n>").option("${gloss}")`;
  const fill = (text) =>
    text
      .replace("ACTION(", `${declared}.action(`)
      .replace("PARSED", `${declared}.parse().opts()`)
      .replace(/USE\(([^()]*(?:\(\))?)\)/g, use) + (text.includes("ACTION(") ? "; program.parseAsync();" : "");
  const files = typeof source === "string" ? { "cli.ts": source } : source;
  return Object.fromEntries(Object.entries(files).map(([path, text]) => [path, fill(text)]));
}

const RUN = "function run(o) { USE(o); }";
const AWAITER = `var __awaiter = (self, args, _, body) => new Promise((resolve) => {
  const steps = body.apply(self, args || []);
  const go = (given) => { const step = steps.next(given); step.done ? resolve(step.value) : Promise.resolve(step.value).then(go); };
  go(); });`;

const FOLLOWED = {
  "a named handler": `${RUN} ACTION(run)`,
  "a bound method": "class App { run(o) { USE(o); } } const app = new App(); ACTION(app.run.bind(app))",
  "a static method": "class App { static run(o) { USE(o); } } ACTION((o) => App.run(o))",
  "a method of an object": "const app = { run(o) { this.go(o); }, go(o) { USE(o); } }; ACTION((o) => app.run(o))",
  "a cast": "ACTION((o: unknown) => { const all = o as any; USE(all); })",
  "a spread": `${RUN} ACTION((o) => run({ size: 1, ...o }))`,
  "Object.assign": `${RUN} ACTION((o) => run(Object.assign({}, o)))`,
  "the rest of a pattern": `${RUN} ACTION(({ constructor, ...others }) => run(others))`,
  "a member of an argument": "function run({ given }) { USE(given); } ACTION((o) => run({ size: 1, given: o }))",
  "a default parameter": "function run(o = {}) { USE(o); } ACTION((o) => run(o))",
  "the command's opts()": "ACTION((_, command) => USE(command.opts()))",
  "this.opts()": "ACTION(function () { USE(this.opts()); })",
  "optsWithGlobals()": "ACTION((_, command) => USE(command.optsWithGlobals()))",
  "a result": "function read() { return PARSED; } USE(read());",
  "a promise": "async function read() { return PARSED; } read().then((o) => USE(o));",
  "Promise.all": "(async () => { const [size, o] = await Promise.all([1, PARSED]); USE(o); })();",
  "a variable of the module": "let all; function show() { USE(all); } ACTION((o) => { all = o; show(); })",
  "a field": "class Job { constructor(o) { this.all = o; } run() { USE(this.all); } } ACTION((o) => new Job(o).run())",
  "a parameter property":
    "class Job { constructor(private all) {} run() { USE(this.all); } } ACTION((o) => new Job(o).run())",
  "a base class's field": `class Base { constructor(o) { this.all = o; } }
    class Job extends Base { run() { USE(this.all); } } ACTION((o) => new Job(o).run())`,
  "a prototype's method": `function Job(o) { this.all = o; } Job.prototype.run = function () { USE(this.all); };
    ACTION((o) => new Job(o).run())`,
  "an object from a factory": "const create = () => ({ run(o) { USE(o); } }); ACTION((o) => create().run(o))",
  "call()": `${RUN} ACTION((o) => run.call(null, o))`,
  "apply()": `${RUN} ACTION((o) => run.apply(null, [o]))`,
  "bind()": `${RUN} ACTION((o) => run.bind(null, o)())`,
  "a wrapper that passes its arguments on": `${RUN}
    const guard = (work) => async (...all) => { try { await work(...all); } catch { process.exitCode = 1; } }; ACTION(guard(run))`,
  "a wrapper that applies its arguments": `${RUN}
    function guard(work) { return function () { return work.apply(this, arguments); }; } ACTION(guard(run))`,
  "a wrapper that applies a list": `${RUN}
    const guard = (work) => function (...all) { return work.apply(this, all); }; ACTION(guard(run))`,
  "a wrapper that adds an argument": `const guard = (work) => (...all) => work({}, ...all);
    ACTION(guard((context, o) => USE(o)))`,
  "a wrapper that takes the last argument":
    "ACTION((...all) => { const command = all[all.length - 1]; USE(command.opts()); })",
  "a wrapper that counts from the end": "ACTION((...all) => { const o = all.at(-2); USE(o); })",
  "a callback": "const using = (o, work) => work(o); ACTION((o) => using(o, (all) => USE(all)))",
  "one of two functions": `${RUN} function other(o) {} ACTION((o) => (process.pid ? run : other)(o))`,
  "a table of functions": `${RUN} const table = { run, other(o) {} }; ACTION((o) => table[process.pid ? "run" : "other"](o))`,
  "a compiled async function": `${AWAITER}
    function run(o) { return __awaiter(this, void 0, void 0, function* () { USE(o); }); } ACTION(run)`,
  "a compiled async function with a default": `${AWAITER}
    function run(first) { return __awaiter(this, arguments, void 0, function* (o, size = 1) { USE(o); }); } ACTION(run)`,
  "Babel's async function": `function _asyncToGenerator(body) { return function () { body.apply(this, arguments).next(); }; }
    function run(_x) { return _run.apply(this, arguments); }
    function _run() { _run = _asyncToGenerator(function* (o) { USE(o); }); return _run.apply(this, arguments); } ACTION(run)`,
  "an import": { "cli.ts": 'import { run } from "./run.js"; ACTION(run)', "run.ts": `export ${RUN}` },
  "a lazy import": {
    "cli.ts": 'ACTION(async (o) => { const { run } = await import("./run.js"); run(o); })',
    "run.ts": `export ${RUN}`,
  },
  "a lazy import with then()": {
    "cli.ts": 'ACTION((o) => import("./run.js").then((module) => module.run(o)))',
    "run.ts": `export ${RUN}`,
  },
  "a lazy import with a pattern": {
    "cli.ts": 'ACTION((o) => import("./run.js").then(({ default: run }) => run(o)))',
    "run.ts": `export default ${RUN}`,
  },
  "a lazy wrapper": {
    "cli.ts":
      'const lazy = (load) => async (...all) => (await load()).run(...all); ACTION(lazy(() => import("./run.js")))',
    "run.ts": `export ${RUN}`,
  },
  "a compiled lazy import": {
    "cli.ts": `${AWAITER} const __importStar = (module) => module;
      ACTION((o) => __awaiter(this, void 0, void 0, function* () {
        const { run } = yield Promise.resolve().then(() => __importStar(require("./run.js"))); run(o); }))`,
    "run.js": `exports.run = ${RUN};`,
  },
  "require()": { "cli.ts": 'ACTION((o) => require("./run.js")(o))', "run.js": `module.exports = ${RUN};` },
  "a compiled call": {
    "cli.ts": 'const run_1 = require("./run.js"); ACTION((o) => (0, run_1.run)(o))',
    "run.js": `exports.run = run; function run(o) { (0, exports.go)(o); } const go = (o) => USE(o); exports.go = go;`,
  },
  "a compiled export": "exports.all = PARSED; USE(exports.all);",
  "an export": {
    "cli.ts": 'export const all = PARSED; import("./run.js");',
    "run.ts": 'import { all } from "./cli.js"; USE(all);',
  },
  "a setter and a getter in another file": {
    "cli.ts": 'import { get, set } from "./state.js"; ACTION((o) => { set(o); USE(get()); })',
    "state.ts": "let all; export function set(o) { all = o; } export function get() { return all; }",
  },
};

/** Each of these reads `gloss`, or may. */
const OUT_OF_SIGHT = {
  "another package": 'import paint from "paint"; ACTION((o) => { USE(o); paint(o); })',
  "a computed key": "ACTION((o) => { USE(o); o[process.title]; })",
  "all the entries": "ACTION((o) => { USE(o); Object.entries(o).forEach(send); })",
  "a function that is chosen at run time": "ACTION((o) => { USE(o); globalThis[process.title](o); })",
  "a table that has more than is shown":
    'import more from "more"; const table = { ...more, a() {} }; ACTION((o) => { USE(o); table[process.title](o); })',
  "a global": "ACTION((o) => { USE(o); globalThis.all = o; })",
  "a list": "const jobs = []; ACTION((o) => { USE(o); jobs.push(o); })",
  "a template": "ACTION((o) => { USE(o); render`${o}`; })",
  "an event": "ACTION((o) => { USE(o); process.emit('start', o); })",
  "a wrapper's list of arguments": "ACTION((...all) => { USE(all[0]); all.forEach(send); })",
  "a subclass's method": `class Job { run(o) { USE(o); this.step(o); } step() {} }
    class Shine extends Job { step(o) { return o.gloss; } } ACTION((o) => new Shine().run(o))`,
  "the commands of a parent": `const paint = new Command("paint").option("--coat").option("--gloss").action((o) => USE(o));
    program.addCommand(paint).hook("postAction", () => program.commands.find(({ args }) => args.length).opts().gloss).parse();`,
  "the commands of a parent, in another package": `import report from "report";
    program.command("paint").option("--coat").option("--gloss").action((o) => USE(o)); report(program.commands); program.parse();`,
};

describe("following the parsed values", () => {
  for (const [title, source] of Object.entries(FOLLOWED)) {
    unused.legal(`to the end, through ${title}`, written(source, "«--gloss»", "console.log($1.coat)"), "--coat 2", "2");
    misread.legal(
      `to a wrong key, through ${title}`,
      written(source, "--no-gloss", "console.log($1.«noGloss»)"),
      "--no-gloss",
      "undefined",
    );
  }
  for (const [title, source] of Object.entries(OUT_OF_SIGHT)) {
    unused.marks({ [`out of sight: ${title}`]: written(source, "--gloss", "console.log($1.coat)") });
  }
});
