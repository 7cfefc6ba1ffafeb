import * as util from "node:util";
import { realLibrary } from "./support/real.js";

const head = `import { parseArgs } from "node:util";`;
const options = (body) => `export const parse = (args) => parseArgs({ args, options: { ${body} } }).values;`;

describe("util.parseArgs itself", () => {
  const run = ({ parse }, words) => parse(words);
  const { mistake, legal } = realLibrary({ head, modules: { "node:util": util }, run });

  mistake("gives a shared short name to the first option", {
    source: options(`verbose: { type: "boolean", short: "v" }, verify: { type: "boolean", short: «"v"» }`),
    rule: "no-duplicate-names",
    says: /^-v is used by both --verbose and --verify\. parseArgs silently gives it to the first\.$/,
    faulty: { "-v": { verbose: true, verify: undefined } },
    fixes: {
      "Use -V for --verify": { "-V": { verify: true } },
      "Remove -v from --verify": { "--verify": { verify: true } },
    },
  });
  mistake("never sees a key that is written twice", {
    source: options(`out: { type: "string", short: "o" }, «out»: { type: "boolean" }`),
    rule: "no-duplicate-names",
    says: /the first is lost/,
    faulty: { "-o x": /Unknown option/ },
    fixes: {
      'Choose another name for "out"': { name: "raw", "-o x --raw": { out: "x", raw: true } },
      "Remove the first declaration": { "--out": { out: true } },
    },
  });
  mistake("throws on a short name of two letters", {
    source: options(`dry: { type: "boolean", short: «"dr"» }`),
    rule: "valid-names",
    says: /throws on every call/,
    faulty: { "": /must be a single character/ },
    fixes: { 'Change it to "d"': { "-d": { dry: true } } },
  });
  mistake("adds its own dashes to a name that has some", {
    source: options(`«"--force"»: { type: "boolean" }`),
    rule: "valid-names",
    says: /would have to type ----force/,
    faulty: { "--force": /Unknown option/, "----force": { "--force": true } },
    fixes: { 'Change it to "force"': { "--force": { force: true } } },
  });
  mistake("throws on a default of another type", {
    source: options(`port: { type: "string", default: «80» }`),
    rule: "valid-default",
    says: /is not a string\. parseArgs throws/,
    faulty: { "--port 1": /must be of type string/ },
    fixes: { 'Change it to "80"': { "": { port: "80" } }, "Remove the default": { "": { port: undefined } } },
  });
  mistake("throws on a single default for a list", {
    source: options(`tag: { type: "string", multiple: true, default: «"a"» }`),
    rule: "valid-default",
    says: /is not an array of strings/,
    faulty: { "": /must be an instance of Array/ },
    fixes: { "Put it in an array": { "": { tag: ["a"] } }, "Remove the default": { "": { tag: undefined } } },
  });
  mistake("ignores another parser's setting", {
    source: options(`out: { type: "string", «alias»: "o" }`),
    rule: "no-useless-settings",
    says: /no setting "alias", and silently ignores it\. Did you mean "short"/,
    faulty: { "-o x": /Unknown option/ },
    fixes: { "Change it to short": { "-o x": { out: "x" } }, "Remove alias": { "--out x": { out: "x" } } },
  });

  legal(
    "tells a long name from a short one",
    options(`v: { type: "boolean" }, verbose: { type: "boolean", short: "v" }`),
    {
      "--v -v": { v: true, verbose: true },
    },
  );
  legal("takes a description as a note", options(`all: { type: "boolean", description: "Everything" }`), {
    "--all": { all: true },
  });

  const shared = (body, use = "") =>
    `const options = { ${body} }; ${use} export const parse = (args) => parseArgs({ args, options }).values;`;
  mistake("ignores another parser's setting in a constant that nothing else reads", {
    source: shared(`out: { type: "string", «required»: true }`),
    rule: "no-useless-settings",
    says: /no setting "required"/,
    faulty: { "": { out: undefined } },
    fixes: { "Remove required": { "--out x": { out: "x" } } },
  });
  mistake("ignores a misspelled setting in any table", {
    source: shared(`out: { type: "string", «defualt»: "x" }`, "export { options };"),
    rule: "no-useless-settings",
    says: /Did you mean "default"/,
    faulty: { "": { out: undefined } },
    fixes: { "Change it to default": { "": { out: "x" } }, "Remove defualt": { "": { out: undefined } } },
  });
  legal(
    "leaves notes to a program that can read them",
    shared(`out: { type: "string", required: true }`, "export { options };"),
    {
      "": { out: undefined },
    },
  );
});
