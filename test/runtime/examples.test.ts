import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { useFolder } from "./support/folder.ts";

const root = join(import.meta.dirname, "../..");

function launch(name, argv, { env = {}, input = "" } = {}) {
  const words = ["--import", "tsx", `examples/${name}.ts`, ...argv];
  return spawnSync(process.execPath, words, { cwd: root, env, input, encoding: "utf8" });
}

describe("the examples", () => {
  const write = useFolder();

  it("lines prints the first lines", () => {
    const { stdout } = launch("lines", ["--number", "--format=json", "-"], {
      env: { LINES_COUNT: "2" },
      input: "a\r\nb\r\nc",
    });
    assert.deepEqual(JSON.parse(stdout), { path: "-", lines: ["1 a", "2 b"] });
  });

  it("notes adds, finds and completes", () => {
    const env = { NOTES_FILE: write("notes.txt") };
    launch("notes", ["new", "Buy", "milk", "-t", "home,shop"], { env });
    assert.equal(launch("notes", ["milk"], { env }).stdout, "Buy milk #home #shop\n");
    assert.equal(launch("notes", ["find", "tea", "-f", env.NOTES_FILE]).status, 1);
    assert.match(launch("notes", ["completion", "bash"]).stdout, /complete .*notes/);
  });

  it("translated speaks the user's language", () => {
    assert.equal(launch("translated", ["-n", "2", "1m"]).stdout, "120 s\n");
    assert.match(launch("translated", [], { env: { LANG: "fr_FR.UTF-8" } }).stderr, /^Argument manquant/);
  });

  it("chat answers commands and mistakes", () => {
    const input = ['/poll new -s "Lunch?" pizza "fish and chips"', "hello", "/SUM 1 -2.5", "/sun", '/sum "1'].join(
      "\n",
    );
    assert.deepEqual(launch("chat", [], { input }).stdout.split("\n"), [
      "Lunch? pizza | fish and chips (secret)",
      "-1.5",
      'Unknown command "sun". Did you mean sum?',
      "The quote at column 5 is never closed.",
      "",
    ]);
  });

  it("containers passes arguments on, wraps its handlers and reports their errors", () => {
    const started = launch("containers", "-D run -it -m 1k -h box --sig-proxy=false alpine ls -l -- x".split(" "));
    assert.match(started.stdout, /tty: true.*hostname: 'box'.*sigProxy: false.*memory: 1024.*'ls', '-l', '--', 'x'/s);
    assert.equal(started.stderr, "Connecting to the local daemon\nDisconnected\n");
    assert.match(launch("containers", ["container", "ps", "-aqn2"]).stdout, /^Ls .*all: true.*last: 2/s);
    const { status, stderr } = launch("containers", ["cp", "a", "b"]);
    assert.match(stderr, /^Exactly one of the two paths.*\n\nUsage: containers cp .*\n +containers cp /);
    assert.equal(status, 125);
  });

  it("have the mistakes of faulty.ts and mirror.js, and no other", () => {
    const argv = ["server/dist/check.cjs", "examples", "--format", "json"];
    const findings = JSON.parse(spawnSync(process.execPath, argv, { cwd: root, encoding: "utf8" }).stdout);
    assert.deepEqual(
      findings.map(({ file, rule }) => [file, rule]),
      [
        [join("examples", "faulty.ts"), "no-missing-messages"],
        [join("examples", "faulty.ts"), "no-duplicate-names"],
        [join("examples", "faulty.ts"), "no-conflicting-positionals"],
        [join("examples", "mirror.js"), "no-undeclared-read"],
      ],
    );
  });
});
