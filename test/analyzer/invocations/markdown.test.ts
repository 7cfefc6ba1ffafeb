import assert from "node:assert/strict";
import { block, cases, check } from "./support.js";

describe("command lines in Markdown", () => {
  describe("are found", () =>
    cases("README.md", {
      "in shell blocks": ["sh", "bash", "zsh", "Shell", "{.bash}", 'sh title="x"', ""]
        .map((each) => block(each, "kiln cool «--fast»"))
        .join(""),
      "between tildes": "~~~sh\nkiln cool «--fast»\n~~~\n",
      "in an indented block": "Like this:\n\n    kiln fire a \\\n      «--fast»\n",
      "in a list": "1. First\n\n   - ```sh\n     kiln fire a \\\n       «--fast»\n     ```\n",
      "in a quote": "> ```sh\n> kiln fire a \\\n>   «--fast»\n> kiln «chill»\n> ```\n",
      "in a block that is never closed": "```sh\nkiln «chill»",
      "after front matter": "---\ntitle: '`kiln chill`'\n---\n\nRun `kiln «chill»`.\n",
      "in inline code": "Run `kiln «chill»`, ``kiln cool «-x»`` or `$ kiln\ncool «now»`.\n",
      "under a heading that only looks like history": "# changelogger\n\n## `--changelog-file`\n\n`kiln «chill»`\n",
      "in a table": "| a | b |\n| - | - |\n| `kiln «chill»` | `kiln fire\\|cool` |\n",
      "after each kind of prompt": ["$", ">", "%", "PS>", "PS C:\\Users\\me>", "C:\\>", "me@host:~/pots$", "❯"]
        .map((prompt) => block("console", `${prompt} kiln fire a «--fast»`, "kiln says --no"))
        .join(""),
      "after a second prompt": block("console", "$ kiln fire a \\", "> «--fast»"),
      "in PowerShell": block("powershell", ".\\bin\\kiln.js fire C:\\pots\\ `", "  «--fast»"),
      "in pipes, lists and substitutions": block(
        "sh",
        "ls | kiln «chill» > log && A=1 kiln «warm»; echo $(kiln «dry»)",
      ),
      "in loops": block("sh", "for pot in *; do", '  kiln fire "$pot" «--fast»', "done"),
      "beside placeholders": block(
        "sh",
        "kiln fire <the pot> -t {n} --glaze=<kind> «--fast»",
        "kiln fire POT --glaze KIND «-x»",
      ),
      "in quotes": block("sh", `kiln fire a "«--fast»=1"`, "kiln fire a --glaze '«tin»'"),
      "after text outside the basic plane": "🏺 `kiln fire 🏺 «--fast»`\n",
      "when a block lacks an argument": block("sh", "«kiln fire --dry-run»", "kiln fire a «-t»"),
    }));

  describe("are not", () =>
    cases("README.md", {
      prose: `kiln is quick --really. \`kiln is ready\`\n${block("", "kiln has two modes.", "kiln 2.0.1")}`,
      output: block("console", "$ kiln cool", "kiln cooled --quickly", "> kiln chill") + block("console", "kiln chill"),
      "output without a prompt": block("", "kiln listening on port 80", "kiln Started") + "It prints `kiln stopped`.\n",
      "a synopsis that goes on in the next line": block("", "$ kiln cool [-a <x> | -b", "  <y>]"),
      "a command's name on its reference page": `## \`fire\`\n\n${block("sh", "kiln fire")}${block("sh", "«kiln fire -t 9»")}`,
      "a help screen": block("", "kiln cool      Lets it cool", "kiln fire a - Fires a pot"),
      synopses: block(
        "sh",
        "kiln [options] chill",
        "kiln cool <pots...> --x",
        "kiln cool (--a | --b)",
        "kiln fire|cool",
        "kiln cool [-x]",
      ),
      "alternatives in a mention": "`kiln fire/cool`, `kiln -q, --quiet` and `kiln cool -q/--quiet`\n",
      "other programs' commands": block(
        "sh",
        "echo kiln chill",
        "kiln-extra chill",
        "git kiln chill",
        "npm install kiln chill",
        "command -v kiln",
      ),
      "another version's": block("sh", "npx @pots/kiln@1 chill", "npx -p other kiln chill"),
      "other languages": block("js", "kiln chill") + block("text", "kiln chill"),
      "a block that does not parse": block("sh", "kiln chill", "echo 'open"),
      "a huge command": block("sh", `kiln chill ${"a".repeat(10_001)}`) + block("sh", `kiln chill${" a".repeat(500)}`),
      "a here-document": block("console", "$ cat <<END", "kiln chill", "END"),
      "words after an unknown command name": block(
        "sh",
        "kiln $ACTION --all",
        "kiln <command> --all",
        "kiln shelf COMMAND --all",
      ),
      "words that a variable may explain": block(
        "sh",
        "kiln fire $FLAGS a",
        "kiln fire a --$NAME",
        "kiln fire $POT --glaze $KIND",
      ),
      "a mention that lacks an argument": `\`kiln fire\` and \`kiln fire a -t\`\n${block("sh", "kiln", "kiln shelf")}`,
      "a line that shows its error": block("console", "$ kiln chill", "error: unknown command 'chill'"),
      "a line that is called wrong": block("sh", "# Wrong", "kiln chill", "kiln warm # fails"),
      "a mention of the past":
        "`kiln chill` was renamed. ~~`kiln warm`~~\n\n## Changelog\n\n### 1.0\n\n`kiln dry`\n\n## Use\n\n`kiln «dry»`\n",
    }));

  describe("can be turned off", () =>
    cases("README.md", {
      "for a line": "<!-- argwise-disable-next-line valid-invocations -->\n`kiln chill`\n`kiln «warm»`\n",
      "for a block": `<!-- argwise-disable-next-line -->\n\n${block("sh", "kiln chill", "kiln warm")}\`kiln «dry»\`\n`,
      "for a stretch":
        "<!-- eslint-disable argwise/valid-invocations -->\n\n`kiln chill`\n\n<!-- eslint-enable -->\n\n`kiln «warm»`\n",
      "inside a block": block(
        "sh",
        "# argwise-disable-next-line",
        "kiln cool \\",
        " -x",
        "kiln dry # argwise-disable-line",
        "kiln «warm»",
      ),
      "not by a comment in code": "`<!-- argwise-disable -->` and `kiln «chill»`\n",
      "not by another rule's comment": "<!-- argwise-disable-next-line valid-names -->\n`kiln «chill»`\n",
    }));

  describe("in MDX", () =>
    cases("docs/guide.mdx", {
      "are found in components":
        "<Tabs>\n    <Tab>\n    ```sh\n    kiln «chill»\n    ```\n    </Tab>\n</Tabs>\n\n    kiln chill\n",
      "can be turned off": "{/* argwise-disable-next-line valid-invocations */}\n`kiln chill`\n",
    }));

  it("are left alone in changelogs, release notes and tests", () => {
    for (const name of ["CHANGELOG.md", "History.md", "docs/release-notes/2.md", ".changeset/a.md", "test/a.md"]) {
      check(name, "`kiln chill`");
    }
    check("RELEASING.md", "`kiln «chill»`");
  });

  it("are left alone in the docs of another major version", () => {
    for (const folder of ["v1", "@v1", "1.x", "version-3.1"]) check(`docs/${folder}/use.md`, "`kiln chill`");
    for (const folder of ["v2", "2.x", "1.intro"]) check(`docs/${folder}/use.md`, "`kiln «chill»`");
  });

  it("get the parser's reason, and the nearest name as a fix", () => {
    const lines = [
      "fire a «--dryrun»",
      "fire a «-dry-run»",
      "«coool»",
      "fire a --glaze=«slat»",
      "cool «--all»",
      "cool «now»",
    ];
    const findings = check("README.md", block("sh", ...lines.map((line) => `kiln ${line}`)));
    assert.deepEqual(
      findings.map(({ message, fixes }) => [message, fixes[0]?.edits[0].text]),
      [
        ["`kiln fire` refuses this line: unknown option --dryrun. Did you mean --dry-run?", "--dry-run"],
        ["`kiln fire` refuses this line: unknown option -dry-run. Did you mean --dry-run?", "--dry-run"],
        ['`kiln` refuses this line: unknown command "coool". Did you mean "cool"?', "cool"],
        ['`kiln fire` refuses this line: "slat" is not a choice for --glaze (ash, salt). Did you mean "salt"?', "salt"],
        ['`kiln cool` refuses this line: unknown option --all. It is an option of the command "list".', undefined],
        ['`kiln cool` refuses this line: unexpected argument "now".', undefined],
      ],
    );
  });

  it("never suggests the opposite", () => {
    const findings = check("README.md", block("sh", "kiln fire a «--no-dry-run»", "kiln «uncool»"));
    for (const { message } of findings) assert.doesNotMatch(message, /Did you mean/);
  });
});
