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

type Scanned = { takesValue: boolean };

/** The options in a word, or undefined for a value. It knows the names, and nothing of their meaning. */
export function scanWord<T extends Scanned>(word: string, syntax: Syntax, names: NameTable<T>): Token<T>[] | undefined {
  const longPrefix = prefixOf(word, syntax.longPrefixes);
  const shortPrefix = prefixOf(word, syntax.shortPrefixes);
  const prefix = longPrefix.length > shortPrefix.length ? longPrefix : shortPrefix;
  const start = prefix.length || (/^[\u2010-\u2015\u2212][-\u2010-\u2015\u2212]?/.exec(word)?.[0].length ?? 0);
  if (!start) return undefined;

  let end = word.length;
  let value: string | undefined;
  for (const separator of syntax.separators) {
    const at = word.indexOf(separator, start + 1);
    if (at > 0 && at < end) value = word.slice((end = at) + separator.length);
  }
  const typed = word.slice(0, end);
  const name = fold(word.slice(start, end), syntax);
  const unknown: Token<T> = { target: undefined, typed, value };
  if (!prefix) return names.long.has(name) ? [unknown] : undefined;
  if (prefix === "/" && name.includes("/")) return undefined;

  const isLong = prefix === longPrefix;
  const isShort = prefix === shortPrefix;
  const bundles = isShort && syntax.bundling && (prefix === "-" || prefix === syntax.shortPrefixes[0]);
  const whole = isShort && (value === undefined || syntax.shortSeparators || !bundles);
  const find = (name: string): T | undefined =>
    (isLong ? names.long.get(name) : undefined) ?? (whole ? names.short.get(name) : undefined);
  let target = find(name);
  if (target) return [{ target, typed, value }];
  if (syntax.flagSuffixes && value === undefined && /[+-]$/.test(name)) {
    target = find(name.slice(0, -1));
    if (target && !target.takesValue) return [{ target, typed: typed.slice(0, -1), value, on: name.endsWith("+") }];
  }
  if (syntax.abbreviations && isLong) {
    const candidates = [...names.long.keys()].filter((long) => long.startsWith(name));
    const [first, ...others] = new Set(candidates.map((long) => names.long.get(long)));
    if (first) return [others.length > 0 ? { ...unknown, candidates } : { target: first, typed, value }];
  }
  const tokens = bundles ? scanBundle(word, prefix, syntax, names) : [unknown];
  if (tokens[0]!.target) return tokens;
  const isOption =
    !syntax.prefixedValues ||
    /^[\p{L}_]/u.test(name) ||
    (isLong && [...names.long.keys()].some((long) => name.startsWith(long)));
  return isOption ? (isLong ? [unknown] : tokens) : undefined;
}

/** The longest prefix that leaves a name. */
function prefixOf(word: string, prefixes: readonly string[]): string {
  let longest = "";
  for (const prefix of prefixes) {
    if (prefix.length > longest.length && word.length > prefix.length && word.startsWith(prefix)) longest = prefix;
  }
  return longest;
}

function scanBundle<T extends Scanned>(word: string, prefix: string, syntax: Syntax, names: NameTable<T>): Token<T>[] {
  const tokens: Token<T>[] = [];
  for (let at = prefix.length; at < word.length;) {
    const letter = String.fromCodePoint(word.codePointAt(at)!);
    const token: Token<T> = { target: names.short.get(fold(letter, syntax)), typed: prefix + letter, value: undefined };
    tokens.push(token);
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
