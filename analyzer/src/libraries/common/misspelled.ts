import { nearest } from "@argwise/model";
import { suggestion } from "../../edits/edit.js";
import type { DraftFinding } from "../../model/draft-finding.js";
import { drop, rename } from "../../model/rewrite.js";
import type { Setting } from "../../flow/source-value.js";

/** The settings that a library reads from an option's object. */
export interface Vocabulary {
  library: string;
  settings: readonly string[];
  /** What other parsers call some of them. */
  synonyms?: Readonly<Record<string, string>>;
}

/** Keys that are a slip for a setting which is not there. Any other may be a note that the program reads itself. */
export function misspelledSettings(settings: ReadonlyMap<string, Setting>, vocabulary: Vocabulary): DraftFinding[] {
  return [...settings].flatMap(([name, setting]) => {
    const meant = meantBy(name, vocabulary);
    return meant === undefined || settings.has(meant) ? [] : ignoredSetting(setting, vocabulary.library, meant);
  });
}

function meantBy(name: string, { settings, synonyms = {} }: Vocabulary): string | undefined {
  if (settings.includes(name)) return undefined;
  if (Object.hasOwn(synonyms, name)) return synonyms[name];
  const near = nearest(name, settings);
  return near !== undefined && isOneSlip(name.toLowerCase(), near.toLowerCase()) ? near : undefined;
}

/** A letter left out, added, changed, or swapped with its neighbour. A short word is too near to other words. */
function isOneSlip(a: string, b: string): boolean {
  let [start, endA, endB] = [0, a.length, b.length];
  while (start < endA && a[start] === b[start]) start++;
  while (endA > start && endB > start && a[endA - 1] === b[endB - 1]) [endA, endB] = [endA - 1, endB - 1];
  const [x, y] = [a.slice(start, endA), b.slice(start, endB)];
  const isSwap = x.length === 2 && y === x[1]! + x[0]!;
  return isSwap || (b.length > 4 && x.length <= 1 && y.length <= 1);
}

export function ignoredSetting(setting: Setting, library: string, meant: string | undefined): DraftFinding {
  const { key } = setting;
  return {
    rule: "no-useless-settings",
    at: key,
    message: `${library} has no setting "${key.text}", and silently ignores it.${meant ? ` Did you mean "${meant}"?` : ""}`,
    fixes: () => [
      meant ? suggestion(`Change it to ${meant}`, rename(key, meant)) : undefined,
      suggestion(`Remove ${key.text}`, drop(setting)),
    ],
  };
}
