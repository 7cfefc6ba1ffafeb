export { causeOf } from "./failure.js";
export { findSourceFiles, type FindSettings, type Found } from "./find/find-source-files.js";
export { createLoader, type Loader, type LoaderSettings } from "./modules/loader.js";
export { realPathOf } from "./paths.js";
export type { Source } from "./text/decode.js";
export { MAX_FILE_BYTES, readSource } from "./text/read-source.js";
