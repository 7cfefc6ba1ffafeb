import { wordOf } from "./standard-schema.js";
import { isText, type Refuse, type ValueType } from "./value-type.js";

/** Reads one value of a config. */
export function readJsonValue(type: ValueType<unknown>, json: unknown, refuse: Refuse): unknown {
  if (typeof json === "object" && type.kind !== "schema") return refuse("expectedSingle");
  if (type.readJson) return type.readJson(json, refuse);
  // A JSON number has lost its zeros, so 1.10 would be misread as the text 1.1.
  if (typeof json !== "string" && isText(type)) return refuse("expectedText");
  return type.read(wordOf(json), refuse);
}
