import type { Place, Span } from "../api.js";
import { placeInString } from "../edits/strings.js";
import { isUndefined } from "../evaluate/value.js";
import { placeOfRef, type SourceRef } from "../flow/source-ref.js";
import type { CommandPath } from "../model/command-path.js";
import type { Command, Subcommand } from "../model/command.js";
import type { Field, Name } from "../model/field.js";
import { isClass, placeOf, stringIn, unwrap, writtenName, type Node, type Origin } from "../syntax/nodes.js";
import { outlineOf, useOf } from "../syntax/outline.js";

/** Whether an offset lies in a span, or at either end of it. */
export function touches({ start, end }: Span, offset: number): boolean {
  return start <= offset && offset <= end;
}

/** Equal for equal places, also when they come from different readings. */
export function keyOfPlace({ path, start, end }: Place): string {
  return `${start}-${end} ${path}`;
}

/** The items with different keys. Of those that share one, the first stays. */
export function uniqueBy<T>(items: Iterable<T>, keyOf: (item: T) => unknown): T[] {
  const found = new Map<unknown, T>();
  for (const item of items) if (!found.has(keyOf(item))) found.set(keyOf(item), item);
  return [...found.values()];
}

/** Where a name is written, without its quotation marks. */
export function placeOfText(at: SourceRef): Place {
  const whole = at.span ? undefined : stringIn(unwrap(at.node));
  return (whole === undefined ? undefined : placeInString(at, 0, whole.length)) ?? placeOfRef(at);
}

/** The names that the author wrote, the main one first. One that comes from a file's name is not among them. */
export function writtenNamesOf({ names }: Field): Name[] {
  const written = names.filter(({ role, at }) => role !== "implied" && (at.isKey ?? !isUndefined(at.value)));
  return written.sort((a, b) => Number(b.role === "main") - Number(a.role === "main"));
}

/** The key or word that declares a field. Undefined when it is declared by a call. */
export function siteNameOf({ site }: Field): SourceRef | undefined {
  return /^(Identifier|PrivateIdentifier|Literal|TemplateLiteral)$/.test(site.node.type) ? site : undefined;
}

/** Where to go for a field. */
export function placeOfField(field: Field): Place {
  const name = siteNameOf(field) ?? writtenNamesOf(field)[0]?.at;
  return name ? placeOfText(name) : placeOfStart(field.site);
}

/** Equal for the fields that one declaration gives to different commands, or in different readings. */
export function identityOf(field: Field): string {
  // A loop may declare several with one template. The last part of a key is the same under every prefix.
  return `${field.key?.split(".").at(-1)} ${keyOfPlace(placeOfField(field))}`;
}

/** Where to go for a subcommand: its class, or else its name. */
export function placeOfEntry(entry: Subcommand): Place {
  const site = entry.command?.site;
  return site && isClass(site.node) ? placeOfStart(site) : placeOfField(entry);
}

/** The word that stands for a command: its class's name, its own name, or the start of the calls that make it. */
export function placeOfCommand({ command, entries }: CommandPath): Place | undefined {
  const origin = command.site ?? command.uses[0];
  const entry = entries.at(-1);
  const name = entry && writtenNamesOf(entry)[0]?.at;
  const isNamedThere = name && (!origin || (!isClass(origin.node) && origin.file.path === name.file.path));
  return isNamedThere ? placeOfText(name) : origin && placeOfStart(origin);
}

/** Equal for a command in different readings, whether or not they show its parent. */
export function originOf({ site, uses }: Command): string | undefined {
  const origin = site ?? uses[0];
  // The first use of a ready-made program may be the very call that makes its subcommand.
  return origin && `${site ? "made" : "used"} ${keyOfPlace(placeOfRef(origin))}`;
}

/** The name of a class, or the first word of any other expression. */
function placeOfStart({ node, file }: Origin): Place {
  if (isClass(node)) {
    const { parent } = useOf(node, outlineOf(file));
    const id = node.id ?? (parent?.type === "VariableDeclarator" ? parent.id : undefined);
    const name = id && writtenName(id);
    // The range of a variable's name includes its type annotation.
    const [start] = (name ? id : node).range;
    return { path: file.path, start, end: start + (name ?? "class").length };
  }
  const first = placeOf({ node: firstOf(node), file });
  const length = /^[\p{ID_Continue}$]+/u.exec(file.text.slice(first.start, first.end))?.[0].length ?? 1;
  return { ...first, end: first.start + length };
}

function firstOf(expression: Node): Node {
  for (let node = unwrap(expression); ;) {
    if (node.type === "CallExpression" || node.type === "NewExpression") node = unwrap(node.callee);
    else if (node.type === "MemberExpression") node = unwrap(node.object);
    else return node;
  }
}
