import { isOpposite } from "@argwise/model";
import type { Finding, ModuleLoader, Place } from "../api.js";
import { placeOfRef } from "../flow/source-ref.js";
import { commandsUnder, type Command, type Program } from "../model/command.js";
import { nearMatch } from "../model/near-match.js";
import type { LineProblem, Token } from "../model/parsed-line.js";
import type { Invocation, TextFile } from "../usage/invocations/invocations.js";
import { judge } from "../usage/invocations/judge.js";
import { spanInWord, type ShellWord } from "../usage/invocations/shell.js";
import type { Rule } from "./rule.js";

export const validInvocations: Rule = {
  id: "valid-invocations",
  level: "warn",
  description: "Require command lines that the program accepts",
};

/** The mistake in a command line, if it has one. */
export function checkInvocation(invocation: Invocation, file: TextFile, loader: ModuleLoader): Finding | undefined {
  const verdict = judge(invocation, loader);
  if (!verdict) return undefined;
  const { problem, line } = verdict;
  const { program, head, args } = invocation;
  const { token, meant } = problem.at ? correctionOf(problem, problem.at, args[problem.at.word]!) : {};
  const spans = token
    ? [spanInWord(args[token.word]!, token.start, token.end)]
    : [head, ...args].map((word) => spanInWord(word));
  const written = spans.filter((span) => !!span);
  // A word of a script that the line runs is reported in that script.
  if (!written[0]) return undefined;
  const at: Place = { path: file.path, start: written[0].start, end: written.at(-1)!.end };

  const names = line.parts.filter(({ role }) => role === "command").map(({ text }) => text);
  const name = [program.name, names.join(program.root.separator ?? " ")].join(" ").trim();
  const effect = problem.keptAs ? "silently ignores a part of this line" : "refuses this line";
  const sentence =
    invocation.snippet.source === "help-entry"
      ? `The help text lists ${args[0]?.text}, but \`${name}\` has no such option.`
      : `\`${name}\` ${effect}: ${problem.reason}.`;
  const hint =
    ownerHint(problem, program) ??
    (meant === undefined ? "" : ` Did you mean ${token!.text.startsWith("-") ? meant : `"${meant}"`}?`);
  const site = problem.field?.site ?? problem.command.site;
  // The name goes into a shell line, and perhaps into a string around that, so it must need no quoting.
  const isFixable =
    meant !== undefined && /^[\w@%+=:,./-]+$/.test(meant) && file.text.slice(at.start, at.end) === token!.text;
  return {
    rule: validInvocations.id,
    start: at.start,
    end: at.end,
    message: sentence + hint,
    related: site
      ? [{ ...placeOfRef(site), message: `${problem.field?.label ?? `\`${name}\``} is declared here` }]
      : [],
    fixes: isFixable ? [{ title: `Change it to ${meant}`, edits: [{ ...at, text: meant }], automatic: false }] : [],
  };
}

/** What to mark, and the nearest name for it. */
function correctionOf(
  { kind, candidates }: LineProblem,
  at: Token,
  word: ShellWord,
): { token: Token; meant?: string | undefined } {
  if (kind !== "unknown-option") return { token: at, meant: nearestName(at.text, candidates) };
  // `-verbose` is read as a group of letters, but is most likely a long name that lacks a dash.
  const [text = ""] = word.text.split("=");
  const isLong = text.startsWith("--");
  const long = candidates.filter((name) => name.length > 2);
  const meant =
    isLong && candidates.includes(text.slice(1))
      ? text.slice(1)
      : text.length > 3
        ? nearestOption(text, long)
        : undefined;
  if (meant !== undefined) return { token: { ...at, start: 0, end: text.length, text }, meant };
  return {
    token: at,
    meant: candidates.find((name) => name !== at.text && name.toLowerCase() === at.text.toLowerCase()),
  };
}

/** Dashes would make any two short names look alike. */
function nearestOption(typed: string, candidates: readonly string[]): string | undefined {
  const bare = (name: string): string => name.replace(/^-+/, "");
  const names = candidates.map(bare);
  const meant = names.includes(bare(typed)) ? bare(typed) : nearestName(bare(typed), names);
  return candidates.find((name) => bare(name) === meant && name !== typed);
}

/** Never the opposite: changing `--no-delete` to `--delete` would do harm. */
function nearestName(typed: string, names: readonly string[]): string | undefined {
  const safe = names.filter((name) => !isOpposite(typed, name));
  return nearMatch(typed, safe);
}

/** Names the command that does have an option, when just one has. */
function ownerHint({ kind, at }: LineProblem, { root }: Program): string | undefined {
  const has = ({ options }: Command): boolean =>
    options.some(({ names }) => names.some(({ spelling }) => spelling === at?.text));
  const entries = kind === "unknown-option" ? commandsUnder(root).flatMap(({ subcommands }) => subcommands) : [];
  const [owner, other] = entries.filter(({ command }) => command && has(command));
  return owner?.key && !other ? ` It is an option of the command "${owner.key}".` : undefined;
}
