export type * from "./api.js";
export { completionsAt, type CompletionRequest } from "./completion/completions.js";
export { hintsIn } from "./hints.js";
export { hoverAt } from "./hover.js";
export { definitionAt } from "./references.js";
export { Surroundings } from "./surroundings.js";
export { commandsIn } from "./views.js";
