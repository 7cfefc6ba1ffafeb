import { createRequire } from "node:module";
import { trapped } from "./exits.js";
import { realLibrary } from "./real.js";
import { dependingOn } from "./snippets.js";

const require = createRequire(import.meta.url);
// citty 0.1 prints through consola, which writes to the streams itself.
process.env.CONSOLA_LEVEL = "-999";

/** The installed copies of each library, oldest first. */
const COPIES = {
  cac: ["cac", "cac7"],
  citty: ["citty01", "citty"],
  meow: ["meow5", "meow9", "meow"],
  sade: ["sade"],
  cleye: ["cleye1", "cleye"],
  minimist: ["minimist"],
  mri: ["mri"],
  arg: ["arg4", "arg"],
  "yargs-parser": ["yargs-parser"],
};

const HEADS = {
  citty: `import { defineCommand, parseArgs, runCommand, runMain } from "citty";`,
  cleye: `import { cli, command } from "cleye";`,
  "yargs-parser": `import yargsParser from "yargs-parser";`,
};

/** meow looks at the file that calls it, and adds listeners to the process. */
function tamed(meow) {
  const own = { importMeta: import.meta, pkg: { name: "tool", version: "1.0.0" }, hardRejection: false };
  return (help, options) => (typeof help === "string" ? meow(help, { ...options, ...own }) : meow({ ...help, ...own }));
}

async function load(library, copy) {
  const { version, type } = require(`../../../node_modules/${copy}/package.json`);
  // An old meow fails unless it is required.
  const loaded = library === "meow" && type !== "module" ? { default: require(copy) } : await import(copy);
  const module = library === "meow" ? tamed(loaded.default) : { ...loaded, __esModule: true };
  const head = HEADS[library] ?? `import ${library} from "${library}";`;
  const settings = dependingOn({ [library]: version });
  // A snippet exports `parse(argv)`, which gives the values.
  const run = ({ parse }, words) => trapped(() => parse(words));
  return {
    name: library,
    version,
    head,
    settings,
    module,
    ...realLibrary({ head, modules: { [library]: module }, run, settings }),
  };
}

/** Each version of a library that the tests have, with `mistake` and `legal` to try snippets against it. */
export function versionsOf(library) {
  return Promise.all(COPIES[library].map((copy) => load(library, copy)));
}
