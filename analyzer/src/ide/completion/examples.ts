import {
  entriesOf,
  grammarOf,
  identityOf,
  isList,
  isPositional,
  lineageOf,
  localize,
  spell,
  splitExample,
} from "@argwise/model";
import type { Level, Piece, Scope, Slot } from "@argwise/model";
import { placeInString } from "../../edits/strings.js";
import { stringIn } from "../../syntax/nodes.js";
import type { Completion } from "../api.js";
import { argumentsIn, levelsOf, optionsIn, scopesAt, takerOf } from "../command-line.js";
import { escaped, type Caret } from "./caret.js";

type Word = Pick<Completion, "kind" | "label" | "detail">;

/** A plain word in place of the one being typed. Where the parser files it says what belongs there. */
const PROBE: Piece = { text: "\0", start: 0, end: 0 };

/** The words that may stand at the caret in an example. */
export function inExample(caret: Caret, scope: Scope): Completion[] {
  const origin = { node: caret.token!, file: caret.file };
  const line = stringIn(origin.node)!;
  const offsetOf = (index: number): number => placeInString(origin, index, index)!.start;
  const { pieces, unclosed } = splitExample(line);
  if (unclosed !== undefined && offsetOf(unclosed) < caret.offset) return [];
  const before = pieces.filter(({ end }) => offsetOf(end) < caret.offset);
  const next = pieces[before.length];
  const current = next && offsetOf(next.start) <= caret.offset ? next : undefined;

  const offer = (words: Word[], skipped = 0): Completion[] => {
    const [start, end] = current
      ? [offsetOf(current.start + skipped), offsetOf(current.end)]
      : [caret.offset, caret.offset];
    return words.map((word) => ({ ...word, start, end, text: escaped(caret, inShell(word)) }));
  };
  const { name, summary } = identityOf(lineageOf(scope)[0]!.spec.settings);
  if (before.length === 0) return offer(name ? [{ kind: "command", label: name, detail: localize(summary) }] : []);
  const words = argumentsIn(line, [...before, PROBE], scope, true);
  if (words?.at(-1) !== PROBE) return [];

  const index = words.length - 1;
  const taker = takerOf(levelsOf(scope, words), index);
  const isValue = taker && !isPositional(taker) && taker.settings.arity !== "many";
  if (isValue) return offer(choicesOf(taker));
  const levels = levelsOf(scope, words.slice(0, index));
  const scopes = scopesAt(levels, index);
  const { syntax } = scopes[0] ?? scope;
  const hasEnded =
    words.some(({ text }) => text === syntax.endOfOptions) ||
    (!syntax.interspersed && levels.at(-1)!.positionals.length > 0);
  const typed = current ? line.slice(current.start, current.end) : "";
  const isOption =
    !hasEnded && [...syntax.longPrefixes, ...syntax.shortPrefixes].some((prefix) => typed[0] === prefix[0]);
  if (!isOption) {
    const options = typed === "" && !hasEnded ? optionsOf(scopes, levels) : [];
    return offer([...scopes.flatMap(commandsOf), ...choicesOf(taker), ...options]);
  }
  const separator = syntax.separators.find((each) => typed.includes(each));
  if (!separator) return offer(optionsOf(scopes, levels));
  return offer(choicesOf(optionsIn(typed, scopes).at(-1)), typed.indexOf(separator) + separator.length);
}

function inShell({ kind, label }: Word): string {
  return kind === "value" ? grammarOf().quote(label) : label;
}

function choicesOf(slot: Slot | undefined): Word[] {
  return (slot?.kind === "map" ? [] : (slot?.type.choices ?? [])).map(([label]) => ({ kind: "value", label }));
}

function commandsOf(scope: Scope): Word[] {
  return entriesOf(scope).flatMap(({ name, summary, hidden }) =>
    hidden ? [] : { kind: "command", label: name, detail: localize(summary) },
  );
}

/** The visible options, but for those that are given and cannot be repeated. */
function optionsOf(scopes: Scope[], levels: Level[]): Word[] {
  const isSpent = (slot: Slot, depth = 0): boolean =>
    !isList(slot) && slot.kind !== "map" && slot.kind !== "counter" && !!levels[depth]?.uses[slot.index];
  const words = scopes.flatMap(({ targets, syntax }) =>
    targets.flatMap(({ names, slot, depth }): Word[] => {
      if (slot && (slot.hidden || isSpent(slot, depth))) return [];
      const label = spell(names.find(({ short }) => !short) ?? names[0]!, syntax);
      return [{ kind: "option", label, detail: localize(slot?.settings.help) }];
    }),
  );
  return [...new Map(words.map((word) => [word.label, word])).values()];
}
