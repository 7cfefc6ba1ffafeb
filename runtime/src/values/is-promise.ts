/** Unlike `instanceof`, this also knows a promise from another realm, such as a test runner's. */
export function isPromise(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === "function";
}
