// Usage: growth.js words|fields COUNT
import { list, option, parse, rest } from "argwise";

const count = Number(process.argv[3]);
const numbers = (length) => Array.from({ length }, (_, index) => index);

const cases = {
  words: () => ({
    Options: class {
      tag = list();
      files = rest();
    },
    argv: numbers(count / 4).flatMap((n) => ["--tag", `t${n}`, `--tag=u${n}`, `file${n}`]),
  }),
  fields: () => ({
    Options: class {
      constructor() {
        for (let n = 0; n < count; n++) this[`field${n}`] = option({ long: `field${n}` });
      }
    },
    argv: numbers(count).map((n) => `--field${n}=x`),
  }),
};

const { Options, argv } = cases[process.argv[2]]();
const started = performance.now();
const { kind } = parse(Options, argv);
console.log(JSON.stringify({ ms: performance.now() - started, kind }));
