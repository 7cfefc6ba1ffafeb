import type { Layout } from "../spec/layout.js";

/** Where a field's value came from. */
export type Source = "argument" | "env" | "config" | "default";

/** What a parse remembers on the objects that it returns. */
export interface Origin {
  layout?: Layout;
  /** By slot. */
  sources?: readonly Source[];
  /** For an included group, what its keys start with. */
  base?: string;
  /** The name of the subcommand that the object is. */
  command?: string | undefined;
}

const ORIGIN = Symbol.for("argwise.origin");

export function setOrigin<T extends object>(options: T, origin: Origin): T {
  return Object.defineProperty(options, ORIGIN, { value: origin });
}

export function originOf(options: object | undefined): Origin | undefined {
  return (options as { [ORIGIN]?: Origin } | undefined)?.[ORIGIN];
}

/** Where a parse took a field's value from. For an included group, the highest source among its fields. */
export function sourceOf<T extends object>(options: T, field: keyof T & string): Source {
  const { layout, sources, base = "" } = originOf(options) ?? {};
  const slots = layout?.slots.filter(({ key }) => `${key}.`.startsWith(`${base}${field}.`)) ?? [];
  const ranked = ["argument", "env", "config"] as const;
  return ranked.find((source) => slots.some((slot) => sources?.[slot.index] === source)) ?? "default";
}

/** The name under which a subcommand was chosen, whichever alias was typed. */
export function commandOf(subcommand: object | undefined): string | undefined {
  return originOf(subcommand)?.command;
}
