import { itemsIn, type SourceValue } from "../flow/source-value.js";
import { textOf, type Origin } from "../syntax/nodes.js";
import { UNKNOWN } from "./assist-results.js";

const LONGEST_QUOTE = 60;

/** A value as one would write it in code, on one line. */
export function showValue(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value !== "object" || value === null) return String(value);
  if (Array.isArray(value)) return `[${value.map(showValue).join(", ")}]`;
  if (value instanceof Date) return value.toISOString();
  if (value instanceof URL) return value.href;
  const entries =
    value instanceof Map
      ? [...value].map(([key, each]) => `${showValue(key)} => ${showValue(each)}`)
      : Object.entries(value).map(([key, each]) => `${key}: ${showValue(each)}`);
  return entries.length === 0 ? "{}" : `{ ${entries.join(", ")} }`;
}

/** A value that source shows, or else the mark for an unknown one and the code that gives it. */
export function showSource(source: SourceValue): string {
  const { value } = source;
  if (value.kind === "primitive") return showValue(value.value);
  const isPlainList = value.kind === "array" && !value.open;
  return isPlainList
    ? `[${itemsIn(source)
        .map((item) => (item.value.kind === "primitive" ? showSource(item) : UNKNOWN))
        .join(", ")}]`
    : showUnknown(source);
}

/** The mark for an unknown value, and the start of the code that gives it. */
export function showUnknown(code: Origin | undefined): string {
  const text = code ? textOf(code).replace(/\s+/g, " ") : "";
  return `${UNKNOWN} ${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text}`.trim();
}
