import type { Fix } from "../api.js";
import { suggestion } from "../edits/edit.js";
import type { Primitive } from "../evaluate/value.js";
import { nearMatch } from "../model/near-match.js";
import type { CommandProblem, Party } from "../model/problem.js";
import { literal } from "../model/rewrite.js";
import { choicesOf } from "../model/to-spec.js";
import { findingOf, withHint } from "./common/finding-of.js";
import type { Rule } from "./rule.js";

const id = "valid-default";

export const validDefault: Rule = {
  id,
  level: "error",
  description: "Require defaults that the option itself would accept",
  *checkCommand(command, { problems, behavior }) {
    for (const problem of problems(id)) {
      const { party, kind } = problem;
      const consequence = behavior?.badFallback?.(party.fallback!, party.field!);
      if (behavior && !consequence) continue;
      const choices = kind === "choice" && party.field ? choicesOf(party.field) : undefined;
      const word = choices && nearMatch(String(party.value), choices.map(String));
      const meant = choices?.find((choice) => String(choice) === word);
      const message = consequence ? `${faultOf(problem, choices)} ${consequence}` : withHint(problem.message, word);
      const marks = consequence ? { ...problem.marks, otherAt: party.field!.choices } : problem.marks;
      const fixes = (): (Fix | undefined)[] => (choices ? choiceFixes(party, choices, meant) : rangeFixes(problem));
      yield findingOf({ ...problem, marks }, { message, other: "The choices", fixes });
    }
  },
};

function faultOf({ party, message }: CommandProblem, choices: Primitive[] | undefined): string {
  const fault = choices
    ? `is ${literal(party.value)}, which is not one of ${choices.map((choice) => literal(choice)).join(", ")}.`
    : message.slice(message.lastIndexOf("` ") + 2);
  return `The ${party.setting} of ${party.label} ${fault}`;
}

/** A default that is like none of the choices is more likely missing from them than a mistake for the first. */
function choiceFixes(party: Party, choices: Primitive[], meant: Primitive): (Fix | undefined)[] {
  const { value, edits } = party;
  const change = (choice: Primitive): Fix | undefined =>
    suggestion(`Change it to ${literal(choice)}`, edits.setValue?.(choice));
  const fits = (typeof value === "string" || typeof value === "number") && typeof value === typeof choices[0];
  const addition = fits ? suggestion(`Add ${literal(value)} to the choices`, edits.addChoice?.(value)) : undefined;
  return meant === undefined
    ? [addition, removal(party), change(choices[0])]
    : [change(meant), addition, removal(party)];
}

function rangeFixes({ party, kind, suggestion: bound }: CommandProblem): (Fix | undefined)[] {
  const isNumber = kind === "range" && bound !== undefined;
  return [
    isNumber ? suggestion(`Change it to ${bound}`, party.edits.setValue?.(Number(bound))) : undefined,
    removal(party),
  ];
}

function removal({ setting, isItem, value, edits }: Party): Fix | undefined {
  const what = setting === "implicit" ? "implicit value" : setting;
  return suggestion(`Remove ${isItem ? `${literal(value)} from ` : ""}the ${what}`, edits.remove?.());
}
