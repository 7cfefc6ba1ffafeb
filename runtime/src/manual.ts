export type { ManualSettings } from "./manual/chapters.js";
export { manPage, type ManPageSettings } from "./manual/man-page.js";
export { markdown } from "./manual/markdown.js";
