import { versionsOf } from "./support/parsers.js";
import { reads } from "./support/snippets.js";

const program = (chain, settings = "{}") => `export function parse(argv) {
  const run = (...args) => ({ ...args.pop(), args });
  return sade("tool")${chain}.parse(["node", "tool", ...argv], ${settings});
}`;
const command = (chain, usage = `"go"`) => program(`.command(${usage})${chain}.action(run)`);

const [{ mistake, legal, head }] = await versionsOf("sade");

describe("sade itself", () => {
  mistake("merges two options that share a short name", {
    source: command(`.option("-w, --warp").option("«-w», --weft")`),
    rule: "no-duplicate-names",
    says: /each sets both/,
    faulty: { "go -w 1": { warp: 1, weft: 1 }, "go --warp 1": { weft: 1 } },
    fixes: {
      "Use -W for --weft": { "go -w 1 -W 2": { warp: 1, weft: 2 } },
      "Remove -w from --weft": { "go -w 1": { warp: 1, weft: undefined } },
    },
  });
  legal(
    "lets a command take a name from the program",
    program(`.option("-w, --warp").command("go").option("-w, --weft").action(run)`),
    { "go -w 1": { warp: undefined, weft: 1 } },
  );
  mistake("throws on a second command of one name", {
    source: program(`.command("pot add").action(run).command("pot «add»").action(run)`),
    rule: "no-duplicate-names",
    says: /throws when the second is added/,
    faulty: { "": /already exists/ },
    fixes: { "Choose another name for add": { name: "put", "pot put": {} } },
  });
  legal(
    "takes a group before or after its commands",
    program(`.command("pot add <name>").action(run).command("pot").action(run).command("lid add").action(run)`),
    { "pot add a": { args: ["a"] }, pot: { args: [] } },
  );
  mistake("lets an alias replace a command", {
    source: program(`.command("go").action(() => ({ n: 1 })).command("get").alias(«"go"»).action(() => ({ n: 2 }))`),
    rule: "no-duplicate-names",
    says: /silently runs the last/,
    faulty: { go: { n: 2 } },
    fixes: { "Remove go from get": { go: { n: 1 } } },
  });
  mistake("takes a placeholder for the long name", {
    source: command(`.option(«"--port <n>"»)`),
    rule: "valid-names",
    says: /help shows "-port, --<n>"/,
    faulty: { "go --port 1": { "<n>": 1 } },
    fixes: { 'Change it to "--port"': { "go --port 1": { port: 1, "<n>": undefined } } },
  });
  legal("ignores a placeholder after two names", command(`.option("-p, --port <n>")`), { "go -p 1": { port: 1 } });
  mistake("drops a third name", {
    source: command(`.option("-p, --port, «--listen»")`),
    rule: "valid-names",
    says: /drops the others/,
    faulty: { "go --listen 1": { port: undefined } },
    fixes: {},
  });
  mistake("splits a short name of two letters", {
    source: command(`.option("«-dr», --dry")`),
    rule: "valid-names",
    says: /-dr does not match/,
    faulty: { "go -dr": { dry: undefined } },
    fixes: { 'Change it to "-d"': { "go -d": { dry: true } } },
  });
  mistake("moves a required positional to the front", {
    source: command("", `"go [from] «<to>»"`),
    rule: "positional-order",
    says: /<to> gets the earlier argument/,
    faulty: { "go a": { args: ["a", undefined] } },
    fixes: {
      "Swap [from] and <to>": { "go a": { args: ["a", undefined] } },
      "Make [from] required": { "go a": /Insufficient/ },
      "Make <to> optional": { go: { args: [undefined, undefined] } },
    },
  });
  mistake("hands the settings of parse() to mri", {
    source: program(`.command("go").option("--dry").action(run)`, `{ «booleans»: ["dry"] }`),
    rule: "no-useless-settings",
    says: /Did you mean "boolean"/,
    faulty: { "go --dry a": { dry: "a" } },
    fixes: { "Change it to boolean": { "go --dry a": { dry: true } }, "Remove booleans": { go: { args: [] } } },
  });
});

describe("reading sade", () => {
  reads(head, {
    "statements, each for the last command": `const prog = sade("tool");
      prog.command("a"); prog.option("-a, --all");
      prog.command("b"); prog.option("-a, --any"); prog.option("«-a», --ask");`,
    "a single command": `sade("tool <file>").option("-a, --all").option("«-a», --any");`,
    "options after code that may have added a command": `const prog = sade("tool");
      prog.command("a").option("-a, --all"); require("plugin")(prog); prog.option("-a, --any");`,
  });
});
