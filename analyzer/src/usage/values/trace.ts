import type { Env } from "../../evaluate/env.js";
import type { ClassValue, FunctionValue } from "../../evaluate/value.js";
import type { Holder, ValueSet } from "../../libraries/values.js";
import type { Command } from "../../model/command.js";
import type { Field } from "../../model/field.js";
import { contains, type Node } from "../../syntax/nodes.js";
import { addTo, isWritten } from "../../syntax/outline.js";
import type { Binding } from "../../syntax/scopes.js";
import { Cargo, copiesOf, type Copy, type Core } from "./cargo.js";

/** How far something is followed from each place where it starts. Past that, it counts as out of sight. */
export interface Reach {
  expressions: number;
  /** Each call may load a file, which costs far more than following. */
  calls: number;
  /** Whether the package is searched for the files that import an export. */
  importers: boolean;
}

/** For the object that has all the values. */
export const FAR: Reach = { expressions: 4000, calls: 200, importers: true };
/** For one value, of which a program has hundreds. What shows its type is nearly always close to its read. */
export const NEAR: Reach = { expressions: 200, calls: 3, importers: false };

/** The functions that the values were handed to, last first. Without a `callee`, the step is code that others share. */
export interface Route {
  callee: FunctionValue | undefined;
  before: Route | undefined;
}

/** What `this` is. */
export interface Self {
  owner: ClassValue;
  /** The library makes the instance, so no other code of the program holds it. */
  isCommand?: boolean;
  /** The `new` that makes it. */
  made?: Visit;
}

/** Where in a run of the program an expression is met. */
export interface Cursor {
  env: Env;
  route?: Route | undefined;
  self?: Self | undefined;
}

export interface Visit {
  node: Node;
  at: Cursor;
}

/** A program's look at one key of the parsed values. */
export interface Read {
  key: string;
  /** Where the key is written. */
  name: Node;
  /** The member expression, the property of a pattern, or the call that is given the key. */
  node: Node;
  /** The expression that it is read from, if there is one. */
  object: Node | undefined;
  at: Cursor;
  values: ValueSet;
  copy: Copy | undefined;
}

/** A spread or `Object.assign` that lays what is followed over other objects. */
export interface Merge extends Visit {
  cargo: Cargo;
  under: Node[];
}

/** One following of values through a program, and all that it finds. */
export class Trace {
  readonly reach: Reach;
  readonly reads: Read[] = [];
  /** The reads whose key is no constant. Each counts as a read of all the values. */
  readonly computedReads: Omit<Read, "key">[] = [];
  readonly merges: Merge[] = [];
  /** Where a single value ends up. */
  readonly ends: Visit[] = [];
  /** A single value goes, inside an object or function, where it is not followed. */
  isLost = false;
  /** The variable or member that holds a single value is also given another. */
  isReplaced = false;
  /** The program goes through the keys of an object that has what is followed. */
  isSifted = false;
  /** A single value is an argument of a call that is followed. */
  isArgument = false;
  /** The keys that the program sets, and those whose source it asks for. Undefined stands for any key. */
  readonly written = new Set<string>();
  readonly sourced = new Set<string | undefined>();
  /** The commands whose values the program may add any key to, and those that unseen code may. */
  readonly extended = new Set<Command>();
  readonly exposed = new Set<Command>();
  /** The commands of whose values any key may be read, declared or not. */
  readonly readWhole = new Set<Command>();
  /** The same, without those whose values are only printed: the keys that these read cannot be listed. */
  readonly unlisted = new Set<Command>();
  /** The fields that may be read where source does not show it, each with the places where that begins, if known. */
  readonly escaped = new Map<Field, (Visit | undefined)[]>();
  /** The calls through which something was followed, and for each call's environment, the call. */
  readonly entered = new Set<Node>();
  readonly callers = new Map<Env, Visit & { cargo: Cargo }>();
  /** Work that needs a search of the package, which waits until a finding depends on it. */
  readonly postponed: (() => void)[] = [];

  readonly #queue: (Visit & { cargo: Cargo })[] = [];
  readonly #seen = new Map<Cargo, Map<Env, Set<object>>>();
  readonly #cargoes = new Map<Holder | undefined, Cargo[]>();
  #current: Visit | undefined;
  #callsLeft: number;

  constructor(reach: Reach) {
    this.reach = reach;
    this.#callsLeft = reach.calls;
  }

  /** Counts a call that is about to be followed. False once there have been too many. */
  affordsCall(): boolean {
    return this.#callsLeft-- > 0;
  }

  /** The one cargo that stands for a core. */
  cargoOf(core: Core): Cargo {
    const known = this.#cargoes.get(core.holder) ?? [];
    let cargo = known.find((each) => each.core.copy === core.copy && !each.core.isTracked === !core.isTracked);
    if (!cargo) this.#cargoes.set(core.holder, [...known, (cargo = new Cargo(core))]);
    return cargo;
  }

  /** True the first time that a cargo meets something in an environment. */
  isNew(subject: object, env: Env, cargo: Cargo): boolean {
    const byEnv = this.#seen.get(cargo) ?? new Map<Env, Set<object>>();
    const seen = byEnv.get(env) ?? new Set();
    if (seen.has(subject)) return false;
    this.#seen.set(cargo, byEnv.set(env, seen.add(subject)));
    return true;
  }

  /** Notes that an expression carries something. */
  visit(node: Node, at: Cursor, cargo: Cargo): void {
    if (this.isNew(node, at.env, cargo)) this.#queue.push({ node, at, cargo });
  }

  /** Notes that each mention of a variable carries something. */
  visitMentions(binding: Binding, at: Cursor, cargo: Cargo): void {
    const env = envAround(binding.scope, at.env);
    if (!this.isNew(binding, env, cargo)) return;
    for (const mention of binding.references) {
      if (!isWritten(mention, env.outline)) this.visit(mention, { ...at, env }, cargo);
    }
  }

  /** Takes each waiting expression one step further, until none is left. */
  drain(step: (node: Node, at: Cursor, cargo: Cargo) => void): void {
    let visitsLeft = this.reach.expressions;
    for (const { node, at, cargo } of this.#queue) {
      this.#current = { node, at };
      if (visitsLeft-- > 0) step(node, at, cargo);
      else this.lose(cargo);
    }
    this.#queue.length = 0;
    this.#current = undefined;
    this.#callsLeft = this.reach.calls;
  }

  /** Wraps a cargo and goes on with that. One that is too deep is lost. */
  wrap(cargo: Cargo, step: string | undefined, next: (wrapped: Cargo) => void): void {
    const wrapped = step === undefined ? undefined : cargo.under(step);
    if (wrapped) next(wrapped);
    else this.lose(cargo);
  }

  /** Notes that every value of a cargo may be read. */
  readAll({ core: { holder, copy, isTracked } }: Cargo, isPrinted = false): void {
    if (!holder) this.isLost = true;
    if (!holder || isTracked) return;
    const dropped = new Set(copiesOf(copy).flatMap((each) => [...each.dropped]));
    for (const { command, keys } of holder.contents) {
      this.readWhole.add(command);
      if (!isPrinted) this.unlisted.add(command);
      for (const [key, fields] of keys)
        if (!dropped.has(key)) for (const field of fields) addTo(this.escaped, field, this.#current);
    }
  }

  /** Notes that a cargo reaches code that is not followed, which may read and write any key. */
  lose(cargo: Cargo): void {
    const { holder, copy, isTracked } = cargo.core;
    this.readAll(cargo);
    if (copy) copy.isOpen = true;
    else if (!isTracked) for (const { command } of holder?.contents ?? []) this.exposed.add(command);
  }
}

/** The innermost environment whose call holds a node. */
export function envAround(node: Node, start: Env): Env {
  let env = start;
  while (env.call && !contains(env.call.callee, node)) env = env.call.outer;
  return env;
}

/** The same place, in code that other callers or subclasses use too. */
export function shared(at: Cursor): Cursor {
  return { ...at, route: { callee: undefined, before: at.route } };
}
