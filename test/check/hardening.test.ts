import { limits } from "@argwise/analyzer";
import { MAX_FILE_BYTES } from "@argwise/disk";
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { chmodSync, copyFileSync, truncateSync } from "node:fs";
import { link, type Files } from "../disk/project.js";
import { encodings } from "../disk/saved-forms.js";
import { CHECK, checked, plainEnv, runCheck, type JsonFinding } from "./program.js";
import { CLASH, INHERITED, tool } from "./sources.js";

const times = (count: number, make: (index: number) => string) => Array.from({ length: count }, (_, i) => make(i));

describe("argwise-check on files as people save them", () => {
  it("finds the same in every form", () => {
    const text = `// Créé à Noël\n${tool('été = option({ short: "é" });', 'écho = flag({ short: "é" });')}`;
    const forms: Files = {
      ...Object.fromEntries(Object.entries(encodings).map(([name, encode]) => [`${name}.ts`, encode(text)])),
      "crlf.ts": text.replaceAll("\n", "\r\n"),
      "cr.ts": text.replaceAll("\n", "\r"),
      "shebang.mjs": `#!/usr/bin/env node ${text}`,
      "bom and shebang.mts": `\uFEFF#!/usr/bin/env node ${text}`,
      "jsx.js": `${text}export const view = <b>{1}</b>;`,
      "tsx.tsx": `${text}export const view = <T,>(a: T) => <b>{a}</b>;`,
      "cast.cts": `${text}const one = <number>1;`,
      "decorators.ts": `${text.replace("export class", "@sealed export class")}export @a class B { @b() c(@d e) {} }`,
      "my files/données (1)/[id] é.ts": text,
    };
    const findings = checked(forms).json();
    assert.deepEqual(findings.map(({ file }) => file).sort(), Object.keys(forms).sort());
    for (const finding of findings) assert.deepEqual(finding, { ...findings[0], file: finding.file });
    assert.deepEqual([findings[0].line, findings[0].column], [5, 24]);
    assert.match(findings[0].message, /-é/);
  });

  it("says when it cannot know the code page, and still checks the file", () => {
    const { stdout, stderr } = checked({ "a.ts": Buffer.from(`// \xD6\xD0\xCE\xC4\n${CLASH}`, "latin1") }).run();
    assert.match(stderr, /^a\.ts note .*unknown code page.*Save it as UTF-8\.\n$/);
    assert.match(stdout, /no-duplicate-names/);
  });

  it("reads an imported file in every encoding", () => {
    const files = Object.entries(encodings).flatMap(([name, encode]) => [
      [`${name}/base.ts`, encode(INHERITED["base.ts"].replace('"t"', '"é"'))],
      [`${name}/cli.ts`, INHERITED["cli.ts"].replace('"t"', '"é"')],
    ]);
    assert.equal(checked(Object.fromEntries(files)).json().length, Object.keys(encodings).length);
  });
});

describe("argwise-check past a limit, with 128 MB of memory", () => {
  /** The notes about `bad.ts`. A file that is checked after it must still give its finding, and be the only one to. */
  function notes(files: Files, prepare?: (path: string) => void) {
    const { root, path } = checked({ ...files, "good.ts": CLASH });
    prepare?.(path("bad.ts"));
    const env = { NODE_OPTIONS: "--max-old-space-size=128" };
    const { status, stdout, stderr } = runCheck(root, ["--format", "json", "bad.ts", "good.ts"], { env });
    assert.equal(status, 1, stderr);
    assert.deepEqual(
      JSON.parse(stdout).map(({ file }: JsonFinding) => file),
      ["good.ts"],
    );
    assert.match(stderr, /^(bad\.ts\S* note .*\n)+$/);
    return stderr;
  }
  const using = (code: string[], value: string) => ({ "bad.ts": [...code, tool(`a = flag(${value});`)].join("\n") });

  it("does not read a huge file", () => {
    assert.match(
      notes({ "bad.ts": CLASH }, (path) => truncateSync(path, MAX_FILE_BYTES + 1)),
      /larger than the limit of 32 MB/,
    );
  });

  for (const format of ["json", "pretty"]) {
    it(`shows the findings that fit in ${format}, says that there are more, and goes on`, () => {
      const faulty = (_: unknown, n: number) => `class C${n}{a=flag({short:"-x"});b=flag({short:"-x"})}`;
      const many = `import { flag } from "argwise";\n${Array.from({ length: 4000 }, faulty).join("\n")}`;
      const { root } = checked({ "bad.ts": many, "good.ts": CLASH });
      const env = { NODE_OPTIONS: "--max-old-space-size=128" };
      const args = ["--strict", "--format", format, "bad.ts", "good.ts"];
      const { status, stdout, stderr } = runCheck(root, args, { env });
      assert.equal(status, 1, stderr);
      assert.match(stderr, /^bad\.ts:\d+:\d+ note The file has more than [\d,]+ findings, .* not checked\.\n$/);
      assert.match(stdout, /bad\.ts[^]*good\.ts/);
    });
  }

  it("does not parse a long file", () => {
    assert.match(notes({ "bad.ts": CLASH + " ".repeat(limits.fileSize) }), /more than 4,000,000 characters/);
  });

  it("does not parse a file whose tree would not fit", () => {
    assert.match(notes({ "bad.ts": CLASH + "a;".repeat(1_500_000) }), /too large for the memory/);
  });

  it("is not misled about that by what looks like a comment", () => {
    assert.match(notes({ "bad.ts": `${CLASH}/[/*]/;${"a;".repeat(1_500_000)}` }), /too large for the memory/);
  });

  it("gives up on deep nesting", () => {
    assert.match(notes(using([], "[".repeat(20_000) + "]".repeat(20_000))), /nested too deeply/);
  });

  it("gives up on a long chain of constants", () => {
    notes(using(['const c0 = "x";', ...times(5000, (i) => `const c${i + 1} = c${i};`)], "{ long: c5000 }"));
  });

  it("gives up on sixty strings that each double the last", () => {
    notes(using(['const c0 = "x";', ...times(60, (i) => `const c${i + 1} = c${i} + c${i};`)], "{ long: c60 }"));
  });

  it("gives up on sixty arrays that each double the last", () => {
    const arrays = times(60, (i) => `const c${i + 1} = [...c${i}, ...c${i}];`);
    notes(using(['const c0 = ["x"];', ...arrays], "{ aliases: c60 }"));
  });

  it("gives up on a long chain of re-exports", () => {
    const chain = times(500, (i) => `export { name } from "./m${i + 1}.js";`).concat('export const name = "x";');
    const modules = Object.fromEntries(chain.map((text, i) => [`m${i}.ts`, text]));
    notes({ ...modules, ...using(['import { name } from "./m0.js";'], "{ long: name }") });
  });
});

describe("argwise-check on a troubled file system", () => {
  it("goes round no loop of links, and names those that lead nowhere", () => {
    const { run } = checked({
      "src/a.ts": CLASH,
      "src/up": link(".."),
      "src/again": link("."),
      "src/copy.ts": link("a.ts"),
      "src/gone.ts": link("nowhere.ts"),
      "src/self.ts": link("self.ts"),
    });
    const { status, stdout, stderr } = run();
    assert.match(stdout, /^src\/a\.ts:.*Checked 1 file: 1 error\. 2 files could not be checked\.\n$/s);
    assert.match(stderr, /^src\/gone\.ts note .*does not exist.*\nsrc\/self\.ts note .*loop of symbolic links.*\n$/);
    assert.equal(status, 1);
  });

  it("names a file and a folder that it may not read, and checks the rest", () => {
    const { root, path } = checked({ "src/a.ts": CLASH, "src/b.ts": CLASH, "src/closed/c.ts": CLASH });
    // Root may read anything, so the program becomes another user, and runs from a copy that this user can reach.
    copyFileSync(CHECK, path("check.cjs"));
    chmodSync(root, 0o755);
    for (const name of ["src/a.ts", "src/closed"]) chmodSync(path(name), 0);
    const args = ["--import", "data:text/javascript,process.getuid() || process.setuid(65534)", "check.cjs", "src"];
    const { stdout, stderr } = spawnSync(process.execPath, args, { cwd: root, env: plainEnv, encoding: "utf8" });
    chmodSync(path("src/closed"), 0o755);
    assert.match(stderr, /^src\/closed note Cannot read this folder: permission is denied/m);
    assert.match(stderr, /^src\/a\.ts note Cannot read this file: permission is denied/m);
    assert.match(stdout, /^src\/b\.ts:/);
  });
});

describe("argwise-check on findings whose fixes each edit thousands of places", () => {
  const fields = times(2000, (i) => `o${i} = positional({ required: false }); r${i} = positional();`);
  for (const format of ["pretty", "sarif"]) {
    it(`reports them all within a 512 MB heap, as ${format}`, function () {
      this.timeout(300_000);
      const { root } = checked({ "a.ts": `import { positional } from "argwise";\nclass A {\n${fields.join("\n")}\n}` });
      const env = { NODE_OPTIONS: "--max-old-space-size=512" };
      const { status, stdout, stderr } = runCheck(root, ["--format", format], { env });
      assert.equal(status, 0, stderr);
      assert.equal(stdout.match(/(warning |"ruleId": ")positional-order/g)?.length, 2000);
      assert.match(stderr, /^a\.ts note The fixes for this file are too large/);
    });
  }
});
