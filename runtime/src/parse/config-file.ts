import { MAX_BYTES, readTextFile, type FileFault } from "../process/text-file.js";
import type { ConfigLayer } from "./config.js";
import { readJson } from "./json-reader.js";

/** A JSON file of values. An empty one has none. */
export function readConfigFile(file: string): ConfigLayer | FileFault {
  const content = readTextFile(file, MAX_BYTES);
  if ("reason" in content) return content;
  const read = readJson(content.text.trim() ? content.text : "{}");
  if ("reason" in read) return read;
  const { json } = read;
  return json && typeof json === "object" && !Array.isArray(json)
    ? { ...read, file }
    : { reason: "expectedObject", line: 1 };
}
