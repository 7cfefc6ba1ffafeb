import type { Place, SourceFile } from "../api.js";
import { placeInString } from "../edits/strings.js";
import { isWithin, placeOf, unwrap, type Origin } from "../syntax/nodes.js";

/** A call, spread, constant or base class through which a command reaches something that is written elsewhere. */
export interface Step extends Origin {
  /** What lies behind it is also checked by itself, in its own file. */
  checked?: boolean;
}

/** A piece of a declaration, with the way from the command to its text. */
export interface SourceRef extends Origin {
  /** Outermost first. */
  trail: readonly Step[];
  /** Where it lies in the value of a string that declares several things. */
  span?: readonly [start: number, end: number];
}

/** Whether other commands may use a part too. */
export function isShared(part: SourceRef): boolean {
  return part.trail.some((step) => !isWithin(part, step));
}

export function placeOfRef(part: SourceRef): Place {
  return (part.span && placeInString(part, ...part.span)) ?? placeOf(part);
}

/**
 * The smallest text in a file that stands for a part. There is none when the mistake, with its `other` party, lies
 * wholly in something that is checked by itself, so that it is reported once.
 */
export function placeIn(file: SourceFile, part: SourceRef, other = part): Place | undefined {
  if (part.file === file) return placeOfRef(part);
  const step = part.trail.slice(checkedStepsOf(part, other)).findLast((step) => step.file === file);
  if (step?.node.type !== "CallExpression") return step && placeOf(step);
  const callee = unwrap(step.node.callee);
  return placeOf({ node: callee.type === "MemberExpression" ? callee.property : callee, file });
}

/** How many steps lead to the innermost thing that holds both parts and is checked by itself. */
export function checkedStepsOf(part: SourceRef, other = part): number {
  let count = 0;
  for (const [index, step] of part.trail.entries()) {
    if (other.trail[index]?.node !== step.node) break;
    if (step.checked) count = index + 1;
  }
  return count;
}
