import type { ModuleLoader, Notice, SourceFile } from "../api.js";
import { limits } from "../limits.js";
import { contains, type Node, type Origin } from "../syntax/nodes.js";
import { outlineOf, type Outline } from "../syntax/outline.js";
import type { Binding } from "../syntax/scopes.js";
import { forced, unknown, type ArrayValue, type ExternalValue, type Value } from "./value.js";

/** Where an expression is evaluated: at the top of a file, in one call of a function, or in one turn of a loop. */
export interface Env {
  evaluation: Evaluation;
  file: SourceFile;
  readonly outline: Outline;
  /** What was evaluated here. `null` marks work in progress, so that a cycle ends. */
  values: Map<object, Value | null>;
  /** `callee` is the function, or the loop. */
  call?: { callee: Node; args: ArrayValue; outer: Env };
  /** Set where `flow/` has run the code. */
  run?: Run;
}

/** What running the code in order has found. It knows more than the text of one expression shows. */
export interface Run {
  /** A variable's value, if its declaration was run. `home` is where it lives. */
  variable(binding: Binding, home: Env): Value | undefined;
  /** Where a module's exports are found after it has run. */
  module(top: Env): Env;
}

/** The call, turn of a loop or top of a file in which a variable lives. */
export function homeOf(binding: Binding, env: Env): Env {
  while (env.call && !contains(env.call.callee, binding.scope)) env = env.call.outer;
  return env;
}

export type CopiedExport = Pick<ExternalValue, "specifier" | "path">;

/** The state of one analysis. Values live only this long, since any other file may change before the next. */
export interface Evaluation {
  file: SourceFile;
  loader: ModuleLoader;
  /** Packages that stand for themselves and are never loaded. */
  packages: readonly string[];
  evaluator: Evaluator;
  /** Each tells whether a function of such a package returns its argument. A library's reader adds its own. */
  identities: ((callee: Value) => boolean)[];
  /** The functions and classes of a file that a bundler copied from such a package. They stand for its exports. */
  copiesIn: (file: SourceFile) => ReadonlyMap<Node, CopiedExport> | undefined;
  /** The top of each file that was read, by path. */
  tops: Map<string, Env | undefined>;
  notices: Notice[];
  /** The last node of the analyzed file that was evaluated, where a notice goes. */
  focus: Node;
  /** The calls that are being followed. Recursion is not. */
  calls: Set<Node>;
  steps: number;
  nesting: number;
  importDepth: number;
}

/** Expressions, members and modules hold each other. Their files call each other through this, not by import. */
export interface Evaluator {
  compute(node: Node, env: Env): Value;
  exportOf(top: Env, name: string, origin: Origin): Value;
}

/** Adds a file to an evaluation, and returns its top. */
export function addTop(evaluation: Evaluation, path: string, file: SourceFile): Env {
  let outline: Outline | undefined;
  const env: Env = {
    evaluation,
    file,
    values: new Map(),
    // A reader that can tell from the text that there is nothing to find never pays for the walk.
    get outline() {
      return (outline ??= outlineOf(file));
    },
  };
  evaluation.tops.set(path, env);
  return env;
}

/** The top of the file at a path, which is loaded once. */
export function topAt(evaluation: Evaluation, path: string): Env | undefined {
  if (evaluation.tops.has(path)) return evaluation.tops.get(path);
  evaluation.tops.set(path, undefined);
  const file = evaluation.loader.load(path);
  return file && addTop(evaluation, path, file);
}

/** The top of the file that an environment lies in. */
export function topOf(env: Env): Env {
  while (env.call) env = env.call.outer;
  return env;
}

const EXCESS = {
  nesting: (limit: string) => `A value here is built on more than ${limit} levels of others`,
  importDepth: (limit: string) => `An import here passes through more than ${limit} files`,
  valueSize: (limit: string) => `A value here has more than ${limit} characters or items`,
  steps: (limit: string) => `The file's values take more than ${limit} steps to work out`,
};

const noticed = new WeakMap<Evaluation, Set<string>>();

/** Notes, once for each limit, that something was left unread. */
export function exceed(evaluation: Evaluation, limit: keyof typeof EXCESS): void {
  const seen = noticed.get(evaluation) ?? new Set<string>();
  if (seen.has(limit)) return;
  noticed.set(evaluation, seen.add(limit));
  const [start, end] = evaluation.focus.range;
  const excess = EXCESS[limit](limits[limit].toLocaleString("en"));
  evaluation.notices.push({ start, end, message: `${excess}, so what depends on it was not checked.` });
}

/** Counts work against the file's limit. False once that is spent. */
export function spend(evaluation: Evaluation, steps: number): boolean {
  evaluation.steps += steps;
  if (evaluation.steps > limits.steps) exceed(evaluation, "steps");
  return evaluation.steps <= limits.steps;
}

/** An item or member that is copied holds some hundred bytes, so the limit on steps bounds memory too. */
const STEPS_PER_COPY = 10;

/** Whether a string, array or object of this size may be built, by copying this many items. */
export function affords(evaluation: Evaluation, size: number, copies = size): boolean {
  if (size > limits.valueSize) exceed(evaluation, "valueSize");
  return size <= limits.valueSize && spend(evaluation, Math.ceil(copies * STEPS_PER_COPY));
}

/** Takes one step deeper, or gives undefined past a limit. */
export function nested<T>(evaluation: Evaluation, compute: () => T): T | undefined {
  if (evaluation.nesting >= limits.nesting) return void exceed(evaluation, "nesting");
  if (!spend(evaluation, 1)) return undefined;
  evaluation.nesting++;
  const result = compute();
  evaluation.nesting--;
  return result;
}

/** Computes a value once for a key. One that depends on itself, or is past a limit, is unknown. */
export function remember(env: Env, key: object, origin: Origin, compute: () => Value): Value {
  const known = env.values.get(key);
  if (known !== undefined) return known ? forced(known) : unknown(origin);
  env.values.set(key, null);
  const value = nested(env.evaluation, compute) ?? unknown(origin);
  env.values.set(key, value);
  return value;
}
