import assert from "node:assert/strict";
import { block, check, manifest } from "../invocations/support.js";
import { programsIn } from "./support.js";

const minimist = (code, settings = "") =>
  `import minimist from "minimist"; const argv = minimist(process.argv.slice(2)${settings}); ${code}`;

function reads(title, text, expected, files = {}) {
  it(title, () => assert.deepEqual(programsIn({ bin: "cli.js" }, { "cli.js": text, ...files }), [expected]));
}

describe("the keys that a program reads", () => {
  reads("are its options", minimist(`use(argv.port, argv["out-dir"], argv.x, argv._);`), "mill --port --out-dir -x");
  reads(
    "follow those that it declares",
    minimist(`use(argv.o, argv.fast);`, `, { alias: { o: "out" } }`),
    "mill --out|-o --fast",
  );
  reads(
    "join a letter to the name beside it",
    minimist(`use(argv.p || argv.port || 80, argv.a || argv.b);`),
    "mill --port|-p -a -b",
  );
  reads("count in other files", minimist(`import run from "./run.js"; run({ ...argv, log: 1 });`), "mill --fast", {
    "run.js": "export default ({ fast, log, onDone }) => onDone(fast, log);",
  });
  reads(
    "leave out what it sets itself",
    minimist(`argv.files = find(); use(argv.files); argv.port = argv.port || 80;`),
    "mill --port",
  );
  reads("leave out a misspelt key", minimist(`use(argv.outDir);`, `, { string: "out-dir" }`), "mill --out-dir");
  reads("are all that there are when the values are only printed", minimist(`console.log(argv, argv.a);`), "mill -a");
  reads("may be more when the values go out of sight", minimist(`use({ ...argv }, argv.a);`), "mill? -a");
  reads("may be more when one is computed", minimist(`use(argv[name], argv.a);`), "mill? -a");
  reads(
    "are none when the parser refuses them",
    minimist(`use(argv.a);`, `, { unknown() { throw new Error(); } }`),
    "mill",
  );
  reads(
    "may come from a list",
    minimist(`for (const name of ["major"]) use(argv[name]); ["minor"].find((name) => argv[name]);`),
    "mill? --major --minor",
  );
  reads(
    "count in each module that a table may load",
    minimist(`const all = { a: () => import("./a.js"), b: () => import("./b.js") };
      all[process.argv[2]]().then((module) => module.default(minimist(process.argv)));`).replace(/const argv.*?;/, ""),
    "mill --fast --slow",
    { "a.js": "export default (argv) => argv.fast;", "b.js": "export default (argv) => argv.slow;" },
  );
  reads("count for mri", `import mri from "mri"; use(mri(process.argv).dryRun);`, "mill --dryRun");
  reads(
    "have dashes for yargs-parser",
    `import parse from "yargs-parser"; use(parse.detailed(process.argv).argv.dryRun);`,
    "mill --dry-run",
  );
  reads(
    "have dashes for meow",
    `import meow from "meow"; const cli = meow("", { importMeta: import.meta }); use(cli.flags.dryRun, cli.input);`,
    "mill --dry-run",
  );

  it("are offered for a slip in the docs", () => {
    const files = { "package.json": manifest({ dependencies: {} }), "bin/kiln.js": minimist("use(argv.temperature);") };
    const [finding] = check("README.md", block("sh", "kiln --temperature 9", "kiln «--temprature» 9"), files);
    assert.match(finding.message, /silently ignores.*Did you mean --temperature\?/);
  });
});

describe("the examples of the smaller libraries", () => {
  const examples = {
    cac: `import cac from "cac"; const cli = cac();
      cli.command("fire").option("--hot", "").example("$ kiln fire --hot").example("$ kiln fire «--cold»").action(() => {});
      cli.parse();`,
    sade: `import sade from "sade";
      sade("kiln").command("fire").option("--hot").example("fire --hot").example("fire «--cold»").action(() => {}).parse(process.argv);`,
    cleye: `import { cli } from "cleye";
      cli({ flags: { hot: Boolean }, help: { examples: ["kiln --hot", "kiln «--cold»"] } });`,
  };
  for (const [library, text] of Object.entries(examples)) {
    it(`are checked for ${library}`, () =>
      void check("bin/kiln.js", text, { "package.json": manifest({ dependencies: {} }) }));
  }
});
