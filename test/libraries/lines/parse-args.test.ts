import fc from "fast-check";
import { parseArgs } from "node:util";
import { agreesWithLibrary, linesOf, rootOf } from "./support.js";

const type = fc.constantFrom("boolean", "string");
const programs = fc.record(
  {
    options: fc.record({
      out: fc.record({ type, short: fc.constant("o") }),
      all: fc.record({ type, short: fc.constant("a") }),
    }),
    strict: fc.boolean(),
    allowPositionals: fc.boolean(),
    allowNegative: fc.boolean(),
  },
  { requiredKeys: ["options"] },
);

describe("parseArgs' command lines", () => {
  it("are judged as Node parses them", () =>
    agreesWithLibrary({
      programs: programs.map((config) => JSON.stringify(config)),
      lines: linesOf([""], "x -o -a -ao -oa -az -ox --out --out=x --all --al --no-all -z -- - -1".split(" "), 3),
      prepare: (config) => ({
        root: rootOf(`import { parseArgs } from "node:util";\nparseArgs(${config});`, {}),
        run(args) {
          try {
            return { kept: Object.keys(parseArgs({ ...JSON.parse(config), args }).values) };
          } catch (error) {
            return { error: error.message };
          }
        },
      }),
    }));
});
