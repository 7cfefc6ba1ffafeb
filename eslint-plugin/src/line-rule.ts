/** The one rule that checks command lines, and so the only one that applies to Markdown and package.json. */
export const LINE_RULE = "valid-invocations";
