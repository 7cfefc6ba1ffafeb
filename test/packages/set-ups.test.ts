import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { INSTALL_MS } from "../conda-forge.js";
import { project } from "../disk/project.js";
import { consumer, output, ROOT, run, tarballs } from "./consumer.js";
import { EVERY_ENTRY, EVERY_ENTRY_PRINTS } from "./every-entry.js";

const TOOL = `
const { command, flag, parse, run } = require("argwise");
class Tool {
  static command = command({ name: "tool" });
  force = flag();
  run() {}
}`;

const JEST_TEST = `
jest.mock("fs");
${TOOL}
const { toJson } = require("argwise/json");

test("parses", () => expect(toJson(Tool, parse(Tool, ["--force"]).options)).toEqual({ force: true }));

test("prints a usage error where a spy sees it", async () => {
  const write = jest.spyOn(process.stderr, "write").mockImplementation(() => true);
  expect(await run(Tool, ["--forc"], { exit: false })).toBe(1);
  expect(write).toHaveBeenCalledWith(expect.stringContaining("Did you mean --force?"));
  write.mockRestore();
});`;

const TRACE = `require("@vercel/nft").nodeFileTrace([process.argv[2]]).then(({ fileList }) => console.log([...fileList].join("\\n")));`;

describe("the runtime's tarball in a CommonJS project", function () {
  this.timeout(INSTALL_MS);
  let user: ReturnType<typeof consumer>;
  before(() => {
    user = consumer([tarballs().runtime, "jest@30.5.2", "@vercel/nft@1.11.23"], { "package.json": { private: true } });
  });

  it("works under jest with no settings, and with a mocked fs", () => {
    user.write({ "tool.test.js": JEST_TEST });
    const { status, stderr } = run(user.root, user.bin("jest"), []);
    assert.match(stderr, /Tests: +2 passed, 2 total/);
    assert.equal(status, 0);
  });

  for (const [module, moduleResolution] of [
    ["node16", "node16"],
    ["commonjs", "node10"],
    ["commonjs", "bundler"],
  ]) {
    it(`compiles with TypeScript under ${moduleResolution}, and then runs`, () => {
      const compilerOptions = { module, moduleResolution, strict: true, target: "es2022", ignoreDeprecations: "6.0" };
      user.write({
        [`${moduleResolution}/main.ts`]: EVERY_ENTRY,
        [`${moduleResolution}/tsconfig.json`]: { compilerOptions: { ...compilerOptions, types: [] } },
      });
      output(user.root, join(ROOT, "node_modules/.bin/tsc"), "--project", moduleResolution);
      assert.deepEqual(
        JSON.parse(output(user.root, process.execPath, `${moduleResolution}/main.js`)),
        EVERY_ENTRY_PRINTS,
      );
    });
  }

  for (const [file, source] of Object.entries({
    "traced.cjs": TOOL,
    "traced.mjs": TOOL.replace(/const (.*) = require\((.*)\)/, "import $1 from $2"),
  })) {
    it(`reports a usage error from just the files that @vercel/nft finds for ${file}`, () => {
      user.write({ [file]: `${source}\nrun(Tool);`, "trace.js": TRACE });
      const deployed = project();
      for (const name of output(user.root, process.execPath, "trace.js", file).trim().split("\n"))
        cpSync(user.path(name), deployed.path(name));
      const { status, stderr } = run(deployed.root, process.execPath, [file, "--forc"]);
      assert.match(stderr, /^Unknown option --forc\. Did you mean --force\?/);
      assert.equal(status, 1);
    });
  }
});
