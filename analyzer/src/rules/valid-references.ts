import type { Fix } from "../api.js";
import { replace, suggestion } from "../edits/edit.js";
import { isShared } from "../flow/source-ref.js";
import type { LibraryBehavior } from "../libraries/behavior.js";
import type { Command } from "../model/command.js";
import { bareName, type Field } from "../model/field.js";
import { isRespelling, nearMatch } from "../model/near-match.js";
import type { CommandProblem, Party } from "../model/problem.js";
import { literal } from "../model/rewrite.js";
import { nearest } from "@argwise/model";
import { outlineOf } from "../syntax/outline.js";
import { findingOf, withHint } from "./common/finding-of.js";
import type { Rule } from "./rule.js";

const id = "valid-references";

/** Each guess looks at every field, so a command with very many bad references gets guesses for the first ones. */
const MOST_GUESSES = 50;

/** What a reference was probably meant to say. */
interface Guess {
  key: string;
  field: Field | undefined;
  /** It is one of that option's names in another spelling, so the mistake is certain. */
  isSure: boolean;
}

export const validReferences: Rule = {
  id,
  level: "error",
  description: "Require settings such as conflicts to name another option",
  *checkCommand(command, { problems, behavior }) {
    for (const [index, problem] of problems(id).entries()) {
      const { kind, party } = problem;
      const guess = kind === "itself" || index >= MOST_GUESSES ? undefined : guessFor(problem, command);
      const message = behavior ? describe(problem, guess, command, behavior) : problem.message;
      if (!message) continue;
      // The option's key would stand for both of its forms.
      const negation = guess?.field && isNegation(String(party.value), guess.field) && behavior?.referToNegation;
      yield findingOf(problem, {
        message: withHint(message, negation || namesIn(party, command) ? undefined : guess?.key),
        fixes: () => [
          split(party, command),
          negation
            ? negation(party.reference!, party.field!, guess.field!)
            : guess && suggestion(`Change it to ${JSON.stringify(guess.key)}`, party.edits.setValue?.(guess.key)),
          suggestion(`Remove ${JSON.stringify(party.value)} from ${party.setting}`, party.edits.remove?.()),
        ],
      });
    }
  },
};

/** Undefined when the reference may be right after all. */
function describe(
  { kind, party }: CommandProblem,
  guess: Guess | undefined,
  command: Command,
  behavior: LibraryBehavior,
): string | undefined {
  const reference = party.reference!;
  const { at, setting } = reference;
  const isSelf = kind === "itself";
  const consequence = behavior.badReference?.(reference, isSelf);
  // An option that several commands share may name one that only some of them have.
  const isLenient =
    reference.lenient || command.extent === "exported" || (isShared(at) && reference.demand !== "requires");
  const isSlip = guess?.isSure || (command.extent !== "open" && (!isLenient || isMistyped(at.text, guess?.key)));
  if (!consequence || !(isSelf || isSlip)) return undefined;
  const fault = isSelf ? "that option itself" : `${JSON.stringify(at.text)}, but no option has that key`;
  return `\`${setting}\`${party.field ? ` of ${party.label}` : ""} names ${fault}. ${consequence}`;
}

/** Short names are all near each other, and a name that starts another is likely an option of its own. */
function isMistyped(text: string, key: string | undefined): boolean {
  return key !== undefined && text.length > 3 && Math.abs(key.length - text.length) < 2 && !!nearest(text, [key]);
}

function guessFor({ kind, party, suggestion: near }: CommandProblem, command: Command): Guess | undefined {
  const text = String(party.value);
  const all =
    kind === "unknown-subcommand" ? command.subcommands.map((it) => [it.key!, it] as const) : command.referable;
  const others = [...all].filter(([, field]) => !field || field.key !== party.field?.key);
  const spellings = others.flatMap(([key, field]) => field?.names.map((name) => [bareName(name), key] as const) ?? []);
  const keys = new Map([...spellings.toReversed(), ...others.map(([key]) => [key, key] as const)]);
  const bare = text.replace(/^-+/, "");
  // `-v` and `-V` are two options.
  const isSame = (name: string): boolean => (bare.length > 1 ? isRespelling(name, bare) : name === bare);
  const same = others.find(([key]) => isSame(key))?.[0] ?? [...keys.keys()].find(isSame);
  const key = keys.get(same ?? nearMatch(bare, keys.keys()) ?? "") ?? (party.reference ? undefined : near);
  return key === undefined ? undefined : { key, field: new Map(others).get(key), isSure: same !== undefined };
}

function isNegation(text: string, { names }: Field): boolean {
  return names.some((name) => name.role === "implied" && isRespelling(bareName(name), text));
}

/** The names in a string that holds several, as `"a, b"` does. */
function namesIn({ value }: Party, { referable }: Command): string[] | undefined {
  const names = String(value).split(/\s*[,|]\s*|\s+/);
  return names.length > 1 && names.every((name) => referable.has(name)) ? names : undefined;
}

function split(party: Party, command: Command): Fix | undefined {
  const { at } = party;
  const names = namesIn(party, command);
  const isListed = outlineOf(at.file).parents.get(at.node)?.type === "ArrayExpression";
  if (!isListed || !names) return undefined;
  const items = names.map((name) => literal(name, at.file));
  return suggestion("Make each name a string of its own", replace(at, items.join(", ")));
}
