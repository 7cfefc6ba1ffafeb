import { placeInString } from "../../edits/strings.js";
import type { Branch } from "../../flow/branches.js";
import type { Positional } from "../../model/field.js";
import type { SourceRef } from "../../flow/source-ref.js";
import { rename } from "../../model/rewrite.js";
import type { SourceText } from "../../flow/source-value.js";

/** A positional that is written as `<required>` or `[optional]`, where `dots` at the end of the name make a list. */
export function bracketed(word: SourceText, dots: RegExp, joined: SourceRef, branch: Branch | undefined): Positional {
  const isOptional = word.text.startsWith("[");
  const inner = word.text.replace(/^[<[]|[>\]]$/g, "").trim();
  const key = inner.replace(dots, "");
  const arity = key !== inner ? "list" : isOptional ? "optional" : "required";
  const place = word.span && placeInString(word, ...word.span);
  return {
    key,
    label: word.text,
    site: word,
    joined,
    branch,
    names: [],
    // Half a pair of brackets is a description that the library took apart, and its author means no positional by it.
    arity: /^(<[^]*>|\[[^]*\]|[^<>[\]]*)$/.test(word.text) ? arity : undefined,
    needsWord: !isOptional,
    setArity: (arity) => rename(word, arity === "required" ? `<${key}>` : `[${key}]`),
    movable: place && { ...place, form: "word" },
  };
}
