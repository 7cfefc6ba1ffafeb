import { displayWidth, wrap } from "../help/wrap.js";
import type { Say } from "../messages/translate.js";
import { isOneCharacter } from "../spec/names.js";
import type { Syntax } from "../spec/syntax.js";
import type { Entry } from "./entry.js";
import { spellName } from "./name-index.js";

const NAME_WIDTH = 29;
const HANGING_INDENT = 2;

/** `{NAME}` or `{1:NAME}` names a value, and a doubled brace is a plain one. */
const MARKUP = /\{\{|\}\}|\{(?:(\d+):)?([^{}]*)\}/g;

export function headingLines(text: string, width: number): string[] {
  return wrap(plainText(text), width);
}

/** An option's lines, in the columns of Mono.Options. */
export function entryLines(entry: Entry, description: string, syntax: Syntax, say: Say, width: number): string[] {
  const { names, settings } = entry;
  const indent = isOneCharacter(names[0]!) ? "  " : "      ";
  const spellings = names.map((name) => spellName(name, syntax)).join(", ");
  const term = indent + spellings + valueTerm(entry, description, syntax, say);
  const text = plainText(description) + (settings.required ? ` (${say("requiredNote")})` : "");
  const [first, ...others] = wrap(text.trim(), width - NAME_WIDTH - HANGING_INDENT);
  const gap = NAME_WIDTH - displayWidth(term);
  return [
    ...(gap > 0 ? [term + " ".repeat(gap) + first] : first ? [term, " ".repeat(NAME_WIDTH) + first] : [term]),
    ...others.map((line) => " ".repeat(NAME_WIDTH + HANGING_INDENT) + line),
  ].map((line) => line.trimEnd());
}

function plainText(description: string): string {
  return description.replace(MARKUP, (whole, _, name?: string) => name ?? whole[0]!);
}

function valueTerm({ values, arity, separators }: Entry, description: string, syntax: Syntax, say: Say): string {
  if (values === "none") return "";
  const marks = [...description.matchAll(MARKUP)].filter((mark) => mark[2]);
  const unnumbered = marks.filter((mark) => !mark[1]);
  const names = Array.from(
    { length: arity },
    (_, at) =>
      (marks.find((mark) => mark[1] === String(at)) ?? unnumbered[at])?.[2] ??
      say("valuePlaceholder").toUpperCase() + (arity > 1 ? at + 1 : ""),
  );
  const term = (syntax.separators[0] ?? " ") + names.join(separators[0] ?? " ");
  return values === "optional" ? `[${term}]` : term;
}
