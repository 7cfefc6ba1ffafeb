import { scopesOf } from "../checks/enforce.js";
import { escapeControls, translator, type Say } from "../messages/translate.js";
import type { FileFault } from "../process/text-file.js";
import type { Slot } from "../spec/layout.js";
import { labelOf } from "../spec/slot-traits.js";
import type { ErrorCode, ErrorDetails, ParseError, Place } from "./result.js";
import { envOf, type Run, type Word } from "./state.js";

/** The most errors that one parse reports. */
export const MAX_ERRORS = 100;

/** Stands for a secret. */
export const MASK = "***";

/** Speaks for the command being read. */
export function voiceOf(run: Run): Say {
  return translator(run.level.scope, envOf(run.settings), run.settings.messages);
}

/** How messages refer to a field of the command being read. */
export function labelIn(run: Run, slot: Slot): string {
  return labelOf(slot, run.level.scope.syntax, voiceOf(run));
}

export function report<Code extends ErrorCode>(
  run: Run,
  code: Code,
  details: ErrorDetails[Code],
  at?: Place,
  slot?: Slot,
  hint?: string,
): void {
  const { index, file, line, excused } = (at ?? {}) as Word;
  if (excused || run.errors.length >= MAX_ERRORS) return;
  if (slot?.settings.secret && "value" in details)
    details = { ...details, value: MASK, suggestion: undefined, cause: undefined };
  const say = voiceOf(run);
  const { suggestion } = details as { suggestion?: string };
  const advice = suggestion === undefined ? hint : say("didYouMean", { suggestion });
  let message = say(code, "file" in details && line ? { ...details, file: `${file}:${line}` } : details);
  if (advice) message += `${/[.!?。]$/.test(message) ? "" : "."} ${advice}`;
  if (file && !("file" in details)) message = `${escapeControls(file)}${line ? `:${line}` : ""}: ${message}`;
  const entries = Object.entries({ code, message, field: slot?.key, index, file, line, ...details });
  run.errors.push(Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as unknown as ParseError);
}

export function reportFile(
  run: Run,
  code: "responseFile" | "configFile",
  file: string,
  fault: FileFault,
  at?: Place,
): void {
  run.incomplete = true;
  // A syntax error quotes the text around it.
  const shown = fault.details?.text && hasSecrets(run) ? { ...fault.details, text: MASK } : fault.details;
  const details = { file, reason: voiceOf(run)(fault.reason, shown) };
  report(run, fault.details?.limit ? "inputTooLarge" : code, details, { index: at?.index, file, line: fault.line });
}

/** Whether text that belongs to no one field may hold a secret. */
export function hasSecrets({ levels }: Run): boolean {
  return scopesOf(levels[0]!.scope).some(({ layout }) => layout.slots.some(({ settings }) => settings.secret));
}
