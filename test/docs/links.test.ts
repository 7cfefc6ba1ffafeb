import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { pages, root } from "./pages.ts";

const anchorsOf = (name) =>
  [...(pages.find((page) => page.name === name)?.text.matchAll(/^#+ (.*)/gm) ?? [])].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

describe("the manual's links", () => {
  it("lead to files and headings that exist", () => {
    const broken = pages.flatMap(({ name, text }) =>
      [...text.replace(/^```[^]*?^```$|`.*?`/gm, "").matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].flatMap(
        ([link, path, anchor]) => {
          const target = path ? join(dirname(name), path) : name;
          return existsSync(join(root, target)) && (!anchor || anchorsOf(target).includes(anchor))
            ? []
            : `${name}: ${link}`;
        },
      ),
    );
    assert.deepEqual(broken, []);
  });

  it("lead to files that exist in the copies that the packages ship", () => {
    for (const folder of ["server", "eslint-plugin", "client"]) {
      const broken = pages
        .filter(({ name }) => name.startsWith("docs"))
        .flatMap(({ name }) => {
          const copy = join(root, folder, "dist", name);
          const prose = readFileSync(copy, "utf8").replace(/^```[^]*?^```$|`.*?`/gm, "");
          const paths = prose.match(/(?<=\]\()(?!https?:)[^)#]+/g) ?? [];
          return paths.filter((path) => !existsSync(join(dirname(copy), path)));
        });
      assert.deepEqual(broken, []);
    }
  });

  it("reach every page from the README", () => {
    const unlisted = pages.filter(({ name }) => dirname(name) === "docs" && !pages[0].text.includes(`(${name})`));
    assert.deepEqual(
      unlisted.map(({ name }) => name),
      [],
    );
  });
});
