import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

export const root = join(import.meta.dirname, "../..");

const names = [
  ...[".", "runtime", "eslint-plugin", "server", "client"].map((folder) => join(folder, "README.md")),
  ...readdirSync(join(root, "docs"), { recursive: true }).map((name) => join("docs", name)),
];

/** Every page of the manual, with its fenced blocks. */
export const pages = names
  .filter((name) => name.endsWith(".md"))
  .map((name) => {
    const text = readFileSync(join(root, name), "utf8");
    const blocks = [...text.matchAll(/^```(\w*).*\n([^]*?)^```$/gm)].map(({ 1: language, 2: code, index }) => ({
      language,
      code,
      line: text.slice(0, index).split("\n").length,
    }));
    return { name, text, blocks };
  });
