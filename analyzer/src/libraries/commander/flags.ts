import { suggestion } from "../../edits/edit.js";
import type { DraftFinding } from "../../model/draft-finding.js";
import type { Field, Name } from "../../model/field.js";
import { misnamed } from "../common/misnamed.js";
import { dropWord } from "../../model/rewrite.js";
import { wordsIn, type SourceText } from "../../flow/source-value.js";

const SHORT = /^-[^-]$/;
const LONG = /^--[^-]/;
/** The first version that refuses flags which it does not understand. */
const STRICT_SINCE = 13;

/** What a string such as `"-p, --port <number>"` declares. */
export interface Flags {
  names: Name[];
  label: string;
  /** The property of `opts()`, which `conflicts()` and `implies()` go by. */
  key: string;
  findings: DraftFinding[];
  traits: Pick<Field, "value" | "valueName" | "variadic" | "type">;
}

export function readFlags(flags: SourceText, major: number): Flags {
  const words = wordsIn(flags, /[^ |,]+/g);
  const end = words.findIndex(({ text }) => !text.startsWith("-"));
  const leading = end < 0 ? words : words.slice(0, end);
  const named = major < STRICT_SINCE ? leading.slice(0, 2) : leading;
  const main = named.findLast(({ text }) => LONG.test(text)) ?? named.at(-1);
  const names = named.map((at): Name => {
    const remove = at === main ? undefined : () => dropWord(at, words);
    return { spelling: at.text, claim: at.text, at, role: at === main ? "main" : "alias", remove };
  });
  const key = (main?.text ?? "").replace(/^--no-|^-+/, "").replace(/-(.)/g, (_, next: string) => next.toUpperCase());
  const findings = main
    ? named.flatMap((word) => faultOf(word, named, major) ?? [])
    : [flagless(words[0] ?? flags, major)];
  return { names, label: main?.text ?? flags.text, key, findings, traits: traitsOf(flags.text) };
}

function traitsOf(flags: string): Flags["traits"] {
  const value = flags.includes("<") ? "required" : flags.includes("[") ? "optional" : "none";
  if (value === "none") return { value, type: "boolean" };
  const valueName = /[<[](.*?)(?:\.\.\.)?[>\]]/.exec(flags)?.[1];
  return { value, valueName, type: "string", variadic: /\w\.\.\.[>\]]$/.test(flags) };
}

function flagless(word: SourceText, major: number): DraftFinding {
  const effect = major < STRICT_SINCE ? "never matches the option" : "throws when the option is created";
  const dashes = word.text.length === 1 ? "-" : "--";
  return misnamed(word, `has no dash, so commander ${effect}.`, /^\w/.test(word.text) ? dashes + word.text : undefined);
}

function faultOf(word: SourceText, words: readonly SourceText[], major: number): DraftFinding | undefined {
  const { text } = word;
  if (/^--[^=<[]+[=<[]/.test(text)) {
    const spaced = text.replace(/=?([<[])=?/, " $1");
    return misnamed(
      word,
      "runs into its value. commander takes all of it for the flag, which then never matches.",
      spaced,
    );
  }
  if (major < STRICT_SINCE) return undefined;
  const throws = "commander throws when the option is created.";
  if (!SHORT.test(text) && !LONG.test(text)) {
    const bare = text.replace(/^-+/, "");
    const isShort = words.length > 1 && !words.some((other) => SHORT.test(other.text));
    // Of two long flags, the last names the value.
    const long = bare && (word === words[0] || !words.some((other) => LONG.test(other.text))) ? `--${bare}` : undefined;
    return misnamed(
      word,
      `is neither a short nor a long flag. ${throws}`,
      long,
      isShort && bare ? `-${bare[0]}` : undefined,
    );
  }
  const before = words.slice(0, words.indexOf(word));
  const isExtra = before.length > 1 || (SHORT.test(text) && before.some((other) => SHORT.test(other.text)));
  if (!isExtra) return undefined;
  const mistake = misnamed(word, `is one flag too many: an option has two at most, and one short one. ${throws}`);
  return { ...mistake, fixes: () => [suggestion(`Remove ${text}`, dropWord(word, words))] };
}
