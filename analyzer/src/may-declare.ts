import { mayUseArgwise } from "./declarations/sign.js";
import { mayUseLibrary } from "./libraries/sign.js";

/** A very cheap test of a file's text. False means that no finding is possible, so the file need not be parsed. */
export function mayDeclare(text: string): boolean {
  return mayUseArgwise(text) || mayUseLibrary(text);
}
