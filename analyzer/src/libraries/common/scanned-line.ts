import type { Field } from "../../model/field.js";
import { sliceToken, type Token } from "../../model/parsed-line.js";
import { dashed } from "./fields.js";
import type { LineRecorder } from "./line-recorder.js";
import { optionClaiming } from "./name-lists.js";

/** An option of a line, whether or not it is declared. */
export interface ScannedOption {
  /** As typed, without dashes, and without `no-` in a negation. */
  key: string;
  at: Token;
  values: Token[];
  isNegated: boolean;
}

/** The words of a line, sorted by a parser that takes any option. */
export interface Scan {
  uses: ScannedOption[];
  operands: Token[];
  /** The words after `--`, or after the word that halts the parse. */
  tail: Token[];
}

/** The token of one letter in a group such as `-abc`. The first keeps the dash. */
export function letterAt(word: Token, index: number): Token {
  return sliceToken(word, index === 1 ? 0 : index, index + 1);
}

/** The option that a use stands for, where names are claimed as they are typed. `--a.b` sets a member of `a`. */
export function optionFor(
  options: Field[],
  { key, isNegated }: Pick<ScannedOption, "key" | "isNegated">,
): Field | undefined {
  const named = (name: string): Field | undefined => optionClaiming({ options }, name);
  return (isNegated ? named(`no-${key}`) : undefined) ?? named(key) ?? named(key.split(".")[0]!);
}

/** Notes that a use is of a declared option. */
export function takeUse(line: LineRecorder, { at, values }: ScannedOption, field: Field): void {
  const owner = line.path.findLast(({ options, implied }) => options.includes(field) || implied.includes(field));
  line.take("option", field, at, owner);
  for (const value of values) line.take("value", field, value, owner);
  // Whether it takes the next word is not known, so neither is what the later words are.
  if (!field.value) line.stopAt(at.word + 1);
}

/** Notes a use that nothing declares. Without `keptAs`, the parser refuses it. */
export function takeUnknown(
  line: LineRecorder,
  use: ScannedOption,
  visible: readonly Field[],
  keptAs?: string[],
): void {
  line.unknownOption(
    use.at,
    visible,
    keptAs,
    use.at.text.startsWith("-") && use.key.length > 1 ? use.at.text : dashed(use.key),
  );
}

/** Gives the arguments to the command's positionals, and returns those that are left. */
export function takePositionals(
  line: LineRecorder,
  args: readonly Token[],
  positionals = line.command.positionals,
): Token[] {
  const list = positionals.find(({ arity }) => arity === "list");
  for (const [index, at] of args.entries()) {
    const field = positionals[index] ?? list;
    if (field) line.take("positional", field, at);
  }
  return list ? [] : args.slice(positionals.length);
}
