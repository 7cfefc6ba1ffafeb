import type { Scope, Target } from "../spec/scope.js";
import { FIRST_DASH, scanWord, type Token } from "./scanner.js";

/** With `ignoreCase`, users could bring ever new spellings. */
const MAX_REMEMBERED = 1000;

/** The options in a word, or undefined for a value. */
export function tokensOf({ scanned, syntax, names, highestLead }: Scope, text: string): Token<Target>[] | undefined {
  const lead = text.charCodeAt(0);
  if (lead > highestLead && lead < FIRST_DASH) return undefined;
  let tokens = scanned.get(text);
  if (!tokens && (tokens = scanWord(text, syntax, names))) {
    if (tokens[0]!.target && tokens[0]!.typed === text && scanned.size < MAX_REMEMBERED) scanned.set(text, tokens);
  }
  return tokens;
}

/** Whether a word is neither an option nor the end of them. */
export function isValue(scope: Scope, text: string): boolean {
  return !tokensOf(scope, text) && text !== scope.syntax.endOfOptions;
}
