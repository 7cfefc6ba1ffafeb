import type { Slot } from "../spec/layout.js";
import { envOf, useOf, type Run, type Use } from "./state.js";

/** The first of a field's environment variables that is set, as a use. An empty one counts as unset. */
export function firstVariable({ settings, sealed }: Run, { variables }: Slot): Use | undefined {
  for (const name of sealed ? [] : variables) {
    const text = envOf(settings)[name];
    if (text) return useOf(name, undefined, text);
  }
  return undefined;
}
