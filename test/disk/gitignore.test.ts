import { findSourceFiles } from "@argwise/disk";
import fc from "fast-check";
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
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
