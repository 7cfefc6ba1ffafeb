import { fold, labelOf, layoutOf, localize, spell } from "@argwise/model";
import { slotAt } from "../../libraries/argwise/declared.js";
import { stringOf } from "../../evaluate/value.js";
import { shortNamesFor } from "../../model/free-names.js";
import type { Completion } from "../api.js";
import type { Setting } from "../settings-at.js";
import { withDescendants, type Surroundings } from "../surroundings.js";
import { offerString, type Caret } from "./caret.js";

/** The letters that are free in every class that has the field, those that suit its name first. */
export function shortNames(caret: Caret, { declared, field }: Setting, around: Surroundings): Completion[] {
  const { spec } = field!;
  const owners = around.classes.filter((each) => layoutOf(each.spec).slots.some((slot) => slot.field === spec));
  const scopes = owners.map((each) => around.scopeOf(each));
  const rivals = spec.settings.global ? withDescendants(scopes) : scopes;
  const isFree = (letter: string): boolean =>
    rivals.every(({ names, syntax }) => {
      const claim = names.short.get(fold(letter, syntax));
      return !claim || (claim.slot?.field === spec && letter === spec.settings.short);
    });
  const { syntax } = around.scopeOf(declared);
  return shortNamesFor(typeof spec.settings.long === "string" ? spec.settings.long : spec.name)
    .filter(isFree)
    .map((letter) => offerString(caret, "name", letter, spell({ text: letter, short: true }, syntax)));
}

/** The fields that a list does not name yet. */
export function fieldNames(caret: Caret, { declared, field, path }: Setting, around: Surroundings): Completion[] {
  const written = field?.settings ?? declared.command!;
  const list = slotAt(written, path.split("/").slice(0, field ? 1 : 2))?.value();
  const others = list?.kind === "array" ? list.items.map((item) => item.value()) : [];
  const listed = new Set(others.filter(({ node }) => node !== caret.token).map(stringOf));
  const { layout, syntax } = around.scopeOf(declared);
  return layout.slots
    .filter((slot) => slot.field !== field?.spec && !listed.has(slot.key))
    .map((slot) => offerString(caret, "field", slot.key, labelOf(slot, syntax)));
}

/** The headings that the class's other options stand under. */
export function headings(caret: Caret, { declared, field }: Setting): Completion[] {
  const others = layoutOf(declared.spec).options.filter(({ fields }) => !fields.includes(field!.spec));
  return [...new Set(others.flatMap(({ heading }) => (typeof heading === "string" && heading) || []))].map((each) =>
    offerString(caret, "value", each),
  );
}

export function subcommandNames(caret: Caret, { field }: Setting): Completion[] {
  return (field!.spec.entries ?? []).map(({ name, summary }) => offerString(caret, "command", name, localize(summary)));
}
