import { FIELD_BUILDERS } from "./vocabulary.js";

// No two neighbouring parts of these patterns match the same characters, which keeps them linear.
const pattern = (flags: string, ...parts: RegExp[]): RegExp =>
  new RegExp(parts.map(({ source }) => source).join(""), flags);

const NAMES = [...FIELD_BUILDERS, "command", "custom", "defineMessages"].join("|");
const OUR_NAME = new RegExp(`(?<![\\w$])(?:${NAMES})(?![\\w$])`);
const OUR_MEMBER = new RegExp(`\\.(?:${NAMES})(?![\\w$])`, "g");

/** Each gives the names that it binds, and the specifier. Imports of types do not match. */
const IMPORTS = [
  pattern(
    "g",
    /\bimport\b\s*(?!type\s*[{*]|\s)/,
    /((?:[\w$]+\b\s*(?:,\s*)?)?(?:(?:\{[^{}]*\}|\*\s*as\s+[\w$]+\b)\s*)?)/,
    /from\s*["']([^"'\n]*)/,
  ),
  pattern(
    "g",
    /\b(?:const|let|var|import)\b\s*(\{[^{}]*\}|[\w$]+)\s*=\s*/,
    /(?:[\w$.]+\(|await\s+)?(?:require|import)\s*\(\s*["']([^"'\n]*)/,
  ),
];

/** Gives the first name of a callee, also as compilers write it. */
const CALL = /(?:\(0, *)?([\w$]+)(?:\.[\w$]+)*\)?[<(]/;

/** A member, or a property of `this`, whose value starts with a call; or a base class. */
const SOURCES_OF_FIELDS = [
  pattern(
    "gm",
    /(?:^|[{;])[ \t]*(?:(?:public|protected|private|readonly|override|static)[ \t]+){0,4}/,
    /(?:this\.)?["'#]?[\w$-]+["'!?]?(?::[^=;\n]{1,200}|[ \t]*)=\s*/,
    CALL,
  ),
  /\bextends\s+(?:\(0, *)?([\w$]+)/g,
];

/** A function that does nothing but return a call. Each gives its name, and the callee's. */
const LOCAL_HELPERS = [
  pattern("g", /\bconst\s+([\w$]+)\s*=\s*\([^()]*\)[^=;{]{0,80}=>\s*/, CALL),
  pattern("g", /\bfunction\s+([\w$]+)\s*\([^()]*\)[^;{]{0,80}\{\s*return\s+/, CALL),
];

/**
 * Whether a text may declare something with argwise. Without the package's name, it can do so only with what it
 * imports: a builder from a barrel, or a helper, base class or mixin that gives a class its fields.
 */
export function mayUseArgwise(text: string, leadsToArgwise: (specifier: string) => boolean = () => true): boolean {
  if (text.includes("argwise")) return true;
  const firstClass = text.search(/\bclass\b/);
  if (firstClass < 0 && !OUR_NAME.test(text)) return false;
  const classes = firstClass < 0 ? "" : text.slice(firstClass);
  if (/\bstatic\s[\w\s]{0,30}\bcommand\b/.test(classes)) return true;
  for (const specifier of suspectImports(text, classes)) if (leadsToArgwise(specifier)) return true;
  return false;
}

/** The specifiers of the imports that are used as argwise's would be. `classes` is the text from the first class on. */
function suspectImports(text: string, classes: string): Set<string> {
  const suspects = new Set<string>();
  const sources = new Map<string | undefined, string>();
  const suspect = (name: string | undefined): unknown => sources.has(name) && suspects.add(sources.get(name)!);
  for (const [, names = "", specifier = ""] of matches(text, IMPORTS)) {
    if (specifier.startsWith("node:")) continue;
    if (OUR_NAME.test(names)) suspects.add(specifier);
    for (const name of names.split(/[^\w$]+/)) if (name) sources.set(name, specifier);
  }
  if (sources.size === 0) return suspects;
  for (const { index } of matches(text, [OUR_MEMBER])) suspect(wordBefore(text, index));

  const callees = new Set(matches(classes, SOURCES_OF_FIELDS).map(([, name]) => name!));
  for (const name of callees) suspect(name);
  const locals = [...callees].filter((name) => !sources.has(name));
  if (locals.length === 0) return suspects;
  for (const [, name, callee] of matches(text, LOCAL_HELPERS)) if (callees.has(name!)) suspect(callee);
  // A builder that was taken out of a namespace may come from any import.
  return locals.some((name) => OUR_NAME.test(name)) ? new Set(sources.values()) : suspects;
}

/** Unlike `matchAll`, this does not copy the patterns, which costs more than running them on a short file. */
function matches(text: string, patterns: readonly RegExp[]): RegExpExecArray[] {
  const found: RegExpExecArray[] = [];
  for (const one of patterns) for (let match; (match = one.exec(text));) found.push(match);
  return found;
}

function wordBefore(text: string, end: number): string {
  let start = end;
  while (start > 0 && /[\w$]/.test(text[start - 1]!)) start--;
  return text.slice(start, end);
}
