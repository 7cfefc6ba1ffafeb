import type { Finding, Fix, ModuleLoader, Note, PackageInfo, Place } from "./api.js";
import { commentsOf, withoutDisabled } from "./disable-comments.js";
import { comparePrograms } from "./model/compare/commands.js";
import type { Addition, Break, Changes } from "./model/compare/comparison.js";
import type { DescribedProgram, Description } from "./model/description/format.js";
import { isInstalled } from "./paths.js";
import { placeOfBins } from "./program/bins.js";
import { Described } from "./usage/interface/described.js";
import { readPrograms } from "./read-programs.js";
import {
  groupedByOrigin,
  keepAsAlias,
  messageOn,
  noBreakingChanges,
  placeOfBreak,
} from "./rules/no-breaking-changes.js";
import { ChangeJudge } from "./usage/interface/change-judge.js";
import { loaderAfter } from "./verify-fix.js";

/** An earlier version of some programs. */
export interface Baseline {
  description: Description;
  /** Its model, when it was read from source. */
  described?: Described | undefined;
  /** The package that answers for a program which is gone. Undefined when that program was not looked for. */
  homeOf(program: DescribedProgram): PackageInfo | undefined;
}

/** How some programs have changed since a baseline. */
export interface ChangeAnalysis {
  /** By the path of their file, and sorted by start. */
  findings: Map<string, Finding[]>;
  additions: Addition[];
  notes: Note[];
}

/** A fix is tried by reading its whole program again. After this many, fixes are offered as they were made. */
const MOST_TRIALS = 10;
const MOST_NAMES = 5;

/** Runs `no-breaking-changes`. It never runs the code. */
export function checkChanges(baseline: Baseline, now: Described, loader: ModuleLoader): ChangeAnalysis {
  const { breaks, additions, unconfirmed } = changesSince(baseline, now, loader);
  const byPath = new Map<string, Map<string, Finding>>();
  let trials = 0;

  function fixesOf(change: Break): Fix[] {
    const fixes = change.alias?.names.flatMap((name) => keepAsAlias(change, name, now) ?? []) ?? [];
    const own = fixes.filter(({ edits }) => !edits.some(({ path }) => isInstalled(path)));
    return own.filter((fix) => trials++ >= MOST_TRIALS || mends(fix, change, baseline, now, loader));
  }

  for (const [change, ...others] of groupedByOrigin(breaks)) {
    const home = change.at.length > 0 ? packageOf(change, now, loader) : baseline.homeOf(change.program);
    const place: Place | undefined = placeOfBreak(change, now) ?? (home && placeOfBins(home, loader));
    if (!place) continue;
    const known = byPath.get(place.path) ?? new Map<string, Finding>();
    byPath.set(place.path, known);
    // Commands that share a declaration share its finding.
    const key = [place.start, change.change].join();
    let fixes: Fix[] | undefined;
    if (known.has(key)) continue;
    known.set(key, {
      rule: noBreakingChanges.id,
      start: place.start,
      end: place.end,
      message: messageOn(change, others.length),
      related: [],
      get fixes() {
        return (fixes ??= fixesOf(change));
      },
    });
  }

  const findings = [...byPath].map(([path, known]): [string, Finding[]] => {
    const [file, sorted] = [loader.load(path), [...known.values()].sort((a, b) => a.start - b.start)];
    return [path, file ? withoutDisabled(file, sorted, commentsOf(file)) : sorted];
  });
  return {
    findings: new Map(findings.sort(([a], [b]) => (a < b ? -1 : 1))),
    additions: [...new Map(additions.map((each) => [JSON.stringify(each), each])).values()],
    notes: notesOn(unconfirmed, now),
  };
}

function changesSince({ description, described }: Baseline, now: Described, loader: ModuleLoader): Changes {
  return comparePrograms(
    description.programs,
    now.description.programs,
    (old, program) => new ChangeJudge(described?.programs.get(old), now.programs.get(program)!, now, loader),
  );
}

function packageOf({ at }: Break, now: Described, loader: ModuleLoader): PackageInfo | undefined {
  const program = [...now.programs].find(([described]) => at.includes(described))?.[1];
  return program && loader.packageOf?.(program.folder);
}

/** Whether the program still reads after a fix, and no longer has the break. */
function mends(fix: Fix, change: Break, baseline: Baseline, now: Described, loader: ModuleLoader): boolean {
  const [info, edited] = [packageOf(change, now, loader), loaderAfter(fix, loader)];
  if (!info || !edited) return false;
  const after = new Described(readPrograms(info, edited).programs, edited, info.folder);
  const description = { ...baseline.description, programs: [change.program] };
  const { breaks, unconfirmed } = changesSince({ ...baseline, description, described: undefined }, after, edited);
  const isThere = breaks.some((each) => each.at.length === 0 || messageOn(each) === messageOn(change));
  return !isThere && !unconfirmed.some(({ name }) => change.alias?.names.includes(name));
}

/** Explains the silence on names that were not found again. */
function notesOn(unconfirmed: Changes["unconfirmed"], now: Described): Note[] {
  return [...new Set(unconfirmed.map(({ command }) => command))].flatMap((command) => {
    const own = unconfirmed.filter((each) => each.command === command);
    const names = [...new Set(own.map(({ name }) => name))];
    const shown = [...names.slice(0, MOST_NAMES), ...(names.length > MOST_NAMES ? ["…"] : [])].join(", ");
    const message = `\`${own[0]?.title}\` could not be read in full, so it is not known whether it still has ${shown}.`;
    const place = now.places.get(command);
    return place ? { ...place, message } : [];
  });
}
