import { FIELD_BUILDERS } from "./vocabulary.js";

const NAMES = [...FIELD_BUILDERS, "command", "custom", "defineMessages"].join("|");
const OUR_NAME = new RegExp(`(?<![\\w$])(?:${NAMES})(?![\\w$])`);
const OUR_MEMBER = new RegExp(`\\.(?:${NAMES})(?![\\w$])`, "g");

/** What an `import` or a `require` binds, and where from. Imports of types do not match. */
const IMPORT =
  /\bimport\b\s*(?!type\s*[{*]|\s)((?:[\w$]+\s*,?\s*)?(?:\{[^{}]*\}|\*\s*as\s+[\w$]+)?)\s*from\s*["'](node:)?|\b(?:const|let|var|import)\s*(\{[^{}]*\}|[\w$]+)\s*=\s*(?:[\w$.]+\(|await\s+)?(?:require|import)\s*\(\s*["'](node:)?/g;

/** A member, or a property of `this`, whose value starts with a call; or a base class that a call gives. */
const CALLED_FOR_FIELD =
  /(?:(?:^|[{;])[ \t]*(?:(?:public|protected|private|readonly|override|static)\s+)*(?:this\.)?["'#]?[\w$-]+["'!?]?(?::[^=;\n]{1,200})?[ \t]*=\s*|\bextends\s+)(?:\(0, *)?([\w$]+)[\w$.]*\)?[<(]/gm;

/** A function that does nothing but return a call. */
const LOCAL_HELPER =
  /\b(?:const\s+([\w$]+)\s*=\s*\([^()]*\)[^=;{]{0,80}=>|function\s+([\w$]+)\s*\([^()]*\)[^;{]{0,80}\{\s*return)\s*([\w$]+)[\w$.]*[<(]/g;

/**
 * Whether a text may declare something with argwise. Without the package's name, it can do so only with what it
 * imports: a builder from a barrel, or a helper or mixin that gives a class its fields.
 */
export function mayUseArgwise(text: string): boolean {
  if (text.includes("argwise")) return true;
  const hasClass = /\bclass\b/.test(text);
  if (hasClass && /\bstatic\s[\w\s]{0,30}\bcommand\b/.test(text)) return true;

  const imported = new Set<string>();
  for (const [, clause, isNode, pattern, isRequiredNode] of text.matchAll(IMPORT)) {
    if (isNode ?? isRequiredNode) continue;
    const names = clause ?? pattern!;
    if (OUR_NAME.test(names)) return true;
    for (const name of names.split(/[^\w$]+/)) if (name) imported.add(name);
  }
  if (imported.size === 0) return false;
  for (const { index } of text.matchAll(OUR_MEMBER)) {
    if (imported.has(wordBefore(text, index))) return true;
  }
  if (!hasClass) return false;
  const heads = new Set<string>();
  for (const [, head] of text.matchAll(CALLED_FOR_FIELD)) {
    if (imported.has(head!) || OUR_NAME.test(head!)) return true;
    heads.add(head!);
  }
  return (
    heads.size > 0 &&
    [...text.matchAll(LOCAL_HELPER)].some(([, a, b, inner]) => heads.has(a ?? b!) && imported.has(inner!))
  );
}

function wordBefore(text: string, end: number): string {
  let start = end;
  while (start > 0 && /[\w$]/.test(text[start - 1]!)) start--;
  return text.slice(start, end);
}
