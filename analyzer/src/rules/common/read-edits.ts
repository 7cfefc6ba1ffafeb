import type { Edit } from "../../api.js";
import { replace, replaceSpan } from "../../edits/edit.js";
import { quoted, replaceKey, replaceString } from "../../edits/strings.js";
import { stringIn } from "../../syntax/nodes.js";
import { useOf } from "../../syntax/outline.js";
import type { Read } from "../../usage/values/trace.js";

/** `.key` or `["key"]`. `literal` is the key as a string in source. */
export function accessOf(key: string, literal: string, isOptional = false): string {
  if (/^[A-Za-z_$][\w$]*$/.test(key)) return `${isOptional ? "?" : ""}.${key}`;
  return `${isOptional ? "?." : ""}[${literal}]`;
}

/** Makes a read take another key. One whose key is computed cannot be changed. */
export function readKey({ node, name, at: { env } }: Read, key: string): Edit | undefined {
  const { file } = env;
  const isPlain = name.type === "Identifier" && "computed" in node && !node.computed;
  if (!isPlain && stringIn(name) === undefined) return undefined;
  if (node.type === "Property") return replaceKey({ node: name, file }, node, key);
  if (node.type !== "MemberExpression") return replaceString({ node: name, file }, key);
  // Parentheses around the object lie outside its range.
  const opening = /(?:\?\.\s*\[|\?\.|\.|\[)\s*$/.exec(file.text.slice(node.object.range[1], name.range[0]));
  const span = opening && { start: node.object.range[1] + opening.index, end: node.range[1] };
  return span ? replaceSpan(file, span, accessOf(key, quoted(file, key), node.optional)) : undefined;
}

/** Makes a read take a key that means the opposite, and inverts what it gives. */
export function readOpposite(read: Read, key: string): Edit | undefined {
  const { node, at } = read;
  const { file, outline } = at.env;
  const edit = node.type === "MemberExpression" ? readKey(read, key) : undefined;
  if (!edit) return undefined;
  const member = file.text.slice(node.range[0], edit.start) + edit.text;
  const { parent, child } = useOf(node, outline);
  const isNegated = parent?.type === "UnaryExpression" && parent.operator === "!";
  const whole = isNegated ? parent : child;
  // An option with both forms and no default is undefined, which does not turn it off.
  const isPositive = !/^no[-A-Z]/.test(key);
  const text = isPositive ? `${member} ${isNegated ? "!==" : "==="} false` : isNegated ? member : `!${member}`;
  const isOperand = /^(Unary|Binary|Member|Await)Expression$/.test(useOf(whole, outline).parent?.type ?? "");
  return replace({ node: whole, file }, isOperand && text !== member ? `(${text})` : text);
}
