import type { Edit, Place, SourceFile } from "../api.js";
import { insert, replace, replaceSpan, type Change } from "../edits/edit.js";
import { appendItems, removeItem, removeSpan } from "../edits/lists.js";
import { removeMember } from "../edits/members.js";
import type { Field } from "./field.js";
import { quoted, replaceInString, replaceKey, replaceString } from "../edits/strings.js";
import { stringOf, type Primitive } from "../evaluate/value.js";
import { indentAt, newlineOf, startsLine } from "../syntax/lines.js";
import { placeOf, stringIn, unwrap, type Origin } from "../syntax/nodes.js";
import { outlineOf } from "../syntax/outline.js";
import { commentsIn, tokenAfter } from "../syntax/trivia.js";
import { isShared } from "../flow/source-ref.js";
import type { SourceText, SourceValue } from "../flow/source-value.js";

export function rename(target: SourceText, text: string): Edit | undefined {
  if (target.isKey) return target.item && replaceKey(target, target.item.node, text);
  const isLiteral = stringIn(unwrap(target.node)) !== undefined;
  // An expression in a helper or loop stands for another string each time.
  if (!isLiteral && target.trail.length > 0) return undefined;
  if (!target.span) return isShorthand(target) ? undefined : replaceString(target, text);
  if (isLiteral) return replaceInString(target, ...target.span, text);
  const whole = stringOf(target.value)!;
  return replaceString(target, whole.slice(0, target.span[0]) + text + whole.slice(target.span[1]));
}

/** A value as source text: in a file's style, or for a message. */
export function literal(value: Primitive, file?: SourceFile): string {
  return typeof value !== "string" ? String(value) : file ? quoted(file, value) : JSON.stringify(value);
}

/** Puts another value in the place of one. */
export function revalue(target: SourceValue, value: Primitive): Edit | undefined {
  const isLiteral = /^(Literal|UnaryExpression|TemplateLiteral)$/.test(unwrap(target.node).type);
  if (isShorthand(target) || (!isLiteral && isShared(target))) return undefined;
  return typeof value === "string" ? replaceString(target, value) : replace(target, String(value));
}

function isShorthand({ item }: SourceValue): boolean {
  return item?.node.type === "Property" && item.node.shorthand;
}

/** Deletes a property, element or argument. */
export function drop({ item }: SourceValue): Change {
  return item && removeItem(item);
}

/** Deletes a setting: its property, or the call that gives it, as in `.env("PORT")`. */
export function dropSetting(source: SourceValue): Change {
  const { item } = source;
  const list = item && outlineOf(item.file).parents.get(item.node);
  const isLink = list?.type === "CallExpression" && list.arguments.length === 1;
  return isLink ? dropLink({ node: list, file: source.file }) : drop(source);
}

/** Deletes a field, unless other commands use it too. A field that is a property goes with that property. */
export function dropDeclaration({ remove, site }: Field): Change {
  if (remove) return remove();
  const { isKey, item } = site as Partial<SourceText>;
  return isKey && item && !isShared(site) ? removeMember(item) : undefined;
}

/** Deletes an item of a list. The list goes with its last item, and so does a lone value that stands for one. */
export function dropFrom(list: SourceValue, item: SourceValue, dropList: () => Change = () => drop(list)): Change {
  const isLast = list.value.kind !== "array" || (list.value.items.length === 1 && !list.value.open);
  return isLast ? dropList() : drop(item);
}

/** Deletes one of several names in a string, with the separator that sets it off from its neighbour. */
export function dropWord(word: SourceText, words: readonly SourceText[]): Change {
  const index = words.indexOf(word);
  const [before, after] = [words[index - 1]?.span, words[index + 1]?.span];
  const [start, end] = word.span!;
  if (after) return rename({ ...word, span: [start, after[0]] }, "");
  return before && rename({ ...word, span: [before[1], end] }, "");
}

/** The name of the method that a call calls. */
export function methodNameOf({ node, file }: Origin): Origin | undefined {
  const callee = node.type === "CallExpression" ? unwrap(node.callee) : undefined;
  return callee?.type === "MemberExpression" && !callee.computed ? { node: callee.property, file } : undefined;
}

/** One call of a chain, from its method's name on. */
export function placeOfLink(call: Origin): Place | undefined {
  const method = methodNameOf(call);
  return method && { ...placeOf(call), start: method.node.range[0] };
}

/** Adds a call to a chain, in front of another and laid out like it. */
export function prependLink(call: Origin, text: string): Change {
  const { file } = call;
  const start = methodNameOf(call)?.node.range[0];
  if (start === undefined) return undefined;
  const gap = startsLine(file, start - 1) ? newlineOf(file) + indentAt(file, start) : "";
  return insert(file, start, `${text}${gap}.`);
}

/** Deletes one call from a chain, or the statement that holds nothing else. */
export function dropLink({ node, file }: Origin): Change {
  const callee = node.type === "CallExpression" ? node.callee : undefined;
  if (callee?.type !== "MemberExpression") return undefined;
  const { parents } = outlineOf(file);
  const parent = parents.get(node)!;
  if (parent.type === "ExpressionStatement" && !/^(Call|New)Expression$/.test(callee.object.type)) {
    const isListed = /^(Program|BlockStatement)$/.test(parents.get(parent)!.type);
    return isListed ? removeSpan(file, { start: parent.range[0], end: parent.range[1] }) : undefined;
  }
  let start = tokenAfter(file, callee.object.range[1]);
  while (file.text[start] === ")") start = tokenAfter(file, start + 1);
  const end = node.range[1];
  const gap = { start: callee.object.range[1], end: start };
  const closesUp = startsLine(file, start) && file.text[end] === ";" && !/\)/.test(file.text.slice(gap.start, start));
  if (closesUp && commentsIn(file, gap).length === 0) return replaceSpan(file, { start: gap.start, end }, "");
  return removeSpan(file, { start, end });
}

/** Deletes the statement that a chain of calls makes up, when `call` is the first of them. */
export function dropChain({ node, file }: Origin): Change {
  const callee = node.type === "CallExpression" ? node.callee : undefined;
  if (callee?.type !== "MemberExpression" || /^(Call|New)Expression$/.test(callee.object.type)) return undefined;
  const { parents } = outlineOf(file);
  let top = node;
  while (/^(Member|Call)Expression$/.test(parents.get(top)!.type) && parents.get(top)!.range[0] === node.range[0]) {
    top = parents.get(top)!;
  }
  const statement = parents.get(top)!;
  const isListed = /^(Program|BlockStatement)$/.test(parents.get(statement)?.type ?? "");
  return statement.type === "ExpressionStatement" && isListed
    ? removeSpan(file, placeOf({ node: statement, file }))
    : undefined;
}

/** Adds a setting to a builder's object of settings, or gives the call such an object. */
export function addSetting(call: Origin, settings: SourceValue | undefined, text: string): Change {
  if (!settings) return appendItems(call, [`{ ${text} }`]);
  return appendItems({ node: unwrap(settings.node), file: settings.file }, [text]);
}

/** Adds a setting to the object that holds another. */
export function addBeside(setting: SourceValue | undefined, text: string): Change {
  if (!setting?.item) return undefined;
  const { node, file } = setting.item;
  const object = outlineOf(file).parents.get(node);
  return object?.type === "ObjectExpression" ? appendItems({ node: object, file }, [text]) : undefined;
}
