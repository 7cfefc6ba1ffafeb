import type { DraftFinding } from "../model/draft-finding.js";
import { usedWhenAbsent } from "./common/absence.js";
import { badConverter, badPredicate, unknownType } from "./common/converters.js";
import { untypedSwitches } from "./common/guesses.js";
import { contradictedByDefault, contradictedByUse } from "./common/shapes.js";
import type { Rule } from "./rule.js";

export const validConversion: Rule = {
  id: "valid-conversion",
  level: "warn",
  description: "Require a value to reach the program in the form that it expects",
  *checkCommand(command, context) {
    for (const field of [...command.options, ...command.positionals]) {
      const facts = context.library.values?.facts(field, command);
      if (!facts || field.builtIn) continue;
      const subject = { field, facts, command, context };
      const finding: Omit<DraftFinding, "rule"> | undefined =
        unknownType(subject) ??
        badConverter(subject) ??
        badPredicate(subject) ??
        contradictedByDefault(subject) ??
        contradictedByUse(subject) ??
        usedWhenAbsent(subject);
      if (finding) yield { rule: this.id, ...finding };
    }
    const untyped = untypedSwitches(command, context);
    if (untyped) yield { rule: this.id, ...untyped };
  },
};
