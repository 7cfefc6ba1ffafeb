import { de, defaultMessages, es, fr, ja, kebabCase, type MessageKey } from "@argwise/model";
import type { Fix } from "../../../api.js";
import { suggestion } from "../../../edits/edit.js";
import { appendItems, prependItem } from "../../../edits/lists.js";
import { keyText, quoted } from "../../../edits/strings.js";
import { topAt, type Env } from "../../../evaluate/env.js";
import type { Value } from "../../../evaluate/value.js";
import { writtenName, type Node } from "../../../syntax/nodes.js";
import { enclosing } from "../../../syntax/outline.js";
import { mentionByImport, mentionLike } from "./imports.js";

const SHIPPED = [
  { tag: "de", language: "German", messages: de },
  { tag: "es", language: "Spanish", messages: es },
  { tag: "fr", language: "French", messages: fr },
  { tag: "ja", language: "Japanese", messages: ja },
];

/** The ways to fill a catalog's gaps: argwise's own translation, English for all, or English entries to translate. */
export function catalogFixes(
  catalog: Value,
  keys: readonly MessageKey[],
  tag: string | undefined,
  { evaluation }: Env,
): (Fix | undefined)[] {
  const { node, file } = catalog;
  if (node.type !== "ObjectExpression") return [];
  const top = topAt(evaluation, file.path)!;
  const hints = tag === undefined ? namesAround(node, top) : tag.toLowerCase().split(/[-_]/, 1);
  const shipped = SHIPPED.find((each) => hints.includes(each.tag) || hints.includes(each.language.toLowerCase()));
  const what = keys.length === 1 ? `the message "${keys[0]}"` : `the ${keys.length} missing messages`;
  const add = (title: string, messages: Record<MessageKey, string>, note = ""): Fix | undefined => {
    const entries = keys.map((key) => `${keyText(file, key)}: ${quoted(file, messages[key])}${note}`);
    return suggestion(`Add ${what} ${title}`, appendItems(catalog, entries));
  };
  // JSON has neither spreads nor comments.
  if (/\.json$/i.test(file.path)) {
    return [shipped && add(`in ${shipped.language}`, shipped.messages), add("in English", defaultMessages)];
  }
  return [
    shipped &&
      spread(`Take the rest from argwise/locales/${shipped.tag}`, shipped.tag, `argwise/locales/${shipped.tag}`),
    spread("Keep the rest in English, with ...defaultMessages", "defaultMessages", "argwise"),
    add("in English, to translate", defaultMessages, " /* TODO: translate */"),
  ];

  function spread(title: string, name: string, specifier: string): Fix | undefined {
    const call = catalog.kind === "object" && specifier === "argwise" ? catalog.through : undefined;
    const beside = call?.file === file && call.node.type === "CallExpression" && mentionLike(call.node, name, top);
    const { text, edits } = beside ||
      mentionByImport(name, top, specifier) || { text: `require(${quoted(file, specifier)}).${name}`, edits: [] };
    return suggestion(title, edits, prependItem(catalog, `...${text}`));
  }
}

/** The words in the names of a catalog's variable and file, which may say its language. */
function namesAround(node: Node, { outline, file }: Env): string[] {
  const holder = enclosing(node, outline, (outer): outer is Node => outer.type === "VariableDeclarator");
  const variable = holder?.type === "VariableDeclarator" ? writtenName(holder.id) : undefined;
  const [stem] = file.path
    .split(/[\\/]/)
    .at(-1)!
    .split(/\.\w+$/);
  return [variable ?? "", stem!].flatMap((name) => kebabCase(name).split(/[-.]/));
}
