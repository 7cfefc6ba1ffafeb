import { isFunction, type Origin } from "../../syntax/nodes.js";
import { enclosing, outlineOf } from "../../syntax/outline.js";

/** Whether one expression is done before another starts: it stands earlier in the same function, or top of a file. */
export function runsBefore(first: Origin, second: Origin): boolean {
  if (first.file !== second.file || first.node.range[1] > second.node.range[0]) return false;
  const outline = outlineOf(first.file);
  return enclosing(first.node, outline, isFunction) === enclosing(second.node, outline, isFunction);
}
