import { limits } from "../limits.js";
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

/** Code that runs under a condition, within the code of its `outer` branch. What always runs has no branch. */
export interface Branch {
  outer: Branch | undefined;
}

export type Primitive = string | number | boolean | bigint | null | undefined;

export interface PrimitiveValue extends Origin {
  kind: "primitive";
  value: Primitive;
}

/** An item of an array, an argument of a call, or a member of an object. Its `node` is the expression. */
export interface Slot extends Origin {
  /** Evaluated on demand, so that nothing is followed for a part that nobody reads. It may stay lazy if asked to. */
  value(staysLazy?: boolean): Value;
  /** The spreads that brought it here, outermost first. */
  via?: readonly Origin[];
  /** Set when it was put there under a condition. Slots that were put there together have the same one. */
  condition?: Branch | undefined;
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
  /** The project's own class or function that made it, which has its methods. */
  instanceOf?: ClassValue | FunctionValue;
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
  /** It is one of these, and the choice is made at run time. */
  candidates?: readonly Value[];
  /** Works out a lazy value. Only `flow/` sees these: `evaluate` and slots give the result. */
  force?: () => Value;
}

/** How many lazy values are being worked out, one inside the other. */
let forcing = 0;

/** A value that is worked out when first needed, so that no file is loaded for one that nobody reads. */
export function lazy({ node, file }: Origin, compute: () => Value): UnknownValue {
  let result: Value | undefined;
  const force = (): Value => {
    if (result) return result;
    // A value that depends on itself, or on too long a chain of others, is unknown.
    result = unknown({ node, file });
    try {
      return forcing++ < limits.nesting / 2 ? (result = forced(compute())) : result;
    } finally {
      forcing--;
    }
  };
  return { kind: "unknown", node, file, force };
}

export function isLazy(value: Value): boolean {
  return value.kind === "unknown" && !!value.force;
}

export function forced(value: Value): Value {
  return value.kind === "unknown" && value.force ? value.force() : value;
}

/** A slot for a value that is already at hand. */
export function slotWith(value: Value, { node, file }: Origin = value): Slot {
  return { node, file, value: (staysLazy) => (staysLazy ? value : forced(value)) };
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

export function isNullish(value: Value): boolean {
  return value.kind === "primitive" && (value.value === undefined || value.value === null);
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
  const items = values.map((value) => slotWith(value));
  return { kind: "array", node, file, items, open: false, placed: items.length };
}

/** An item or argument by its index. Past the end it is JavaScript's `undefined`. */
export function itemAt(array: ArrayValue, index: number, staysLazy = false): Value {
  if (index < array.placed) return array.items[index]!.value(staysLazy);
  return array.open || index < array.items.length ? unknown(array) : primitive(undefined, array);
}
