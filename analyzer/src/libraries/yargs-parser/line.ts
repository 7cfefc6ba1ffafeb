import { isComplete, numberIn, settingsIn } from "../../flow/source-value.js";
import type { Command } from "../../model/command.js";
import type { Field } from "../../model/field.js";
import { tokensOf, type ParsedLine } from "../../model/parsed-line.js";
import { LineRecorder } from "../common/line-recorder.js";
import { optionFor, takeUnknown, takeUse } from "../common/scanned-line.js";
import { scanYargs, YARGS_SYNTAX, type YargsShape } from "../common/yargs-scanner.js";
import { keysOf } from "./keys.js";

/** yargs-parser keeps any option. What the other words mean is up to the program. */
export function parseLine(root: Command, words: readonly string[]): ParsedLine {
  const line = new LineRecorder(root);
  const { options } = root;
  const configuration = root.settings.get("configuration");
  const syntax = { ...YARGS_SYNTAX };
  for (const [name, { value }] of settingsIn(configuration)) {
    if (value.kind === "primitive") Object.assign(syntax, { [name]: value.value });
    else if (name in syntax) line.stopAt(0);
  }
  if (!isComplete(configuration)) line.stopAt(0);

  const named = (key: string): Field | undefined => {
    const keys = keysOf(key, root);
    return options.find(({ names }) =>
      names.some(({ claim }) => keysOf(claim, root).some((each) => keys.includes(each))),
    );
  };
  for (const use of scanYargs(tokensOf(words), (key) => shapeOf(named(key)), syntax).uses) {
    const field = optionFor(options, use) ?? named(use.key);
    if (field) takeUse(line, use, field);
    else takeUnknown(line, use, options, keysOf(use.key, root));
  }
  return line.finish();
}

function shapeOf(field: Field | undefined): YargsShape | undefined {
  if (!field) return undefined;
  const { value, settings } = field;
  return { isSwitch: value === "none", isArray: !!settings?.has("array"), count: numberIn(settings?.get("narg")) };
}
