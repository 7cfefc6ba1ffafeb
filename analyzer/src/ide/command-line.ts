import { argumentsOf, dryRun, lineageOf, scanWord } from "@argwise/model";
import type { Level, Piece, Scope, Slot } from "@argwise/model";

/** The words of a line that reach the program. In an example, the first word is the program, whatever its name. */
export function argumentsIn(line: string, pieces: Piece[], scope: Scope, isExample: boolean): Piece[] | undefined {
  return argumentsOf(pieces, ({ start, end }) => line.slice(start, end), scope, isExample ? "root" : undefined);
}

/** How the real parser sorts words: the commands that they pass through, and what each field is given. */
export function levelsOf(scope: Scope, words: Piece[]): Level[] {
  const argv = words.map(({ text }) => text);
  return dryRun(lineageOf(scope)[0]!, argv).levels;
}

/** The field that has the word at an index as its value, its subcommand or its bare name. */
export function takerOf(levels: Level[], index: number): Slot | undefined {
  for (const { scope, uses } of levels) {
    const slot = scope.layout.slots.find((each) => uses[each.index]?.some(({ at }) => at?.index === index));
    if (slot) return slot;
  }
  return undefined;
}

/** The commands in which the word at an index may stand: the last one named before it, and its default subcommands. */
export function scopesAt(levels: Level[], index: number): Scope[] {
  const namedAt = ({ scope: { layout }, uses }: Level): number | undefined =>
    layout.subcommand && uses[layout.subcommand.index]?.[0]?.at?.index;
  const first = levels.findLastIndex((level) => (namedAt(level) ?? Infinity) < index) + 1;
  const last = levels.findIndex((level) => (namedAt(level) ?? -1) >= index);
  return levels.slice(first, last < 0 ? undefined : last + 1).map(({ scope }) => scope);
}

/** The options that a word names, in order. */
export function optionsIn(word: string, scopes: Scope[]): Slot[] {
  const readings = scopes.map(({ syntax, names }) => scanWord(word, syntax, names) ?? []);
  return (readings.find((tokens) => tokens.at(-1)?.target) ?? []).flatMap(({ target }) => target?.slot ?? []);
}
