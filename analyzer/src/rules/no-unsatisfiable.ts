import type { Fix } from "../api.js";
import { combine, suggestion } from "../edits/edit.js";
import { isUndefined } from "../evaluate/value.js";
import { covers } from "../flow/branches.js";
import type { LibraryBehavior } from "../libraries/behavior.js";
import { between } from "../model/check-fields.js";
import type { Command } from "../model/command.js";
import type { DraftFinding } from "../model/draft-finding.js";
import type { Fallback, Field } from "../model/field.js";
import { partyOfFallback, partyOfReference } from "../model/parties.js";
import type { CommandProblem, Party } from "../model/problem.js";
import { findingOf, labelsOf } from "./common/finding-of.js";
import type { Rule } from "./rule.js";

const id = "no-unsatisfiable";

export const noUnsatisfiable: Rule = {
  id,
  level: "error",
  description: "Disallow constraints that no command line can meet",
  *checkCommand(command, { problems, behavior }) {
    for (const problem of problems(id)) {
      yield findingOf(problem, { other: "The setting that contradicts it", fixes: () => fixesFor(problem) });
    }
    if (behavior?.defaultInConflict) yield* conflictsWithDefaults(command, behavior.defaultInConflict);
  },
};

function fixesFor({ kind, party, other }: CommandProblem): (Fix | undefined)[] {
  if (!other) return [];
  const areBounds = kind === "count" || kind === "range";
  const swapped = areBounds
    ? (party.edits.swapWith?.(other) ??
      combine(party.edits.setValue?.(other.value), other.edits.setValue?.(party.value)))
    : undefined;
  const isRequirement = /^(required-conflict|conflicts-required)$/.test(kind) && !other.isItem;
  // Of two required options that exclude each other, the author wants one or the other.
  const rivals =
    kind === "required-conflict" && party.field && party.field !== other.field && !other.isItem ? [party, other] : [];
  if (rivals.length > 0) {
    return [
      suggestion(`Make ${labelsOf(rivals)} optional`, ...rivals.map(({ edits }) => edits.makeOptional?.())),
      removal(party),
    ];
  }
  return [
    suggestion("Swap the bounds", swapped),
    removal(party),
    isRequirement ? suggestion(`Make ${other.label} optional`, other.edits.makeOptional?.()) : removal(other, party),
  ];
}

/** `marked` is the party that the finding stands on, whose field the title need not name. */
function removal({ setting, isItem, value, label, edits }: Party, marked?: Party): Fix | undefined {
  const whose = marked && marked.label !== label ? ` of ${label}` : "";
  const what = isItem ? `${JSON.stringify(value)} from ${setting}` : `"${setting}"`;
  return suggestion(`Remove ${what}${whose}`, edits.remove?.());
}

/** For a library that takes a default for a given value: a conflict that the default sets off by itself. */
function conflictsWithDefaults(
  command: Command,
  consequenceOf: NonNullable<LibraryBehavior["defaultInConflict"]>,
): DraftFinding[] {
  const reported = new Set<Field>();
  const here = new Set([...command.inherited, ...command.options]);
  return command.options.flatMap((field) =>
    (field.references ?? []).flatMap((reference) => {
      const rival = command.referable.get(reference.at.text);
      if (!rival || !here.has(rival) || rival.key === field.key) return [];
      if (!covers(rival.branch, field.branch) && !covers(field.branch, rival.branch)) return [];
      const [always, never] = whyAlwaysSet(rival) ? [rival, field] : [field, rival];
      const reason = whyAlwaysSet(always);
      const consequence = reason && !reported.has(always) && consequenceOf(always, never, reference);
      if (!consequence) return [];
      reported.add(always);
      const parties = [always, never].flatMap((each) => {
        const own = defaultOf(each);
        return own ? partyOfFallback(own, own, each, command) : [];
      });
      const party = partyOfReference(reference, field, command);
      const message = `${never.label} conflicts with ${always.label}, which ${reason}. ${consequence}`;
      const title = `Remove the default of ${labelsOf(parties)}`;
      return findingOf(
        { rule: id, message, ...between(party, parties[0]) },
        {
          other: "The default",
          fixes: () => [suggestion(title, ...parties.map(({ edits }) => edits.remove?.())), removal(party)],
        },
      );
    }),
  );
}

function whyAlwaysSet(field: Field): string | undefined {
  return defaultOf(field) ? "has a default" : field.type === "count" ? "is a count that starts at 0" : undefined;
}

/** A default that surely gives a value. */
function defaultOf({ fallbacks }: Field): Fallback | undefined {
  const fallback = fallbacks?.find(({ setting }) => setting === "default");
  const isSure = fallback && /^(primitive|array|object)$/.test(fallback.value.kind) && !isUndefined(fallback.value);
  return isSure ? fallback : undefined;
}
