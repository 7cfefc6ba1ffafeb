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

/** Says what changed, and shows a line that it breaks. `others` is how many more commands have lost the same. */
export function messageOn({ change, line, effect }: Break, others = 0): string {
  const more = others > 0 ? ` The same holds for ${others} more command${others > 1 ? "s" : ""}.` : "";
  return `${change}, so \`${line.map(quotePosix).join(" ")}\` ${effect}.${more}`;
}

/** Commands that shared a declaration get one finding for its loss. The first of each group stands for it. */
export function groupedByOrigin(breaks: readonly Break[]): [Break, ...Break[]][] {
  const groups = new Map<string | Break, [Break, ...Break[]]>();
  for (const each of breaks) {
    const key = each.origin && !each.alias ? JSON.stringify([each.program.name, each.change, each.origin]) : each;
    const group = groups.get(key);
    if (group) group.push(each);
    else groups.set(key, [each]);
  }
  return [...groups.values()];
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
