import { libraryOf } from "../../libraries/registry.js";
import type { LinePart, ParsedLine } from "../../model/parsed-line.js";
import type { Invocation } from "./invocations.js";
import type { ShellWord } from "./shell.js";
import { isStandIn } from "./wording.js";

/** A line is parsed again for each variable in it, so the time grows with the square of this. */
const MOST_WORDS = 500;

/** A written line as its program would parse it. Tokens count the words of `args`. */
export interface ParsedInvocation extends ParsedLine {
  /** The words that the shell or the reader replaces, by index. */
  opaque: Set<number>;
}

/** What the parser takes a word, or the pieces of it, for. Empty for a word that it does not know. */
export function rolesOf(index: number, { parts }: ParsedLine): LinePart["role"][] {
  return parts.filter(({ word }) => word === index).map(({ role }) => role);
}

/** Undefined when the program's library cannot be asked, or the line is too long. */
export function parseInvocation({ program: { root }, args, snippet }: Invocation): ParsedInvocation | undefined {
  const library = libraryOf(root);
  const parse = (count: number): ParsedLine | undefined =>
    library.parseLine?.(
      root,
      args.slice(0, count).map(({ text }) => text),
    );
  const whole = args.length > MOST_WORDS ? undefined : parse(args.length);
  if (!whole) return undefined;
  const isOpaque = ({ text, isOpaque }: ShellWord, index: number): boolean =>
    isOpaque ||
    (snippet.isForReaders && (isStandIn(text) || /^\s+$/.test(text)) && !rolesOf(index, whole).includes("command"));
  const opaque = new Set(args.flatMap((word, index) => (isOpaque(word, index) ? index : [])));

  for (const index of opaque) {
    if (rolesOf(index, whole).includes("value")) continue;
    // Where a subcommand's name could stand, it decides what all the later words are.
    const before = parse(index)!;
    const depth = before.parts.filter(({ role }) => role === "command").length;
    const mayChoose =
      !!before.path[depth]?.subcommands.length && !before.parts.some(({ role }) => role === "positional");
    if (!mayChoose) continue;
    const problems = before.problems.filter(({ at }) => at);
    return { ...before, problems, unjudgedFrom: before.unjudgedFrom ?? index, opaque };
  }
  return { ...whole, opaque };
}
