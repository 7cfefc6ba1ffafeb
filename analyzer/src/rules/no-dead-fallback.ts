import type { Fix } from "../api.js";
import { insert, suggestion } from "../edits/edit.js";
import type { Env } from "../evaluate/env.js";
import { evaluate } from "../evaluate/evaluate.js";
import { isOpaque, truthOf } from "../evaluate/value.js";
import type { FieldFacts } from "../libraries/values.js";
import type { Command } from "../model/command.js";
import type { DraftFinding } from "../model/draft-finding.js";
import { spellingOf, type Field } from "../model/field.js";
import { literal } from "../model/rewrite.js";
import { walk } from "../syntax/children.js";
import { placeOf, textOf, unwrap, writtenName, type Node, type Origin } from "../syntax/nodes.js";
import { useOf } from "../syntax/outline.js";
import { copiesOf } from "../usage/values/cargo.js";
import type { Merge } from "../usage/values/trace.js";
import { usageOf, type Usage } from "../usage/values/usage.js";
import { usesOf, type ValueUse } from "../usage/values/uses.js";
import type { Rule } from "./rule.js";

const rule = "no-dead-fallback";
/** The words by which programs call what they load from a file or from the environment. */
const SETTINGS = /conf(ig|$)|cfg|settings|pref|stored|saved|^(.*[a-z]Rc|rc|env|pkg|packageJson|manifest|profile)$/i;

interface Defaulted {
  field: Field;
  absent: NonNullable<FieldFacts["absent"]>;
}

export const noDeadFallback: Rule = {
  id: rule,
  level: "warn",
  description: "Disallow a fallback that an option's default makes unreachable",
  *checkCommand(command, context) {
    const all = command.options.flatMap((field): Defaulted[] => {
      const absent = context.library.values?.facts(field, command).absent;
      const isSet =
        absent && !isOpaque(absent.value) && !(absent.value.kind === "primitive" && absent.value.value === null);
      return isSet && !field.env ? [{ field, absent }] : [];
    });
    if (all.length === 0) return;
    const usage = usageOf(context);
    const defaulted = all.filter(({ field }) => isAsParsed(field, command, usage));
    const merges = new Map<Node, [Merge, Defaulted[]]>();
    for (const each of defaulted) {
      const { uses, merges: carried } = usesOf(each.field, usage);
      for (const use of uses) yield* deadFallback(each, use) ?? [];
      for (const merge of [...carried, ...mergesOf(each.field, usage)]) {
        const [, fields] = merges.get(merge.node) ?? merges.set(merge.node, [merge, []]).get(merge.node)!;
        if (!fields.includes(each)) fields.push(each);
      }
    }
    for (const [merge, fields] of merges.values()) yield* overriding(merge, fields);
  },
};

/** Whether a value stays as the parse left it, and the program does not ask where it came from. */
function isAsParsed({ key }: Field, command: Command, { trace }: Usage): boolean {
  const isAsked = trace.sourced.has(key) || trace.sourced.has(undefined);
  return !isAsked && !trace.written.has(key ?? "") && !trace.extended.has(command) && !trace.exposed.has(command);
}

/** The merges of the values themselves that have a field. One that is also read apart, such as `--config`, is no setting. */
function mergesOf(field: Field, usage: Usage): Merge[] {
  const key = field.key ?? "";
  if (SETTINGS.test(key) || usage.readsOf(field).some(({ copy }) => !copy)) return [];
  return usage.trace.merges.filter(({ cargo: { inner, core } }) => {
    const isDropped = copiesOf(core.copy).some(({ dropped }) => dropped.has(key));
    return !inner && !isDropped && core.holder?.values?.keys.get(key)?.includes(field);
  });
}

/** Whether an expression gives something that the user can set elsewhere: a variable, or an entry of a config. */
function isSetting(expression: Node, env: Env): boolean {
  let isNamed = false;
  const node = unwrap(expression);
  walk(node, (inner) => {
    const name = inner.type === "MemberExpression" ? writtenName(inner.property, inner.computed) : writtenName(inner);
    isNamed ||= inner.type !== "Literal" && SETTINGS.test(name ?? "") && !/default/i.test(name ?? "");
  });
  if (!isNamed) return false;
  const value = evaluate(node, env);
  return isOpaque(value) || value.file.path.endsWith(".json") || (value.kind === "object" && value.open);
}

function shown(origin: Origin): string {
  const text = textOf(origin).replace(/\s+/g, " ");
  return text.length > 40 ? "the fallback" : `\`${text}\``;
}

function deadFallback({ field, absent }: Defaulted, use: ValueUse): DraftFinding[] | undefined {
  const { env } = use.end.at;
  const { file } = env;
  const isTruthy = truthOf(absent.value) && field.value !== "none";
  const other = { at: absent.at, message: "The default" };
  const advice = absent.advice ?? "Move the default after the fallback.";
  const target = isTruthy ? overwrittenBy(use) : undefined;
  if (target && isSetting(target, env)) {
    const message = `${shown({ node: target, file })} is always replaced, because ${spellingOf(field)} has a default and so always has a value. Remove the default, and apply it only where the config has none.`;
    return [{ rule, at: placeOf({ node: target, file }), other, message }];
  }
  const fallback =
    use.kind === "fallback" && (use.when !== "falsy" || isTruthy) ? use.fallback : otherArm(use, !!isTruthy);
  if (!fallback || use.read.copy?.isOpen || !isSetting(fallback, env)) return undefined;
  const message = `${shown({ node: fallback, file })} is never used, because ${spellingOf(field)} has a default and so always has a value. ${advice}`;
  const at = placeOf({ node: fallback, file });
  return [
    { rule, at, other, message: message[0]!.toUpperCase() + message.slice(1), fixes: () => [moveDefault(absent, use)] },
  ];
}

/** Whether a use asks if the value is there, and the answer for one that is. Undefined for any other use. */
function presenceTest(use: ValueUse, isTruthy: boolean): { test: Node; isTrue: boolean } | undefined {
  const { whole } = use;
  if (use.kind === "test" && isTruthy) {
    if (whole.type === "UnaryExpression") return { test: whole, isTrue: false };
    return whole.type === "LogicalExpression" ? undefined : { test: use.end.node, isTrue: true };
  }
  const isUndefined = use.kind === "compare" && use.constant.kind === "primitive" && use.constant.value === undefined;
  return isUndefined && whole.type === "BinaryExpression"
    ? { test: whole, isTrue: whole.operator === "!==" }
    : undefined;
}

/** The arm that never runs in `value !== undefined ? value : fallback`. */
function otherArm(use: ValueUse, isTruthy: boolean): Node | undefined {
  const { test, isTrue } = presenceTest(use, isTruthy) ?? {};
  const choice = test && useOf(test, use.end.at.env.outline).parent;
  if (choice?.type === "ConditionalExpression") return isTrue ? choice.alternate : choice.consequent;
  const assignment = choice?.type === "IfStatement" && !isTrue ? loneAssignment(choice.consequent) : undefined;
  return assignment?.right;
}

/** The target in `if (value) config.key = value`. */
function overwrittenBy(use: ValueUse): Node | undefined {
  const { env } = use.end.at;
  const { test, isTrue } = presenceTest(use, true) ?? {};
  const choice = test && isTrue ? useOf(test, env.outline).parent : undefined;
  const assignment = choice?.type === "IfStatement" ? loneAssignment(choice.consequent) : undefined;
  if (assignment?.left.type !== "MemberExpression") return undefined;
  const [source, value] = [assignment.right, use.end.node].map((node) => textOf({ node, file: env.file }));
  const holder = evaluate(assignment.left.object, env);
  const isLoaded = holder.kind === "call" || holder.kind === "unknown" || (holder.kind === "object" && holder.open);
  return isLoaded && source!.includes(value!) ? assignment.left : undefined;
}

function loneAssignment(statement: Node): Extract<Node, { type: "AssignmentExpression" }> | undefined {
  const only = statement.type === "BlockStatement" && statement.body.length === 1 ? statement.body[0]! : statement;
  return only.type === "ExpressionStatement" && only.expression.type === "AssignmentExpression"
    ? only.expression
    : undefined;
}

function moveDefault({ value, remove }: Defaulted["absent"], use: ValueUse): Fix | undefined {
  const { outline, file } = use.end.at.env;
  if (value.kind !== "primitive" || use.whole.type !== "LogicalExpression") return undefined;
  const { operator } = use.whole;
  let last = use.whole;
  for (
    let next = outline.parents.get(last);
    next?.type === "LogicalExpression" && next.left === last;
    next = outline.parents.get(last)
  )
    last = next;
  const ending = evaluate(last.right, use.end.at.env);
  const isThere = ending.kind === "primitive" && ending.value === value.value;
  if (ending.kind === "primitive" && !isThere) return undefined;
  return suggestion(
    "Move the default after the fallback",
    remove?.(),
    isThere ? [] : insert(file, last.range[1], ` ${operator} ${literal(value.value, file)}`),
  );
}

/** `{ ...config, ...options }`. */
function overriding({ node, at: { env }, under }: Merge, fields: readonly Defaulted[]): DraftFinding[] {
  const config = under.find((each) => isSetting(each, env));
  if (!config) return [];
  const labels = fields.map(({ field }) => spellingOf(field));
  const list = labels.length > 1 ? `${labels.slice(0, -1).join(", ")} and ${labels.at(-1)}` : labels[0];
  const [subject, them] = labels.length > 1 ? ["defaults of", "them"] : ["default of", "it"];
  const advice =
    fields.find(({ absent }) => absent.advice)?.absent.advice ??
    `Remove ${them} from the declaration, and spread ${them} before the config.`;
  return [
    {
      rule,
      at: placeOf({ node, file: env.file }),
      related: fields.map(({ field, absent }) => ({
        ...placeOf(absent.at),
        message: `The default of ${spellingOf(field)}`,
      })),
      message: `What ${shown({ node: config, file: env.file })} sets is always replaced by the ${subject} ${list}. ${advice}`,
    },
  ];
}
