import { isCompleteCommand, type Command } from "../../model/command.js";
import { spellingOf } from "../../model/field.js";
import { walk } from "../../syntax/children.js";
import { contains, isFunction, placeOf, type Node } from "../../syntax/nodes.js";
import { usageOf } from "../../usage/values/usage.js";
import { usesOf, type ValueUse } from "../../usage/values/uses.js";
import { isChooser } from "./choosers.js";
import type { Conversion, ConversionFinding } from "./converters.js";

/** What may keep the code inside it from running, or catch its error. */
const GUARDS = /^(If|Switch|Try|While|For\w*)Statement$|^(Logical|Conditional|Chain)Expression$|^AssignmentPattern$/;

/** A list that is undefined when it is left out, and that the program takes for an empty one on every run. */
export function usedWhenAbsent({ field, facts, command, context }: Conversion): ConversionFinding {
  const isOptional = !field.required && !field.partial && !field.fallbacks?.length && !isChooser(field, command);
  const isList = field.variadic || field.repeatable;
  if (
    !facts.mayBeUndefined ||
    !isList ||
    !isOptional ||
    !command.options.includes(field) ||
    !isCompleteCommand(command)
  )
    return undefined;
  const usage = usageOf(context);
  if (usage.trace.escaped.has(field) || usage.trace.extended.has(command)) return undefined;
  const { uses } = usesOf(field, usage);
  const crash = uses.find((use) => throwsOnUndefined(use) && alwaysRuns(use, command));
  if (!crash || uses.some((use) => mayGuard(use, crash))) return undefined;
  const label = spellingOf(field);
  return {
    at: placeOf({ node: crash.end.node, file: crash.end.at.env.file }),
    other: { at: field.names[0]?.at ?? field.site, message: `${label} is declared here` },
    message: `Without ${label}, this throws a TypeError, because the list is then undefined and not empty. Give it the default [], or make it required.`,
  };
}

function throwsOnUndefined({ whole, end, read }: ValueUse): boolean {
  if (read.copy || read.values.keys.get(read.key)?.length !== 1) return false;
  if (whole.type === "ForOfStatement") return true;
  return whole.type === "MemberExpression" && !whole.optional && contains(whole.object, end.node);
}

/** Whether another use may find that the value is missing before `crash` is reached. */
function mayGuard(use: ValueUse, crash: ValueUse): boolean {
  if (throwsOnUndefined(use) || use.kind === "print") return false;
  const isLater = use.end.at.env === crash.end.at.env && use.whole.range[0] > crash.whole.range[0];
  return !isLater || use.kind !== "other";
}

/** Whether a use stands in the command's handler, or beside its parse, with nothing before it that may end the run. */
function alwaysRuns({ whole, end: { at } }: ValueUse, { handlers, subcommands, uses }: Command): boolean {
  const { outline, file } = at.env;
  let node = whole;
  for (let parent = outline.parents.get(node); parent; [node, parent] = [parent, outline.parents.get(parent)]) {
    if (isFunction(parent)) return handlers.some(({ value }) => value.node === parent);
    if (GUARDS.test(parent.type)) return false;
    const siblings: readonly Node[] = parent.type === "BlockStatement" || parent.type === "Program" ? parent.body : [];
    if (siblings.slice(0, siblings.indexOf(node)).some(mayLeave)) return false;
  }
  return subcommands.length === 0 && uses.some((use) => use.file === file);
}

/** A condition may return, throw, or call something that exits. */
function mayLeave(statement: Node): boolean {
  let found = false;
  walk(statement, (node) => {
    found ||= /^(If|Switch|Try)Statement$/.test(node.type);
    return !found && !isFunction(node);
  });
  return found;
}
