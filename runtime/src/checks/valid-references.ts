import { nearest } from "../messages/nearest.js";
import { isUnknown } from "../spec/command-spec.js";
import { entriesOf, type Scope } from "../spec/scope.js";
import { siteOf, type Problem } from "./problem.js";

const rule = "valid-references";

/** Kinds: `unknown-field`, `itself` and `unknown-subcommand`. */
export function validReferences(scope: Scope): Problem[] {
  const { relations, byKey, partial, subcommand } = scope.layout;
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
      const others = [...byKey.keys()].filter((other) => other.startsWith(base) && other !== owner?.key);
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
  const subject = subcommand?.settings.default;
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
  return problems;
}

/** Ends a problem's message. */
export function hint(suggestion: string | undefined): string {
  return suggestion === undefined ? "" : ` Did you mean "${suggestion}"?`;
}
