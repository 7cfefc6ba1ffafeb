import type { Fix } from "../../api.js";
import { replace, replaceSpan, suggestion } from "../../edits/edit.js";
import { quoted } from "../../edits/strings.js";
import type { SourceText } from "../../flow/source-value.js";
import type { LibraryVersion } from "../../model/command.js";
import type { DraftFinding } from "../../model/draft-finding.js";
import { dropWord, methodNameOf } from "../../model/rewrite.js";
import { pairWrittenIn } from "../../model/written-names.js";
import { calleeName, stringIn } from "../../syntax/nodes.js";
import { outlineOf } from "../../syntax/outline.js";
import { dashed } from "../common/fields.js";
import { misnamed } from "../common/misnamed.js";
import { byMajor, isAtLeast } from "../versions.js";

export const SHORT = /^-[^-]$/;
export const LONG = /^--[^-]/;
/** The first version that refuses flags which it does not understand. */
export const STRICT_SINCE = 13;
const THROWS = "commander throws when the option is created.";
const PLACEHOLDER = /<[^>]*>|\[[^\]]*\]/g;

/** A string of flags, taken apart. `leading` are its words up to the first that has no dash. */
interface Parts {
  flags: SourceText;
  words: readonly SourceText[];
  leading: readonly SourceText[];
  main: SourceText | undefined;
}

/** What is wrong with a string such as `"-p, --port <number>"`. */
export function misnamedFlags(parts: Parts, library: LibraryVersion): DraftFinding[] {
  if (!parts.main) return [withoutFlag(parts, library) ?? []].flat();
  const whole = withOuterSpace(parts, library) ?? withLateFlag(parts) ?? withBareWord(parts);
  return whole ? [whole] : parts.leading.flatMap((word) => faultOf(word, parts, library) ?? []);
}

/** A fault, and what each version makes of it. A range that has both kinds of version gets the fault alone. */
function withEffect(fault: string, library: LibraryVersion, before: string): string {
  return [fault, byMajor(library, STRICT_SINCE, { before, since: THROWS })].join(" ").trim();
}

function withoutFlag({ flags, words: [first, second] }: Parts, library: LibraryVersion): DraftFinding | undefined {
  const isName = /^[a-z\d][\w-]*(\s*[,|]\s*[\w-]+)?(\s+[<[].*)?$/i.test(flags.text) && !/^[A-Z][a-z]/.test(flags.text);
  if (!isName || !first) {
    // Earlier versions print any text, so programs used them for headings and notes in their help.
    if (!isAtLeast(library, STRICT_SINCE)) return undefined;
    return { ...misnamed(flags, `has no flag. ${THROWS}`), fixes: () => [asHelpOrArgument(flags)] };
  }
  // Up to version 4, such a name matches an argument, which programs used in place of a subcommand.
  if (first.text.length > 1 && !isAtLeast(library, 5)) return undefined;
  const message = withEffect("has no dash.", library, `commander does not accept ${dashed(first.text)}.`);
  if (!second || !/^\w/.test(second.text)) return misnamed(first, message, dashed(first.text));
  return misnamed(flags, message, flags.text.replace(first.text, dashed).replace(/(?<=[,|]\s*)\w[\w-]*/, dashed));
}

/** For an `option()` that declares no option: the call that does what it is there for. */
function asHelpOrArgument({ node, file, text }: SourceText): Fix | undefined {
  const call = outlineOf(file).parents.get(node);
  const method = call?.type === "CallExpression" && calleeName(call) === "option" && methodNameOf({ node: call, file });
  if (!method) return undefined;
  if (/^(<[^>]+>|\[[^\]]+\])$/.test(text)) return suggestion("Declare it as an argument", replace(method, "argument"));
  const texts = call.arguments.map((argument) => stringIn(argument));
  if (texts.length > 2 || texts.includes(undefined)) return undefined;
  const added = `addHelpText(${quoted(file, "after")}, ${quoted(file, texts.join("  ").trimEnd())})`;
  const link = { start: method.node.range[0], end: call.range[1] };
  return suggestion("Print it with addHelpText()", replaceSpan(file, link, added));
}

/** Earlier versions take the empty text beside a space for a flag. That does no harm in front of a lone flag. */
function withOuterSpace({ flags, words, leading }: Parts, library: LibraryVersion): DraftFinding | undefined {
  const isStrict = isAtLeast(library, STRICT_SINCE);
  const { text } = flags;
  if (text.startsWith(" ") && (isStrict || leading.length > 1)) {
    const message = withEffect("starts with a space.", library, `commander does not accept ${leading[1]?.text}.`);
    return misnamed(flags, message, text.trim());
  }
  if (!text.endsWith(" ") || isStrict !== false || words.length > 1) return undefined;
  return misnamed(flags, "ends with a space. commander stores the value under the wrong key.", text.trim());
}

/** `-p <n>, --port <n>`. */
function withLateFlag({ flags, leading }: Parts): DraftFinding | undefined {
  const [placeholder] = flags.text.match(PLACEHOLDER) ?? [];
  if (!placeholder) return undefined;
  const after = flags.text.slice(flags.text.indexOf(placeholder)).replace(PLACEHOLDER, " ");
  const early = leading.map(({ text }) => text.replace(/[=<[].*/, ""));
  const late = (after.match(/(?<=[\s,|])--?[a-z][\w-]*/gi) ?? []).filter((flag) => !early.includes(flag));
  if (late.length === 0) return undefined;
  const all = [...new Set([...early, ...late])].sort((a, b) => Number(LONG.test(a)) - Number(LONG.test(b)));
  const consequence = `commander reads flags only up to the first value, so it does not accept ${late.join(" or ")}.`;
  return misnamed(flags, `has a flag after its value. ${consequence}`, `${all.join(", ")} ${placeholder}`);
}

/** `-v, verbose` and `--out file`. */
function withBareWord({ flags, words, leading, main }: Parts): DraftFinding | undefined {
  const word = words[leading.length];
  if (!word || !/^[a-z][\w-]*$/i.test(word.text)) return undefined;
  const { text } = word;
  if (/[,|]\s*$/.test(flags.text.slice(0, word.span?.[0]))) {
    return misnamed(word, `has no dash, so commander does not accept ${dashed(text)}.`, dashed(text));
  }
  if (/[<[]/.test(flags.text) || word !== words.at(-1)) return undefined;
  return misnamed(word, `is not in brackets, so commander takes no value for ${main?.text}.`, `<${text}>`);
}

function faultOf(word: SourceText, { words, leading, main }: Parts, library: LibraryVersion): DraftFinding | undefined {
  const { text } = word;
  if (/^--[^=<[]+[=<[]/.test(text)) {
    const consequence = "runs into its value. commander takes all of it for the flag, which then never matches.";
    return misnamed(word, consequence, text.replace(/=?([<[])=?/, " $1").replace(/=(\w+)$/, " <$1>"));
  }
  if (word === main && /^--[^-].*-(-|$)/.test(text)) {
    const tidy = text.replace(/(?<=[^-])-+/g, "-").replace(/-$/, "");
    return misnamed(word, `has a dash with no word after it. ${THROWS}`, tidy);
  }
  const before = leading.slice(0, leading.indexOf(word));
  const isStrict = isAtLeast(library, STRICT_SINCE);
  const isSecondShort = SHORT.test(text) && before.some((other) => SHORT.test(other.text));
  if (before.length > 1 || (isSecondShort && isStrict)) {
    const limit = isSecondShort && isStrict ? "one short flag" : "two";
    const fault = `is one flag too many: an option can have only ${limit}.`;
    const mistake = misnamed(word, withEffect(fault, library, "commander does not accept it."));
    return { ...mistake, fixes: () => [suggestion(`Remove ${text}`, dropWord(word, words))] };
  }
  const pair = text.includes("/") && pairWrittenIn(text);
  if (pair) {
    const fault = "has a slash between its flags, but commander splits them only at a comma, a space or `|`.";
    return misnamed(word, fault, `-${pair.short}, --${pair.long}`);
  }
  if (SHORT.test(text) || LONG.test(text)) return undefined;
  const isSplit = /^-\w\w/.test(text) && isAtLeast(library, 5) === false;
  if (!isStrict && !isSplit) return undefined;
  const bare = text.replace(/^-+/, "");
  const isShort = leading.length > 1 && !leading.some((other) => SHORT.test(other.text));
  // Of two long flags, the last names the value.
  const mayBeLong = word === leading[0] || !leading.some((other) => LONG.test(other.text));
  return misnamed(
    word,
    `is neither a short nor a long flag. ${isSplit ? "commander reads each letter as an option, so it never matches." : THROWS}`,
    bare && mayBeLong ? `--${bare}` : undefined,
    bare && isShort ? `-${bare[0]}` : undefined,
  );
}
