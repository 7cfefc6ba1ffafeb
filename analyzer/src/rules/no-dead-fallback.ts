import type { Fix } from "../api.js";
import { insert, suggestion } from "../edits/edit.js";
import { evaluate } from "../evaluate/evaluate.js";
import { isOpaque, truthOf } from "../evaluate/value.js";
import type { FieldFacts } from "../libraries/values.js";
import { ancestorsOf, type Command } from "../model/command.js";
import type { DraftFinding } from "../model/draft-finding.js";
import { spellingOf, type Field } from "../model/field.js";
import { literal } from "../model/rewrite.js";
import { placeOf, textOf, unwrap, type Node, type NodeOf, type Origin } from "../syntax/nodes.js";
import { outlineOf, useOf } from "../syntax/outline.js";
import { copiesOf } from "../usage/values/cargo.js";
import type { Merge } from "../usage/values/trace.js";
import { usageOf, type Usage } from "../usage/values/usage.js";
import { usesOf, usesOfUndeclared, type ValueUse, type ValueUses } from "../usage/values/uses.js";
import { isSetting, isSettingsWord } from "./common/config-sources.js";
import type { Rule, RuleContext } from "./rule.js";

const rule = "no-dead-fallback";

interface Defaulted {
  field: Field;
  absent: NonNullable<FieldFacts["absent"]>;
  /** A command above has an option with the same key, whose value the program may fall back on. */
  isInParent: boolean;
}

export const noDeadFallback: Rule = {
  id: rule,
  level: "warn",
  description: "Disallow a fallback that an option's default makes unreachable",
  *checkCommand(command, context) {
    yield* replacedByUndefined(command, context);
    const above = ancestorsOf(command).flatMap(({ options }) => options.map(({ key }) => key));
    const all = command.options.flatMap((field): Defaulted[] => {
      const absent = context.library.values?.facts(field, command).absent;
      const isSet =
        absent && !isOpaque(absent.value) && !(absent.value.kind === "primitive" && absent.value.value === null);
      return isSet && !field.env ? [{ field, absent, isInParent: above.includes(field.key) }] : [];
    });
    if (all.length === 0) return;
    const usage = usageOf(context);
    const defaulted = all.filter(({ field, absent }) => isAsParsed(field, command, usage) && !isCompared(absent.at));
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

/** Whether a default is a constant that the program compares values with, to tell that an option was not given. */
function isCompared({ node, file }: Origin): boolean {
  const outline = outlineOf(file);
  const uses = outline.bindings.get(unwrap(node))?.references.map((mention) => useOf(mention, outline).parent) ?? [];
  return uses.some((use) => use?.type === "BinaryExpression" && /^[!=]==?$/.test(use.operator));
}

/** The merges of the values themselves that have a field. One that is also read apart, such as `--config`, is no setting. */
function mergesOf(field: Field, usage: Usage): Merge[] {
  const key = field.key ?? "";
  if (isSettingsWord(key) || usage.readsOf(field).some(({ copy }) => !copy)) return [];
  return usage.trace.merges.filter(({ cargo: { inner, core } }) => {
    // A program that goes through the keys may have put another object in this one's place, without the defaults.
    const { isSifted } = usage.trace;
    const isDropped = copiesOf(core.copy).some(({ dropped, isOpen }) => (isOpen && isSifted) || dropped.has(key));
    return !inner && !isDropped && core.holder?.values?.keys.get(key)?.includes(field);
  });
}

function shown(origin: Origin): string {
  const text = textOf(origin).replace(/\s+/g, " ");
  return text.length > 40 ? "the fallback" : `\`${text}\``;
}

function deadFallback({ field, absent, isInParent }: Defaulted, use: ValueUse): DraftFinding[] | undefined {
  const { env } = use.end.at;
  const { file } = env;
  const isTruthy = truthOf(absent.value) && field.value !== "none";
  const other = { at: absent.at, message: "The default" };
  const advice = absent.advice ?? "Move the default after the fallback.";
  const target = overwrittenBy(use, !!isTruthy);
  if (target && isSetting(target, env)) {
    const message = `${shown({ node: target, file })} is always replaced, because ${spellingOf(field)} has a default and so always has a value. Remove the default, and apply it only where the config has none.`;
    return [{ rule, at: placeOf({ node: target, file }), other, message }];
  }
  const fallback =
    use.kind === "fallback" && (use.when !== "falsy" || isTruthy) ? use.fallback : otherArm(use, !!isTruthy);
  if (!fallback || use.read.copy?.isOpen || !isSetting(fallback, env, isInParent)) return undefined;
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
  const assignment = choice?.type === "IfStatement" && !isTrue ? firstAssignment(choice.consequent) : undefined;
  return assignment?.right;
}

/** The target in `if (value) config.key = value`. */
function overwrittenBy(use: ValueUse, isTruthy: boolean): Node | undefined {
  const { env } = use.end.at;
  const { test, isTrue } = presenceTest(use, isTruthy) ?? {};
  const choice = test && isTrue ? useOf(test, env.outline).parent : undefined;
  const assignment = choice?.type === "IfStatement" ? firstAssignment(choice.consequent) : undefined;
  if (assignment?.left.type !== "MemberExpression") return undefined;
  const [source, value] = [assignment.right, use.end.node].map((node) => textOf({ node, file: env.file }));
  const holder = evaluate(assignment.left.object, env);
  const isLoaded = holder.kind === "call" || holder.kind === "unknown" || (holder.kind === "object" && holder.open);
  return isLoaded && source!.includes(value!) ? assignment.left : undefined;
}

function firstAssignment(statement: Node): NodeOf<"AssignmentExpression"> | undefined {
  return (statement.type === "BlockStatement" ? statement.body : [statement])
    .map((each) => each.type === "ExpressionStatement" && each.expression)
    .find((each): each is NodeOf<"AssignmentExpression"> => !!each && each.type === "AssignmentExpression");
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
function overriding({ node, at: { env }, under }: Merge, all: readonly Defaulted[]): DraftFinding[] {
  const config = under.findLast((each) =>
    isSetting(
      each,
      env,
      all.some(({ isInParent }) => isInParent),
    ),
  );
  if (!config) return [];
  const fields = all.filter(({ isInParent }) => isSetting(config, env, isInParent));
  const labels = fields.map(({ field }) => spellingOf(field));
  const list = listOf(labels, "and");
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

/** `{ ...config, ...{ port: options.port } }`, where an option that is not given still replaces the config's entry. */
function* replacedByUndefined(command: Command, context: RuleContext): Generator<DraftFinding> {
  const usage = usageOf(context);
  const isOptional = (field: Field): boolean => {
    const { mayBeUndefined, absent } = context.library.values?.facts(field, command) ?? {};
    return !!mayBeUndefined && !absent && !field.fallbacks?.length && !field.required && !field.partial;
  };
  const candidates: [label: string, uses: ValueUses][] = [
    ...command.options
      .filter(isOptional)
      .map((field): [string, ValueUses] => [spellingOf(field), usesOf(field, usage)]),
    ...usesOfUndeclared(command, usage).map((each): [string, ValueUses] => [`--${each.read.key}`, each.all()]),
  ];
  const found = new Map<Node, { merge: Merge; lower: Node; labels: Set<string> }>();
  for (const [label, { uses, merges, isSifted }] of candidates) {
    // A test may keep the value out of the merge, and a fallback may make up for it.
    const isMinded = isSifted || uses.some(({ kind }) => /^(test|fallback|compare|inspect)$/.test(kind));
    for (const merge of isMinded ? [] : merges) {
      const lower = merge.cargo.inner?.inner ? undefined : merge.under.find((each) => mayHold(each, merge));
      if (lower)
        found.set(merge.node, { merge, lower, labels: new Set([...(found.get(merge.node)?.labels ?? []), label]) });
    }
  }
  for (const { merge, lower, labels } of found.values()) {
    const { file } = merge.at.env;
    yield {
      rule,
      at: placeOf({ node: merge.node, file }),
      message: `Without ${listOf([...labels], "or")}, what ${shown({ node: lower, file })} sets is replaced by undefined. Leave out the keys whose value is undefined before merging.`,
    };
  }
}

/** Whether an object that a value is laid over has, or is a config that may have, a value under the same key. */
function mayHold(lower: Node, { cargo: { step = "" }, at: { env } }: Merge): boolean {
  const object = evaluate(lower, env);
  const member = object.kind === "object" ? object.members.get(step)?.value() : undefined;
  return member ? truthOf(member) === true : isSetting(lower, env);
}

function listOf(labels: readonly string[], conjunction: string): string {
  return labels.length > 1 ? `${labels.slice(0, -1).join(", ")} ${conjunction} ${labels.at(-1)}` : labels.join();
}
