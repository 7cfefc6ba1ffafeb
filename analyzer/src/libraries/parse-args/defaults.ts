import { isUndefined, stringOf } from "../../evaluate/value.js";
import { truthIn, type Setting } from "../../flow/source-value.js";
import type { DraftFinding } from "../../model/draft-finding.js";
import { mistypedDefault as mistyped } from "../common/mistyped-default.js";

/** A default that is not of the option's `type`, or that is a list when the option is not. */
export function mistypedDefault(label: string, settings: Map<string, Setting>): DraftFinding | undefined {
  const fallback = settings.get("default");
  const type = stringOf(settings.get("type")?.value);
  const isMultiple = truthIn(settings.get("multiple"), false);
  if (!fallback || isUndefined(fallback.value)) return undefined;
  if ((type !== "string" && type !== "boolean") || isMultiple === undefined) return undefined;
  const expected = { type, isMultiple, typeAt: settings.get("type"), multiple: "multiple" } as const;
  return mistyped(label, fallback, expected, "parseArgs throws on every call.");
}
