import { isOneCharacter } from "@argwise/model";
import type { Fix } from "../api.js";
import { automatic, suggestion } from "../edits/edit.js";
import type { CommandProblem } from "../model/problem.js";
import { namesWrittenIn } from "../model/written-names.js";
import { findingOf } from "./common/finding-of.js";
import type { Rule } from "./rule.js";

const id = "valid-names";

/** What a name may look like differs from library to library, so other libraries' readers report theirs: `misnamed`. */
export const validNames: Rule = {
  id,
  level: "error",
  description: "Require names that can be typed",
  fixable: true,
  checkCommand: (_command, { problems }) =>
    problems(id).map((problem) => findingOf(problem, { fixes: () => [fixFor(problem)] })),
};

function fixFor({ kind, subject = "", party }: CommandProblem): Fix | undefined {
  const { setting, edits, isTaken } = party;
  if (kind === "nameless") return suggestion('Remove "long: false"', edits.remove?.());
  const bare = subject.replace(/^[-\u2010-\u2015]+/, "");
  const names = namesWrittenIn(subject).sort((a, b) => a.length - b.length);
  const joined = setting === "short" ? names[0] : names.at(-1);
  if (!joined) return setting ? suggestion("Remove it", edits.remove?.()) : undefined;
  const name = setting === "short" && !isOneCharacter(joined) ? [...joined][0]! : joined;
  if (isTaken(name)) return party.isItem ? suggestion("Remove it", edits.remove?.()) : undefined;
  // The runtime refuses a class with such a name, so no working program can change.
  if (name === bare && kind === "leading-dash") return automatic("Remove the dashes", edits.setValue?.(name));
  return suggestion(`Change it to "${name}"`, edits.setValue?.(name));
}
