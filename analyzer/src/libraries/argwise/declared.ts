import type { CommandSpec, EntrySpec, FieldSpec } from "@argwise/model";
import type { FieldWrite } from "../../evaluate/instances.js";
import type { CallValue, ClassValue, Member, Slot, Value } from "../../evaluate/value.js";
import type { Origin } from "../../syntax/nodes.js";

/** The way into a settings object: `["aliases", 1]`. */
export type SettingPath = readonly (string | number)[];

/** A settings object, as source has it. */
export interface SourceSettings {
  /** The class member, statement or entry that it belongs to. A finding about it stays inside this. */
  holder: Origin;
  /** The holder's value, which gives the call directly or by way of a constant or helper. */
  init: Origin;
  /** The call that takes it, and as which argument. */
  call: CallValue | undefined;
  index: number;
  /** An object; or `undefined` as a primitive, when there is none; or something unknown. */
  value: Value;
  /** The member or item behind each part of the model's settings, by its path joined with `/`. */
  slots: Map<string, Slot | Member>;
}

/** A class that was read. */
export interface DeclaredClass {
  value: ClassValue;
  /** Its own name, or its variable's. */
  id: Origin | undefined;
  spec: CommandSpec;
  base: DeclaredClass | undefined;
  /** Its `static command`, which may be inherited. */
  command: SourceSettings | undefined;
  /** Inherited ones too, in the order of `spec.fields`. */
  fields: readonly DeclaredField[];
  /** Its own fields that it writes again, which only source shows. */
  overwritten: readonly { field: DeclaredField; by: FieldWrite }[];
  /** The place of every property of an instance, declared or not. */
  order: ReadonlyMap<string, DeclaredField | "plain" | "unknown">;
  /** Other code may add fields of any name. */
  open: boolean;
}

export interface DeclaredField {
  spec: FieldSpec;
  /** The class whose body holds it. */
  owner: ClassValue;
  /** Its name. */
  key: Origin;
  settings: SourceSettings;
  call: CallValue;
}

/** An entry of a `subcommand()`. */
export interface DeclaredEntry {
  spec: EntrySpec;
  member: Member;
  /** The settings of a `lazy()`, else the class's `static command`. */
  settings: SourceSettings | undefined;
  isLazy: boolean;
  /** Source does not show what the parent's help says of it. */
  isVague: boolean;
}

/** The ways back from the model to source. Every spec that the reader makes has an entry. */
export const declaredClasses = new WeakMap<CommandSpec, DeclaredClass>();
export const declaredFields = new WeakMap<FieldSpec, DeclaredField>();
export const declaredEntries = new WeakMap<EntrySpec, DeclaredEntry>();

/** The fields that a class's own body declares. */
export function ownFields({ fields, value }: DeclaredClass): DeclaredField[] {
  return fields.filter(({ owner }) => owner === value);
}

export function slotAt({ slots }: SourceSettings, path: SettingPath): Slot | Member | undefined {
  return slots.get(path.join("/"));
}

export function memberAt(written: SourceSettings, path: SettingPath): Member | undefined {
  const slot = slotAt(written, path);
  return slot && "key" in slot ? slot : undefined;
}
