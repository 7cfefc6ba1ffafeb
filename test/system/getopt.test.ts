import { command, counter, list, option, parse, rest, splitCommandLine } from "argwise";
import { OptionError, OptionSet } from "argwise/option-set";
import fc from "fast-check";
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";

const SHORT = "av4o:n:c::";
const LONG = "all,verbose,verify,out:,output:,name:,color::";

class Tool {
  static command = command({ name: "tool", syntax: "getopt", helpNames: [] });
  all = counter({ short: "a" });
  verbose = counter({ short: "v" });
  verify = counter();
  four = counter({ short: "4", long: false });
  out = list({ short: "o" });
  output = list();
  name = option({ short: "n" });
  color = option({ short: "c", implicit: "" });
  words = rest();
}

const FIELDS = { a: "all", v: "verbose", 4: "four", o: "out", n: "name", c: "color" };
const FLAGS = ["all", "verbose", "verify", "four"];

const pick = (text) => fc.constantFrom(...text.split(" "));
const join = (...parts) => fc.tuple(...parts).map((texts) => texts.join(""));
const value = fc.constantFrom("x", "", "a b", "-", "--", "-5", "-a", "--all", "=", "k=v", "it's", "é");
const longName = pick("all a verbose verb verify ver out ou output outp name n color col");
const word = fc.oneof(
  { weight: 4, arbitrary: value },
  { weight: 4, arbitrary: join(fc.constant("--"), longName) },
  { weight: 2, arbitrary: join(fc.constant("--"), longName, fc.constant("="), value) },
  { weight: 4, arbitrary: join(pick("- - -a -v4"), pick("a v 4 o n c")) },
  { weight: 2, arbitrary: join(pick("-o -n -c -ao -vc -a -o= -c="), value) },
  { weight: 1, arbitrary: pick("-z -az --zed --ALL --= --=x --- ---all -a- -all -.5 --no-all --4") },
);

/** What getopt makes of each line: its options in order and its other words, or undefined when it refuses. */
function askGetopt(lines, stopsEarly) {
  const quote = (text) => `'${text.replaceAll("'", "'\\''")}'`;
  const call = `getopt -q -o ${stopsEarly ? "+" : ""}${SHORT} -l ${LONG} --`;
  const input = lines.map((line) => `${call} ${line.map(quote).join(" ")}; echo $?\n`).join("");
  const output = execFileSync("sh", { input, encoding: "utf8", env: { PATH: process.env.PATH } }).split("\n");
  return lines.map((_, at) => {
    assert.match(output[2 * at + 1], /^[01]$/);
    if (output[2 * at + 1] === "1") return undefined;
    const words = splitCommandLine(output[2 * at]);
    const uses = [];
    for (let typed; (typed = words.shift()) !== "--";) {
      const field = typed.startsWith("--") ? typed.slice(2) : FIELDS[typed[1]];
      uses.push([field, FLAGS.includes(field) || words.shift()]);
    }
    return { uses, words };
  });
}

function byField({ uses, words }) {
  const of = (field) => uses.filter(([name]) => name === field).map(([, text]) => text);
  const counts = Object.fromEntries(FLAGS.map((field) => [field, of(field).length]));
  return { ...counts, out: of("out"), output: of("output"), name: of("name").at(-1), color: of("color").at(-1), words };
}

function askOptionSet(argv, syntax) {
  const uses = [];
  const set = new OptionSet({ syntax });
  for (const prototype of ["a|all", "v|verbose", "verify", "4", "o|out=", "output=", "n|name=", "c|color:"]) {
    const field = FIELDS[prototype.split("|")[0]] ?? prototype.replace("=", "");
    set.add(prototype, "", (text = "") => uses.push([field, text]));
  }
  try {
    return { words: set.parse(argv), uses };
  } catch (error) {
    if (!(error instanceof OptionError)) throw error;
  }
}

for (const interspersed of [true, false]) {
  describe(`The "getopt" preset beside the getopt program, ${interspersed ? "permuting" : "stopping early"}`, () => {
    const syntax = { preset: "getopt", interspersed };
    const lines = fc.sample(fc.array(word, { maxLength: 6 }), { seed: 11, numRuns: 2000 });
    let answers;
    before(() => {
      answers = askGetopt(lines, !interspersed);
      const share = answers.filter(Boolean).length / lines.length;
      assert.ok(share > 0.25 && share < 0.9, "getopt must accept many of the lines, and refuse many");
    });

    it("gives a class the same values, and refuses the same lines", () => {
      lines.forEach((argv, at) => {
        const result = parse(Tool, argv, { syntax });
        const values = result.kind === "options" ? { ...result.options } : undefined;
        assert.deepEqual({ argv, values }, { argv, values: answers[at] && byField(answers[at]) });
      });
    });

    it("gives an OptionSet the same options in the same order", () => {
      lines.forEach((argv, at) => assert.deepEqual([argv, askOptionSet(argv, syntax)], [argv, answers[at]]));
    });
  });
}
