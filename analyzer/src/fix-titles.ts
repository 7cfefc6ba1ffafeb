import type { Fix, Place, SourceFile } from "./api.js";

/** The places that a fix changes, or has the author change. */
export function placesOf({ edits, rename }: Fix): Place[] {
  return rename ? [rename] : edits;
}

/** One finding's fixes as a menu shows them: each once, under a title of its own that names any other file it edits. */
export function withDistinctTitles(fixes: readonly Fix[], file: SourceFile): Fix[] {
  const changes = new Set<string>();
  const titles = new Map<string, number>();
  return fixes.flatMap((fix) => {
    const places = placesOf(fix);
    const change = JSON.stringify(places);
    if (changes.has(change)) return [];
    changes.add(change);
    const others = [...new Set(places.map(({ path }) => path))].filter((path) => path !== file.path);
    const named = others.length > 0 ? `${fix.title} (in ${others.map(baseNameOf).join(", ")})` : fix.title;
    const count = (titles.get(named) ?? 0) + 1;
    titles.set(named, count);
    return { ...fix, title: count > 1 ? `${named} (alternative ${count})` : named };
  });
}

function baseNameOf(path: string): string {
  return path.split(/[\\/]/).at(-1)!;
}
