import type { Slot } from "../spec/layout.js";
import { isPromise } from "../values/is-promise.js";
import { ask, settle, type Outcome } from "../values/standard-schema.js";
import { askForCompletions, completionResult } from "./complete.js";
import { bindLevel, finish, readLevels, resultOf, type Result } from "./finish.js";
import { refuseValue } from "./read-value.js";
import type { Given, Run, Use } from "./state.js";

/** Stands for a value until its schema has answered. */
class Awaited {
  value: unknown;
}

/** The same as `finish`, and waits for schemas, `validate` and `complete`. */
export async function finishAsync(run: Run): Promise<Result> {
  if (run.request) return run.request.completing ? completionResult(run, await askForCompletions(run)) : finish(run);

  // The checks run side by side, and their results are taken in order, so that the errors do not depend on timing.
  const waiting: PromiseLike<() => void>[] = [];
  run.wait = (promise, then) => {
    const { level } = run;
    waiting.push(promise.then((result) => () => ((run.level = level), then(result))));
  };
  const catchUp = async (): Promise<void> => {
    for (const step of waiting.splice(0)) (await step)();
  };
  run.readSchema = (slot, given, use) => readSchema(run, slot, given, use);

  const warnings = readLevels(run);
  if (waiting.length > 0) {
    await catchUp();
    for (const given of run.levels.flatMap((level) => level.given)) if (given) given.value = unwrap(given.value);
  }
  let options: object | undefined;
  for (let depth = run.levels.length - 1; depth >= 0; depth--) {
    options = bindLevel(run, depth, options);
    if (waiting.length > 0) await catchUp();
  }
  return resultOf(run, options, warnings);
}

function readSchema(run: Run, slot: Slot, { items }: Given, use: Use): unknown {
  const { json, text } = use;
  const schema = slot.type.schema!;
  // As in a synchronous parse, a schema that was written for words gets a JSON value as its word.
  const outcome = after(ask(schema, json === undefined ? text : json), (first) =>
    first.issues && json !== undefined && typeof json !== "string"
      ? after(ask(schema, JSON.stringify(json)), (second) => (second.issues ? first : second))
      : first,
  );
  const take = (outcome: Outcome): unknown => {
    if (!outcome.issues) items?.push([outcome.value, use]);
    return settle(outcome, (...why) => void refuseValue(run, slot, use, ...why));
  };
  if (!isPromise(outcome)) return take(outcome);
  const awaited = new Awaited();
  run.wait!(outcome, (outcome) => (awaited.value = take(outcome)));
  return awaited;
}

type Answer = ReturnType<typeof ask>;

function after(answer: Answer, next: (outcome: Outcome) => Answer): Answer {
  return isPromise(answer) ? answer.then(next) : next(answer);
}

/** A list or map that holds no stand-in stays the object that it is, since it may be the author's. */
function unwrap(value: unknown): unknown {
  if (Array.isArray(value) || value instanceof Map) {
    (value as Map<string, unknown>).forEach((item, key) => {
      if (!(item instanceof Awaited)) return;
      if (value instanceof Map) value.set(key, item.value);
      else value[Number(key)] = item.value;
    });
  }
  return value instanceof Awaited ? value.value : value;
}
