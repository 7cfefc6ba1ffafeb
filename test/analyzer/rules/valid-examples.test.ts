import assert from "node:assert/strict";
import { snippetsFor } from "../support/snippets.js";

const { finds, fixes } = snippetsFor("valid-examples");

describe("valid-examples", () => {
  const tool = (examples, fields = `jobs = option({ type: integer() }); file = positional();`, more = "") =>
    `class A { static command = command({ name: "tool", examples: [${examples}]${more} }); ${fields} }`;

  it("marks the word at fault, with the parser's message and suggestion", () => {
    const [{ message }] = finds(tool(`"tool --jobs «four» a.txt"`));
    assert.match(message, /Invalid value "four" for --jobs: expected an integer/);
    fixes(tool(`{ line: "tool «--job»=4 a.txt" }`), { "Change it to --jobs": tool(`{ line: "tool --jobs=4 a.txt" }`) });
  });

  it("reports an example once, and marks all of it when something is missing", () => {
    finds(tool(`"tool «--nope» --nah", «"tool --jobs 1"»`));
  });

  it("reads quotes, pipes and variables as a shell does", () => {
    finds(tool(`"tool --jobs 4 'my file.txt' | sort", "cat x | tool -", "tool --jobs $N a", "tool --help"`));
  });

  it("tries a subcommand's examples under its parent", () => {
    finds(`class Add { static command = command({ examples: ["git add -v a", "git add «-x» a"] }); file = positional(); }
      class Git { static command = command({ name: "git" }); v = flag({ short: "v", global: true }); action = subcommand({ add: Add }); }`);
  });

  it("tries the examples of a nameless class that the file parses", () => {
    const source = (word) => `class A { static command = command({ examples: ["tool ${word}"] }); a = flag(); }`;
    finds(`${source("«--nope»")} parseOrExit(A);`);
    finds(source("--nope"));
  });

  it("stays silent where a custom type, a validator, the file system or the environment decides", () => {
    const fields = `a = option({ type: custom({ expected: "x", parse: fail }) });
      b = option({ validate: () => false, message: "no" });
      c = option({ type: file({ mustExist: true }) });
      d = option({ required: true, env: "D" });`;
    finds(tool(`"tool --a 1 --b 2 --c /no/such/file"`, fields));
  });

  it("stays silent where source hides the fields or the syntax", () => {
    finds(tool(`"tool --nope"`, `more = make();`));
    finds(tool(`"tool /nope"`, `nope = flag();`, `, syntax: pick()`));
    finds(`${tool(`"tool /nope"`, `nope = flag();`)} parse(A, undefined, { syntax: "windows" });`);
  });

  it("marks and mends a word in a template, and in a sum of strings", () => {
    for (const line of ["`${NAME} WORD 4 a.txt`", `NAME + " a.txt" + " WORD=4"`]) {
      const source = (word) => `const NAME = "tool"; ${tool(line.replace("WORD", word))}`;
      fixes(source("«--job»"), { "Change it to --jobs": source("--jobs") });
    }
  });
});
