import type { LocalizedText } from "../messages/locale.js";
import type { CommandSettings } from "../spec/command-settings.js";
import type { OptionsClass } from "../spec/command-spec.js";
import type { CommonSettings } from "../spec/field-settings.js";
import { currentPurpose, describe } from "./construction.js";
import { entryOf } from "./entries.js";
import { setOrigin } from "./origin.js";
import { readClass } from "./read-class.js";

/** What `include()` takes. */
export interface IncludeSettings extends CommonSettings {
  /** `"db"` gives `--db-host` and `DB_HOST`, and drops the short names. */
  prefix?: string | undefined;
  /** The heading in help for its options that have no `group` of their own. By default, its `help`. */
  group?: LocalizedText | undefined;
}

/** What `subcommand()` takes. */
export interface SubcommandSettings<Name extends string = string> extends CommonSettings {
  /** The subcommand to take when none is named. */
  default?: Name | undefined;
  /** True unless set. */
  required?: boolean | undefined;
  /** With `false`, a config cannot choose the subcommand by having a section for only that one. */
  fromConfig?: boolean | undefined;
}

/** What help needs to know about a subcommand before it is loaded. */
export interface LazySettings {
  summary?: LocalizedText | undefined;
  group?: LocalizedText | undefined;
  aliases?: readonly string[] | undefined;
  hidden?: boolean | undefined;
}

/** A subcommand that is loaded when it is chosen. */
export interface Lazy<T extends object = object> {
  readonly load: () => PromiseLike<Loaded<T>> | Loaded<T>;
  readonly settings: LazySettings | undefined;
}

type Loaded<T extends object> = OptionsClass<T> | { default: OptionsClass<T> };
type Entries = Readonly<Record<string, OptionsClass | Lazy>>;
type InstanceOf<Entry> = Entry extends OptionsClass<infer T> ? T : Entry extends Lazy<infer T> ? T : never;

/** Describes a class as a whole: `static command = command({ name: "resize" })`. */
export function command(settings: CommandSettings = {}): CommandSettings {
  return settings;
}

/** Reuses another class's fields. The field holds an instance of that class. */
export function include<T extends object>(Class: OptionsClass<T>, settings: IncludeSettings = {}): T {
  if (currentPurpose() !== "describe") return new Class();
  return describe({ kind: "include", settings, included: readClass(Class) }) as T;
}

/** Chooses among subcommands. The field holds an instance of the chosen class. */
export function subcommand<E extends Entries>(
  entries: E,
  settings?: SubcommandSettings<keyof E & string> & ({ required?: true } | { default: keyof E }),
): InstanceOf<E[keyof E]>;
/** Chooses among subcommands, or none. */
export function subcommand<E extends Entries>(
  entries: E,
  settings: SubcommandSettings<keyof E & string>,
): InstanceOf<E[keyof E]> | undefined;
export function subcommand(entries: Entries, settings: SubcommandSettings = {}): unknown {
  const purpose = currentPurpose();
  if (purpose === "describe") {
    return describe({
      kind: "subcommand",
      settings,
      entries: Object.keys(entries).map((name) => entryOf(name, entries[name]!)),
    });
  }
  const fallback = !purpose && settings.default !== undefined && entries[settings.default];
  return typeof fallback === "function" ? setOrigin(new fallback(), { command: settings.default }) : undefined;
}

/** A subcommand that `run` or `parseAsync` loads on demand. `load` gives the class, or a module that default-exports it. */
export function lazy<T extends object>(load: Lazy<T>["load"], settings?: LazySettings): Lazy<T> {
  return { load, settings };
}
