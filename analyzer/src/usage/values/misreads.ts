import { kebabCase } from "@argwise/model";
import type { Elsewhere } from "../../libraries/values.js";
import type { Field } from "../../model/field.js";
import { isRespelling, isTypo, nearMatch } from "../../model/near-match.js";
import { walk } from "../../syntax/children.js";
import { contains, isFunction, writtenName, type Node } from "../../syntax/nodes.js";
import { addTo, enclosing, useOf } from "../../syntax/outline.js";
import { copiesOf } from "./cargo.js";
import { purposeOf } from "./ends.js";
import type { Read } from "./trace.js";
import type { Usage } from "./usage.js";
import { traceOfValue } from "./value-trace.js";

/** A read of a key that the parse never sets. */
export interface Misread {
  read: Read;
  /** Nothing else sets the key either, and nothing but the parsed values is read there. */
  isSure: boolean;
  meant: Meant | undefined;
  elsewhere: Elsewhere | undefined;
  /** What to do, if the key is a member of the library's own object. */
  advice?: string;
}

/** The field that a read was most likely meant for. */
export interface Meant {
  field: Field;
  key: string;
  /** The key that is read is another `spelling` of one of its names, their `opposite`, a `typo`, or only `alike`. */
  likeness: "spelling" | "opposite" | "typo" | "alike";
}

const found = new WeakMap<Usage, Misread[]>();

/** The reads of keys that the parse never sets, one for each place. */
export function misreadsIn(usage: Usage): Misread[] {
  let misreads = found.get(usage);
  if (misreads) return misreads;
  const byPlace = (reads: readonly Read[]): Map<string | Node, Read[]> => {
    const groups = new Map<string | Node, Read[]>();
    for (const read of reads) addTo(groups, read.name, read);
    return groups;
  };
  // An option that seems unread may be misread by a file that imports the command.
  const all = usage.hasUnread() ? usage.complete().trace.reads : usage.reads;
  const suspects = [...byPlace(all)].filter(([, reads]) => misreadAt(reads, usage));
  // A file that imports the command may set the key, or hand the same code other values.
  const groups = suspects.length > 0 ? byPlace(usage.complete().trace.reads) : undefined;
  misreads = suspects.flatMap(([place]) => misreadAt(groups!.get(place)!, usage) ?? []);
  found.set(usage, misreads);
  return misreads;
}

/** Judges all the reads at one place, which several commands may reach. */
function misreadAt(reads: readonly Read[], usage: Usage): Misread | undefined {
  const { written, extended, exposed } = usage.trace;
  const hasKey = ({ key, values, copy }: Read): boolean =>
    values.keys.has(key) || written.has(key) || copiesOf(copy).some(({ added }) => added.has(key));
  if (reads.some(hasKey)) return undefined;

  const [first] = reads as [Read];
  const advice = first.values.adviceOnMember?.(first.key);
  // Code that serves both objects asks which one it has. A call of a missing method fails whatever else gets there.
  if (advice && isGuarded(first)) return undefined;
  if (advice && isCalled(first)) return { read: first, isSure: true, meant: undefined, elsewhere: undefined, advice };

  const isMerged = reads.some(
    ({ values, copy }) => extended.has(values.command) || copiesOf(copy).some(({ isOpen }) => isOpen),
  );
  const isExposed = reads.some(({ values }) => exposed.has(values.command));
  const isExclusive = (): boolean => reads.every(({ at }) => usage.isExclusive(at.route));
  const isClosed = !isMerged && !isExposed && reads.every(({ values }) => values.others === "none");

  for (const read of reads) {
    const elsewhere = isMerged ? undefined : read.values.elsewhere?.(read.key);
    const meant = elsewhere ? undefined : meantBy(read, usage);
    const field = (elsewhere ?? meant)?.field;
    if (field && hasAlternative(read, field, usage)) return undefined;
    const isUnread = !!field && usage.readsOf(field).length === 0;
    const isLikely = elsewhere
      ? (isUnread && !isExposed) ||
        (!(isExposed && read.values.keys.size > 0 && read.values.others === "none") && isExclusive())
      : meant?.likeness === "alike"
        ? !isMerged && !usage.mayRead(meant.field)
        : isUnread || (!!meant && meant.likeness !== "typo" && !isMerged && !isExposed && isExclusive());
    const isSlip = meant?.likeness === "typo" && differsInside(read.key, meant.key);
    if (isLikely || isSlip) return { read, isSure: !isMerged && isExclusive(), meant, elsewhere };
  }
  if (!isClosed || isReplaceable(first) || !isExclusive()) return undefined;
  const meant = meantBy(first, usage);
  if (!meant && !advice && reads.every((read) => isOnlyForwarded(read, usage))) return undefined;
  return { read: first, isSure: true, meant, elsewhere: undefined, ...(advice && { advice }) };
}

/** Two real keys may differ by one letter at an end, as `format` and `formats` do. Long ones hardly ever do in the middle. */
function differsInside(key: string, other: string): boolean {
  return (
    Math.min(key.length, other.length) > 5 &&
    key[0] === other[0] &&
    key.slice(-2) === other.slice(-2) &&
    !/\d/.test(key)
  );
}

/** Whether a member is called, and so is a method. */
export function isCalled({ node, at: { env } }: Read): boolean {
  const { parent, child } = useOf(node, env.outline);
  return parent?.type === "CallExpression" && parent.callee === child;
}

/** Whether the function around a read asks for the class of an object, or tests if it has that member. */
function isGuarded({ node, key, at }: Read): boolean {
  let found = false;
  walk(enclosing(node, at.env.outline, isFunction) ?? node, (inner) => {
    const isSame = inner.type === "MemberExpression" && writtenName(inner.property, inner.computed) === key;
    const { kind, whole } = isSame ? purposeOf({ node: inner, at }) : {};
    found ||= kind === "test" || kind === "inspect" || kind === "fallback";
    found ||= whole?.type === "CallExpression" && whole.optional;
    found ||= inner.type === "BinaryExpression" && /^in(stanceof)?$/.test(inner.operator);
  });
  return found;
}

/** Whether a read lets a caller replace a function or an object, as in `{ output = console }`. No option gives those. */
function isReplaceable({ node }: Read): boolean {
  const pattern = node.type === "Property" ? node.value : undefined;
  return pattern?.type === "AssignmentPattern" && !/^(Template)?Literal$|^ArrayExpression$/.test(pattern.right.type);
}

/**
 * Whether a key is handed to code for which it is optional, by a command whose own options are all in use. Commands
 * that share such code pass on each other's keys, and no harm is done.
 */
function isOnlyForwarded(read: Read, usage: Usage): boolean {
  const { node, at, values } = read;
  if (values.command.options.some((field) => !field.builtIn && !field.hidden && !usage.mayRead(field))) return false;
  const { parent, child } = useOf(node, at.env.outline);
  const { kind } = purposeOf({ node, at });
  const isArgument = parent?.type === "CallExpression" && kind === "other";
  const isLast = parent?.type === "LogicalExpression" && parent.operator !== "&&" && parent.right === child;
  if (at.route?.before) return isArgument || isLast || parent?.type === "Property";
  return isArgument && traceOfValue(read).ends.some((end) => end.node.type === "AssignmentPattern");
}

function meantBy({ key, values }: Read, usage: Usage): Meant | undefined {
  const keysByField = new Map<Field, string[]>();
  for (const [each, owners] of values.keys) for (const owner of owners) addTo(keysByField, owner, each);
  const fields = [...keysByField.keys()].filter(({ builtIn }) => !builtIn);
  const keysOf = (field: Field): string[] => keysByField.get(field) ?? [];
  const meant = (field: Field, likeness: Meant["likeness"]): Meant => {
    const own = keysOf(field).filter((each) => isRespelling(each, field.key ?? ""));
    return { field, key: own.find((each) => !each.includes("-")) ?? own[0] ?? keysOf(field)[0]!, likeness };
  };
  const isNegative = (name: string): boolean => kebabCase(name).startsWith("no-");
  for (const field of fields) {
    const isOpposite = keysOf(field).some(
      (each) => isRespelling(`no${each}`, key) || (isNegative(each) && isRespelling(each, `no${key}`)),
    );
    if (isOpposite && field.value === "none") return meant(field, "opposite");
    // A single letter in the other case is another option.
    const isName = (name: string): boolean => (key.length > 1 ? isRespelling(name, key) : name === `-${key}`);
    if ([...keysOf(field), ...field.names.map(({ spelling }) => spelling)].some(isName))
      return meant(field, "spelling");
  }
  const long = (field: Field): string[] => keysOf(field).filter((each) => each.length > 1);
  const typo = key.length > 2 && fields.find((field) => long(field).some((each) => isTypo(key, each)));
  if (typo) return meant(typo, "typo");
  const unread = fields.filter((field) => usage.readsOf(field).length === 0);
  const near = key.length > 1 ? nearMatch(key, unread.flatMap(long)) : undefined;
  return near === undefined
    ? undefined
    : meant(
        unread.find((field) => long(field).includes(near))!,
        "alike",
      );
}

/** Whether the same expression also reads the field, as `options.dryRun ?? options["dry-run"]` does. */
function hasAlternative({ node, at: { env } }: Read, field: Field, usage: Usage): boolean {
  let whole = node;
  for (let outer = useOf(whole, env.outline).parent; outer; outer = useOf(whole, env.outline).parent) {
    if (!/^(Logical|Conditional|Binary|Unary|Call)Expression$/.test(outer.type)) break;
    if (outer.type === "CallExpression" && outer.arguments.length > 1) break;
    whole = outer;
  }
  return usage.readsOf(field).some((read) => read.at.env.file === env.file && contains(whole, read.node));
}
