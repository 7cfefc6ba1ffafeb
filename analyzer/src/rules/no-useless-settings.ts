import { isFieldSetting } from "@argwise/model";
import type { Fix } from "../api.js";
import { automatic, suggestion } from "../edits/edit.js";
import type { CommandProblem } from "../model/problem.js";
import { findingOf } from "./common/finding-of.js";
import type { Rule } from "./rule.js";

const id = "no-useless-settings";

/** Each library's reader knows its own settings, and reports the others: `misspelledSettings`. */
export const noUselessSettings: Rule = {
  id,
  level: "warn",
  description: "Disallow settings that have no effect",
  fixable: true,
  *checkCommand(command, { problems, behavior }) {
    for (const problem of problems(id)) {
      const { party } = problem;
      const consequence = behavior?.requiredWithDefault?.(party.field!, command);
      if (behavior && !consequence) continue;
      yield findingOf(problem, {
        message: consequence && `${party.label} is required and has a default. ${consequence}`,
        other: "The default",
        fixes: () => fixesFor(problem),
      });
    }
  },
};

function fixesFor(problem: CommandProblem): (Fix | undefined)[] {
  const { kind, party, other, subject, suggestion: meant } = problem;
  const { edits, field, label, isLiteral } = party;
  // Any other expression may have an effect, or be the last use of an import.
  const removal = (isInert: boolean): Fix | undefined =>
    (isInert && isLiteral ? automatic : suggestion)(`Remove "${party.setting}"`, edits.remove?.());
  switch (kind) {
    case "required-default":
      return [
        // An option's default still shows in an instance that the author makes with `new`, but a subcommand's does not.
        field ? suggestion(`Make ${label} optional`, edits.makeOptional?.()) : removal(true),
        suggestion("Remove the default", other!.edits.remove?.()),
      ];
    case "message":
      return [removal(true)];
    case "takes-next":
    case "optional-default":
      return [removal(false)];
    case "unknown-preset":
      return meant ? [suggestion(`Change it to "${meant}"`, edits.setValue?.(meant))] : [];
    default: {
      // Code may read a command's settings, and a setting that has a counterpart shows what the author is after.
      const hasCounterpart = !!meant || isFieldSetting(subject!) || !!problem.ownFixes?.().some(Boolean);
      const renaming = meant ? suggestion(`Change it to "${meant}"`, edits.renameSetting?.(meant)) : undefined;
      return [renaming, removal(!hasCounterpart && !party.isCommand)];
    }
  }
}
