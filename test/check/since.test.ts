import { checkChanges, Described, parseDescription, readPrograms } from "@argwise/analyzer";
import { createLoader } from "@argwise/disk";
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, renameSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { parse } from "yaml";
import { write } from "../analyzer/program/mill.js";
import { link, project } from "../disk/project.js";
import { CHECK, checked, plainEnv, runCheck } from "./program.js";

const read = (path) => readFileSync(new URL(path, import.meta.url), "utf8");
const blocks = (page, language) =>
  [...read(`../../docs/${page}.md`).matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, "gms"))].map(
    ([, code]) => code,
  );
const manifest = (name = "mill", more = {}) => ({ name, bin: { [name]: "cli.js" }, ...more });
const [BEFORE, AFTER] = ["all", "every"].map((name) =>
  write.commander(`.option("--${name}");\nconsole.log(program.opts())`),
);
const LOST = "--all was removed, so `mill --all` now fails.";

function git(cwd, ...args) {
  const identity = ["-c", "user.name=Test", "-c", "user.email=test@example.com", "-c", "commit.gpgsign=false"];
  return execFileSync("git", [...identity, ...args], { cwd, encoding: "utf8", stdio: "pipe" });
}

/** A repository with `before` tagged as v1, and `after` written over it. */
function repository(before = {}, after = { "cli.js": AFTER }) {
  const made = checked({ "package.json": manifest(), "cli.js": BEFORE, ...before });
  const commit = () =>
    [
      ["add", "."],
      ["commit", "-qm", "A change"],
    ].forEach((args) => git(made.root, ...args));
  git(made.root, "init", "-q", "-b", "main");
  commit();
  git(made.root, "tag", "v1");
  made.write(after);
  const breaks = (...args) =>
    made
      .json("--since", "v1", ...args)
      .filter(({ rule }) => rule === "no-breaking-changes")
      .map(({ file, message }) => `${file}: ${message}`);
  return { ...made, commit, breaks };
}

function assertRefused({ status, stdout, stderr }, remedy) {
  assert.match(stderr, /^argwise-check: cannot compare with /);
  assert.match(stderr, remedy);
  assert.deepEqual([status, stdout], [2, ""]);
}

describe("argwise-check --since", () => {
  it("prints what its page shows", () => {
    const [before, after] = blocks("breaking-changes", "js");
    const { root, run } = repository({ "cli.js": before }, { "cli.js": after });
    git(root, "tag", "v1.2.0");
    const { stdout, status } = run("--since", "v1.2.0");
    assert.deepEqual([stdout, status], [blocks("breaking-changes", "text")[0], 1]);
  });

  it("agrees with the rule's page", () => {
    const [before, incorrect, correct] = blocks("rules/no-breaking-changes", "ts");
    const { json, write: save } = repository({ "cli.js": before }, { "cli.js": incorrect });
    const marked = incorrect.split("\n").findIndex((line) => line.includes(" // ")) + 1;
    assert.deepEqual(
      json("--since", "v1").map(({ line }) => line),
      [marked],
    );
    save({ "cli.js": correct });
    assert.deepEqual(json("--since", "v1"), []);
    assert.match(checked({}).run("--explain", "no-breaking-changes").stdout, /^# no-breaking-changes/);
  });

  it("works in every format", () => {
    const { run, breaks } = repository();
    assert.deepEqual(breaks(), [`cli.js: ${LOST}`]);
    assert.match(
      run("--since", "v1", "--format", "github").stdout,
      /^::error file=cli.js,line=3,.*no-breaking-changes::--all/,
    );
    const [{ results, tool }] = JSON.parse(run("--since", "v1", "--format", "sarif").stdout).runs;
    assert.equal(tool.driver.rules[results[0].ruleIndex].id, "no-breaking-changes");
    assert.equal(results[0].fixes[0].artifactChanges.length, 1);
  });

  it("only lists the additions when the rule is off", () => {
    const after = write.commander('.option("--size <n>");\nconsole.log(program.opts())');
    const { status, stdout } = repository({}, { "cli.js": after }).run("--since", "v1", "--off", "no-breaking-changes");
    assert.deepEqual([status, stdout.split("\n")[1]], [0, "- `mill`: new option --size"]);
  });

  it("leaves the work tree, the index and the temporary folder as they were, and runs no filter", () => {
    const { root, path } = repository({ ".gitattributes": "*.js filter=mark" });
    git(root, "config", "filter.mark.smudge", "touch marked");
    const [index, scratch] = [readFileSync(path(".git/index")), project().root];
    assert.equal(runCheck(root, ["--since", "v1", "--fix"], { env: { TMPDIR: scratch } }).status, 1);
    assert.deepEqual(readFileSync(path(".git/index")), index);
    assert.deepEqual(
      [readFileSync(path("cli.js"), "utf8"), existsSync(path("marked")), readdirSync(scratch)],
      [AFTER, false, []],
    );
  });

  it("reads the earlier files as people save them, behind links and build folders", () => {
    const settings = {
      "package.json": manifest("mill", { bin: { mill: "dist/cli.js" } }),
      "src/cli.ts": 'import "./é x/main.js";',
      "src/é x": link("../lib"),
      "lib/main.ts": Buffer.from(`\uFEFF${BEFORE.replaceAll("\n", "\r\n")}`, "utf16le"),
    };
    assert.deepEqual(repository(settings, { "lib/main.ts": AFTER }).breaks(), [`lib/main.ts: ${LOST}`]);
  });

  it("reads each side with its own version of the library", () => {
    const uses = (range) => ({ "package.json": manifest("mill", { dependencies: { commander: range } }) });
    const installed = { "node_modules/commander/package.json": { name: "commander", version: "14.0.0" } };
    const { breaks } = repository(uses("^12"), { ...uses("^14"), ...installed });
    assert.deepEqual(breaks(), ["cli.js: An extra argument is now an error, so `mill extra` now fails."]);
  });

  it("borrows the installed packages for the earlier version", () => {
    const source = (field) =>
      write.argwise(
        `shared = include(Shared); ${field}`,
        'import { include } from "argwise"; import { Shared } from "kit";',
      );
    const kit = {
      "node_modules/kit/package.json": { name: "kit", main: "index.js", dependencies: { argwise: "*" } },
      "node_modules/kit/index.js": 'import { flag } from "argwise"; export class Shared { quiet = flag(); }',
    };
    const { breaks } = repository(
      { "cli.js": source("") },
      { ...kit, "cli.js": source("key = option({ required: true });") },
    );
    assert.match(breaks().join(), /The new option --key is required/);
  });

  describe("in a workspace", () => {
    const members = {
      "package.json": { workspaces: ["packages/*"] },
      "packages/a/package.json": manifest(),
      "packages/a/cli.js": BEFORE,
      "packages/b/package.json": manifest("sift"),
      "packages/b/cli.js": BEFORE,
    };

    it("compares only the packages that the paths lead to", () => {
      const { breaks, path } = repository(members, { "packages/a/cli.js": AFTER });
      assert.deepEqual(breaks(), [`packages/a/cli.js: ${LOST}`]);
      assert.deepEqual(breaks("packages/b"), []);
      assert.deepEqual(breaks("!packages/a"), []);
      assert.equal(runCheck(path("packages/a"), ["--since", "v1"]).status, 1);
      assert.equal(runCheck(project().root, [path("packages/a"), "--since", "v1"]).status, 1);
    });

    it("follows a package that has moved, and reports one that is gone", () => {
      const { breaks, path } = repository(members, {});
      renameSync(path("packages/a"), path("packages/c"));
      rmSync(path("packages/b"), { recursive: true });
      assert.deepEqual(breaks(), ["package.json: The program sift was removed, so `sift` no longer works."]);
    });

    it("finds nothing to break in a new package", () => {
      const { path } = repository({}, { "new/package.json": manifest("sift"), "new/cli.js": AFTER });
      const { status, stdout } = runCheck(path("new"), ["--since", "v1"]);
      assert.deepEqual([status, stdout.split("\n")[1]], [0, "- `sift`: new program"]);
    });
  });

  it("does not take a program that it cannot read for removed", () => {
    for (const after of [{ "cli.js": "program.option(" }, { "cli.js": "console.log(1);" }, { "package.json": "{" }]) {
      const { status, stderr } = repository({ "other.js": "" }, after).run("--since", "v1");
      assert.match(stderr, /was not compared|not valid JSON/);
      assert.equal(status, 0);
    }
  });

  describe("with a file", () => {
    const saved = () => checked({ "package.json": manifest(), "cli.js": BEFORE }).run("--describe").stdout;
    const since = (content) =>
      checked({ "package.json": manifest(), "cli.js": AFTER, "cli.json": content }).run("--since", "cli.json");

    it("reads it however it was saved", () => {
      const text = saved();
      const marked = `\uFEFF${text.replaceAll("\n", "\r\n")}`;
      const later = JSON.stringify({ ...JSON.parse(text), addedLater: true });
      for (const content of [text, marked, Buffer.from(marked, "utf16le"), later])
        assert.ok(since(content).stdout.includes(LOST));
    });

    it("reads the stored sample of format 1", () => {
      const { json } = checked({
        "package.json": manifest(),
        "cli.js": read("stored/format-1-source.txt"),
        "cli.json": read("stored/format-1.json"),
      });
      assert.deepEqual(
        json("--since", "cli.json").filter(({ rule }) => rule === "no-breaking-changes"),
        [],
      );
      assert.match(since(read("stored/format-1.json")).stdout, /The command `mill grind` was removed/);
    });

    it("names what is wrong with it", () => {
      const text = saved();
      assertRefused(since(text.replace('"format": 1', '"format": 2')), /it has format 2.*Upgrade argwise-check/);
      assertRefused(since(text.slice(0, 50)), /not valid JSON.*--describe/s);
      assertRefused(since(""), /it is empty/);
      assertRefused(since(manifest()), /not a description/);
      assertRefused(since(text.replace('"--all"', "7")), /programs\[0\]\.options\[0\]\.names\[0\] must be a string/);
      assertRefused(repository().run("--since", "old.json"), /no such file\. Make it with/);
    });

    it("prefers a ref to a file of that name which is no description", () => {
      assert.deepEqual(repository({}, { "cli.js": AFTER, v1: "notes" }).breaks(), [`cli.js: ${LOST}`]);
    });
  });

  describe("refuses", () => {
    it("a ref that does not exist", () => {
      const { run } = repository();
      assertRefused(run("--since", "v2"), /no tag, branch or commit of that name.*git fetch --tags/);
      assertRefused(run("--since", "1"), /Did you mean "v1"\?/);
      assertRefused(run("--since", "v1..HEAD"), /not a range/);
      assertRefused(run("--since", "v1:cli.js"), /no tag, branch or commit/);
      assertRefused(run("--since="), /it is empty/);
    });

    it("a ref that looks like an option or a shell command", () => {
      const { run, path } = repository();
      for (const ref of ["--all", "--output=made", "v1; touch made", "$(touch made)"]) {
        assertRefused(run(`--since=${ref}`), /no tag, branch or commit/);
      }
      assert.ok(!existsSync(path("made")));
    });

    it("a shallow or partial clone that lacks the commit's files", () => {
      const { root, commit } = repository();
      commit();
      git(root, "config", "uploadpack.allowFilter", "true");
      for (const [limit, remedy] of [
        ["--depth=1", /shallow clone.*fetch-depth: 0/],
        ["--filter=blob:none", /partial clone/],
      ]) {
        const clone = project().root;
        git(clone, "clone", "-q", limit, pathToFileURL(root).href, ".");
        assertRefused(runCheck(clone, ["--since", "v1"]), remedy);
      }
    });

    it("a folder outside git, a machine without git, and a temporary folder that is missing", () => {
      assertRefused(checked({ "cli.js": BEFORE }).run("--since", "v1"), /not in a git repository.*--describe/);
      const { root, path } = repository();
      assertRefused(runCheck(root, ["--since", "v1"], { env: { PATH: path("none") } }), /Install git/);
      assertRefused(runCheck(root, ["--since", "v1"], { env: { TMPDIR: path("none") } }), /Set TMPDIR/);
    });
  });

  it("holds argwise-check to its own released interface", () => {
    // In this process, since a run of the program would also read the whole language server.
    const [loader, path] = [createLoader(), join(dirname(CHECK), "../src/check/main.ts")];
    const info = loader.packageOf(path);
    const { programs } = readPrograms(info, loader, { name: "argwise-check", written: path, path });
    const now = new Described(programs, loader, info.folder);
    const messagesSince = (text) => {
      const { findings } = checkChanges({ description: parseDescription(text), homeOf: () => info }, now, loader);
      return [...findings.values()].flat().map(({ message }) => message);
    };
    const released = read("../../server/released.json");
    assert.deepEqual(messagesSince(released), []);
    assert.match(messagesSince(released.replace('"--stats"', '"--gone"')).join(), /--gone was removed/);
  });

  it("marks a pull request with the workflow on its page", () => {
    const { steps } = parse(blocks("breaking-changes", "yaml")[0]).jobs.check;
    const { root, commit } = repository();
    git(root, "checkout", "-qb", "feature");
    commit();
    git(root, "checkout", "-qb", "merged", "main");
    git(root, "merge", "-q", "--no-ff", "--no-edit", "feature");
    const clone = project();
    git(clone.root, "clone", "-q", `--depth=${steps[0].with["fetch-depth"]}`, pathToFileURL(root).href, ".");
    clone.write({ "node_modules/.bin/argwise-check": link(CHECK) });
    const { status, stdout } = spawnSync("bash", ["-ec", steps.at(-1).run], {
      cwd: clone.root,
      env: plainEnv,
      encoding: "utf8",
    });
    assert.match(stdout, /^::error file=cli.js,.*--all was removed/m);
    assert.equal(status, 1);
  });
});
