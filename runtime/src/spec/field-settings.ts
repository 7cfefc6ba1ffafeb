import type { StandardSchema, ValueType } from "../values/value-type.js";

/** What every field takes. */
export interface CommonSettings {
  /** Describes the field in help. */
  help?: string | undefined;
  /** Leaves the field out of help, completions and suggestions. */
  hidden?: boolean | undefined;
}

/** What every option takes. Names are written without dashes. */
export interface NamedSettings extends CommonSettings {
  /** The long name, or `false` for none. By default, the field's name in kebab-case. */
  long?: string | false | undefined;
  /** One character, or `true` for the field's first letter. */
  short?: string | boolean | undefined;
  /** Further names. One character is a short name. */
  aliases?: readonly string[] | undefined;
  /** An environment variable to fall back on. */
  env?: string | undefined;
  /** Also accepts the option after a subcommand. */
  global?: boolean | undefined;
  /** Fields that cannot be given with this one. */
  conflicts?: readonly string[] | undefined;
  /** Fields that must be given with this one. */
  requires?: readonly string[] | undefined;
  /** The heading to list it under in help. */
  group?: string | undefined;
  /** Warns whoever uses it. A string says what to do instead. */
  deprecated?: boolean | string | undefined;
}

/** What every field with values takes. */
export interface ValueSettings<T> {
  /** Turns a word into a value. By default, `string()`. */
  type?: ValueType<T> | StandardSchema<T> | undefined;
  /** Stands for the value in help: `<file>`. */
  valueName?: string | undefined;
  /** Refuses a value, or an element of a list, by returning false. */
  validate?: ((value: NoInfer<T>) => unknown) | undefined;
  /** Tells the user why `validate` refused. */
  message?: string | undefined;
}

export interface CountSettings {
  /** The fewest values. Above 0, the field is required unless it has a default. */
  min?: number | undefined;
  /** The most values. */
  max?: number | undefined;
}

/** Any builder's settings, as the model holds them. */
export interface FieldSettings extends NamedSettings, ValueSettings<unknown>, CountSettings {
  default?: unknown;
  required?: boolean | undefined;
  implicit?: unknown;
  negatable?: boolean | undefined;
  on?: unknown;
  off?: unknown;
  separator?: string | undefined;
  arity?: number | "many" | undefined;
  afterEnd?: boolean | undefined;
  prefix?: string | undefined;
}
