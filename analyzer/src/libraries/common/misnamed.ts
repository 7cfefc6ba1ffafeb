import type { Fix } from "../../api.js";
import { replace, suggestion } from "../../edits/edit.js";
import { appendItems } from "../../edits/lists.js";
import { quoted } from "../../edits/strings.js";
import type { DraftFinding } from "../../model/draft-finding.js";
import { rename } from "../../model/rewrite.js";
import type { SourceText } from "../../flow/source-value.js";
import { namesWrittenIn, pairWrittenIn } from "../../model/written-names.js";
import { writtenName } from "../../syntax/nodes.js";
import { outlineOf } from "../../syntax/outline.js";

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

/**
 * For the libraries that take names bare: what is wrong with one that starts with a dash or cannot be one argument.
 * `short` is the setting that holds an option's one-letter name.
 */
export function misnamedBare(
  at: SourceText,
  withDashes: string,
  withSpace: string,
  short?: string,
): DraftFinding | undefined {
  const hasSpace = /[\s=]/.test(at.text);
  if (!hasSpace && !/^-+[^-]/.test(at.text)) return undefined;
  const fault = hasSpace ? `holds white space or "=". ${withSpace}` : `starts with a dash. ${withDashes}`;
  const names = namesWrittenIn(at.text);
  const mistake = misnamed(at, fault, names.toSorted((a, b) => a.length - b.length).at(-1));
  return { ...mistake, fixes: () => [keepPair(at, short) ?? splitInList(at, names), ...(mistake.fixes?.() ?? [])] };
}

/** `"-p, --port"` in front of an object of settings. */
function keepPair(at: SourceText, setting: string | undefined): Fix | undefined {
  const pair = pairWrittenIn(at.text);
  const { file } = at;
  const holder = at.isKey ? at.item?.node : outlineOf(file).parents.get(at.node);
  const next =
    holder?.type === "CallExpression"
      ? holder.arguments[1]
      : holder?.type === "Property" && at.isKey
        ? holder.value
        : undefined;
  const object = next?.type === "CallExpression" ? next.arguments[0] : next;
  if (!pair || !setting || object?.type !== "ObjectExpression") return undefined;
  if (object.properties.some((each) => each.type === "Property" && writtenName(each.key) === setting)) return undefined;
  return suggestion(
    `Change it to "${pair.long}", with ${setting} "${pair.short}"`,
    rename(at, pair.long),
    appendItems({ node: object, file }, [`${setting}: ${quoted(file, pair.short)}`]),
  );
}

/** `["in, out"]`. */
function splitInList(at: SourceText, names: readonly string[]): Fix | undefined {
  if (names.length < 2 || outlineOf(at.file).parents.get(at.node)?.type !== "ArrayExpression") return undefined;
  const items = names.map((name) => quoted(at.file, name));
  return suggestion("Make each name a string of its own", replace(at, items.join(", ")));
}

/** For a short name that is not one character. */
export function misnamedShort(at: SourceText, consequence: string): DraftFinding | undefined {
  if (at.text.length === 1) return undefined;
  return misnamed(at, `is not one character. ${consequence}`, /[a-z\d]/i.exec(at.text)?.[0]);
}

/** One option's mistakes of one kind, with a first fix that repairs them all, since they come from one habit. */
export function fixedTogether(mistakes: DraftFinding[]): DraftFinding[] {
  if (mistakes.length < 2) return mistakes;
  const together = (): Fix | undefined =>
    suggestion("Correct all the names of this option", ...mistakes.map(({ fixes }) => fixes?.().find(Boolean)?.edits));
  return mistakes.map((mistake) => ({ ...mistake, fixes: () => [together(), ...(mistake.fixes?.() ?? [])] }));
}
