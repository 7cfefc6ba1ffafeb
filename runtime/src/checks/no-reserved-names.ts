import { identityOf } from "../spec/command-settings.js";
import { isUnknown } from "../spec/command-spec.js";
import { listOf } from "../spec/names.js";
import { inherited, lineageOf, type Scope } from "../spec/scope.js";
import { fold, spell } from "../spec/syntax.js";
import { siteOf, type Problem } from "./problem.js";

const rule = "no-reserved-names";

/** Kinds: `help`, `version` and `digit`. */
export function noReservedNames(scope: Scope): Problem[] {
  const { spec, layout, syntax } = scope;
  const knowsHelp = !lineageOf(scope).some(({ spec }) => isUnknown(spec, "helpNames"));
  const hasVersion = identityOf(spec.settings).version && !isUnknown(spec, "versionNames");
  // Unless the author asks for it, -h is there only as long as no field wants it.
  const reserved = {
    help: knowsHelp ? listOf(inherited(scope, "helpNames") ?? ["help"]) : [],
    version: hasVersion ? listOf(spec.settings.versionNames ?? ["version"]) : [],
  };
  const numeric = layout.positionals.find(({ type }) => /integer|number|bigint/.test(type.kind) && !(type.min! >= 0));
  return layout.options.flatMap((slot) =>
    slot.names.flatMap((name): Problem[] => {
      const parts = { rule, at: siteOf(scope, slot, ...name.setting), subject: name.text };
      const typed = spell(name, syntax);
      for (const kind of ["help", "version"] as const) {
        if (!reserved[kind].some((text) => fold(text, syntax) === fold(name.text, syntax))) continue;
        return [{ ...parts, kind, message: `\`${slot.key}\` uses ${typed}, so ${typed} no longer shows the ${kind}.` }];
      }
      if (!numeric || !name.short || !/^\d$/.test(name.text) || !syntax.shortPrefixes.includes("-")) return [];
      const message = `\`${slot.key}\` uses ${typed}, so \`${numeric.key}\` cannot get the number -${name.text}.`;
      return [{ ...parts, kind: "digit", message, other: siteOf(scope, numeric) }];
    }),
  );
}
