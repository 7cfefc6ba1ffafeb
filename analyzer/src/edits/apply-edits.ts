import type { Edit, Finding } from "../api.js";

/** Applies edits that do not overlap to one file's text. Insertions at one offset keep their order. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  let result = "";
  let done = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    result += text.slice(done, edit.start) + edit.text;
    done = edit.end;
  }
  return result + text.slice(done);
}

/** The automatic fixes that fit in one pass. One that touches an earlier one waits for the next pass. */
export function automaticEdits(findings: readonly Finding[]): Edit[] {
  const fixes = findings
    .flatMap((finding) => finding.fixes.find((fix) => fix.automatic) ?? [])
    .map(({ edits }) => ({
      edits,
      start: Math.min(...edits.map((edit) => edit.start)),
      end: Math.max(...edits.map((edit) => edit.end)),
    }))
    .sort((a, b) => a.start - b.start);
  const chosen: Edit[] = [];
  let done = -1;
  for (const { edits, start, end } of fixes) {
    if (start <= done) continue;
    chosen.push(...edits);
    done = end;
  }
  return chosen;
}
