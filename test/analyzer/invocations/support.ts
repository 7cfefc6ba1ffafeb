import {
  analyze,
  analyzeDocument,
  documentKindOf,
  mayInvoke,
  parseSource,
  ProgramIndex,
  readPackage,
} from "@argwise/analyzer";
import { createLoader } from "@argwise/disk";
import assert from "node:assert/strict";

export const KILN = `import { program, Option } from "commander";
program.option("-q, --quiet");
program.command("fire <pot>").option("-t, --temperature <n>").option("--dry-run")
  .addOption(new Option("--glaze <kind>").choices(["ash", "salt"])).action(() => {});
program.command("cool").action(() => {});
program.command("shelf").command("list").option("--all").action(() => {});
program.parse();
`;

export function manifest(more = {}) {
  return JSON.stringify(
    { name: "@pots/kiln", version: "2.0.0", bin: { kiln: "bin/kiln.js" }, dependencies: { commander: "^14" }, ...more },
    null,
    2,
  );
}

/** A project in memory. Its program is `KILN`, unless `files` has another. */
export function project(files) {
  const all = Object.entries({ "package.json": manifest(), "bin/kiln.js": KILN, ...files });
  const texts = Object.fromEntries(all.map(([name, text]) => [`/project/${name}`, text.replace(/[«»]/g, "")]));
  const loader = createLoader({ openText: (path) => texts[path], openPaths: () => Object.keys(texts) });
  const read = (folder) => readPackage(folder, [], loader, { rules: new Set() });
  return { texts, loader, read, index: new ProgramIndex(loader, (folder) => read(folder).programs) };
}

/** Analyzes a text as the only file of the program `kiln`. */
export function analyzeProgram(text, rules) {
  const path = "/project/cli.ts";
  const { loader, read, index } = project({ "package.json": manifest({ bin: { kiln: "cli.ts" } }), "cli.ts": text });
  return analyze(parseSource(path, text), loader, { rules, package: read(path), programs: index });
}

/** Checks one file of a project, in which `«…»` marks each finding, and gives the findings. */
export function check(name, marked, files = {}) {
  const { texts, loader, read, index } = project({ ...files, [name]: marked });
  const path = `/project/${name}`;
  const text = texts[path];
  const rules = new Set(["valid-invocations"]);
  const { findings, notices } = documentKindOf(path)
    ? analyzeDocument({ path, text }, index)
    : analyze(parseSource(path, text), loader, { rules, package: read(path), programs: index });
  assert.deepEqual(notices, []);
  const shown = findings.reduceRight(
    (rest, { start, end }) => `${rest.slice(0, start)}«${rest.slice(start, end)}»${rest.slice(end)}`,
    text,
  );
  assert.equal(shown, marked);
  if (findings.length > 0)
    assert.ok(mayInvoke({ path, text }, index, read(path).programs), "the prefilter would skip this file");
  return findings;
}

/** One test for each text of a file, with each kind of line end. */
export function cases(name, texts, files) {
  for (const [title, text] of Object.entries(texts)) {
    it(title, () =>
      ["\n", "\r\n", ...(documentKindOf(name) ? ["\r"] : [])].forEach((end) =>
        check(name, text.replaceAll("\n", end), files),
      ),
    );
  }
}

export function block(language, ...lines) {
  return ["```" + language, ...lines, "```", ""].join("\n");
}
