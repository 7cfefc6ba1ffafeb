import type { Linter, Rule } from "eslint";
import manifest from "../package.json" with { type: "json" };
import { createRule } from "./create-rule.js";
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
  };
}

const plugin: Plugin = {
  meta: { name: manifest.name, version: manifest.version, namespace: "argwise" },
  // ESLint's types describe plain ESTree, and the rules are typed for its TypeScript superset.
  rules: Object.fromEntries(rules.map((rule) => [rule.id, createRule(rule) as unknown as Rule.RuleModule])),
  configs: { recommended: {}, strict: {} },
};

for (const name of ["recommended", "strict"] as const) {
  const included = rules.filter(({ level }) => level !== "strict" || name === "strict");
  plugin.configs[name] = {
    name: `argwise/${name}`,
    plugins: { argwise: plugin },
    rules: Object.fromEntries(included.map(({ id, level }) => [`argwise/${id}`, level === "warn" ? "warn" : "error"])),
  };
}

export default plugin;
// What `require()` returns.
export { plugin as "module.exports" };
