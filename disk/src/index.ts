export { causeOf } from "./failure.js";
export { findSourceFiles, type FindSettings, type Found } from "./find/find-source-files.js";
export { ImportTrail } from "./modules/import-trail.js";
export { createLoader, type Loader, type LoaderSettings } from "./modules/loader.js";
export { findingsWithinMemory, parseWithinMemory } from "./modules/memory.js";
export { realPathOf, withSlashes } from "./paths.js";
export type { Source } from "./text/decode.js";
export { MAX_FILE_BYTES, readSource } from "./text/read-source.js";
export { writeSource } from "./text/write-source.js";
