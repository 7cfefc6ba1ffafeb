import type { ClassNode, FunctionNode, Node, Origin } from "../syntax/nodes.js";
import type { Binding } from "../syntax/scopes.js";
import type { Env } from "./env.js";

/** What source shows of an expression's value. Its `node` and `file` are where it was written, not where it is used. */
export type Value =
  | PrimitiveValue
  | ArrayValue
  | ObjectValue
  | FunctionValue
  | ClassValue
  | ModuleValue
  | ExternalValue
  | CallValue
  | PropertyValue
  | ParameterValue
  | UnknownValue;

export type Primitive = string | number | boolean | bigint | null | undefined;

export interface PrimitiveValue extends Origin {
  kind: "primitive";
  value: Primitive;
}

/** An item of an array, an argument of a call, or a member of an object. Its `node` is the expression. */
export interface Slot extends Origin {
  /** Evaluated on demand, so that nothing is followed for a part that nobody reads. */
  value(): Value;
  /** The spreads that brought it here, outermost first. */
  via?: readonly Origin[];
}

export interface Member extends Slot {
  /** Its key, and the whole property. */
  key: Node;
  property: Node;
  /** Other code may add, replace or delete it, so its value is unknown. */
  unsure?: boolean;
  /** Its value as written, when the only doubt is whether a spread brings or replaces it. */
  presumed?: (() => Value) | undefined;
  /** The operand of a conditional spread that brings it. */
  branch?: Node;
}

export interface ArrayValue extends Origin {
  kind: "array";
  items: readonly Slot[];
  /** There may be more items. */
  open: boolean;
  /** How many items at the start are surely at their index. */
  placed: number;
}

export interface ObjectValue extends Origin {
  kind: "object";
  members: ReadonlyMap<string, Member>;
  /** There may be more members. */
  open: boolean;
  /** What was spread into it and could not be read. */
  spreads: readonly Value[];
  /** Members that a later one of the same name replaced. */
  replaced: readonly (readonly [name: string, member: Member])[];
  /** The call that it was passed through unchanged, such as `defineMessages()`. */
  through?: CallValue;
}

export interface FunctionValue extends Origin<FunctionNode> {
  kind: "function";
  env: Env;
}

/** A class in a function, such as a mixin, is another value for each call. */
export interface ClassValue extends Origin<ClassNode> {
  kind: "class";
  env: Env;
}

/** The namespace of a file that could be loaded. */
export interface ModuleValue extends Origin {
  kind: "module";
  env: Env;
}

/**
 * A part of a package that is not read: a known library, a module of Node (without `node:`), one that was not found,
 * or `globalThis`. The default export and the package itself both have an empty path.
 */
export interface ExternalValue extends Origin {
  kind: "external";
  specifier: string;
  path: readonly string[];
}

/** The result of a call that cannot be followed, such as a library's. */
export interface CallValue extends Origin {
  kind: "call";
  callee: Value;
  args: ArrayValue;
  isNew: boolean;
}

/** A member of a call's result or of a parameter, so that a chain can be read from its end. */
export interface PropertyValue extends Origin {
  kind: "property";
  of: Value;
  name: string;
}

/** A parameter of a function whose caller is not known. */
export interface ParameterValue extends Origin {
  kind: "parameter";
  binding: Binding;
}

export interface UnknownValue extends Origin {
  kind: "unknown";
}

export function unknown({ node, file }: Origin): UnknownValue {
  return { kind: "unknown", node, file };
}

export function primitive(value: Primitive, { node, file }: Origin): PrimitiveValue {
  return { kind: "primitive", value, node, file };
}

/** Whether a value could be anything at all. */
export function isOpaque({ kind }: Value): boolean {
  return kind === "unknown" || kind === "external" || kind === "call" || kind === "property" || kind === "parameter";
}

export function isUndefined(value: Value): boolean {
  return value.kind === "primitive" && value.value === undefined;
}

export function stringOf(value: Value | undefined): string | undefined {
  return value?.kind === "primitive" && typeof value.value === "string" ? value.value : undefined;
}

/** Undefined when source does not show it. */
export function truthOf(value: Value): boolean | undefined {
  if (value.kind === "primitive") return Boolean(value.value);
  return isOpaque(value) ? undefined : true;
}

/** The dotted path of a package's export, such as `Option.Boolean`, if the value is one of that package. */
export function exportPath(value: Value, specifier: string): string | undefined {
  return value.kind === "external" && value.specifier === specifier ? value.path.join(".") : undefined;
}

/** An array of values that are already known. */
export function arrayOf(values: readonly Value[], { node, file }: Origin): ArrayValue {
  const items = values.map((value) => ({ node: value.node, file: value.file, value: () => value }));
  return { kind: "array", node, file, items, open: false, placed: items.length };
}

/** An item or argument by its index. Past the end it is JavaScript's `undefined`. */
export function itemAt(array: ArrayValue, index: number): Value {
  if (index < array.placed) return array.items[index]!.value();
  return array.open ? unknown(array) : primitive(undefined, array);
}
