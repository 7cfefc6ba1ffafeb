import { findSourceFiles } from "@argwise/disk";
import fc from "fast-check";
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { relative } from "node:path";
import { project } from "./project.js";

const folders = ["", "a/", "a/b/", "b/", "b/a/", "[c] é/"];
const files = folders.flatMap((folder) => ["x.ts", "y.js", "#z.ts"].map((name) => folder + name));
const word = fc.constantFrom("a", "b", "*", "**", "x.ts", "*.js", "?.ts", "[xy].*", "\\#z.ts", "\\[c\\] é");
const line = fc
  .tuple(
    fc.constantFrom("", "", "!"),
    fc.constantFrom("", "", "/"),
    fc.array(word, { minLength: 1, maxLength: 3 }),
    fc.constantFrom("", "", "/", " "),
  )
  .map(([negation, anchor, words, end]) => negation + anchor + words.join("/") + end);
const ignoreFile = fc.array(line, { maxLength: 2 }).map((lines) => lines.join("\n"));

describe("ignore files", () => {
  it("leave the files that git leaves", async () => {
    const { root, write } = project(Object.fromEntries(files.map((name) => [name, ""])));
    const git = (...words: string[]) => execFileSync("git", words, { cwd: root, encoding: "utf8", stdio: "pipe" });
    git("init");
    await fc.assert(
      fc.asyncProperty(fc.tuple(...folders.map(() => ignoreFile)), async (texts) => {
        write(Object.fromEntries(texts.map((text, index) => [`${folders[index]}.gitignore`, text])));
        const listed = git("ls-files", "-z", "--others", "--exclude-per-directory=.gitignore").split("\0");
        const found = await findSourceFiles(["."], { cwd: root });
        assert.deepEqual(
          found.files.map((path) => relative(root, path)),
          listed.filter((name) => files.includes(name)).sort(),
        );
      }),
      { seed: 1, numRuns: Number(process.env.N ?? 200) },
    );
  });
});

describe("a git repository", () => {
  function repository(files) {
    const made = project(files);
    const identity = [
      "-c",
      "user.name=argwise",
      "-c",
      "user.email=argwise@example.invalid",
      "-c",
      "commit.gpgsign=false",
    ];
    const git = (...words: string[]) => execFileSync("git", [...identity, ...words], { cwd: made.root, stdio: "pipe" });
    git("init");
    const found = async (pattern = ".", cwd = made.root) =>
      (await findSourceFiles([pattern], { cwd })).files.map((path) => relative(cwd, path));
    return { ...made, git, found };
  }

  it("has its core.excludesFile heeded, below its own ignore files", async () => {
    const { git, path, found } = repository({ mine: "*.js", ".gitignore": "!kept.js", "a.js": "", "kept.js": "" });
    git("config", "core.excludesFile", path("mine"));
    assert.deepEqual(await found(), ["kept.js"]);
  });

  it("never has a tracked file ignored", async () => {
    const { git, path, found } = repository({ ".gitignore": "out", "p/out/é/a.ts": "", "p/out/b.ts": "" });
    git("add", "--force", "p/out/é");
    assert.deepEqual(await found(), ["p/out/é/a.ts"]);
    assert.deepEqual(await found(".", path("p")), ["out/é/a.ts"]);
    assert.deepEqual(await found("p/out"), ["p/out/b.ts", "p/out/é/a.ts"]);
  });

  it("shares info/exclude with its linked work trees", async () => {
    const { git, path, write, found } = repository({});
    git("commit", "--allow-empty", "--message", "First");
    git("worktree", "add", "linked");
    write({ ".git/info/exclude": "a.ts", "linked/a.ts": "", "linked/b.ts": "" });
    assert.deepEqual(await found(".", path("linked")), ["b.ts"]);
  });

  it("does not get its fsmonitor hook run", async () => {
    const { git, path, found } = repository({ ".gitignore": "a.ts", "a.ts": "" });
    git("add", "--force", "a.ts");
    git("config", "core.fsmonitor", "touch ran; false");
    assert.deepEqual([await found(), existsSync(path("ran"))], [["a.ts"], false]);
    git("ls-files");
    assert.ok(existsSync(path("ran")), "plain git runs the hook");
  });
});
