/**
 * The first value that was offered under a name. A program may load several entry points, module formats or copies of
 * the package, and they must agree on some state and on the classes that `instanceof` tests for.
 */
export function shared<T>(name: string, value: T): T {
  return ((globalThis as Record<symbol, T | undefined>)[Symbol.for(`argwise.${name}`)] ??= value);
}
