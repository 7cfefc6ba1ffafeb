import { identityOf } from "../spec/command-settings.js";
import { isUnknown, type EntrySpec } from "../spec/command-spec.js";
import { entriesOf, type Scope } from "../spec/scope.js";
import { entrySite, siteOf, type Problem } from "./problem.js";

const rule = "require-help";

/** Kinds: `field` and `subcommand`. */
export function requireHelp(scope: Scope): Problem[] {
  const { slots, subcommand } = scope.layout;
  const silent = slots.filter(
    ({ kind, hidden, settings, field, fields }) =>
      kind !== "subcommand" &&
      !hidden &&
      !settings.help &&
      !isUnknown(field, "help") &&
      !fields.some((part) => isUnknown(part, "hidden")),
  );
  return [
    ...silent.map((slot) => ({
      rule,
      kind: "field",
      message: `\`${slot.key}\` has no \`help\`, so --help does not describe it.`,
      at: siteOf(scope, slot),
    })),
    ...(subcommand?.hidden ? [] : entriesOf(scope).filter(lacksSummary)).map((entry) => ({
      rule,
      kind: "subcommand",
      message: `The subcommand "${entry.name}" has no \`summary\`, so --help does not describe it.`,
      at: entrySite(scope, entry),
    })),
  ];
}

function lacksSummary(entry: EntrySpec): boolean {
  const spec = entry.spec();
  if (entry.summary || entry.hidden || !spec) return false;
  // A lazy entry needs its own, since the parent's help does not load it.
  return (
    !!entry.load ||
    !(identityOf(spec.settings).summary || ["summary", "package", "hidden"].some((key) => isUnknown(spec, key)))
  );
}
