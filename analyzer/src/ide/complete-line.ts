import { libraryOf } from "../libraries/registry.js";
import { typedNamesOf } from "../model/command-path.js";
import type { Command } from "../model/command.js";
import type { Field } from "../model/field.js";
import type { ParsedLine } from "../model/parsed-line.js";
import type { Completion } from "./api.js";
import { choicesOf } from "./describe.js";

export type Word = Pick<Completion, "kind" | "label" | "detail">;

/** The words that may replace the one being typed, but for its first `kept` characters. */
export interface Offers {
  words: Word[];
  kept: number;
}

/** A plain word that no program declares. Where the parser puts it says what belongs there. */
const PROBE = "\0";

/**
 * What may follow the arguments `before`. The library's parser is asked about each candidate, so its own rules hold:
 * which options a subcommand inherits, and what `--` ends.
 */
export function offersAfter(root: Command, before: readonly string[], typed: string): Offers {
  const library = libraryOf(root);
  const line = library.parseLine?.(root, before);
  if (!line) return { words: [], kept: 0 };
  const index = before.length;
  const withWord = (word: string): ParsedLine => library.parseLine!(root, [...before, word]);
  const lastPart = ({ parts }: ParsedLine): ParsedLine["parts"][number] | undefined =>
    parts.findLast(({ word }) => word === index);

  const isAccepted = (field: Field, spelling: string): boolean => {
    const parsed = withWord(spelling);
    const part = lastPart(parsed);
    const isRefused = parsed.problems.some(({ at, kind }) => at?.word === index && kind !== "missing-value");
    return (
      !isRefused && (part ? part.field === field && part.role !== "value" : line.path.at(-1)!.implied.includes(field))
    );
  };
  const offer = (kind: Word["kind"], fields: readonly Field[]): Word[] => {
    const words = fields.flatMap((field) => {
      const label = field.hidden ? undefined : usualNameOf(field);
      const isSpent = !field.repeatable && line.parts.some((part) => part.field === field);
      return label !== undefined && !isSpent && isAccepted(field, label) ? { kind, label, detail: field.help } : [];
    });
    return words.filter(({ label }, at) => words.findIndex((word) => word.label === label) === at);
  };
  const options = [...line.path.toReversed().flatMap((command) => command.options), ...line.path.at(-1)!.implied];

  if (/^\W/.test(typed) && options.some(({ names }) => names.some(({ spelling }) => spelling[0] === typed[0]))) {
    const named = /^.+?[=:]/.exec(typed)?.[0];
    const value = named === undefined ? undefined : lastPart(withWord(named + PROBE));
    return value?.role === "value"
      ? { words: valuesOf(value.field), kept: named!.length }
      : { words: offer("option", options), kept: 0 };
  }
  const taker = lastPart(withWord(PROBE));
  const values = taker ? valuesOf(taker.field) : [];
  if (taker?.role === "value" && !taker.field.variadic) return { words: values, kept: 0 };
  const commands = offer(
    "command",
    line.path.flatMap(({ subcommands }) => subcommands),
  );
  return { words: [...commands, ...values, ...(typed === "" ? offer("option", options) : [])], kept: 0 };
}

/** The main name, or the long one where the main one is a single letter. */
function usualNameOf(field: Field): string | undefined {
  const names = typedNamesOf(field).toSorted((a, b) => Number(b.role === "main") - Number(a.role === "main"));
  return (names.find(({ spelling }) => !/^\W\w$/.test(spelling)) ?? names[0])?.spelling;
}

function valuesOf(field: Field): Word[] {
  return choicesOf(field).map((label) => ({ kind: "value", label }));
}
