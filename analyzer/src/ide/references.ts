import { splitExample, type EntrySpec, type Scope, type Slot } from "@argwise/model";
import type { Place, Span } from "../api.js";
import { declaredClasses, declaredEntries, declaredFields } from "../libraries/argwise/declared.js";
import { placeInString } from "../edits/strings.js";
import { placeOf, stringIn, type Origin } from "../syntax/nodes.js";
import type { Definition } from "./api.js";
import { argumentsIn, levelsOf, optionsIn, scopesAt, takerOf } from "./command-line.js";
import { isExample, namesField, namesSubcommand, settingsAt, type Setting } from "./settings-at.js";
import type { Surroundings } from "./surroundings.js";

/** A setting that is written as a string. As a span, it is the string's content. */
export interface StringSetting extends Setting, Origin, Span {
  value: string;
}

/** The settings that the string at an offset is the value of. */
export function stringsAt({ classes, top: { file } }: Surroundings, offset: number): StringSetting[] {
  return settingsAt(classes, file, offset).flatMap((setting) => {
    const value = stringIn(setting.node);
    const [start, end] = setting.node.range;
    return value === undefined ? [] : { ...setting, file, value, start: start + 1, end: end - 1 };
  });
}

/** The field or subcommand that a name in a string, or a word of an example, stands for. */
export function definitionAt(around: Surroundings, offset: number): Definition | undefined {
  for (const setting of stringsAt(around, offset)) {
    const { declared, field, value } = setting;
    if (isExample(setting)) return inExample(setting, around.scopeOf(declared), offset);
    const target = namesField(setting)
      ? placeOfField(around.scopeOf(declared).layout.byKey.get(value))
      : namesSubcommand(setting) && placeOfEntry(field!.spec.entries?.find(({ name }) => name === value));
    if (target) return { origin: setting, target };
  }
  return undefined;
}

function inExample(example: StringSetting, scope: Scope, offset: number): Definition | undefined {
  const words = argumentsIn(example.value, splitExample(example.value).pieces, scope, true) ?? [];
  const places = words.map(({ start, end }) => placeInString(example, start, end)!);
  const index = places.findLastIndex(({ start, end }) => start <= offset && offset <= end);
  const [word, origin] = [words[index], places[index]];
  if (!word || !origin) return undefined;

  const levels = levelsOf(scope, words);
  const taker = takerOf(levels, index);
  if (taker?.kind === "subcommand") {
    const name =
      levels[levels.findIndex((level) => level.scope.layout.subcommand === taker)]!.uses[taker.index]![0]!.option;
    const target = placeOfEntry(taker.field.entries?.find((entry) => entry.name === name));
    return target && { origin, target };
  }
  const options = optionsIn(word.text, scopesAt(levels, index));
  const isValue = taker && !options.includes(taker);
  // In a bundle such as `-xvf`, each letter is an option of its own.
  const letter = Math.min(Math.max(offset - origin.start - 1, 0), options.length - 1);
  const target = placeOfField(isValue ? taker : options[letter]);
  return target && { origin, target };
}

function placeOfField(slot: Slot | undefined): Place | undefined {
  const key = slot && declaredFields.get(slot.field)?.key;
  return key && placeOf(key);
}

/** A subcommand's class, or its entry where source does not show the class's name. */
function placeOfEntry(entry: EntrySpec | undefined): Place | undefined {
  if (!entry) return undefined;
  const spec = entry.spec();
  const { key, file } = declaredEntries.get(entry)!.member;
  return placeOf((spec && declaredClasses.get(spec)?.id) ?? { node: key, file });
}
