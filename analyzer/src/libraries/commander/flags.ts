import { wordsIn, type SourceText } from "../../flow/source-value.js";
import type { LibraryVersion } from "../../model/command.js";
import type { DraftFinding } from "../../model/draft-finding.js";
import type { Field, Name } from "../../model/field.js";
import { dropWord } from "../../model/rewrite.js";
import { isAtLeast } from "../versions.js";
import { LONG, misnamedFlags, SHORT, STRICT_SINCE } from "./misnamed-flags.js";

/** What a string such as `"-p, --port <number>"` declares. */
export interface Flags {
  names: Name[];
  label: string;
  /** The property of `opts()`, which `conflicts()` and `implies()` go by. */
  key: string;
  findings: DraftFinding[];
  traits: Pick<Field, "value" | "valueName" | "variadic" | "type">;
}

export function readFlags(flags: SourceText, library: LibraryVersion): Flags {
  const words = wordsIn(flags, /[^ |,]+/g);
  const end = words.findIndex(({ text }) => !text.startsWith("-"));
  const leading = end < 0 ? words : words.slice(0, end);
  const isLenient = isAtLeast(library, STRICT_SINCE) === false;
  const named = isLenient ? leading.slice(0, 2) : leading;
  const main = named.findLast(({ text }) => LONG.test(text)) ?? named.at(-1);
  const names = named.map((at): Name => {
    const remove = at === main ? undefined : () => dropWord(at, words);
    return { spelling: at.text, claim: at.text, at, role: at === main ? "main" : "alias", remove };
  });
  // Earlier versions name the value after the last flag, so `--port, -p` gives `P`.
  const { text = "" } = (isLenient ? named.at(-1) : main) ?? {};
  const bare = named.length === 1 && SHORT.test(text) ? text.slice(1) : text.replace(/^--(no-)?/, "");
  const key = bare.replace(/-(.)/g, (_, next: string) => next.toUpperCase());
  const findings = misnamedFlags({ flags, words, leading, main }, library);
  return { names, label: main?.text ?? flags.text, key, findings, traits: traitsOf(flags.text) };
}

function traitsOf(flags: string): Flags["traits"] {
  const value = flags.includes("<") ? "required" : flags.includes("[") ? "optional" : "none";
  if (value === "none") return { value, type: "boolean" };
  const valueName = /[<[](.*?)(?:\.\.\.)?[>\]]/.exec(flags)?.[1];
  return { value, valueName, type: "string", variadic: /\w\.\.\.[>\]]$/.test(flags) };
}
