import { truthIn } from "../../flow/source-value.js";
import type { Command } from "../../model/command.js";
import { tokensOf, type ParsedLine } from "../../model/parsed-line.js";
import { LineRecorder } from "../common/line-recorder.js";
import { optionClaiming } from "../common/name-lists.js";
import { optionFor, takeUnknown, takeUse } from "../common/scanned-line.js";
import { scanMri } from "./scanner.js";

/** mri keeps any option, unless it has `unknown`. Then it ends the parse at the first that `alias` and `default` lack. */
export function parseLine(root: Command, words: readonly string[]): ParsedLine {
  const line = new LineRecorder(root);
  const { options, settings } = root;
  const isStrict = truthIn(settings.get("unknown"), false);
  const { uses } = scanMri(tokensOf(words), (key) => optionClaiming(root, key)?.value === "none");
  for (const use of uses) {
    const field = isStrict ? optionClaiming(root, use.key) : optionFor(options, use);
    if (!field) takeUnknown(line, use, options, isStrict ? undefined : [use.key]);
    else takeUse(line, use, field);
    if (
      field &&
      isStrict &&
      root.extent === "whole" &&
      !field.settings?.has("alias") &&
      !field.settings?.has("default")
    ) {
      const reason = `mri passes ${field.label} to \`unknown\`, because neither \`alias\` nor \`default\` has it`;
      line.report("unknown-option", use.at, reason, { field });
    }
  }
  return line.finish();
}
