export { analyze } from "./analyze.js";
export type * from "./api.js";
export { disableLineFix } from "./disable-fix.js";
export { applyEdits, automaticEdits } from "./edits/apply-edits.js";
export { limits } from "./limits.js";
export { mayDeclare } from "./may-declare.js";
export { libraryPackages } from "./packages.js";
export { rules } from "./rules/registry.js";
export { parseSource, SourceError } from "./syntax/parse-source.js";
