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
