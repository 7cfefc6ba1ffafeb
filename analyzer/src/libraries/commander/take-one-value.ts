import { combine, insert, type Change } from "../../edits/edit.js";
import { appendItems } from "../../edits/lists.js";
import { quoted } from "../../edits/strings.js";
import { textIn } from "../../flow/source-value.js";
import type { Field } from "../../model/field.js";
import { rename } from "../../model/rewrite.js";
import { calleeName } from "../../syntax/nodes.js";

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
