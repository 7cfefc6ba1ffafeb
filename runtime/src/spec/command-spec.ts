import type { LocalizedText } from "../messages/locale.js";
import type { ConfigLayer } from "../parse/config.js";
import type { FileFault } from "../process/text-file.js";
import type { CommandSettings } from "./command-settings.js";
import type { FieldSettings } from "./field-settings.js";

/** The builder that declared a field. */
export type FieldKind =
  "flag" | "counter" | "option" | "list" | "map" | "positional" | "rest" | "include" | "subcommand" | "configFile";

/** A class that declares a command line. */
export type OptionsClass<T extends object = object> = new () => T;

/**
 * The one model: what a class declares, with its settings as the author wrote them. A live class and a syntax tree
 * both turn into it. It is immutable, since what derives from it is cached by identity.
 */
export interface CommandSpec {
  settings: CommandSettings;
  /** In declaration order, inherited ones first. A redeclared field keeps its first place. */
  fields: readonly FieldSpec[];
  /**
   * From source only: the settings whose values cannot be known, which are absent from `settings`, and `"fields"`
   * when there may be more fields. No problem rests on them.
   */
  unknown?: readonly string[];
  /** From a live class only. Without it, a parse gives plain objects. */
  class?: OptionsClass;
}

export interface FieldSpec {
  name: string;
  kind: FieldKind;
  settings: FieldSettings;
  /** What an `include()` reuses. Absent when source does not show it. */
  included?: CommandSpec;
  /** The entries of a `subcommand()`. */
  entries?: readonly EntrySpec[];
  /** Brought by a live `configFile()`, so that a bundle without one holds no JSON reader. */
  readConfig?: (path: string) => ConfigLayer | FileFault;
  /** As {@link CommandSpec.unknown}, with `"entries"` when a `subcommand()` may have more of them. */
  unknown?: readonly string[];
}

/** One subcommand. Its class is read only on demand, so that a program pays just for the one that runs. */
export interface EntrySpec {
  name: string;
  /** A lazy entry's own settings, else those of the class's `command()`. */
  summary?: LocalizedText | undefined;
  group?: LocalizedText | undefined;
  aliases: readonly string[];
  hidden?: boolean | undefined;
  /** Undefined for a lazy entry until it is loaded, and when source does not show the class. */
  spec(): CommandSpec | undefined;
  /** Present on a live lazy entry. */
  load?: () => Promise<CommandSpec>;
}

/** Whether source hides a setting. Never true for a live class. */
export function isUnknown(part: CommandSpec | FieldSpec, setting: string): boolean {
  return part.unknown?.includes(setting) ?? false;
}
