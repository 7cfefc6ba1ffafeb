import { shared } from "../process/shared.js";
import type { CommandSpec, FieldKind, FieldSpec, OptionsClass } from "../spec/command-spec.js";
import { defaultOf, hasCallbacks } from "../spec/defaults.js";
import type { FieldSettings } from "../spec/field-settings.js";

/** What a builder returns in place of a value. */
export type Description = Omit<FieldSpec, "name">;

/**
 * Why a class is being constructed: to read it; to hold a parse's values; for that and for its own `validate` and
 * `default` functions; or by its author's `new`.
 */
type Purpose = "describe" | "hold" | "callbacks" | undefined;

interface State {
  purpose: Purpose;
  specs: WeakMap<OptionsClass, CommandSpec>;
}

// Shared through the symbol registry, so that one entry point or copy of the package can use what another declared.
const DESCRIPTION = Symbol.for("argwise.description");
const state = shared<State>("state", { purpose: undefined, specs: new WeakMap() });

/** What each class that has been read declares. */
export const { specs } = state;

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

/** What a field's initializer gives. */
export function declareField(kind: FieldKind, settings: FieldSettings = {}): unknown {
  const { purpose } = state;
  return purpose === "describe" || (purpose === "callbacks" && hasCallbacks(settings))
    ? describe({ kind, settings })
    : defaultOf(kind, settings);
}
