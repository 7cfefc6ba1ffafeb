import type { Slot } from "../spec/layout.js";
import { readJsonValue } from "../values/from-json.js";
import { isOpaque, type Refuse, type ValueType } from "../values/value-type.js";
import { report, voiceOf } from "./report.js";
import type { Given, Run, Use } from "./state.js";

let refusal: Parameters<Refuse> | undefined;

/** One function serves every read, since a type refuses as its last act. */
const refuse: Refuse = (...why) => void (refusal = why);

/** Turns one use into a value, and keeps it for `validate`. */
export function readValue(run: Run, slot: Slot, given: Given, use: Use, type: ValueType<unknown> = slot.type): unknown {
  if (use.failed || (run.dry && isOpaque(type))) return use.text;
  if (run.readSchema && type.schema) return run.readSchema(slot, given, use);
  const value = use.json === undefined ? type.read(use.text!, refuse) : readJsonValue(type, use.json, refuse);
  const why = refusal;
  refusal = undefined;
  if (why) refuseValue(run, slot, use, ...why);
  else given.items?.push([value, use]);
  return value;
}

export function refuseValue(
  run: Run,
  slot: Slot,
  { option, text, at }: Use,
  ...[key, details = {}]: Parameters<Refuse>
): void {
  const { reason, suggestion, cause } = details as { reason: string; suggestion?: string; cause?: unknown };
  // The words of a schema or of a thrown error may quote a secret.
  const why = key || slot.settings.secret ? voiceOf(run)(key ?? "notAccepted", details) : reason;
  report(
    run,
    "invalidValue",
    { option, value: text!, reason: why, suggestion, cause: cause instanceof Error ? cause : undefined },
    at,
    slot,
  );
}
