import { string } from "./text.js";
import type { Refuse, StandardSchema, ValueType } from "./value-type.js";

interface Outcome {
  value?: unknown;
  issues?: readonly { message: string }[];
}

/** A field's `type` setting, in the one form that the parser uses. */
export function typeOf(type: ValueType<unknown> | StandardSchema<unknown> | undefined): ValueType<unknown> {
  if (!type) return string();
  return (type as StandardSchema<unknown>)["~standard"]
    ? adapt(type as StandardSchema<unknown>)
    : (type as ValueType<unknown>);
}

function adapt(schema: StandardSchema<unknown>): ValueType<unknown> {
  const validate = (input: unknown): Outcome => {
    let outcome;
    try {
      outcome = schema["~standard"].validate(input);
    } catch (error) {
      return { issues: [{ message: error instanceof Error ? error.message : String(error) }] };
    }
    if (!(outcome instanceof Promise)) return outcome as Outcome;
    outcome.catch(() => {});
    // zod also answers with a promise when a transform throws, which is a user's mistake and must not end the parse.
    return { issues: [] };
  };
  const settle = ({ value, issues }: Outcome, refuse: Refuse): unknown => {
    if (!issues) return value;
    return issues.length > 0
      ? refuse(undefined, { reason: issues.map((issue) => issue.message).join("; ") })
      : refuse("notAccepted");
  };
  return {
    kind: "schema",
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

/** The usual way to write a value of an unknown type. */
export function wordOf(value: unknown): string {
  if (typeof value !== "object" || !value) return String(value);
  const json = (value as { toJSON?: () => unknown }).toJSON?.();
  return typeof json === "string"
    ? json
    : JSON.stringify(value, (_, part: unknown) => (typeof part === "bigint" ? String(part) : part));
}
