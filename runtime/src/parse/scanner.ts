import { startsWithLetter } from "../messages/unicode.js";
import { watchHeap } from "../process/heap.js";
import { fold, type Syntax } from "../spec/syntax.js";

/** The declared names, folded and without prefixes. */
export interface NameTable<T> {
  long: Map<string, T>;
  short: Map<string, T>;
}

/** One option in a word. */
export interface Token<T> {
  /** Undefined for a name that is unknown or ambiguous, which is always a word's last token. */
  target: T | undefined;
  /** The prefix and the name. */
  typed: string;
  /** What is joined to the name. */
  value: string | undefined;
  /** True after a `+` suffix, and false after a `-`. */
  on?: boolean;
  /** The long names that an ambiguous abbreviation starts. */
  candidates?: string[];
}

/** The lowest of the typographic dashes, which a word processor puts in place of a prefix. */
export const FIRST_DASH = 0x2010;

type Scanned = { takesValue: boolean };

/** The options in a word, or undefined for a value. It knows the names, and nothing of their meaning. */
export function scanWord<T extends Scanned>(word: string, syntax: Syntax, names: NameTable<T>): Token<T>[] | undefined {
  const longPrefix = prefixOf(word, syntax.longPrefixes);
  const shortPrefix = prefixOf(word, syntax.shortPrefixes);
  const prefix = longPrefix.length > shortPrefix.length ? longPrefix : shortPrefix;
  if (!prefix && !(word.charCodeAt(0) >= FIRST_DASH)) return undefined;
  const start = prefix.length || (/^[\u2010-\u2015\u2212][-\u2010-\u2015\u2212]?/.exec(word)?.[0].length ?? 0);
  let end = word.length;
  let value: string | undefined;
  for (const separator of syntax.separators) {
    const at = word.indexOf(separator, start + 1);
    if (at > 0 && at < end) value = word.slice((end = at) + separator.length);
  }
  const name = fold(word.slice(start, end), syntax);
  const token: Token<T> = { target: undefined, typed: word.slice(0, end), value };
  if (!prefix) return start && names.long.has(name) ? [token] : undefined;
  if (prefix === "/" && name.includes("/")) return undefined;

  const bundles = prefix === shortPrefix && syntax.bundling && (prefix === "-" || prefix === syntax.shortPrefixes[0]);
  const isWholeShort = prefix === shortPrefix && (value === undefined || syntax.shortSeparators || !bundles);
  const long = prefix === longPrefix ? names.long : undefined;
  const short = isWholeShort ? names.short : undefined;
  if ((token.target = long?.get(name) ?? short?.get(name))) return [token];
  return scanInexact(token, name, syntax, { long, short }, bundles ? scanBundle(word, prefix, syntax, names) : []);
}

/** For a word whose name is not declared as it stands. `names` has the tables that its prefix opens. */
function scanInexact<T extends Scanned>(
  unknown: Token<T>,
  name: string,
  syntax: Syntax,
  { long, short }: Partial<NameTable<T>>,
  bundle: Token<T>[],
): Token<T>[] | undefined {
  if (syntax.flagSuffixes && unknown.value === undefined && /[+-]$/.test(name)) {
    const target = long?.get(name.slice(0, -1)) ?? short?.get(name.slice(0, -1));
    const typed = unknown.typed.slice(0, -1);
    if (target && !target.takesValue) return [{ ...unknown, target, typed, on: name.endsWith("+") }];
  }
  if (syntax.abbreviations && long) {
    const candidates = [...long.keys()].filter((full) => full.startsWith(name));
    const [target, ...others] = new Set(candidates.map((full) => long.get(full)));
    if (target) return [others.length > 0 ? { ...unknown, candidates } : { ...unknown, target }];
  }
  if (bundle[0]?.target) return bundle;
  const isOption =
    !syntax.prefixedValues ||
    startsWithLetter(name) ||
    name[0] === "_" ||
    [...(long?.keys() ?? [])].some((full) => name.startsWith(full));
  return isOption ? (long || bundle.length === 0 ? [unknown] : bundle) : undefined;
}

/** The longest prefix that leaves a name. */
function prefixOf(word: string, prefixes: readonly string[]): string {
  let longest = "";
  for (let at = 0; at < prefixes.length; at++) {
    const prefix = prefixes[at]!;
    if (prefix.length > longest.length && word.length > prefix.length && word.startsWith(prefix)) longest = prefix;
  }
  return longest;
}

function scanBundle<T extends Scanned>(word: string, prefix: string, syntax: Syntax, names: NameTable<T>): Token<T>[] {
  const tokens: Token<T>[] = [];
  for (let at = prefix.length; at < word.length;) {
    const letter = String.fromCodePoint(word.codePointAt(at)!);
    const token: Token<T> = { target: names.short.get(fold(letter, syntax)), typed: prefix + letter, value: undefined };
    watchHeap(tokens.push(token));
    at += letter.length;
    if (!token.target || at === word.length) break;
    const separator = syntax.shortSeparators && syntax.separators.find((text) => word.startsWith(text, at));
    if (separator || token.target.takesValue) token.value = word.slice(at + (separator || "").length);
    else if (syntax.flagSuffixes && at === word.length - 1 && "+-".includes(word[at]!)) token.on = word[at] === "+";
    else continue;
    break;
  }
  return tokens;
}
