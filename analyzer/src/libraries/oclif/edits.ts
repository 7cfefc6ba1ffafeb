import type { Fix } from "../../api.js";
import { replace, suggestion, type Change } from "../../edits/edit.js";
import { appendItems } from "../../edits/lists.js";
import { keyText, quoted } from "../../edits/strings.js";
import { itemsIn, type SourceText } from "../../flow/source-value.js";
import type { Command } from "../../model/command.js";
import type { Field, Reference } from "../../model/field.js";
import { addBeside, drop, revalue } from "../../model/rewrite.js";
import { lacks } from "./features.js";

/** Makes a flag with `multiple` take one value each time it is given. */
export function takeOneValue({ settings }: Field): Change {
  const written = settings?.get("multipleNonGreedy");
  return written ? revalue(written, true) : addBeside(settings?.get("multiple"), "multipleNonGreedy: true");
}

/** `exclusive: ["no-x"]`. The key `x` would forbid `--x` too, so the conflict must depend on the value. */
export function excludeNegation({ at, setting }: Reference, { settings }: Field, { key = "" }: Field): Fix | undefined {
  const list = settings?.get("exclusive");
  if (setting !== "exclusive" || !list?.item) return undefined;
  const { file } = list;
  const access = keyText(file, key) === key ? `.${key}` : `[${quoted(file, key)}]`;
  const flag = `{ name: ${quoted(file, key)}, when: async (flags) => flags${access} === false }`;
  const relationship = `{ type: ${quoted(file, "none")}, flags: [${flag}] }`;
  const title = `Exclude --no-${key} with a relationship`;
  const isAlone = itemsIn(list).length === 1;
  const known = settings?.get("relationships");
  if (known) return suggestion(title, drop(isAlone ? list : at), appendItems(known, [relationship]));
  const property = `relationships: [${relationship}]`;
  return isAlone
    ? suggestion(title, replace(list.item, property))
    : suggestion(title, drop(at), addBeside(list, property));
}

/** A `char` of several letters that is not just the flag's name again. */
export function charAsAlias(at: SourceText, { key, settings }: Field, { library }: Command): Fix | undefined {
  const name = at.text.replace(/^-+/, "");
  if (!/^[\w-]{2,}$/.test(name) || name === key || settings?.has("aliases") || lacks(library, "aliases"))
    return undefined;
  return at.item && suggestion(`Make "${name}" an alias`, replace(at.item, `aliases: [${quoted(at.file, name)}]`));
}
