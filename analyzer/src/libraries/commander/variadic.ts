import { combine, insert, type Change } from "../../edits/edit.js";
import { appendItems } from "../../edits/lists.js";
import { quoted } from "../../edits/strings.js";
import { textIn } from "../../flow/source-value.js";
import type { Command } from "../../model/command.js";
import type { Field } from "../../model/field.js";
import { rename } from "../../model/rewrite.js";
import { calleeName, stringIn } from "../../syntax/nodes.js";
import { outlineOf } from "../../syntax/outline.js";

/**
 * An author who writes the dots wants several values, and help shows them. So it is a mistake only where the command
 * cannot run without its positional, and none of its texts shows a use with several values.
 */
export function isAccidental({ names, joined: { node, file } }: Field, { positionals }: Command): boolean {
  if (!positionals.some(({ needsWord }) => needsWord)) return false;
  const chain = outlineOf(file).calls.filter(({ range }) => range[0] === node.range[0]);
  const given = chain
    .flatMap((call) => call.arguments)
    .flatMap((each) => (each.type === "ArrayExpression" ? each.elements : [each]));
  const words = given.flatMap((each) => (stringIn(each ?? undefined) ?? "").split(/\s+/).concat("\n"));
  const isValue = (word = ""): boolean => /^["']?\w/.test(word);
  return !words.some(
    (word, at) => names.some(({ spelling }) => spelling === word) && isValue(words[at + 1]) && isValue(words[at + 2]),
  );
}

/** Turns `--tag <names...>` into an option that is given once for each value, and still gives a list. */
export function takeOneValue({ names, site, settings, choices, fallbacks = [] }: Field): Change {
  const { node, file } = site;
  const flags = names[0] && textIn({ ...names[0].at, span: undefined });
  const withoutDots = flags && rename(flags, flags.text.replace(/\.\.\.(?=[>\]]$)/, ""));
  if (settings?.has("argParser")) return withoutDots;
  // A function would replace the check of the choices, and would add to a default instead of replacing it.
  const startsEmpty = fallbacks.every(({ value }) => value.kind === "array" && value.items.length === 0);
  if (choices || !startsEmpty || (node.type !== "CallExpression" && node.type !== "NewExpression")) return undefined;
  const parameters = /\.[cm]?tsx?$/.test(file.path) ? "value: string, all: string[] = []" : "value, all = []";
  const collect = `(${parameters}) => [...all, value]`;
  if (node.type === "NewExpression" || calleeName(node) === "createOption") {
    return combine(withoutDots, insert(file, node.range[1], `.argParser(${collect})`));
  }
  const [, help, fallback] = node.arguments;
  if (fallback) return combine(withoutDots, insert(file, fallback.range[0], `${collect}, `));
  return combine(withoutDots, appendItems(site, help ? [collect] : [quoted(file, ""), collect]));
}
