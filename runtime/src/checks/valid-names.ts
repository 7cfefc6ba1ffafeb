import { isUnknown } from "../spec/command-spec.js";
import { isOneCharacter, listOf, namesOf } from "../spec/names.js";
import { lineageOf, type Scope } from "../spec/scope.js";
import { entryNames, siteOf, type Problem, type Site } from "./problem.js";

/** Kinds: `empty`, `leading-dash`, `white-space`, `separator`, `long-short` and `nameless`. */
export function validNames(scope: Scope): Problem[] {
  const problems: Problem[] = [];
  const separators = lineageOf(scope).some(({ spec }) => isUnknown(spec, "syntax")) ? [] : scope.syntax.separators;
  const report = (kind: string, message: string, at: Site, subject?: string): void =>
    void problems.push({ rule: "valid-names", kind, message, at, subject });
  const check = (text: string, at: Site, short?: boolean): void => {
    const fail = (kind: string, fault: string): void => report(kind, `The name "${text}" ${fault}.`, at, text);
    const separator = !at.entry && separators.find((separator) => text.includes(separator));
    if (!text) fail("empty", "is empty, so nobody can type it");
    else if (/^[-\u2010-\u2015]/.test(text))
      fail("leading-dash", "starts with a dash, but names are written without one");
    else if (/\s/.test(text)) fail("white-space", "has white space, which ends a word");
    else if (separator) fail("separator", `has "${separator}", which starts a value`);
    else if (short && !isOneCharacter(text)) fail("long-short", "is a short name, so it must be one character");
  };
  const groups = new Set<object>();
  for (const slot of scope.layout.options) {
    const { field, fields, names } = slot;
    for (const { text, short, negated, setting } of fields.length > 1 ? namesOf(field, "") : names) {
      if (!negated) check(text, siteOf(scope, slot, ...setting), short);
    }
    fields.slice(0, -1).forEach((group, depth) => {
      const { prefix } = group.settings;
      if (prefix && !groups.has(group) && groups.add(group))
        check(prefix, siteOf(scope, { fields: fields.slice(0, depth + 1) }, "prefix"));
    });
    if (
      names.length === 0 &&
      !fields.some(({ unknown }) => unknown?.some((key) => /long|short|aliases|prefix/.test(key)))
    ) {
      report("nameless", `\`${slot.key}\` has no name, so nobody can type it.`, siteOf(scope, slot, "long"));
    }
  }
  for (const { text, at } of entryNames(scope)) check(text, at);
  const { settings } = scope.spec;
  for (const action of Object.keys(settings.actions ?? {})) check(action, siteOf(scope, undefined, "actions", action));
  for (const key of ["helpNames", "versionNames"] as const) {
    listOf(settings[key]).forEach((text, at) => check(text, siteOf(scope, undefined, key, at)));
  }
  return problems;
}
