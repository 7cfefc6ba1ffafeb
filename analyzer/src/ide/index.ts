export type * from "./api.js";
export { completionsAt, type CompletionRequest } from "./completion.js";
export { definitionAt } from "./definition.js";
export { hintsIn } from "./hints.js";
export { hoverAt } from "./hover.js";
export { Surroundings } from "./surroundings.js";
export { looseProgramsIn, outlineOf, treeOfProgram, type OutlineItem } from "./tree.js";
export { commandsIn } from "./views.js";
export { statusOf, type FileStatus } from "./status.js";
