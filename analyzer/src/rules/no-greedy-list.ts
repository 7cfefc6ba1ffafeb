import { suggestion } from "../edits/edit.js";
import type { Field } from "../model/field.js";
import { isRespelling } from "../model/near-match.js";
import { findingOf } from "./common/finding-of.js";
import type { Rule } from "./rule.js";

const id = "no-greedy-list";

export const noGreedyList: Rule = {
  id,
  level: "warn",
  description: "Disallow a list option that takes the arguments meant for a positional",
  *checkCommand(command, { problems, behavior }) {
    for (const problem of problems(id)) {
      const { party: list, other: positional } = problem;
      if (behavior && isHarmless(list.field!, positional!.field!)) continue;
      const greed = behavior?.greedyList?.(list.field!, positional!.field!, command);
      if (behavior && !greed) continue;
      const fault = `${list.label} takes every argument that follows it, also the one meant for ${positional!.label}.`;
      const name = greed && list.field!.names.find(({ role }) => role === "main");
      const marks = name ? { ...problem.marks, at: name.at } : problem.marks;
      yield findingOf(
        { ...problem, marks },
        {
          message: greed && `${fault} ${greed.consequence}`,
          other: "The positional that loses its arguments",
          fixes: () => [
            suggestion("Take one value for each use", (greed ?? list.edits).takeOneValue?.()),
            suggestion("Split one value at commas", list.edits.splitAtCommas?.()),
          ],
        },
      );
    }
  },
};

/** The list is another way to give the positional, or its help asks users for several values in a row. */
function isHarmless({ key = "", help = "" }: Field, positional: Field): boolean {
  const singular = (name: string): string => name.replace(/s$/i, "");
  const asksForRow = /\blist of\b|\bspace[- ]?(separated|delimited)|\bseparated by (a )?space/i.test(help);
  return asksForRow || isRespelling(singular(key), singular(positional.key ?? ""));
}
