import type { FieldKind, FieldSpec, OptionsClass } from "../spec/command-spec.js";
import { defaultOf } from "../spec/defaults.js";
import type { FieldSettings } from "../spec/field-settings.js";

/** What a builder returns in place of a value. */
export type Description = Omit<FieldSpec, "name">;

/** Why a class is being constructed: to read it, to hold a parse's values, or by its author's own `new`. */
type Purpose = "describe" | "parse" | undefined;

// Shared through the symbol registry, so that one copy of the package can parse a class that another declared.
const DESCRIPTION = Symbol.for("argwise.description");
const state = ((globalThis as Record<symbol, { purpose: Purpose } | undefined>)[Symbol.for("argwise.state")] ??= {
  purpose: undefined,
});

export function currentPurpose(): Purpose {
  return state.purpose;
}

export function construct<T extends object>(Class: OptionsClass<T>, purpose: Purpose): T {
  const outer = state.purpose;
  state.purpose = purpose;
  try {
    return new Class();
  } finally {
    state.purpose = outer;
  }
}

export function describe(description: Description): unknown {
  return { [DESCRIPTION]: description };
}

export function descriptionOf(value: unknown): Description | undefined {
  return (value as { [DESCRIPTION]?: Description } | undefined)?.[DESCRIPTION];
}

/** Whether a parse needs the settings that the new instance made, since their functions may use its `this`. */
export function hasCallbacks(settings: FieldSettings): boolean {
  return settings.validate !== undefined || typeof settings.default === "function";
}

/** What a field's initializer gives. */
export function declareField(kind: FieldKind, settings: FieldSettings = {}): unknown {
  const { purpose } = state;
  return purpose === "describe" || (purpose && hasCallbacks(settings))
    ? describe({ kind, settings })
    : defaultOf(kind, settings);
}
