import { escapeControls, translator, type Say } from "../messages/translate.js";
import type { FileFault } from "../process/text-file.js";
import type { Slot } from "../spec/layout.js";
import type { ErrorCode, ErrorDetails, ParseError, Place } from "./result.js";
import { envOf, type Run, type Word } from "./state.js";

/** The most errors that one parse reports. */
export const MAX_ERRORS = 100;

/** Speaks for the command being read. */
export function voiceOf(run: Run): Say {
  return translator(run.level.scope, envOf(run.settings), run.settings.messages);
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
  const details = { file, reason: voiceOf(run)(fault.reason, fault.details) };
  report(run, fault.details?.limit ? "inputTooLarge" : code, details, { index: at?.index, file, line: fault.line });
}
