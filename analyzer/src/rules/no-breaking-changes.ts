import { quotePosix } from "@argwise/model";
import type { Fix, Place, RuleInfo } from "../api.js";
import { suggestion } from "../edits/edit.js";
import { libraryOf } from "../libraries/registry.js";
import type { Break } from "../model/compare/comparison.js";
import type { Described } from "../usage/interface/described.js";

/** It needs an earlier version to compare with, so only `argwise-check --since` runs it, and no preset has it. */
export const noBreakingChanges: RuleInfo = {
  id: "no-breaking-changes",
  level: "error",
  description: "Disallow a change that breaks a command line which worked",
  fixable: false,
};

/** Says what changed, and shows a line that it breaks. */
export function messageOn({ change, line, effect }: Break): string {
  return `${change}, so \`${line.map(quotePosix).join(" ")}\` ${effect}.`;
}

/** The line that broke compatibility, or else the command that lost something. */
export function placeOfBreak({ at }: Break, described: Described): Place | undefined {
  return at.map((part) => described.places.get(part)).find(Boolean);
}

/** Keeps a lost name as an alias of what took its place. */
export function keepAsAlias({ alias }: Break, name: string, described: Described): Fix | undefined {
  const [field, command] = alias ? [described.fields.get(alias.of), described.commands.get(alias.in)] : [];
  if (!alias || !field || !command) return undefined;
  const target = "names" in alias.of ? alias.of.names[0] : alias.of.name;
  return suggestion(`Keep ${name} as an alias of ${target}`, libraryOf(command).addAlias?.(field, name, command));
}
