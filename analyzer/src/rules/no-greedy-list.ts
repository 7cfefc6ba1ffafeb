import { suggestion } from "../edits/edit.js";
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
