/** The name that a user types for a key of `flags`: `dry-run` for `dryRun`. */
export function kebabCase(key: string): string {
  return key
    .replace(/([a-z\d])([A-Z])/g, "$1-$2")
    .replace(/([A-Z]+)([A-Z][a-z\d]+)/g, "$1-$2")
    .toLowerCase();
}

/** The key of `cli.flags` for a name that a user types. */
export function camelCase(name: string): string {
  if (name.length === 1) return name;
  return kebabCase(name).replace(/[_.\- ]+(\w|$)/g, (_, next: string) => next.toUpperCase());
}
