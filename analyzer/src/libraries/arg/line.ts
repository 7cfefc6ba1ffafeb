import { truthIn } from "../../flow/source-value.js";
import type { Command } from "../../model/command.js";
import { sliceToken, tokensOf, type ParsedLine, type Token } from "../../model/parsed-line.js";
import { fieldNamed, LineRecorder } from "../common/line-recorder.js";
import { letterAt } from "../common/scanned-line.js";

const NEGATIVE = /^-\d*\.?\d+$/;

/** arg knows options only. With `permissive`, it keeps unknown ones among the other arguments. */
export function parseLine(root: Command, words: readonly string[]): ParsedLine {
  const line = new LineRecorder(root);
  const { options, settings } = root;
  const keptAs = truthIn(settings.get("permissive"), false) === false ? undefined : ["_"];
  const stopsEarly = truthIn(settings.get("stopAtPositional"), false) !== false;
  const queue = tokensOf(words);

  /** `name` is as if it were typed alone. */
  function takeOption(name: string, at: Token, joined: Token | undefined, isLast: boolean): void {
    const field = fieldNamed(options, name);
    if (!field) {
      line.unknownOption(at, options, keptAs, name);
      if (stopsEarly) line.stopAt(at.word + 1);
      return;
    }
    line.take("option", field, at);
    if (!field.value) return line.stopAt(at.word);
    if (field.value === "none") {
      // `--cache=false` turns the switch on.
      if (joined && joined.text !== "true")
        line.report("unexpected-value", joined, `${name} takes no value`, { field, keptAs: [] });
      return;
    }
    const next = queue[0]?.text;
    const mayBeNumber = field.type !== "string" && NEGATIVE.test(next ?? "");
    const value =
      joined ?? (isLast && next !== undefined && (!/^-./.test(next) || mayBeNumber) ? queue.shift() : undefined);
    if (value) line.take("value", field, value);
    else line.missingValue(field, at);
  }

  for (let word = queue.shift(); word && word.text !== "--"; word = queue.shift()) {
    const { text } = word;
    if (text.startsWith("--")) {
      const equals = text.indexOf("=");
      if (equals < 0) takeOption(text, word, undefined, true);
      else takeOption(text.slice(0, equals), sliceToken(word, 0, equals), sliceToken(word, equals + 1), true);
    } else if (/^-./.test(text)) {
      for (let index = 1; index < text.length; index++) {
        takeOption(`-${text[index]}`, letterAt(word, index), undefined, index === text.length - 1);
      }
    } else if (stopsEarly) break;
  }
  return line.finish();
}
