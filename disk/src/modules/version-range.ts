import type { Version, Versions } from "@argwise/analyzer";
import type Comparator from "semver/classes/comparator.js";
import Range from "semver/classes/range.js";
import type SemVer from "semver/classes/semver.js";
import parse from "semver/functions/parse.js";
import minVersion from "semver/ranges/min-version.js";
import { attempt } from "./files.js";

/** The one version that an installed package has. */
export function installedVersion(version: unknown): Versions | undefined {
  const parsed = typeof version === "string" ? parse(version, { loose: true }) : null;
  return parsed ? { min: partsOf(parsed), max: partsOf(parsed), installed: true } : undefined;
}

/** The lowest and highest versions that a range allows. Undefined for a tag, a URL or a range that allows none. */
export function versionsIn(text: string): Versions | undefined {
  const range = attempt(() => new Range(text));
  const min = range && minVersion(range);
  if (!range || !min) return undefined;
  const ceilings = range.set.map((comparators) => comparators.map(ceilingOf).sort(compare)[0] ?? NO_CEILING);
  const max = ceilings.sort(compare).at(-1);
  return { min: partsOf(min), max: max === NO_CEILING ? undefined : max, installed: false };
}

const NO_CEILING: Version = [Infinity, Infinity, Infinity];

function ceilingOf({ operator, semver, value }: Comparator): Version {
  if (value === "" || operator.startsWith(">")) return NO_CEILING;
  const [major, minor, patch] = partsOf(semver);
  if (operator !== "<") return [major, minor, patch];
  if (patch > 0) return [major, minor, patch - 1];
  return minor > 0 ? [major, minor - 1, Infinity] : [major - 1, Infinity, Infinity];
}

function partsOf({ major, minor, patch }: SemVer): Version {
  return [major, minor, patch];
}

/** The difference of two infinite parts is NaN, which counts as a tie. */
function compare(a: Version, b: Version): number {
  return a[0] - b[0] || a[1] - b[1] || a[2] - b[2] || 0;
}
