import { isComplete, truthIn } from "../../flow/source-value.js";
import type { Command } from "../../model/command.js";
import { sliceToken, tokensOf, type ParsedLine, type Token } from "../../model/parsed-line.js";
import { fieldNamed, LineRecorder } from "../common/line-recorder.js";

/** parseArgs knows options only. What the other words mean is up to the program. */
export function parseLine(root: Command, words: readonly string[]): ParsedLine {
  const line = new LineRecorder(root);
  const { settings, options, uses } = root;
  const isKnown = isComplete(uses[0]?.args?.[0]);
  const isStrict = truthIn(settings.get("strict"), isKnown || undefined);
  const takesArguments = truthIn(settings.get("allowPositionals"), isKnown ? !isStrict : undefined) !== false;
  const hasTokens = truthIn(settings.get("tokens"), false) !== false;
  if (isStrict === undefined || (!isStrict && hasTokens)) line.stopAt(0);
  const queue = tokensOf(words);

  /** `name` is as if it were typed alone. Gives whether the option took `joined` for its value. */
  function takeOption(name: string, at: Token, joined: Token | undefined, isLetter = false): boolean {
    const field = fieldNamed(options, name);
    if (!field) {
      const key = name.replace(/^--?/, "");
      line.unknownOption(at, options, isStrict ? undefined : [key, key.replace(/^no-/, "")], name);
      return false;
    }
    line.take("option", field, at);
    if (!field.value) line.stopAt(at.word);
    if (field.value !== "required") {
      if (joined && !isLetter && isStrict) line.report("unexpected-value", joined, `${name} takes no value`, { field });
      return false;
    }
    const value = joined ?? queue.shift();
    if (value) line.take("value", field, value);
    if (isStrict && (!value || (!joined && /^-./.test(value.text)))) line.missingValue(field, at);
    return true;
  }

  let isPastOptions = false;
  for (let word = queue.shift(); word; word = queue.shift()) {
    const { text } = word;
    if (isPastOptions || !/^-./.test(text)) {
      if (!takesArguments) line.excessArgument(word);
    } else if (text === "--") isPastOptions = true;
    else if (text.startsWith("--")) {
      const equals = text.indexOf("=", 3);
      if (equals < 0) takeOption(text, word, undefined);
      else takeOption(text.slice(0, equals), sliceToken(word, 0, equals), sliceToken(word, equals + 1));
    } else {
      for (let index = 1; index < text.length; index++) {
        const rest = index + 1 < text.length ? sliceToken(word, index + 1) : undefined;
        if (takeOption(`-${text[index]}`, sliceToken(word, index === 1 ? 0 : index, index + 1), rest, true)) break;
      }
    }
  }
  return line.finish();
}
