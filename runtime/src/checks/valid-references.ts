import { nearest } from "../messages/nearest.js";
import { isUnknown, type CommandSpec } from "../spec/command-spec.js";
import { layoutOf } from "../spec/layout.js";
import { entriesOf, type Scope } from "../spec/scope.js";
import { siteOf, type Problem } from "./problem.js";

const rule = "valid-references";

/** Kinds: `unknown-field`, `itself` and `unknown-subcommand`. */
export function validReferences(scope: Scope): Problem[] {
  const { relations, subcommand } = scope.layout;
  return [
    ...(relations.length > 0 ? checkRelations(scope) : []),
    ...(subcommand?.settings.default ? checkDefault(scope) : []),
  ];
}

function checkRelations(scope: Scope): Problem[] {
  const { relations, byKey, partial } = scope.layout;
  const problems: Problem[] = [];
  for (const relation of relations) {
    const { kind, owner, keys, setting, fields } = relation;
    const base = (owner ? fields.slice(0, -1) : fields).map(({ name }) => `${name}.`).join("");
    keys.forEach((key, index) => {
      const slot = byKey.get(key);
      if (slot ? slot !== owner : partial) return;
      const subject = key.slice(base.length);
      const at = siteOf(scope, relation, ...setting, index);
      const list = `\`${kind}\`${owner ? ` of \`${owner.key}\`` : ""} names`;
      if (slot) return problems.push({ rule, kind: "itself", message: `${list} that field itself.`, at, subject });
      // Each suggestion takes a look at every field.
      const candidates = problems.length < 50 ? [...byKey.keys()] : [];
      const others = candidates.filter((other) => other.startsWith(base) && other !== owner?.key);
      const spelled = others.find((other) =>
        byKey.get(other)!.names.some(({ text }) => text === subject.replace(/^-+/, "")),
      );
      const suggestion =
        spelled?.slice(base.length) ??
        nearest(
          subject,
          others.map((other) => other.slice(base.length)),
        );
      const message = `${list} "${subject}", but there is no such field.${hint(suggestion)}`;
      return problems.push({ rule, kind: "unknown-field", message, at, subject, suggestion });
    });
  }
  return problems;
}

function checkDefault(scope: Scope): Problem[] {
  const { subcommand } = scope.layout;
  const problems: Problem[] = [];
  const subject = subcommand!.settings.default;
  const names = entriesOf(scope).map(({ name }) => name);
  if (typeof subject === "string" && !names.includes(subject) && !isUnknown(subcommand!.field, "entries")) {
    const suggestion = nearest(subject, names);
    const message = `The default of \`${subcommand!.key}\` is "${subject}", but there is no such subcommand.${hint(suggestion)}`;
    problems.push({
      rule,
      kind: "unknown-subcommand",
      message,
      at: siteOf(scope, subcommand, "default"),
      subject,
      suggestion,
    });
  }
  // Each class is visited once, so that the search ends in a cycle that this one only leads to.
  const seen = new Set([defaultCommandOf(scope.spec)]);
  for (const spec of seen) if (spec) seen.add(defaultCommandOf(spec));
  if (seen.has(scope.spec)) {
    const message = `The default of \`${subcommand!.key}\` leads back to this command, so parsing would never end.`;
    problems.push({
      rule,
      kind: "itself",
      message,
      at: siteOf(scope, subcommand, "default"),
      subject: String(subject),
    });
  }
  return problems;
}

function defaultCommandOf(spec: CommandSpec): CommandSpec | undefined {
  const field = layoutOf(spec).subcommand?.field;
  return field?.entries?.find(({ name }) => name === field.settings.default)?.spec();
}

/** Ends a problem's message. */
export function hint(suggestion: string | undefined): string {
  return suggestion === undefined ? "" : ` Did you mean "${suggestion}"?`;
}
