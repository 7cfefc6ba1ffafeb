import type { CommandSpec } from "@argwise/model";
import { affords, nested, spend, type Env } from "../../evaluate/env.js";
import { evaluate } from "../../evaluate/evaluate.js";
import { constructionOf } from "../../evaluate/instances.js";
import { baseOf } from "../../evaluate/members.js";
import type { ClassValue, Value } from "../../evaluate/value.js";
import type { Origin } from "../../syntax/nodes.js";
import { useOf } from "../../syntax/outline.js";
import { commandOf, isBuiltIn } from "./command-settings.js";
import { declaredClasses, type DeclaredClass, type DeclaredField } from "./declared.js";
import { readWrite } from "./fields.js";

const classes = new WeakMap<ClassValue, DeclaredClass | undefined>();
/** How many fields each command has with its groups flattened, which doubles with each level that includes twice. */
const sizes = new WeakMap<CommandSpec, number>();

/** The file's classes that have a field or a `command()`, their own or inherited, in source order. */
export function classesIn(top: Env): DeclaredClass[] {
  return top.outline.classes.flatMap((node) => {
    const declared = readClass(evaluate(node, top));
    return declared && (declared.fields.length > 0 || declared.command?.call) ? [declared] : [];
  });
}

/** Undefined for what is no class, for one that is built on itself, and past a limit. */
export function readClass(value: Value): DeclaredClass | undefined {
  if (value.kind !== "class") return undefined;
  if (!classes.has(value)) {
    classes.set(value, undefined);
    classes.set(
      value,
      nested(value.env.evaluation, () => read(value)),
    );
  }
  return classes.get(value);
}

/** How many fields a command has, with those of its groups. */
export function sizeOf(spec: CommandSpec): number {
  return sizes.get(spec)!;
}

/** What an `include()` or a subcommand entry reuses. */
function specOf(value: Value): CommandSpec | undefined {
  return readClass(value)?.spec;
}

function read(value: ClassValue): DeclaredClass | undefined {
  const parent = baseOf(value);
  const base = parent && readClass(parent);
  const construction = constructionOf(value);
  const open = construction.open || (base?.open ?? (!!parent && !isBuiltIn(parent)));

  const order = new Map(base?.order);
  const overwritten: DeclaredClass["overwritten"][number][] = [];
  for (const write of construction.writes) {
    const earlier = order.get(write.name);
    if (write.bare) {
      order.set(write.name, earlier && earlier !== "plain" ? "unknown" : "plain");
      continue;
    }
    const result = readWrite(write, value, specOf);
    const isTwice = typeof result === "object" || write.property.type === "PropertyDefinition";
    if (typeof earlier === "object" && earlier.owner === value && isTwice)
      overwritten.push({ field: earlier, by: write });
    order.set(write.name, result);
  }

  const fields = [...order.values()].filter((field): field is DeclaredField => typeof field === "object");
  const size = fields.reduce((sum, { spec }) => sum + 1 + (spec.included ? sizes.get(spec.included)! : 0), 0);
  if (!affords(value.env.evaluation, size) || !spend(value.env.evaluation, order.size)) return undefined;

  const { written, settings, unknown = [] } = commandOf(value);
  const isPartial = open || value.node.abstract || [...order.values()].includes("unknown");
  const doubts = [...unknown, ...(isPartial ? ["fields"] : [])];
  const spec: CommandSpec = {
    settings,
    fields: fields.map(({ spec }) => spec),
    ...(doubts.length > 0 && { unknown: doubts }),
  };
  const declared = { value, id: idOf(value), spec, base, command: written, fields, overwritten, order, open };
  sizes.set(spec, size);
  declaredClasses.set(spec, declared);
  return declared;
}

function idOf({ node, file, env }: ClassValue): Origin | undefined {
  const { parent } = useOf(node, env.outline);
  const id = node.id ?? (parent?.type === "VariableDeclarator" ? parent.id : undefined);
  return id ? { node: id, file } : undefined;
}
