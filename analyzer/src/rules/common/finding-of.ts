import type { Fix } from "../../api.js";
import type { DraftFinding } from "../../model/draft-finding.js";
import type { CommandProblem } from "../../model/problem.js";

/** What a rule says about a problem. */
interface Wording {
  /** By default, the runtime's. */
  message?: string | undefined;
  /** What to show at the other party. */
  other?: string;
  fixes: () => (Fix | undefined)[];
}

/** A problem as a finding, with the fixes of its library before those of the rule. */
export function findingOf(
  problem: Pick<CommandProblem, "rule" | "message" | "marks" | "ownFixes">,
  { message = problem.message, other, fixes }: Wording,
): DraftFinding {
  const { otherAt, ...marks } = problem.marks;
  return {
    rule: problem.rule,
    ...marks,
    other: otherAt && other ? { at: otherAt, message: other } : undefined,
    message,
    fixes: () => [...(problem.ownFixes?.() ?? []), ...fixes()],
  };
}

/** Some parties, as a fix's title lists them. */
export function labelsOf(parties: readonly { label: string }[]): string {
  const labels = parties.map(({ label }) => label);
  return labels.length > 1 ? `${labels.slice(0, -1).join(", ")} and ${labels.at(-1)}` : labels.join("");
}

/** Ends a message with what was probably meant, in place of any guess that it has. */
export function withHint(message: string, meant: string | undefined): string {
  const bare = message.replace(/ Did you mean "[^]*"\?$/, "");
  return meant === undefined ? bare : `${bare} Did you mean ${JSON.stringify(meant)}?`;
}
