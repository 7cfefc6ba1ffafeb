import type { ModuleLoader } from "../../api.js";
import { isTypo } from "../../model/near-match.js";
import type { LineProblem } from "../../model/parsed-line.js";
import { HOLE } from "./excerpt.js";
import type { Invocation } from "./invocations.js";
import { mayUseWord, ownParsingOf } from "./other-uses.js";
import { parseInvocation, rolesOf, type ParsedInvocation } from "./parse-invocation.js";
import { isMeantToFail, isProse, isReport, isVersion, showsRefusal } from "./wording.js";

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
  const isFree = (word: number): boolean => rolesOf(word, line).every((role) => role === "positional");
  if (args.some(({ text }, index) => own.words.has(text.split("=")[0]!) && isFree(index))) return undefined;
  if (own.readsFirstWord && args[0] && !args[0].text.startsWith("-") && isFree(0)) return undefined;

  for (const problem of line.problems) {
    if (snippet.source && !isLeadingOption(problem, invocation, line)) return undefined;
    if (problem.keptAs && mayUseWord(program, problem, loader)) continue;
    if (isUnsure(problem, invocation, line)) {
      // A value that is not known leaves the rest of the line as it is.
      if (problem.kind === "invalid-value" || problem.kind === "excess-argument") continue;
      return undefined;
    }
    return snippet.isForReaders && isIntended(problem, invocation) ? undefined : { problem, line };
  }
  return undefined;
}

/** Whether a problem is an unknown option with only commands and options before it, which no sentence would have. */
function isLeadingOption({ kind, at }: LineProblem, { args }: Invocation, line: ParsedInvocation): boolean {
  const isKnown = (word: number): boolean => rolesOf(word, line).some((role) => role !== "positional");
  return kind === "unknown-option" && args.slice(0, at?.word).every((_, word) => isKnown(word));
}

function readsAsProse({ args, snippet }: Invocation, line: ParsedInvocation): boolean {
  const names = line.path.at(-1)!.subcommands.flatMap(({ names }) => names.map(({ spelling }) => spelling));
  const mayBeOutput = !snippet.isWhole && !args.some(({ text }) => text.startsWith("-"));
  return args.some(({ text, written }, index) => {
    const roles = rolesOf(index, line);
    if (written.text !== text || roles.some((role) => role !== "positional")) return false;
    if (isProse(text)) return true;
    if (roles.length > 0 || names.some((name) => isTypo(text, name))) return false;
    return isVersion(text) || (mayBeOutput && isReport(text));
  });
}

/** Whether a line is the command's name and nothing else, as a reference page shows it under that name. */
function isTitle({ args, snippet, command }: Invocation, line: ParsedInvocation): boolean {
  const isAlone = snippet.excerpt.text.trim().length === command.end - command.start;
  const isName = args.every((_, word) => rolesOf(word, line).includes("command"));
  return isAlone && isName && !!snippet.heading?.split(/[\s`*]+/).includes(args.at(-1)?.text ?? "");
}

function isUnsure({ kind, at, field }: LineProblem, invocation: Invocation, line: ParsedInvocation): boolean {
  const { snippet, command, args } = invocation;
  if (kind.startsWith("missing") && !(kind === "missing-value" && at!.word < args.length - 1)) {
    const after = snippet.excerpt.text.slice(command.end, command.end + 2);
    const before = snippet.excerpt.text.slice(0, command.start).trimEnd();
    // A bare name introduces the program, `a|b` lists alternatives, and an argument may come from standard input.
    const isLoose = args.length === 0 || /^\|\S|^ ?</.test(after) || /[^|]\|$/.test(before);
    return (
      !snippet.isWhole || kind === "missing-command" || isLoose || line.opaque.size > 0 || isTitle(invocation, line)
    );
  }
  if (!at) return true;
  const isInDoubt = at.text.includes(HOLE) || /[$`*?{]/.test(at.text) || kind !== "unknown-option";
  if (line.opaque.has(at.word) && isInDoubt) return true;
  // A variable may stand for no word, or for an option that takes the next one.
  const isShifted = [...line.opaque].some((index) => index < at.word && !rolesOf(index, line).includes("value"));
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
