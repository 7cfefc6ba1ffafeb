import type { RuleInfo } from "../api.js";

const table: [string, RuleInfo["level"], string, boolean?][] = [
  ["no-duplicate-names", "error", "Disallow two claims on one spelling"],
  ["no-conflicting-positionals", "error", "Disallow positionals that compete for the same words"],
  ["no-missing-messages", "error", "Require every message that a command can print"],
  ["valid-messages", "error", "Require known keys and placeholders in a catalog"],
  ["valid-names", "error", "Require names that can be typed", true],
  ["no-reserved-names", "warn", "Disallow names that hide a built-in option or a negative number"],
  ["positional-order", "warn", "Require required positionals to come before optional ones"],
  ["no-greedy-list", "warn", "Disallow a list that swallows the positionals after it"],
  ["valid-default", "error", "Require defaults that the field itself would accept"],
  ["no-useless-settings", "warn", "Disallow settings that have no effect", true],
  ["valid-references", "error", "Require references to name another field"],
  ["no-unsatisfiable", "error", "Disallow constraints that no command line can meet"],
  ["no-duplicate-env", "warn", "Disallow two fields that read one variable"],
  ["valid-examples", "error", "Require examples that the parser accepts"],
  ["no-early-read", "error", "Disallow reading a field before it is parsed"],
  ["no-misplaced-field", "error", "Disallow builders where the runtime cannot see them"],
  ["require-help", "strict", "Require help for every visible field and subcommand"],
  ["name-style", "strict", "Require long names and subcommands in kebab-case"],
];

/** Every rule. Presets, links and editor settings derive from this list. */
export const rules: readonly RuleInfo[] = table.map(([id, level, description, fixable = false]) => ({
  id,
  level,
  description,
  fixable,
  url: `https://github.com/argwise/argwise/blob/main/docs/rules/${id}.md`,
}));
