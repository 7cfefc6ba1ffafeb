import { DeclarationError } from "./declaration-error.js";

/** A synchronous function met something that it would have to wait for. */
export function needsAsync(what: string, promise?: PromiseLike<unknown>): DeclarationError {
  // Nobody will wait for it, and its rejection would hide this error.
  promise?.then(undefined, () => {});
  return new DeclarationError([{ rule: "needs-async", message: `${what}, so use run() or parseAsync().` }]);
}
