import { shared } from "../process/shared.js";
import type { Layout } from "../spec/layout.js";

/** Where a field's value came from. */
export type Source = "argument" | "env" | "config" | "default";

/** What a parse remembers on the objects that it returns. */
export interface Origin {
  layout?: Layout;
  /** By slot. A field that kept its default has none. */
  given?: readonly ({ source: Source } | undefined)[];
  /** For an included group, what its keys start with. */
  base?: string;
  /** The name of the subcommand that the object is. */
  command?: string | undefined;
  context?: unknown;
}

/** Its instance is the object that it is given, so that a subclass can add a private field to any object. */
class Adopter {
  constructor(target: object) {
    return target;
  }
}

// A private field shows in no comparison, copy or log, and is many times cheaper to set than a hidden property or an
// entry in a WeakMap. Every entry point and copy of the package uses the first one's.
class Stamp extends Adopter {
  readonly #origin: Origin;

  constructor(target: object, origin: Origin) {
    super(target);
    this.#origin = origin;
  }

  static read(target: object): Origin | undefined {
    return #origin in target ? target.#origin : undefined;
  }
}

const SharedStamp = shared("stamp", Stamp);

export function setOrigin<T extends object>(options: T, origin: Origin): T {
  new SharedStamp(options, origin);
  return options;
}

export function originOf(options: object | undefined): Origin | undefined {
  return options && typeof options === "object" ? SharedStamp.read(options) : undefined;
}

/** Where a parse took a field's value from. For an included group, the highest source among its fields. */
export function sourceOf<T extends object>(options: T, field: keyof T & string): Source {
  const { layout, given, base = "" } = originOf(options) ?? {};
  const slots = layout?.slots.filter(({ key }) => `${key}.`.startsWith(`${base}${field}.`)) ?? [];
  const ranked = ["argument", "env", "config"] as const;
  return ranked.find((source) => slots.some((slot) => given?.[slot.index]?.source === source)) ?? "default";
}

/** The name under which a subcommand was chosen, whichever alias was typed. */
export function commandOf(subcommand: object | undefined): string | undefined {
  return originOf(subcommand)?.command;
}

/** The `context` of the call that made these options. Name its type as `contextOf<Services>(this)`. */
export function contextOf<Context = unknown>(options: object): Context {
  return originOf(options)?.context as Context;
}
