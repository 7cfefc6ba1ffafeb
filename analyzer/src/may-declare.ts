import { mayUseArgwise } from "./libraries/argwise/prefilter.js";
import { mayUseLibrary } from "./libraries/sign.js";

/**
 * A very cheap test of a file's text. False means that there is no finding, so the file need not be parsed.
 * A host that can tell whether an import leads to argwise, at any depth, rules out more files.
 */
export function mayDeclare(text: string, leadsToArgwise?: (specifier: string) => boolean): boolean {
  return mayUseLibrary(text) || mayUseArgwise(text, leadsToArgwise);
}
