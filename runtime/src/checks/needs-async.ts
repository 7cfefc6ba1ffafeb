import { DeclarationError } from "./declaration-error.js";

/** A synchronous function met something that it would have to wait for. */
export function needsAsync(what: string): DeclarationError {
  return new DeclarationError([{ rule: "needs-async", message: `${what}, so use run() or parseAsync().` }]);
}
