import type { ModuleLoader } from "../../api.js";
import type { LineProblem } from "../../model/parsed-line.js";
import { HOLE } from "./excerpt.js";
import type { Invocation } from "./invocations.js";
import { mayUseWord, ownParsingOf } from "./other-uses.js";
import { parseInvocation, type ParsedInvocation } from "./parse-invocation.js";
import { isMeantToFail, isProse, isVersion, showsRefusal } from "./wording.js";

/** The first problem of a written line, if it is surely a mistake, with the parse that shows it. */
export function judge(
  invocation: Invocation,
  loader: ModuleLoader,
): { problem: LineProblem; line: ParsedInvocation } | undefined {
  const { program, snippet, args } = invocation;
  const line = parseInvocation(invocation);
  if (!line || line.problems.length === 0) return undefined;
  const own = ownParsingOf(program, loader);
  if (own.changesLine || (snippet.isForReaders && readsAsProse(invocation, line))) return undefined;
  // The program may act on such a word before its library sees the line.
  const isTaken = (word: number): boolean =>
    line.parts.some((part) => part.word === word && part.role !== "positional");
  if (args.some(({ text }, index) => own.words.has(text.split("=")[0]!) && !isTaken(index))) return undefined;

  for (const problem of line.problems) {
    if (problem.keptAs && (own.readsLine || mayUseWord(program, problem))) continue;
    if (isUnsure(problem, invocation, line)) {
      // A value that is not known leaves the rest of the line as it is.
      if (problem.kind === "invalid-value" || problem.kind === "excess-argument") continue;
      return undefined;
    }
    return snippet.isForReaders && isIntended(problem, invocation) ? undefined : { problem, line };
  }
  return undefined;
}

function readsAsProse({ args }: Invocation, { parts }: ParsedInvocation): boolean {
  return args.some(({ text, written }, index) => {
    const roles = parts.filter(({ word }) => word === index).map(({ role }) => role);
    if (written.text !== text || roles.some((role) => role !== "positional")) return false;
    return isProse(text) || (roles.length === 0 && isVersion(text));
  });
}

function isUnsure({ kind, at, field }: LineProblem, invocation: Invocation, line: ParsedInvocation): boolean {
  const { snippet, command, args } = invocation;
  if (kind.startsWith("missing") && !(kind === "missing-value" && at!.word < args.length - 1)) {
    const after = snippet.excerpt.text.slice(command.end, command.end + 2);
    const before = snippet.excerpt.text.slice(0, command.start).trimEnd();
    // A bare name introduces the program, `a|b` lists alternatives, and an argument may come from standard input.
    const isLoose = args.length === 0 || /^\|\S|^ ?</.test(after) || /[^|]\|$/.test(before);
    return !snippet.isWhole || kind === "missing-command" || isLoose || line.opaque.size > 0;
  }
  if (!at) return true;
  const isInDoubt = at.text.includes(HOLE) || /[$`*?{]/.test(at.text) || kind !== "unknown-option";
  if (line.opaque.has(at.word) && isInDoubt) return true;
  // A variable may stand for no word, or for an option that takes the next one.
  const isValue = (index: number): boolean => line.parts.some(({ word, role }) => word === index && role === "value");
  const isShifted = [...line.opaque].some((index) => index < at.word && !isValue(index));
  if (isShifted && (kind === "excess-argument" || (!!field && "arity" in field))) return true;
  // `add/remove` and `-h, --help` name several, and `--format format` shows where the value goes.
  const isAlternatives = /[/|,]/.test(kind === "unknown-option" ? args[at.word]!.text.split("=")[0]! : at.text);
  const isOwnName = kind === "invalid-value" && [field?.key, field?.valueName, "value"].includes(at.text);
  return snippet.isForReaders && (isAlternatives || isOwnName);
}

/** Whether the text shows the line as a mistake: with the parser's complaint below it, or a comment that says so. */
function isIntended({ at }: LineProblem, { snippet, command }: Invocation): boolean {
  const { text } = snippet.excerpt;
  const start = text.lastIndexOf("\n", command.start - 1) + 1;
  const above = /(?:^|\n)\s*#(.*)\n$/.exec(text.slice(Math.max(0, start - 300), start))?.[1];
  const beside = /^[^#\n]*#(.*)/.exec(text.slice(command.end))?.[1];
  const output = snippet.outputs?.get(start);
  return (
    [above, beside].some((comment) => !!comment && isMeantToFail(comment)) ||
    (!!output && showsRefusal(output, at?.text))
  );
}
