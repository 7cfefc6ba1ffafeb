import { kebabCase } from "@argwise/model";

const ALPHABET = "abcdefghijklmnopqrstuvwxyz";

/** The short names that suit a name, best first: its initials, their capitals, its other letters, then any. */
export function shortNamesFor(name: string): string[] {
  const words = kebabCase(name).match(/[\p{L}\d]+/gu) ?? [];
  const initials = words.map(([first]) => first!);
  const groups = [initials, [...words.join("")], [...ALPHABET]];
  const letters = groups.flatMap((group) => [...group, ...group.map((letter) => letter.toUpperCase())]);
  // Users expect `-h` to ask for help, whether or not it does here.
  return [...new Set(letters)].filter((letter) => /^\p{L}$/u.test(letter) && letter !== "h");
}

export function freeShortName(name: string, isTaken: (letter: string) => boolean): string | undefined {
  return shortNamesFor(name).find((letter) => !isTaken(letter));
}
