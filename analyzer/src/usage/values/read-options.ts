import type { Evaluation } from "../../evaluate/env.js";
import { evaluate } from "../../evaluate/evaluate.js";
import { stringOf } from "../../evaluate/value.js";
import { dashed } from "../../libraries/common/fields.js";
import { impliedOption } from "../../libraries/common/implied.js";
import { libraryOf } from "../../libraries/registry.js";
import { widen, type Command } from "../../model/command.js";
import type { Field } from "../../model/field.js";
import { walk } from "../../syntax/children.js";
import { isFunction, unwrap, writtenName, type Node } from "../../syntax/nodes.js";
import { isWritten, useOf } from "../../syntax/outline.js";
import { copiesOf } from "./cargo.js";
import { misreadsIn } from "./misreads.js";
import type { Read } from "./trace.js";
import { usageOf, type Usage } from "./usage.js";

/**
 * A parser such as minimist keeps any option, so each key that a program reads is an option of that program. This adds
 * them to the commands of a reading. The rules check declarations, so they must have run before.
 */
export function addReadOptions(commands: readonly Command[], evaluation: Evaluation): void {
  for (const command of commands) {
    const { values } = libraryOf(command);
    if (!values?.optionBehind?.("any", command)) continue;
    const usage = usageOf({ commands, evaluation }).complete();
    for (const reads of groupedByOption(undeclaredReads(command, usage))) {
      const options = reads.flatMap(({ key }) => values.optionBehind?.(key, command) ?? []);
      const [main] = options;
      if (!main) continue;
      const option = optionAt(reads[0], [...new Set(options.map(({ name }) => name))], main.value);
      command.options.push({ ...option, undeclared: !!values.declaresAll });
    }
    if (usage.trace.unlisted.has(command) && !values.declaresAll) widen(command, "open");
  }
}

function optionAt({ key, name: node, at }: Read, names: readonly string[], value: Field["value"]): Field {
  const spellings = names.map(dashed);
  const option = impliedOption({ node, file: at.env.file, trail: [] }, spellings, { key, value, type: undefined });
  const claims = option.names.map((name, index) => ({ ...name, claim: names[index]! }));
  return { ...option, label: spellings[0]!, names: claims };
}

/** The reads of the keys that only a user can set, in the order of the source. */
function undeclaredReads(command: Command, usage: Usage): Read[] {
  const { computedReads, written } = usage.trace;
  const reads = [...usage.trace.reads, ...computedReads.flatMap(readsInLoop)];
  const mistakes = new Set(misreadsIn(usage).map(({ read }) => read.key));
  const isOption = (read: Read): boolean => {
    const { key, values, copy } = read;
    const isParsed = values.command === command && values.keepsAny && !values.keys.has(key) && !mistakes.has(key);
    if (!isParsed || !/^\w[\w.:-]*$/.test(key) || isCalled(read)) return false;
    return !copiesOf(copy).some(({ dropped }) => dropped.has(key)) && (!written.has(key) || isDefaulted(read));
  };
  const place = ({ at, name }: Read): [string, number] => [at.env.file.path, name.range[0]];
  return reads.filter(isOption).sort((a, b) => {
    const [[pathA, startA], [pathB, startB]] = [place(a), place(b)];
    return pathA === pathB ? startA - startB : pathA < pathB ? -1 : 1;
  });
}

/** One read for each turn of `for (const name of ["major", "minor"]) argv[name]`, or of a list's method. */
function readsInLoop(read: Omit<Read, "key">): Read[] {
  const { env } = read.at;
  const { declaration, id } = env.outline.bindings.get(read.name) ?? {};
  const holder = declaration && env.outline.parents.get(declaration);
  const loop = holder?.type === "VariableDeclaration" ? env.outline.parents.get(holder) : undefined;
  const isItem = declaration && isFunction(declaration) && declaration.params[0] === id;
  const method = isItem && holder?.type === "CallExpression" ? unwrap(holder.callee) : undefined;
  const source =
    loop?.type === "ForOfStatement" ? loop.right : method?.type === "MemberExpression" ? method.object : undefined;
  const list = source && evaluate(source, env);
  const keys = list?.kind === "array" ? list.items.flatMap((item) => stringOf(item.value()) ?? []) : [];
  return keys.map((key) => ({ ...read, key }));
}

/** No command line gives a function. */
function isCalled({ node, at: { env } }: Read): boolean {
  const isCallee = (each: Node): boolean => {
    const { parent, child } = useOf(each, env.outline);
    return parent?.type === "CallExpression" && parent.callee === child;
  };
  const variable = node.type === "Property" ? env.outline.bindings.get(node.value) : undefined;
  return variable ? variable.references.some(isCallee) : isCallee(node);
}

/** Whether the statement that reads a key sets it too, as `argv.port = argv.port || 80` does. Else the key is the program's own. */
function isDefaulted({ key, node, at: { env } }: Read): boolean {
  let statement = node;
  while (!/(Statement|Declaration)$/.test(statement.type)) statement = env.outline.parents.get(statement)!;
  let isSet = false;
  walk(statement, (inner) => {
    isSet ||=
      inner.type === "MemberExpression" &&
      writtenName(inner.property, inner.computed) === key &&
      isWritten(inner, env.outline);
  });
  return isSet;
}

/** One list of reads for each option, its longest key first. `argv.p || argv.port` shows that a letter stands for a name. */
function groupedByOption(reads: readonly Read[]): [Read, ...Read[]][] {
  const groups = new Map<string, [Read, ...Read[]]>();
  for (const read of reads) if (!groups.has(read.key)) groups.set(read.key, [read]);
  for (const short of reads.filter(({ key }) => key.length === 1)) {
    const whole = alternativesAround(short);
    const others = reads.filter((read) => read !== short && alternativesAround(read) === whole);
    const long = others.length === 1 && others[0]!.key.length > 1 ? groups.get(others[0]!.key) : undefined;
    if (long && groups.delete(short.key)) long.push(short);
  }
  return [...groups.values()];
}

/** The chain of `||` and `??` that a read is an operand of. */
function alternativesAround({ node, at: { env } }: Read): Node {
  let whole = node;
  for (;;) {
    const { parent } = useOf(whole, env.outline);
    if (parent?.type !== "LogicalExpression" || parent.operator === "&&") return whole;
    whole = parent;
  }
}
