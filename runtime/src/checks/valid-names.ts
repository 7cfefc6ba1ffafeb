import { isUnknown } from "../spec/command-spec.js";
import type { Slot } from "../spec/layout.js";
import { isOneCharacter, listOf, namesOf } from "../spec/names.js";
import { entriesOf, lineageOf, type Scope } from "../spec/scope.js";
import { entrySite, siteOf, type Problem, type Site } from "./problem.js";

const rule = "valid-names";
const WORD = /^[^-\u2010-\u2015\s]\S*$/;

/** Kinds: `empty`, `leading-dash`, `white-space`, `separator`, `long-short` and `nameless`. */
export function validNames(scope: Scope): Problem[] {
  const { spec, layout, syntax } = scope;
  const problems: Problem[] = [];
  for (const slot of layout.options) {
    if (slot.fields.length > 1 || slot.names.length === 0) checkSpecial(scope, slot, problems);
    for (const { text, short, negated, setting } of slot.fields.length > 1 ? namesOf(slot.field, "") : slot.names) {
      if (negated || isSound(text, syntax.separators, short)) continue;
      problems.push(...explain(scope, text, siteOf(scope, slot, ...setting), short));
    }
  }
  if (layout.subcommand) checkEntries(scope, problems);
  const { actions, helpNames, versionNames } = spec.settings;
  return actions || helpNames || versionNames ? [...problems, ...checkBuiltIns(scope)] : problems;
}

function checkEntries(scope: Scope, problems: Problem[]): void {
  entriesOf(scope).forEach((entry) => {
    for (let alias = -1; alias < entry.aliases.length; alias++) {
      const text = alias < 0 ? entry.name : entry.aliases[alias]!;
      if (!WORD.test(text)) problems.push(...explain(scope, text, entrySite(scope, entry, alias)));
    }
  });
}

function isSound(text: string, separators: readonly string[], short?: boolean): boolean {
  for (const separator of separators) if (text.includes(separator)) return false;
  return WORD.test(text) && (!short || isOneCharacter(text));
}

/** The problem with a name, if it has one. */
function explain(scope: Scope, text: string, at: Site, short?: boolean): Problem[] {
  const fail = (kind: string, fault: string): Problem[] => [
    { rule, kind, message: `The name "${text}" ${fault}.`, at, subject: text },
  ];
  const knowsSyntax = !lineageOf(scope).some(({ spec }) => isUnknown(spec, "syntax"));
  const separator = knowsSyntax && !at.entry && scope.syntax.separators.find((separator) => text.includes(separator));
  if (!text) return fail("empty", "is empty, so it cannot be typed");
  if (/^[-\u2010-\u2015]/.test(text)) return fail("leading-dash", "starts with a dash. Write names without dashes");
  if (/\s/.test(text)) return fail("white-space", "has white space, so a shell would split it");
  if (separator) return fail("separator", `contains "${separator}", which separates a name from its value`);
  return short && !isOneCharacter(text) ? fail("long-short", "is a short name, so it must be one character") : [];
}

/** The prefixes that a field gets from its groups, and whether it is left with any name. */
function checkSpecial(scope: Scope, slot: Slot, problems: Problem[]): void {
  const { fields, names, key } = slot;
  fields.slice(0, -1).forEach((group, depth) => {
    const { prefix } = group.settings;
    const faults = prefix
      ? explain(scope, prefix, siteOf(scope, { fields: fields.slice(0, depth + 1) }, "prefix"))
      : [];
    if (faults.length > 0 && !problems.some(({ at }) => at.fields.at(-1) === group)) problems.push(...faults);
  });
  const mayHaveName = fields.some(({ unknown }) =>
    unknown?.some((setting) => /long|short|aliases|prefix/.test(setting)),
  );
  if (names.length > 0 || mayHaveName) return;
  problems.push({
    rule,
    kind: "nameless",
    message: `\`${key}\` has no name, so it cannot be typed.`,
    at: siteOf(scope, slot, "long"),
  });
}

function checkBuiltIns(scope: Scope): Problem[] {
  const { settings } = scope.spec;
  return [
    ...Object.keys(settings.actions ?? {}).flatMap((text) =>
      explain(scope, text, siteOf(scope, undefined, "actions", text)),
    ),
    ...(["helpNames", "versionNames"] as const).flatMap((key) =>
      listOf(settings[key]).flatMap((text, at) => explain(scope, String(text), siteOf(scope, undefined, key, at))),
    ),
  ];
}
