import { suggestion } from "../../edits/edit.js";
import type { DraftFinding } from "../../model/draft-finding.js";
import { rename } from "../../model/rewrite.js";
import type { SourceText } from "../../flow/source-value.js";

/** A name that the library cannot use as it is written, with the texts that could stand in its place. */
export function misnamed(at: SourceText, consequence: string, ...replacements: (string | undefined)[]): DraftFinding {
  const better = [...new Set(replacements)].filter((text): text is string => !!text && text !== at.text);
  return {
    rule: "valid-names",
    at,
    message: `The name ${JSON.stringify(at.text)} ${consequence}`,
    fixes: () => better.map((text) => suggestion(`Change it to ${JSON.stringify(text)}`, rename(at, text))),
  };
}

/** For the libraries that take names bare: what is wrong with one that starts with a dash or cannot be one word. */
export function misnamedBare(at: SourceText, withDashes: string, withSpace: string): DraftFinding | undefined {
  const last = at.text.match(/[^\s,=<[-][^\s,=]*/g)?.findLast((word) => !/[>\]]$/.test(word));
  if (/[\s=]/.test(at.text)) return misnamed(at, `holds white space or "=". ${withSpace}`, last);
  return /^-+[^-]/.test(at.text) ? misnamed(at, `starts with a dash. ${withDashes}`, last) : undefined;
}

/** For a short name that is not one character. */
export function misnamedShort(at: SourceText, consequence: string): DraftFinding | undefined {
  if (at.text.length === 1) return undefined;
  return misnamed(at, `is not one character. ${consequence}`, /[a-z\d]/i.exec(at.text)?.[0]);
}
