import type { Holder } from "../../libraries/values.js";
import type { Node } from "../../syntax/nodes.js";

/** The step from a function to what it returns. No property has this name. */
export const RESULT = "()";

/** How deep in objects and functions the values are still followed. */
const MAX_DEPTH = 6;

/** An object that has the parsed values' keys, and maybe others, as `{ ...defaults, ...options }` does. */
export interface Copy {
  node: Node;
  from: Copy | undefined;
  /** The keys that it has besides. */
  added: Set<string>;
  /** The keys whose parsed values it lacks. */
  dropped: Set<string>;
  /** It may have any other key. */
  isOpen: boolean;
}

/** What is followed: a library's object, or with no holder, one single value. */
export interface Core {
  holder?: Holder;
  copy?: Copy | undefined;
  /** The reading has followed this object too, and its command's `extent` tells whether it was lost. */
  isTracked?: boolean;
}

/** What an expression carries: the core itself, or an object or function that has `inner` under `step`. */
export class Cargo {
  readonly core: Core;
  readonly step: string | undefined;
  readonly inner: Cargo | undefined;
  readonly #depth: number;
  readonly #wrappers = new Map<string, Cargo>();

  constructor(core: Core, step?: string, inner?: Cargo) {
    this.core = core;
    this.step = step;
    this.inner = inner;
    this.#depth = inner ? inner.#depth + 1 : 0;
  }

  /** Where `inner` stands, if this is a list. */
  get index(): number | undefined {
    return /^\d+$/.test(this.step ?? "") ? Number(this.step) : undefined;
  }

  /** What has this under a step. It is the same object each time, and undefined when it would be too deep. */
  under(step: string): Cargo | undefined {
    if (this.#depth >= MAX_DEPTH) return undefined;
    let wrapper = this.#wrappers.get(step);
    if (!wrapper) this.#wrappers.set(step, (wrapper = new Cargo(this.core, step, this)));
    return wrapper;
  }
}

/** A copy and those that it was made from. */
export function copiesOf(last: Copy | undefined): Copy[] {
  const copies: Copy[] = [];
  for (let copy = last; copy; copy = copy.from) copies.push(copy);
  return copies;
}
