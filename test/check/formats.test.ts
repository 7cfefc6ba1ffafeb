import assert from "node:assert/strict";
import { pathToFileURL } from "node:url";
import type { Log } from "sarif";
import { checked, runCheck } from "./program.js";
import { CLASH, DASHED, GREEDY, INHERITED, SOUND, tool } from "./sources.js";

const BROKEN = 'import { flag } from "argwise";\nclass Tool { a = flag(; }\n';

describe("the pretty format", () => {
  it("underlines the finding and the related place, and shows the fixes and the rule's page", () => {
    const { stdout } = checked(INHERITED).run();
    const lines = stdout.split("\n");
    assert.equal(lines[0], "cli.ts:4:29 error no-duplicate-names");
    assert.deepEqual(lines.slice(2, 4), [
      '     4 |   timeout = option({ short: "t" });',
      "       |                             ^^^",
    ]);
    assert.match(lines[4], /^ {2}base\.ts:3:28 \S/);
    assert.deepEqual(lines.slice(5, 7), [
      '     3 |   target = option({ short: "t" });',
      "       |                            ---",
    ]);
    assert.match(stdout, /^ {2}fix: .*\n +- +timeout = option\(\{ short: "t" \}\);\n +\+ +timeout = option\(/m);
    assert.match(stdout, /argwise-check --explain no-duplicate-names\n\nChecked 2 files: 1 error\.\n$/);
  });

  it("lines the marks up after tabs and wide characters", () => {
    const { stdout } = checked({ "a.ts": tool('\t名前 = flag({ long: "--x" });') }).run();
    assert.ok(stdout.includes(`|       名前 = flag({ long: "--x" });\n       | ${" ".repeat(26)}^^^^^\n`), stdout);
  });

  it("shows only the neighbourhood of a finding in a minified file", () => {
    const padding = `/*${"x".repeat(5000)}*/`;
    const { stdout } = checked({ "a.js": padding + CLASH.replaceAll("\n", "") + padding }).run();
    assert.match(stdout, /\| ….*short: "p".*…\n/);
    assert.ok(stdout.length < 2000);
  });

  it("lets no control character of a file or its name reach the terminal", () => {
    const { stdout, stderr } = checked({
      "a\x1B[2J.ts": tool('a = flag({ long: "-\x1B[2J" }); // \x07'),
      "b\x1B[2J.ts": BROKEN,
    }).run();
    assert.match(stdout, /valid-names/);
    assert.match(stderr, /does not parse/);
    assert.doesNotMatch((stdout + stderr).replaceAll("\n", ""), /\p{Cc}/u);
  });

  it("colours a pipe only with FORCE_COLOR", () => {
    const { root, run } = checked({ "a.ts": CLASH });
    assert.ok(!run().stdout.includes("\x1B"));
    assert.ok(runCheck(root, [], { env: { FORCE_COLOR: "1" } }).stdout.includes("\x1B[31merror"));
  });

  it("says what --fix would mend", () => {
    const { stdout } = checked({ "a.ts": DASHED, "b.ts": CLASH, "c.ts": GREEDY }).run();
    assert.match(stdout, /\(--fix applies it\)/);
    assert.match(stdout, /Checked 3 files: 2 errors and 1 warning\. --fix can fix 1\.\n$/);
  });
});

describe("the json format", () => {
  it("gives each finding's place, counted from 1", () => {
    const [{ message, ...finding }, ...others] = checked({ "src/a.ts": CLASH }).json();
    const place = { file: "src/a.ts", line: 4, column: 26, endLine: 4, endColumn: 29 };
    assert.deepEqual([finding, others], [{ ...place, rule: "no-duplicate-names", severity: "error" }, []]);
    assert.match(message, /-p/);
  });

  it("stays an array of findings when a file does not parse", () => {
    const { stdout, stderr } = checked({ "a.ts": BROKEN, "b.ts": SOUND }).run("--format", "json");
    assert.equal(stdout, "[]\n");
    assert.match(stderr, /^a\.ts:2:23 note This file does not parse: .* It was not checked\.\n$/);
  });
});

describe("the github format", () => {
  it("annotates findings and notes", () => {
    const { stdout } = checked({ "a.ts": CLASH, "b.ts": GREEDY, "c.ts": BROKEN }).run("--format", "github");
    const [error, warning, notice] = stdout.split("\n");
    assert.match(
      error,
      /^::error file=a\.ts,line=4,endLine=4,col=26,endColumn=29,title=argwise\/no-duplicate-names::\S/,
    );
    assert.match(warning, /^::warning file=b\.ts,/);
    assert.match(notice, /^::notice file=c\.ts,line=2,col=23,title=argwise::This file does not parse/);
  });

  it("keeps a file's name and a message from ending the command", () => {
    const { stdout } = checked({ "a,b::c%\n.ts": tool('a = flag({ long: "-%0A" });') }).run("--format", "github");
    assert.match(stdout, /^::error file=a%2Cb%3A%3Ac%25%0A\.ts,[^\n]*::[^\n]*%250A/);
  });

  it("names files from the top of the repository", () => {
    const { root, path } = checked({ "packages/cli/a.ts": CLASH });
    const { stdout } = runCheck(path("packages/cli"), ["--format", "github"], { env: { GITHUB_WORKSPACE: root } });
    assert.match(stdout, /^::error file=packages\/cli\/a\.ts,/);
  });
});

describe("the sarif format", () => {
  const sarif = (files: Record<string, string>) => {
    const { root, run } = checked(files);
    return { root, ...(JSON.parse(run("--format", "sarif").stdout) as Log).runs[0] };
  };

  it("gives the rule, the places and the fixes of a finding", () => {
    const { root, tool, results, originalUriBaseIds } = sarif({
      "base.ts": INHERITED["base.ts"],
      "é #.ts": INHERITED["cli.ts"],
    });
    const [{ ruleIndex, level, locations, relatedLocations, fixes }] = results!;
    assert.deepEqual([tool.driver.rules![ruleIndex!].id, level], ["no-duplicate-names", "error"]);
    const { artifactLocation, region } = locations![0].physicalLocation!;
    const base = originalUriBaseIds![artifactLocation!.uriBaseId!].uri;
    assert.equal(new URL(artifactLocation!.uri!, base).href, pathToFileURL(`${root}/é #.ts`).href);
    assert.deepEqual(region, { startLine: 4, startColumn: 29, endLine: 4, endColumn: 32 });
    assert.equal(relatedLocations![0].physicalLocation!.artifactLocation!.uri, "base.ts");
    assert.equal(fixes![0].artifactChanges[0].replacements[0].deletedRegion.startLine, 4);
  });

  it("names files from the top of the repository", () => {
    const { root, path } = checked({ ".git/HEAD": "", "packages/cli/a.ts": CLASH });
    const [{ results, originalUriBaseIds }] = JSON.parse(
      runCheck(path("packages/cli"), ["--format", "sarif"]).stdout,
    ).runs;
    assert.deepEqual(new Set(JSON.stringify(results).match(/"uri":".*?"/g)), new Set(['"uri":"packages/cli/a.ts"']));
    assert.equal(originalUriBaseIds["%SRCROOT%"].uri, `${pathToFileURL(root).href}/`);
  });

  it("carries each rule's page, with no link that would lead nowhere", () => {
    for (const { id, fullDescription, help, helpUri } of sarif({ "a.ts": CLASH }).tool.driver.rules!) {
      assert.ok(fullDescription!.text.includes(`--explain ${id}`));
      assert.ok(help!.text.startsWith(`# ${id}\n`));
      assert.doesNotMatch(help!.markdown!, /\]\([^)]*\.md/);
      assert.equal(helpUri, undefined);
    }
  });

  it("escapes the brackets and braces in a message", () => {
    const { results } = sarif({ "a.ts": tool('a = flag({ long: "a [b] {0}" });') });
    assert.ok(results![0].message.text!.includes("a \\[b\\] {{0}}"), results![0].message.text);
  });

  it("records a file that was not checked as a notification", () => {
    const { results, invocations } = sarif({ "a.ts": BROKEN, "b.ts": SOUND });
    assert.deepEqual(results, []);
    assert.match(invocations![0].toolExecutionNotifications![0].message.text!, /does not parse/);
  });
});
