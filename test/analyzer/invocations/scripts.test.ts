import { block, cases, check, KILN, manifest } from "./support.js";

describe("command lines in package.json", () => {
  const scripts = (...lines) =>
    manifest({ scripts: Object.fromEntries(lines.map((line, index) => [`s${index}`, line])) });
  cases("package.json", {
    "are found through runtimes": scripts(
      "node bin/kiln.js «chill»",
      "node --import tsx -r ./x.js ./bin/kiln «chill»",
      "tsc && cross-env A=1 tsx watch bin/../bin/kiln.js «chill»",
      "cd bin && node kiln.js «chill»",
    ),
    "are found after escapes": scripts('kiln fire "a b" «--fast»'),
    "may lack arguments": scripts("kiln fire", "kiln fire a -t"),
    "are not other files'": scripts(
      "node other/kiln.js chill",
      "node -e bin/kiln.js chill",
      "cd $X && node bin/kiln.js chill",
    ),
    "are reported once, where they are written": scripts("kiln cool «--fast»", "npm run s0 -- -q", "npm run s2 -- x"),
    "are only those of scripts": manifest({ description: "kiln chill", config: { scripts: { a: "kiln chill" } } }),
  });
});

describe("command lines that go through a package manager", () =>
  cases(
    "README.md",
    {
      "are found": block(
        "sh",
        ...["npx", "npx --yes", "pnpm", "pnpm exec", "yarn", "yarn run", "bunx", "npm exec --", "sudo"].map(
          (each) => `${each} kiln «chill»`,
        ),
        "npx @pots/kiln@latest «chill»",
        "pnpm dlx @pots/kiln «chill»",
        "npx -p @pots/kiln kiln «chill»",
        "./node_modules/.bin/kiln «chill»",
      ),
      "get a script's words": block(
        "sh",
        "npm run hot -- a «--fast»",
        "pnpm hot a --dry-run",
        "yarn hot -- a «b»",
        "npm start -- «chill»",
      ),
      "leave npm its own options": block(
        "sh",
        "npm run hot a --fast",
        "npm run hot -w pots -- a",
        "npm run piped -- --x",
      ),
    },
    {
      "package.json": manifest({
        scripts: { hot: "npm start -- fire -t 9", start: "node bin/kiln.js", piped: "kiln cool | less" },
      }),
    },
  ));

describe("command lines in workflows", () => {
  const steps = (text) => `jobs:\n  fire:\n    steps:\n${text.replace(/^/gm, "      ")}\n`;
  cases(".github/workflows/ci.yml", {
    "are found in each style of string": steps(
      [
        "- run: npx kiln «chill»",
        '- run: "kiln fire \\"a\\" «--fast»"',
        "- run: 'kiln fire ''a'' «--fast»'",
        "- run: >-\n    kiln fire a\n    «--fast»",
        "- run: | # kiln\n    kiln fire ${{ matrix.pot || 'a' }} \\\n      «--fast»\n    «kiln fire»",
      ].join("\n"),
    ),
    "run in their folder": steps(
      "- run: node bin/kiln.js «chill»\n- run: node kiln.js «chill»\n  working-directory: bin",
    ),
    "are only those of a shell": steps(
      "- run: kiln chill\n  shell: python\n- name: kiln chill\n  with:\n    run: kiln chill",
    ),
    "can be turned off for a step": steps(
      "# argwise-disable-next-line\n- run: |\n    ls\n    kiln chill\n- run: kiln «warm»",
    ),
    "are skipped in a broken file": "jobs: [\n  - run: kiln chill\n",
  });
});

describe("command lines in shell scripts", () =>
  cases("scripts/fire.sh", {
    "are found": '#!/bin/sh\nif true; then\n  ../bin/kiln.js fire "$1" «--fast»\nfi\n# kiln chill\n',
    "are not a function's": "kiln() { :; }\nkiln chill\n",
    "can be turned off": "# argwise-disable valid-invocations\nkiln chill\n# argwise-enable\nkiln «warm»\n",
  }));

describe("command lines in a monorepo", () => {
  const files = {
    "package.json": JSON.stringify({ private: true, workspaces: ["packages/*"] }),
    "packages/kiln/package.json": manifest(),
    "packages/kiln/bin/kiln.js": KILN,
    "packages/site/package.json": "{}",
    "examples/old/package.json": JSON.stringify({ devDependencies: { "@pots/kiln": "^1.0.0" } }),
  };
  it("are checked in the root", () =>
    void check("README.md", "`kiln «chill»`, `node packages/kiln/bin/kiln.js «dry»`", files));
  it("are checked in the other packages", () => void check("packages/site/index.md", "`kiln «chill»`", files));
  it("are not checked in a package that uses another major", () =>
    void check("examples/old/README.md", "`kiln chill`", files));
});
