export { fromJson } from "./json/from-json.js";
export { jsonSchema } from "./json/json-schema.js";
export { toJson, type Json, type JsonObject } from "./json/to-json.js";
