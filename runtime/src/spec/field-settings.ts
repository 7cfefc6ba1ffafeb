import type { LocalizedText } from "../messages/locale.js";
import type { StandardSchema, ValueType } from "../values/value-type.js";

/** What every field takes. */
export interface CommonSettings {
  /** Describes the field in help. */
  help?: LocalizedText | undefined;
  /** Leaves the field out of help, completions and suggestions. */
  hidden?: boolean | undefined;
}

/** What every option and positional takes. */
export interface SourcedSettings extends CommonSettings {
  /** An environment variable to read. In a list, the first that is set wins. `false` opts out of `envPrefix`. */
  env?: string | readonly string[] | false | undefined;
  /** What help shows as the default, such as "the number of cores". */
  defaultHelp?: LocalizedText | undefined;
}

/** What every option takes. Names are written without dashes. */
export interface NamedSettings extends SourcedSettings {
  /** The long name, or `false` for none. By default, the field's name in kebab-case. */
  long?: string | false | undefined;
  /** One character, or `true` for the field's first letter. */
  short?: string | boolean | undefined;
  /** More names. A name of one character is a short name. */
  aliases?: readonly string[] | undefined;
  /** Also accepts the option after a subcommand. */
  global?: boolean | undefined;
  /** Fields that cannot be given with this one. */
  conflicts?: readonly string[] | undefined;
  /** Fields that must be given with this one. */
  requires?: readonly string[] | undefined;
  /** The heading to list it under in help. */
  group?: LocalizedText | undefined;
  /** Prints a warning when it is used. A string says what to do instead. */
  deprecated?: boolean | LocalizedText | undefined;
}

/** What every field with values takes. */
export interface ValueSettings<T> {
  /** Turns an argument into a value. By default, `string()`. */
  type?: ValueType<T> | StandardSchema<T> | undefined;
  /** The value's name in help: `<file>`. */
  valueName?: LocalizedText | undefined;
  /** Refuses a value, or an element of a list, by returning false. Only `run` and `parseAsync` wait for a promise. */
  validate?: ((value: NoInfer<T>) => unknown) | undefined;
  /** Tells the user why `validate` refused. */
  message?: LocalizedText | undefined;
  /** Keeps the value out of errors, warnings and help. */
  secret?: boolean | undefined;
  /** Proposes values when the user presses Tab. It gets the value as typed so far, and cannot read other fields. */
  complete?: ((prefix: string) => Iterable<Completion> | PromiseLike<Iterable<Completion>>) | undefined;
}

/** A value that Tab proposes, with a help text for the shells that can show one. */
export type Completion = string | { value: string; help?: LocalizedText | undefined };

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
  takesNext?: boolean | undefined;
  negated?: unknown;
  optional?: boolean | undefined;
  negatable?: boolean | undefined;
  on?: unknown;
  off?: unknown;
  separator?: string | undefined;
  arity?: number | "many" | undefined;
  afterEnd?: boolean | undefined;
  prefix?: string | undefined;
  fromConfig?: boolean | undefined;
}
