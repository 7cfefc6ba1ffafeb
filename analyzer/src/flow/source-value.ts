import { isUndefined, stringOf, truthOf, type Member, type Slot, type Value } from "../evaluate/value.js";
import { isWithin, type Origin } from "../syntax/nodes.js";
import type { SourceRef, Step } from "./source-ref.js";

/** An argument, item or setting, and its value. */
export interface SourceValue extends SourceRef {
  value: Value;
  /** The property, element or argument to delete in order to be rid of it. */
  item?: Origin | undefined;
}

/** A string, a stretch of one, or a property's key. */
export interface SourceText extends SourceValue {
  text: string;
  /** Set on a key, whose `item` is its property. */
  isKey?: boolean;
}

/** A member of an object: its value, and its key. */
export interface Setting extends SourceValue {
  key: SourceText;
}

export function sourceValue(slot: Slot, outer: readonly Step[], value = slot.value()): SourceValue {
  const trail = slot.via ? [...outer, ...slot.via] : outer;
  // What a helper takes from its caller, or a loop from its list, is the fault of the one who wrote it there.
  const giver = isWithin(value, slot) ? -1 : trail.findIndex((step) => isWithin(value, step));
  if (giver >= 0) return { node: value.node, file: value.file, trail: trail.slice(0, giver), value };
  return { node: slot.node, file: slot.file, trail, value, item: slot };
}

/** The way to what an array or object holds. */
export function trailInto(holder: SourceValue): readonly Step[] {
  return isWithin(holder.value, holder) ? holder.trail : [...holder.trail, { node: holder.node, file: holder.file }];
}

export function textIn(source: SourceValue | undefined): SourceText | undefined {
  const text = stringOf(source?.value);
  return source && text !== undefined ? { ...source, text } : undefined;
}

/** The stretches of a text that match a global pattern. */
export function wordsIn(whole: SourceText, pattern: RegExp): SourceText[] {
  return [...whole.text.matchAll(pattern)].map(({ 0: text, index }) => {
    const start = (whole.span?.[0] ?? 0) + index;
    return { ...whole, text, span: [start, start + text.length] };
  });
}

/** The items of an array. A lone value counts as a list of one, as the libraries have it. */
export function itemsIn(source: SourceValue | undefined): SourceValue[] {
  if (!source || isUndefined(source.value)) return [];
  return source.value.kind === "array"
    ? source.value.items.map((item) => sourceValue(item, trailInto(source)))
    : [source];
}

/** The strings of a list, and whether it may hold more. */
export function textsIn(source: SourceValue | undefined): { texts: SourceText[]; open: boolean } {
  const items = itemsIn(source);
  const texts = items.flatMap((item) => textIn(item) ?? []);
  return { texts, open: texts.length < items.length || (source?.value.kind === "array" && source.value.open) };
}

export function settingOf(name: string, member: Member, outer: readonly Step[], value = member.value()): Setting {
  const { file } = member;
  const item = { node: member.property, file };
  const trail = member.via ? [...outer, ...member.via] : outer;
  const key = { node: member.key, file, trail, value, item, text: name, isKey: true };
  const own = sourceValue(member, outer, value);
  return { ...own, item: own.item && item, key };
}

/** The known members of an object. */
export function settingsIn(source: SourceValue | undefined): Map<string, Setting> {
  if (source?.value.kind !== "object") return new Map();
  const trail = trailInto(source);
  return new Map([...source.value.members].map(([name, member]) => [name, settingOf(name, member, trail)]));
}

/** Whether source shows every key of an object of settings, which may also be left out. */
export function isComplete(source: SourceValue | undefined): boolean {
  return !source || isUndefined(source.value) || (source.value.kind === "object" && !source.value.open);
}

/** A number that source shows. */
export function numberIn(source: SourceValue | undefined): number | undefined {
  return source?.value.kind === "primitive" && typeof source.value.value === "number" ? source.value.value : undefined;
}

/** Whether a setting is on. Undefined when source does not show it, and `absent` when it is left out. */
export function truthIn(source: SourceValue | undefined, absent: boolean | undefined): boolean | undefined {
  return source && !isUndefined(source.value) ? truthOf(source.value) : absent;
}
