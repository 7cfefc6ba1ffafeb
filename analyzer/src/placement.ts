import type { Place, SourceFile } from "./api.js";
import { checkedStepsOf, placeIn, placeOfRef, type SourceRef } from "./flow/source-ref.js";
import type { DraftFinding, PlacedFinding } from "./model/draft-finding.js";

/** Gives a finding its one place: in the file where the reading started if that answers for it, else in its own. */
export function placeFinding(
  { at, other, joined, related = [], ...rest }: DraftFinding,
  top: SourceFile,
): PlacedFinding {
  const others = [...(other ? [{ ...placeOfRef(other.at), message: other.message }] : []), ...related];
  if ("path" in at) return { ...rest, at, related: others };
  const markIn = (file: SourceFile): Place | undefined =>
    placeIn(file, at, other?.at) ??
    (joined && (file !== top || checkedStepsOf(at, other?.at) === 0) ? placeIn(file, ...joined) : undefined);
  const isInParties = !joined || checkedStepsOf(at, other?.at) > 0;
  const place = markIn(top) ?? markIn(isInParties ? homeOf(at, other?.at) : homeOf(...joined)) ?? placeOfRef(at);
  if (place.path !== at.file.path) others.unshift({ ...placeOfRef(at), message: "Written here" });
  return { ...rest, at: place, related: others };
}

/** The innermost file that is checked by itself and leads to both parts. */
function homeOf(part: SourceRef, other = part): SourceFile {
  return (part.trail[checkedStepsOf(part, other)] ?? part).file;
}
