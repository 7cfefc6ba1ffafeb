import type { FieldSettings } from "@argwise/model";
import type { Fix } from "../../api.js";
import { suggestion, type Change } from "../../edits/edit.js";
import { swap } from "../../edits/moves.js";
import type { DraftFinding } from "../../model/draft-finding.js";
import type { Positional } from "../../model/field.js";
import type { LibraryBehavior } from "../../libraries/behavior.js";
import type { Subject } from "./check.js";
import { Lowering } from "./lowering.js";

/** `no-conflicting-positionals` and `positional-order`, for positionals that are sure to be declared together. */
export function misplacedPositionals(all: readonly Positional[], { command, behavior }: Subject): DraftFinding[] {
  const lowering = new Lowering<Positional>();
  let isPastList = false;
  for (const [index, positional] of all.entries()) {
    const { arity, needsWord } = positional;
    if (!arity) continue;
    // Where a list leaves no word for those after it, being required does not help them.
    const required = arity === "required" && (!isPastList || behavior.lists?.requiredMayFollow);
    const settings: FieldSettings = arity === "list" ? { min: needsWord && !isPastList ? 1 : 0 } : { required };
    lowering.add({ name: String(index), kind: arity === "list" ? "rest" : "positional", settings }, positional);
    isPastList ||= arity === "list";
  }
  const shared = lowering.problems().flatMap(({ rule, at, other }) => {
    if (rule !== "positional-order" && rule !== "no-conflicting-positionals") return [];
    const [earlier, later] = [lowering.sourceOf(other!), lowering.sourceOf(at)];
    if (rule === "no-conflicting-positionals") return behavior.lists ? [afterList(earlier, later, behavior.lists)] : [];
    const consequence = behavior.requiredAfterOptional?.(earlier, later, command);
    if (!consequence) return [];
    const isNext = all.indexOf(later) - all.indexOf(earlier) === 1 && later.arity !== "list";
    const before = all.slice(all.indexOf(earlier), all.indexOf(later)).filter(({ arity }) => arity === "optional");
    const after = all.slice(all.indexOf(later)).filter(({ arity }) => arity === "required");
    return pairMistake(rule, earlier, later, {
      message: `The required ${later.label} follows the optional ${earlier.label}. ${consequence}`,
      fixes: () => [
        isNext ? exchange(earlier, later) : undefined,
        reshapingAll(before, "required"),
        later.arity === "list" ? undefined : reshapingAll(after, "optional"),
      ],
    });
  });
  return [...shared, ...beforeList(all, behavior)];
}

/** argwise lets an optional positional stand before a list, so none of its checks looks for that. */
function beforeList(all: readonly Positional[], { lists }: LibraryBehavior): DraftFinding[] {
  const first = all.findIndex(({ arity }) => arity === "optional");
  const last = all.findIndex(({ arity }) => arity === "list");
  if (!lists?.afterOptional || first < 0 || last < first) return [];
  const [optional, list] = [all[first]!, all[last]!];
  const consequence = lists.afterOptional(optional, all.slice(first + 1, last));
  const mistake = pairMistake("no-conflicting-positionals", optional, list, {
    message: `The list ${list.label} follows the optional ${optional.label}. ${consequence}`,
    fixes: () => [reshaping(optional, "required")],
  });
  return [mistake];
}

function afterList(list: Positional, later: Positional, lists: NonNullable<LibraryBehavior["lists"]>): DraftFinding {
  const isList = later.arity === "list";
  const mayLead = later.arity === "required" || (!isList && !lists.afterOptional && !list.needsWord);
  return pairMistake("no-conflicting-positionals", list, later, {
    message: `${later.label} follows the list ${list.label}. ${lists.followedBy(list, later)}`,
    fixes: () => [
      mayLead ? exchange(list, later) : undefined,
      lists.requiredMayFollow ? reshaping(later, "required") : undefined,
      reshaping(list, "required"),
    ],
  });
}

/** A mistake in how one positional follows another. */
export function pairMistake(
  rule: string,
  earlier: Positional,
  later: Positional,
  advice: Pick<DraftFinding, "message" | "fixes">,
): DraftFinding {
  const other = { at: earlier.site, message: "The positional before it" };
  return { rule, at: later.site, other, joined: [later.joined, earlier.joined], ...advice };
}

export function reshaping(positional: Positional, arity: "required" | "optional"): Fix | undefined {
  const what = positional.arity === "list" ? "take one word" : arity;
  return suggestion(`Make ${positional.label} ${what}`, positional.setArity(arity));
}

/** Mending one of a run would only move the mistake to its neighbour. */
function reshapingAll(run: readonly Positional[], arity: "required" | "optional"): Fix | undefined {
  const labels = run.map(({ label }) => label).join(" and ");
  const fix = suggestion(`Make ${labels} ${arity}`, ...run.map((positional) => positional.setArity(arity)));
  // Each would rewrite the whole of a string that is computed.
  return fix && new Set(fix.edits.map(({ start }) => start)).size === fix.edits.length ? fix : undefined;
}

export function exchange(earlier: Positional, later: Positional): Fix | undefined {
  return suggestion(`Swap ${earlier.label} and ${later.label}`, swapped(earlier, later));
}

function swapped({ movable: a, joined, branch }: Positional, { movable: b, branch: otherBranch }: Positional): Change {
  if (!a || !b || branch !== otherBranch) return undefined;
  if ("node" in a) return "node" in b ? swap(a, b) : undefined;
  const { path, text } = joined.file;
  if ("node" in b || a.form !== b.form || a.path !== path || b.path !== path) return undefined;
  return [
    { path, start: a.start, end: a.end, text: text.slice(b.start, b.end) },
    { path, start: b.start, end: b.end, text: text.slice(a.start, a.end) },
  ];
}
