import { keyText, quoted, replaceInString } from "../edits/strings.js";
import type { SourceRef } from "../flow/source-ref.js";
import type { SourceText } from "../flow/source-value.js";
import { walk } from "../syntax/children.js";
import { contains, placeOf, stringIn, unwrap, writtenName, type Node, type Origin } from "../syntax/nodes.js";
import type { RenameEdit } from "./api.js";

/** A name where it is spelled out: a key, a member, a string or a word of one. */
export interface WrittenName {
  text: string;
  /** Whether it is a bare identifier, so that a name with a dash would need quotes. */
  isBare: boolean;
  replace(text: string): RenameEdit;
}

/** Undefined for a name that is computed. One that stands in a constant is found there. */
export function writtenNameAt(ref: SourceRef & Partial<SourceText>): WrittenName | undefined {
  const node = unwrap(ref.node);
  return (
    inKey({ node, file: ref.file }) ??
    inString({ ...ref, node }) ??
    (ref.value && !ref.isKey ? inString({ ...ref, node: ref.value.node, file: ref.value.file }) : undefined)
  );
}

function inString({ node, file, span }: SourceRef): WrittenName | undefined {
  const whole = stringIn(unwrap(node));
  if (whole === undefined) return undefined;
  const [start, end] = span ?? [0, whole.length];
  const replace = (text: string): RenameEdit => ({
    ...replaceInString({ node, file }, start, end, text)!,
    isProperty: false,
  });
  return { text: whole.slice(start, end), isBare: false, replace };
}

function inKey({ node, file }: Origin): WrittenName | undefined {
  const parent = node.type === "Identifier" ? holderOfKey({ node, file }) : undefined;
  const text = writtenName(node);
  if (!parent || text === undefined) return undefined;
  const place = placeOf({ node, file });
  function replace(name: string): RenameEdit {
    const written = keyText(file, name);
    if (parent!.type === "Property" && parent!.shorthand)
      return { ...place, text: `${written}: ${text}`, isProperty: false };
    if (written === name || parent!.type !== "MemberExpression")
      return { ...place, text: written, isProperty: written === name };
    const start = parent!.optional ? place.start : file.text.lastIndexOf(".", place.start);
    return { ...place, start, text: `[${quoted(file, name)}]`, isProperty: false };
  }
  return { text, isBare: true, replace };
}

/** The property or member expression whose name this is. The outline does not list such names. */
function holderOfKey({ node, file }: Origin): Node | undefined {
  let holder: Node | undefined;
  walk(file.ast, (each) => {
    if (each.type !== "Program" && !contains(each, node)) return false;
    const key = "key" in each ? each.key : "property" in each ? each.property : undefined;
    // In `{ port }`, the key and the value may be one node or two.
    if (key?.range[0] === node.range[0] && !("computed" in each && each.computed)) holder = each;
    return !holder;
  });
  return holder;
}
