import type { Linter, Rule } from "eslint";
import manifest from "../package.json" with { type: "json" };
import { createRule } from "./create-rule.js";
import { LINE_RULE } from "./line-rule.js";
import { rules } from "./registry.js";

/** The argwise rules, for ESLint and oxlint. */
export interface Plugin {
  meta: { name: string; version: string; namespace: string };
  rules: Record<string, Rule.RuleModule>;
  configs: {
    /** The rules that find mistakes. */
    recommended: Linter.Config;
    /** The recommended rules, and those of style as errors. */
    strict: Linter.Config;
    /** Checks the command lines in Markdown files. It needs `@eslint/markdown` as the plugin `markdown`. */
    markdown: Linter.Config;
    /** Checks the command lines in the scripts of package.json. It needs `@eslint/json` as the plugin `json`. */
    "package-json": Linter.Config;
  };
}

const plugin: Plugin = {
  meta: { name: manifest.name, version: manifest.version, namespace: "argwise" },
  // ESLint's types describe plain ESTree, and the rules are typed for its TypeScript superset.
  rules: Object.fromEntries(rules.map((rule) => [rule.id, createRule(rule) as unknown as Rule.RuleModule])),
  configs: { recommended: {}, strict: {}, markdown: {}, "package-json": {} },
};

for (const name of ["recommended", "strict"] as const) {
  const included = rules.filter(({ level }) => level !== "strict" || name === "strict");
  plugin.configs[name] = {
    name: `argwise/${name}`,
    plugins: { argwise: plugin },
    rules: Object.fromEntries(included.map(({ id, level }) => [`argwise/${id}`, level === "warn" ? "warn" : "error"])),
  };
}

for (const [name, files, language] of [
  ["markdown", "**/*.md", "markdown/gfm"],
  ["package-json", "**/package.json", "json/json"],
] as const) {
  plugin.configs[name] = {
    name: `argwise/${name}`,
    files: [files],
    language,
    plugins: { argwise: plugin },
    rules: { [`argwise/${LINE_RULE}`]: "warn" },
  };
}

export default plugin;
// What `require()` returns.
export { plugin as "module.exports" };
