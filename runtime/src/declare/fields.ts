import type { CountSettings, NamedSettings, SourcedSettings, ValueSettings } from "../spec/field-settings.js";
import { declareField } from "./construction.js";

/** A value, or a function that is called for it in each parse that needs it. */
type Default<T> = T | (() => T);

/** The same as `T`. The literals make TypeScript keep `() => "png"` narrow while it is still inferring `T`. */
type Literal<T> = NoInfer<T> | (NoInfer<T> & ("" | 0));

/** Settings whose default always gives a value. */
type Defaulted<Settings, T> = Omit<Settings, "default"> & { default: Default<Literal<T>> };

/** What `flag()` takes. */
export interface FlagSettings extends NamedSettings {
  /** Whether it is on when it is not given. */
  default?: Default<boolean> | undefined;
  /** Adds `--no-x`. This is automatic with `default: true` or `optional: true`. */
  negatable?: boolean | undefined;
}

/** What `counter()` takes. */
export interface CounterSettings extends NamedSettings {
  /** The number to count up from. */
  default?: number | undefined;
  /** The highest count that is accepted. */
  max?: number | undefined;
}

/** What `option()` takes. */
export interface OptionSettings<T = string, Negated = never> extends NamedSettings, ValueSettings<T> {
  default?: Default<Literal<T> | undefined>;
  required?: boolean | undefined;
  /** Makes the value optional: the option alone gives this. Without `takesNext`, a value needs `=`: `--color=never`. */
  implicit?: NoInfer<T> | undefined;
  /** With `implicit`: the next argument is the value, unless it is an option or a subcommand. */
  takesNext?: boolean | undefined;
  /** Adds `--no-x`, which gives this value. */
  negated?: Negated | undefined;
}

/** What `list()` takes. */
export interface ListSettings<T = string, Negated = never> extends NamedSettings, ValueSettings<T>, CountSettings {
  /** Any given value replaces the whole default. */
  default?: Default<readonly Literal<T>[]> | undefined;
  /** Splits each argument, and the value of the environment variable. */
  separator?: string | undefined;
  /** How many arguments each use takes. By default, 1. */
  arity?: number | "many" | undefined;
  /** Adds `--no-x`, which drops the values before it and gives this value. */
  negated?: Negated | undefined;
}

/** What `map()` takes. */
export interface MapSettings<T = string> extends NamedSettings, ValueSettings<T> {
  default?: Default<ReadonlyMap<string, NoInfer<T>> | Readonly<Record<string, Literal<T>>>> | undefined;
  /** What separates the key from the value. By default, `=`. */
  separator?: string | undefined;
  /** The value of a key that is given alone: `-DNDEBUG`. */
  implicit?: NoInfer<T> | undefined;
}

/** What `positional()` takes. */
export interface PositionalSettings<T = string> extends SourcedSettings, ValueSettings<T> {
  default?: Default<Literal<T> | undefined>;
  /** True unless there is a default. */
  required?: boolean | undefined;
}

/** What `rest()` takes. */
export interface RestSettings<T = string> extends SourcedSettings, ValueSettings<T>, CountSettings {
  default?: Default<readonly Literal<T>[]> | undefined;
  /** Takes only the arguments after `--`. */
  afterEnd?: boolean | undefined;
}

/** Keeps a field's own annotation from deciding the type, so that `port: number = option()` is an error. */
type Exactly<T> = [T][T extends unknown ? 0 : never];

/** An option that is on or off: `--force`. */
export function flag(settings?: FlagSettings & { optional?: false | undefined }): boolean;
/** An option that picks between two values. */
export function flag<const On = true, const Off = false>(
  settings: FlagSettings & { on?: On; off?: Off; optional?: false | undefined },
): Exactly<On | Off>;
/** A flag with a `--no-` form, which is `undefined` when it is not given. */
export function flag<const On = true, const Off = false>(
  settings: FlagSettings & { on?: On; off?: Off; optional: boolean | undefined },
): Exactly<On | Off> | undefined;
export function flag(settings?: FlagSettings): unknown {
  return declareField("flag", settings);
}

/** An option that counts its uses: `-vvv`. */
export function counter(settings?: CounterSettings): number {
  return declareField("counter", settings) as number;
}

/** Settings whose option gives `true` when it has no value, whatever its type. */
type Switchable<T, Negated> = Omit<OptionSettings<T, Negated>, "implicit" | "default"> & { implicit: true };

/** An option that gives `true` alone, and is required or has a default. */
export function option<T = string, const Negated = never>(
  settings: Switchable<T, Negated> & ({ required: true } | { default: Default<Literal<T>> }),
): Exactly<T | Negated> | true;
/** An option that gives `true` alone: `--open`, or `--open=/docs`. */
export function option<T = string, const Negated = never>(
  settings: Switchable<T, Negated> & Pick<OptionSettings<T>, "default">,
): Exactly<T | Negated> | true | undefined;
/** An option with one value, which is required or has a default: `--out dist`. */
export function option<T = string, const Negated = never>(
  settings: (OptionSettings<T, Negated> & { required: true }) | Defaulted<OptionSettings<T, Negated>, T>,
): Exactly<T | Negated>;
/** An option with one value: `--out dist`. */
export function option<T = string, const Negated = never>(
  settings?: OptionSettings<T, Negated>,
): Exactly<T | Negated> | undefined;
export function option(settings?: OptionSettings<unknown, unknown>): unknown {
  return declareField("option", settings);
}

/** An option that collects values: `--tag a --tag b`. */
export function list<T = string, const Negated = never>(
  settings?: ListSettings<T, Negated>,
): Exactly<T>[] | Exclude<Exactly<Negated>, readonly Exactly<T>[]> {
  return declareField("list", settings as ListSettings<unknown, unknown>) as Exactly<T>[];
}

/** An option that collects keys with values: `-D name=value`. The last value of a key wins. */
export function map<T = string>(settings?: MapSettings<T>): Map<string, Exactly<T>> {
  return declareField("map", settings as MapSettings<unknown>) as Map<string, Exactly<T>>;
}

/** A positional argument. It is required unless it has a default. */
export function positional<T = string>(
  settings?: (PositionalSettings<T> & { required?: true; default?: undefined }) | Defaulted<PositionalSettings<T>, T>,
): Exactly<T>;
/** A positional argument that may be absent. */
export function positional<T = string>(settings: PositionalSettings<T>): Exactly<T> | undefined;
export function positional(settings?: PositionalSettings<unknown>): unknown {
  return declareField("positional", settings);
}

/** A list of positional arguments. */
export function rest<T = string>(settings?: RestSettings<T>): Exactly<T>[] {
  return declareField("rest", settings as RestSettings<unknown>) as Exactly<T>[];
}
