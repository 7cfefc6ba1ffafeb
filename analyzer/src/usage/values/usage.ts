import { topAt, type Env, type Evaluation } from "../../evaluate/env.js";
import type { FunctionValue } from "../../evaluate/value.js";
import { libraryOf } from "../../libraries/registry.js";
import type { Command } from "../../model/command.js";
import type { Field } from "../../model/field.js";
import { contains, type Node } from "../../syntax/nodes.js";
import { addTo, useOf } from "../../syntax/outline.js";
import { copiesOf } from "./cargo.js";
import { followAll } from "./follow.js";
import { start } from "./origins.js";
import { FAR, Trace, type Read, type Route } from "./trace.js";

/** How a program uses the values of the commands of one reading. */
export class Usage {
  /** All that was found. Files that only import a command are not in it until `complete` is called. */
  readonly trace = new Trace(FAR);
  /** The reads that the commands' own code leads to. */
  readonly reads: readonly Read[];
  /** Those of them from values that let undeclared options through. */
  readonly lenientReads: readonly Read[];
  readonly #commands: readonly Command[];
  readonly #byField = new Map<Field, Read[]>();
  readonly #ownCallees = new Map<Node, boolean>();
  #indexed = 0;

  constructor(commands: readonly Command[], top: Env) {
    this.#commands = commands;
    for (const command of commands) {
      for (const origin of libraryOf(command).values?.origins(command) ?? []) {
        start(this.trace, origin, command, top);
        followAll(this.trace);
      }
    }
    this.reads = [...this.trace.reads];
    this.lenientReads = this.reads.filter(({ values }) => values.others === "passed");
  }

  /** Searches the package for code that imports a command. Call it before trusting that something is absent. */
  complete(): this {
    const { trace } = this;
    for (let work = trace.postponed.pop(); work; work = trace.postponed.pop()) {
      work();
      followAll(trace);
    }
    return this;
  }

  /** The reads of an option or positional, under any of its keys. A function that is called twice gives two. */
  readsOf(field: Field): readonly Read[] {
    for (const read of this.trace.reads.slice(this.#indexed)) {
      for (const each of fieldsOf(read)) addTo(this.#byField, each, read);
    }
    this.#indexed = this.trace.reads.length;
    return this.#byField.get(field) ?? [];
  }

  /** Whether a field's value may be used: it is read, or reaches code that is not followed. */
  mayRead(field: Field): boolean {
    return this.readsOf(field).length > 0 || this.trace.escaped.has(field);
  }

  /** Whether a program that is run has an option that nothing was seen to read. */
  hasUnread(): boolean {
    const isUnread = (field: Field): boolean => !field.builtIn && !this.mayRead(field);
    return this.#commands.some(({ isParsed, options }) => isParsed && options.some(isUnread));
  }

  /** Whether nothing but parsed values comes along a route: no function on it has other callers. */
  isExclusive(last: Route | undefined): boolean {
    for (let route = last; route; route = route.before) if (!route.callee || !this.#isOwn(route.callee)) return false;
    return true;
  }

  #isOwn({ node, env }: FunctionValue): boolean {
    let isOwn = this.#ownCallees.get(node);
    if (isOwn !== undefined) return isOwn;
    const holder = useOf(node, env.outline).parent;
    const isConstructor = holder?.type === "MethodDefinition" && holder.kind === "constructor";
    const isMember = holder?.type === "MethodDefinition";
    const callee = isConstructor ? env.outline.parents.get(env.outline.parents.get(holder)!)! : node;
    const mentions = new Trace({ ...FAR, calls: 0 });
    mentions.visit(callee, { env }, mentions.cargoOf({}));
    followAll(mentions);
    const { ends, isLost } = mentions;
    const handlers = this.#commands.flatMap((command) => command.handlers);
    isOwn =
      (!isMember && handlers.some((handler) => handler.node === node)) ||
      (!isLost &&
        ends.every(({ node: end, at }) => {
          const { parent } = useOf(end, at.env.outline);
          const isHandler = handlers.some((handler) => handler.file === at.env.file && contains(handler.node, end));
          return isHandler || end.type === "AssignmentExpression" || (!!parent && this.trace.entered.has(parent));
        }));
    this.#ownCallees.set(node, isOwn);
    return isOwn;
  }
}

/** The fields whose value a read gets. */
export function fieldsOf({ key, values, copy }: Read): readonly Field[] {
  return copiesOf(copy).some(({ dropped }) => dropped.has(key)) ? [] : (values.keys.get(key) ?? []);
}

const usages = new WeakMap<readonly Command[], Usage>();

/** The usage of all the commands of a reading. It is worked out once for each list of commands. */
export function usageOf(reading: { commands: readonly Command[]; evaluation: Evaluation }): Usage {
  const { commands, evaluation } = reading;
  let usage = usages.get(commands);
  if (!usage) usages.set(commands, (usage = new Usage(commands, topAt(evaluation, evaluation.file.path)!)));
  return usage;
}
