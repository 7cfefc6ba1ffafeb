import { libraries } from "./libraries/registry.js";

/** Matches the text of every file that names a library or is written like one's declarations. */
export const declarationPattern = /* @__PURE__ */ anyOf(libraries);

/**
 * A very cheap test of a file's text. False means that there is no finding, so the file need not be parsed.
 * A host that can tell whether an import leads to argwise, at any depth, rules out more files.
 */
export function mayDeclare(text: string, leadsToArgwise?: (specifier: string) => boolean): boolean {
  return declarationPattern.test(text) || libraries.some(({ mayImport }) => mayImport?.(text, leadsToArgwise));
}

function anyOf(all: typeof libraries): RegExp {
  return new RegExp(all.map(({ prefilter }) => prefilter.source).join("|"));
}
