import { isUndefined, type Value } from "../../evaluate/value.js";
import type { Command } from "../../model/command.js";
import { tokensOf, type ParsedLine } from "../../model/parsed-line.js";
import { walk } from "../../syntax/children.js";
import { calleeName } from "../../syntax/nodes.js";
import { LineRecorder } from "../common/line-recorder.js";
import { optionFor, takeUnknown, takeUse } from "../common/scanned-line.js";
import { scanMinimist } from "./scanner.js";

/** minimist keeps any option. What the other words mean is up to the program. */
export function parseLine(root: Command, words: readonly string[]): ParsedLine {
  const line = new LineRecorder(root);
  const listener = root.settings.get("unknown")?.value;
  // A function that hears of unknown options, and does not stop the program, may well pass them on.
  const mayUseAny = !!listener && !isUndefined(listener) && !stopsProgram(listener);
  for (const use of scanMinimist(tokensOf(words), root).uses) {
    const field = optionFor(root.options, use);
    if (field) takeUse(line, use, field);
    else if (!mayUseAny) takeUnknown(line, use, root.options, [use.key.split(".")[0]!]);
  }
  return line.finish();
}

/** Whether a function throws or exits, as one for `unknown` does to refuse an option. */
export function stopsProgram({ kind, node }: Value): boolean {
  let found = false;
  if (kind === "function") {
    walk(node, (inner) => {
      found ||= inner.type === "ThrowStatement" || (inner.type === "CallExpression" && calleeName(inner) === "exit");
      return !found;
    });
  }
  return found;
}
