import { dryRun } from "../parse/dry-run.js";
import { splitPosix } from "../shells/posix.js";
import { splitText, type Piece } from "../shells/text.js";
import { identityOf } from "../spec/command-settings.js";
import { listOf } from "../spec/names.js";
import { lineageOf, type Scope } from "../spec/scope.js";
import { siteOf, type Problem } from "./problem.js";

/** What is known of a class that is checked alone: that it is a program's own, or that it is some other's subcommand. */
export type Role = "root" | "subcommand";

const rule = "valid-examples";
const OPERATOR = /^(\|&?|\|\||&&?|;|#.*|[\d&]?>.*|<|<<.*|<[^>]*)$/;
const LAUNCHER = /^(\$|>|npx|sudo|\w+=.*)$/;

/** Kinds: each error's code, and `unclosed-quote`. */
export function validExamples(scope: Scope, role?: Role): Problem[] {
  if (!scope.parent && role === "subcommand") return [];
  return listOf(scope.spec.settings.examples).flatMap((example, index): Problem[] => {
    const isPlain = typeof example === "string";
    const line = isPlain ? example : example?.line;
    if (typeof line !== "string") return [];
    const at = siteOf(scope, undefined, "examples", index, ...(isPlain ? [] : ["line"]));
    const { pieces, unclosed } = splitExample(line);
    if (unclosed !== undefined) {
      return [
        {
          rule,
          kind: "unclosed-quote",
          message: "This example has a quote that is never closed.",
          at,
          span: [unclosed, line.length],
        },
      ];
    }
    const raw = (piece: Piece): string => line.slice(piece.start, piece.end);
    const words = argumentsOf(pieces, raw, scope, role);
    if (!words) return [];

    // The shell, or the reader, puts something else in place of these.
    const isOpen = (piece: Piece): boolean =>
      /[$`]/.test(raw(piece).replace(/'[^']*'/g, "")) ||
      /[*[{<(…;|>]|\.\.\./.test(raw(piece).replace(/'[^']*'|"[^"]*"/g, ""));
    const first = words.findIndex(isOpen);
    const { errors } = dryRun(
      lineageOf(scope)[0]!,
      words.map(({ text }) => text),
    );
    const { error } = errors.find(({ error, isCertain }) => isCertain && (first < 0 || error.index! < first)) ?? {};
    if (!error) return [];
    const word = words[error.index ?? -1];
    const { option, command, value, suggestion } = error as Partial<
      Record<"option" | "command" | "value" | "suggestion", string>
    >;
    const subject = error.code === "invalidValue" ? value : (option ?? command);
    const offset =
      word && subject && suggestion
        ? raw(word)[error.code === "invalidValue" ? "lastIndexOf" : "indexOf"](subject)
        : -1;
    const span: Problem["span"] =
      word && (offset < 0 ? [word.start, word.end] : [word.start + offset, word.start + offset + subject!.length]);
    return [
      {
        rule,
        kind: error.code,
        message: `This example fails: ${error.message}`,
        at,
        subject,
        span,
        suggestion: offset < 0 ? undefined : suggestion,
      },
    ];
  });
}

/** The words of an example, as a shell reads them or, where an apostrophe says that it is not for one, as a chat does. */
export function splitExample(line: string): ReturnType<typeof splitText> {
  const split = splitPosix(line);
  return split.unclosed === undefined ? split : splitText(line);
}

/** The words that reach the program. Undefined when the line does not plainly run it. */
export function argumentsOf(
  pieces: Piece[],
  raw: (piece: Piece) => string,
  scope: Scope,
  role: Role | undefined,
): Piece[] | undefined {
  const { name } = identityOf(lineageOf(scope)[0]!.spec.settings);
  return argumentsFor({ name, path: scope.path }, pieces, raw, role);
}

/** As {@link argumentsOf}, for a command that is known only by its program's name and its path. */
export function argumentsFor(
  { name, path }: { name: string | undefined; path: readonly string[] },
  pieces: Piece[],
  raw: (piece: Piece) => string,
  role: Role | undefined,
): Piece[] | undefined {
  const commands: Piece[][] = [[]];
  for (const piece of pieces) {
    const words = commands.at(-1)!;
    if (words.length === 0 && LAUNCHER.test(raw(piece))) continue;
    if (OPERATOR.test(raw(piece))) commands.push([]);
    else words.push(piece);
  }
  const own = commands.find(([first]) => first && first.text === name);
  if (own) return own.slice(1);
  const [first, ...rest] = commands[0]!;
  if (first && first.text === path.at(-1)) return [...path.map((text) => ({ ...first, text })), ...rest];
  return name === undefined && role === "root" && commands.length === 1 ? rest : undefined;
}
