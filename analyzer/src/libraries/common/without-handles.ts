import type { FlowLibrary, Handle } from "../../flow/frame.js";

const inert: Handle = { call: () => undefined, lose: () => undefined };

/** The rest of a {@link FlowLibrary} for a library whose objects only come from its own functions. */
export const withoutHandles: Omit<FlowLibrary, "declares" | "create"> = {
  exported: () => undefined,
  isCommandType: () => false,
  recognizes: () => false,
  adopt: () => inert,
};
