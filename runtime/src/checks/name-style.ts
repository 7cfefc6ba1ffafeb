import { kebabCase, namesOf } from "../spec/names.js";
import { entriesOf, type Scope } from "../spec/scope.js";
import { entrySite, siteOf, type Problem, type Site } from "./problem.js";

/** Kinds: `option` and `subcommand`. An alias may have any style, since it keeps an old spelling working. */
export function nameStyle(scope: Scope): Problem[] {
  const check = (kind: string, subject: string, at: Site): Problem[] => {
    const suggestion = kebabCase(subject).replace(/-+/g, "-").replace(/-$/, "");
    // A name that cannot be typed is a mistake of its own.
    if (suggestion === subject || !suggestion || /^-|[\s=]/.test(subject)) return [];
    return [
      {
        rule: "name-style",
        kind,
        message: `"${subject}" is not kebab-case; users expect "${suggestion}".`,
        at,
        subject,
        suggestion,
      },
    ];
  };
  return [
    ...scope.layout.options.flatMap((slot) => {
      const name = namesOf(slot.field, "").find(({ setting }) => setting[0] === "long");
      return name ? check("option", name.text, siteOf(scope, slot, "long")) : [];
    }),
    ...entriesOf(scope).flatMap((entry) => check("subcommand", entry.name, entrySite(scope, entry))),
  ];
}
