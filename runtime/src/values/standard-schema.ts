import { needsAsync } from "../checks/needs-async.js";
import { isPromise } from "./is-promise.js";
import { string } from "./text.js";
import type { Refuse, StandardSchema, ValueType } from "./value-type.js";

/** What a schema says of an input. */
export interface Outcome {
  value?: unknown;
  issues?: readonly { message: string }[];
}

/** What zod and valibot show of a schema, beyond the standard. */
interface Internals {
  options?: unknown;
  wrapped?: Internals;
  _def?: Internals["def"];
  def?: { innerType?: Internals; in?: Internals };
  safeParse?(input: unknown): unknown;
}

const REFUSED: Outcome = { issues: [] };

/** A field's `type` setting, in the one form that the parser uses. */
export function typeOf(type: ValueType<unknown> | StandardSchema<unknown> | undefined): ValueType<unknown> {
  if (!type) return string();
  return (type as StandardSchema<unknown>)["~standard"]
    ? adapt(type as StandardSchema<unknown>)
    : (type as ValueType<unknown>);
}

function adapt(schema: StandardSchema<unknown>): ValueType<unknown> {
  const validate = (input: unknown): Outcome => {
    const outcome = ask(schema, input);
    return isPromise(outcome) ? withoutWaiting(schema as Internals, input, outcome) : outcome;
  };
  return {
    kind: "schema",
    schema,
    words: wordsOf(schema as Internals),
    read: (word, refuse) => settle(validate(word), refuse),
    // A schema that was written for words gets a JSON value as its word.
    readJson(json, refuse) {
      const outcome = validate(json);
      const retried = outcome.issues && typeof json !== "string" ? validate(JSON.stringify(json)) : outcome;
      return settle(retried.issues ? outcome : retried, refuse);
    },
    format: wordOf,
  };
}

/** A schema that throws or rejects has refused the input. */
export function ask(schema: StandardSchema<unknown>, input: unknown): Outcome | PromiseLike<Outcome> {
  try {
    const outcome = schema["~standard"].validate(input) as Outcome;
    return isPromise(outcome) ? (outcome as PromiseLike<Outcome>).then(undefined, () => REFUSED) : outcome;
  } catch (error) {
    return { issues: [{ message: error instanceof Error ? error.message : String(error) }] };
  }
}

export function settle({ value, issues }: Outcome, refuse: Refuse): unknown {
  if (!issues) return value;
  return issues.length > 0
    ? refuse(undefined, { reason: issues.map((issue) => issue.message).join("; ") })
    : refuse("notAccepted");
}

/**
 * zod also answers with a promise when a synchronous transform throws, which is a user's mistake and must not end the
 * parse. Its own method tells the two cases apart.
 */
function withoutWaiting(schema: Internals, input: unknown, promise: PromiseLike<unknown>): Outcome {
  try {
    schema.safeParse?.(input);
  } catch (error) {
    if (!String(error).includes("during synchronous parse")) return REFUSED;
  }
  throw needsAsync("A schema returned a promise", promise);
}

/** The members of an enum, also when it is optional, has a default or is transformed. */
function wordsOf({ options, wrapped, _def, def = _def }: Internals): string[] | undefined {
  if (Array.isArray(options) && options.every((member) => typeof member === "string")) return options;
  const inner = wrapped ?? def?.innerType ?? def?.in;
  return inner && wordsOf(inner);
}

/** The usual way to write a value of an unknown type. */
export function wordOf(value: unknown): string {
  if (typeof value !== "object" || !value) return String(value);
  const json = (value as { toJSON?: () => unknown }).toJSON?.();
  return typeof json === "string"
    ? json
    : JSON.stringify(value, (_, part: unknown) => (typeof part === "bigint" ? String(part) : part));
}
