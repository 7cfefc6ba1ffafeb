import { edited, type Bundle } from "./units.js";

/** For each function of a bundle that any of the programs runs, the share of them that do. */
export async function trace<Exports>(
  { text, units }: Bundle,
  programs: readonly ((exports: Exports) => unknown)[],
): Promise<Map<string, number>> {
  const marks = units.flatMap(({ name, body }) => (body ? [[body, body, `$ran.add("${name}");`] as const] : []));
  const source = `export const $ran = new Set();${edited(text, marks)}`;
  const traced = (await import(`data:text/javascript,${encodeURIComponent(source)}`)) as Exports & {
    $ran: Set<string>;
  };
  const shares = new Map<string, number>();
  for (const program of programs) {
    await program(traced);
    for (const name of traced.$ran) shares.set(name, (shares.get(name) ?? 0) + 1 / programs.length);
    traced.$ran.clear();
  }
  return shares;
}
