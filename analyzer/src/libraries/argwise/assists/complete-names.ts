import { fold, labelOf, layoutOf, localize, spell, type Slot } from "@argwise/model";
import { declaredFields, slotAt } from "../declared.js";
import { stringOf } from "../../../evaluate/value.js";
import { shortNamesFor } from "../../../model/free-names.js";
import type { Completion } from "../../../model/assist-results.js";
import type { Setting } from "./settings-at.js";
import { withDescendants, type ClassScopes } from "./scopes.js";
import { quoted } from "../../../edits/strings.js";
import { escaped, type Caret } from "../../../edits/caret.js";

/** The letters that are free in every class that has the field, those that suit its name first. */
export function shortNames(caret: Caret, { declared, field }: Setting, classes: ClassScopes): Completion[] {
  const { spec } = field!;
  // Two classes may come from different readings, which share only the syntax tree.
  const isOwn = (slot: Slot | undefined): boolean =>
    !!slot && declaredFields.get(slot.field)?.key.node === field!.key.node;
  const scopes = [...classes.values()].filter(({ layout }) => layout.slots.some(isOwn));
  const rivals = spec.settings.global ? withDescendants(scopes) : scopes;
  const isFree = (letter: string): boolean =>
    rivals.every(({ names, syntax }) => {
      const claim = names.short.get(fold(letter, syntax));
      return !claim || (isOwn(claim.slot) && letter === spec.settings.short);
    });
  const { syntax } = classes.get(declared)!;
  return shortNamesFor(typeof spec.settings.long === "string" ? spec.settings.long : spec.name)
    .filter(isFree)
    .map((letter) => offerString(caret, "name", letter, spell({ text: letter, short: true }, syntax)));
}

/** The fields that a list does not name yet. */
export function fieldNames(caret: Caret, { declared, field, path }: Setting, classes: ClassScopes): Completion[] {
  const written = field?.settings ?? declared.command!;
  const list = slotAt(written, path.split("/").slice(0, field ? 1 : 2))?.value();
  const others = list?.kind === "array" ? list.items.map((item) => item.value()) : [];
  const listed = new Set(others.filter(({ node }) => node !== caret.token).map(stringOf));
  const { layout, syntax } = classes.get(declared)!;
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

/** Offers a string, with quotation marks if the caret is in none yet. */
function offerString(caret: Caret, kind: Completion["kind"], label: string, detail?: string): Completion {
  const { file, quote, start, end } = caret;
  const comma = /^\s*["'`]/.test(caret.text.slice(end, end + 200)) ? "," : "";
  return { start, end, kind, label, detail, text: quote ? escaped(caret, label) : quoted(file, label) + comma };
}
