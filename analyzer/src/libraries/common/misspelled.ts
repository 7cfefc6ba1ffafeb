import { nearest } from "@argwise/model";
import { enclose, suggestion } from "../../edits/edit.js";
import type { DraftFinding } from "../../model/draft-finding.js";
import { drop, rename } from "../../model/rewrite.js";
import type { Setting } from "../../flow/source-value.js";
import { isTypo } from "../../model/near-match.js";
import { outlineOf } from "../../syntax/outline.js";
import { stringOf } from "../../evaluate/value.js";
import { stringIn } from "../../syntax/nodes.js";

/** The settings that a library reads from an option's object. */
export interface Vocabulary {
  library: string;
  settings: readonly string[];
  /** What other parsers call some of them. */
  synonyms?: Readonly<Record<string, string>>;
  /** The same, for words that a program may use for notes of its own. They count only where it cannot read them. */
  habits?: Readonly<Record<string, string>>;
  /** The setting for a name of one letter, where `aliases` is for longer ones. */
  short?: string;
  /** The settings that take only an array. */
  lists?: readonly string[];
}

/** Keys that are a slip for a setting which is not there. Any other may be a note that the program reads itself. */
export function misspelledSettings(settings: ReadonlyMap<string, Setting>, vocabulary: Vocabulary): DraftFinding[] {
  return [...settings].flatMap(([name, setting]) => {
    const { library, short, lists } = vocabulary;
    const like = meantBy(name, vocabulary) ?? habitOf(setting, vocabulary);
    const meant = like === "aliases" && stringOf(setting.value)?.length === 1 ? (short ?? like) : like;
    return meant === undefined || settings.has(meant)
      ? []
      : ignoredSetting(setting, library, meant, lists?.includes(meant));
  });
}

function meantBy(name: string, { settings, synonyms = {} }: Vocabulary): string | undefined {
  if (settings.includes(name)) return undefined;
  if (Object.hasOwn(synonyms, name)) return synonyms[name];
  const near = nearest(name, settings);
  return near !== undefined && isTypo(name, near) ? near : undefined;
}

function habitOf({ key }: Setting, { habits = {} }: Vocabulary): string | undefined {
  if (!Object.hasOwn(habits, key.text) || !key.item) return undefined;
  const { parents } = outlineOf(key.file);
  let holder = parents.get(key.item.node);
  while (holder?.type === "ObjectExpression" || holder?.type === "Property") holder = parents.get(holder);
  return holder?.type === "CallExpression" ? habits[key.text] : undefined;
}

export function ignoredSetting(
  setting: Setting,
  library: string,
  meant: string | undefined,
  takesList = false,
): DraftFinding {
  const { key } = setting;
  const brackets = takesList && stringIn(setting.node) !== undefined ? enclose(setting, "[", "]") : [];
  return {
    rule: "no-useless-settings",
    at: key,
    message: `${library} has no setting "${key.text}", and silently ignores it.${meant ? ` Did you mean "${meant}"?` : ""}`,
    fixes: () => [
      meant ? suggestion(`Change it to ${meant}`, rename(key, meant), brackets) : undefined,
      suggestion(`Remove ${key.text}`, drop(setting)),
    ],
  };
}
