import { check } from "./check.js";
import { judgements, VERDICTS } from "./data.js";
import { printHeading, printList, printRow, share } from "./print.js";
import type { Group } from "./subjects.js";

/** What a run found, as `--json` saves it: for each subject that was checked, the message of each finding. */
export type SavedFindings = Record<string, Record<string, string>>;

const verdicts = new Map(judgements.map(({ finding, verdict }) => [finding, verdict]));

/** Checks a group, and prints its findings by rule and verdict. A false finding or a lost true one fails the run. */
export function printFindings({ title, subjects }: Group): SavedFindings {
  const saved: SavedFindings = {};
  const all = subjects.flatMap(({ id, folder }) => {
    const found = check(folder).map(({ file, line, column, rule, message }) => {
      const place = `${file}:${line}:${column} ${rule}`;
      return { place, key: `${id} ${place}`, rule, message, verdict: verdicts.get(`${id} ${place}`) };
    });
    saved[id] = Object.fromEntries(found.map(({ place, message }) => [place, message]));
    return found;
  });

  const counts = (some: typeof all): number[] =>
    [...VERDICTS, undefined].map((wanted) => some.filter(({ verdict }) => verdict === wanted).length);
  printHeading(`Findings: ${title}`, "Rule", "Worth fixing", "True but minor", "False", "Not judged");
  for (const rule of [...new Set(all.map(({ rule }) => rule))].sort())
    printRow(rule, ...counts(all.filter((finding) => finding.rule === rule)));
  printRow("Total", ...counts(all));
  const judged = all.filter(({ verdict }) => verdict);
  const worthFixing = judged.filter(({ verdict }) => verdict === "worth fixing");
  console.log(`\nWorth fixing, of those judged: ${share(worthFixing.length, judged.length)}`);

  const listed = (wanted?: string): string[] =>
    all.filter(({ verdict }) => verdict === wanted).map(({ key, message }) => `${key}: ${message}`);
  const keys = new Set(all.map(({ key }) => key));
  const lost = judgements
    .filter(({ finding, verdict }) => verdict === "worth fixing" && !keys.has(finding))
    .filter(({ finding }) => subjects.some(({ id }) => finding.startsWith(`${id} `)))
    .map(({ finding }) => finding);
  printList("Not judged", listed(undefined));
  printList("False", listed("false"));
  printList("Worth fixing, and no longer found", lost);
  if (lost.length > 0 || listed("false").length > 0) process.exitCode = 1;
  return saved;
}

/** Prints what differs between two runs, in the subjects that both checked. */
export function printComparison(before: SavedFindings, after: SavedFindings): void {
  const shared = Object.keys(after).filter((id) => id in before);
  const onlyIn = (one: SavedFindings, other: SavedFindings): string[] =>
    shared.flatMap((id) =>
      Object.entries(one[id] ?? {})
        .filter(([place]) => other[id]?.[place] === undefined)
        .map(([place, message]) => `${id} ${place}: ${message}`),
    );
  const [added, gone] = [onlyIn(after, before), onlyIn(before, after)];
  console.log(`\n## Compared with the earlier run\n\n${added.length} new and ${gone.length} gone.`);
  printList("New", added);
  printList("Gone", gone);
}
