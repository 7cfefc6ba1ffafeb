import { itemsIn, settingsIn, textIn, type SourceText, type SourceValue } from "../flow/source-value.js";
import type { Family } from "./family.js";
import { fieldsOf, type Mention } from "./mentions.js";
import { keyOfPlace, placeOfText, uniqueBy } from "./places.js";
import { camelCase, stemOf } from "./renaming.js";
import { writtenNameAt } from "./rewrite-name.js";
import type { Surroundings } from "./surroundings.js";

/** Names stand in a call's arguments, or in a list or table among its settings. */
const DEEPEST = 3;
const probeName = (index: number): string => `argwiseprobe${index}x`;

/**
 * The places where a declaration names an option again, as in `{ string: ["out"], default: { out: "." } }`. The model
 * keeps only the first. A string that merely looks the same may be a help text or a value, so each is given a name of its
 * own and the program is read again: those that then declare or refer to something are names.
 */
export function repeatsOf(family: Family, around: Surroundings, known: readonly Mention[]): Mention[] {
  const places = new Set(known.map(keyOfPlace));
  const lookAlikes = family.paths.flatMap((owner) => {
    const field = owner.command.options.find((each) => family.has(each));
    if (!field) return [];
    const names = new Set(field.names.map(({ spelling }) => camelCase(stemOf(spelling))));
    const texts = owner.command.uses.flatMap(({ args = [] }) => args.flatMap((each) => textsUnder(each, 0)));
    return texts.flatMap((at) => {
      const written = names.has(camelCase(stemOf(at.text))) ? writtenNameAt(at) : undefined;
      const mention: Mention = { ...placeOfText(at), field, owner, kind: "reference", at };
      return written && !places.has(keyOfPlace(mention)) ? { mention, written } : [];
    });
  });
  const candidates = uniqueBy(lookAlikes, ({ mention }) => keyOfPlace(mention));
  if (candidates.length === 0) return [];

  const edits = candidates.map(({ written }, index) =>
    written.replace(written.text.replace(stemOf(written.text), probeName(index))),
  );
  const commands = family.commandsIn(around.withEdits(edits));
  const fields = commands.flatMap(fieldsOf);
  const named = [
    ...fields.flatMap(({ names }) => names),
    ...[...commands, ...fields].flatMap(({ references = [] }) => references),
  ];
  const found = new Set(named.map(({ at }) => stemOf(at.text)));
  return candidates.filter((_, index) => found.has(probeName(index))).map(({ mention }) => mention);
}

function textsUnder(source: SourceValue, depth: number): SourceText[] {
  const text = textIn(source);
  if (text) return [text];
  if (depth === DEEPEST) return [];
  if (source.value.kind === "array") return itemsIn(source).flatMap((item) => textsUnder(item, depth + 1));
  return [...settingsIn(source).values()].flatMap((setting) => [setting.key, ...textsUnder(setting, depth + 1)]);
}
