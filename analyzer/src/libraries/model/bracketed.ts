import { placeInString } from "../../edits/strings.js";
import type { Branch } from "./branches.js";
import type { Positional } from "./declared.js";
import type { Part } from "./parts.js";
import { rename } from "./rewrite.js";
import type { Text } from "./written.js";

/** A positional that is written as `<required>` or `[optional]`, where `dots` at the end of the name make a list. */
export function bracketed(word: Text, dots: RegExp, joined: Part, branch: Branch | undefined): Positional {
  const isOptional = word.text.startsWith("[");
  const inner = word.text.replace(/^[<[]|[>\]]$/g, "").trim();
  const key = inner.replace(dots, "");
  const shape = key !== inner ? "list" : isOptional ? "optional" : "required";
  const place = word.span && placeInString(word, ...word.span);
  return {
    key,
    label: word.text,
    site: word,
    joined,
    branch,
    names: [],
    // Half a pair of brackets is a description that the library took apart, and its author means no positional by it.
    shape: /^(<[^]*>|\[[^]*\]|[^<>[\]]*)$/.test(word.text) ? shape : undefined,
    needsWord: !isOptional,
    reshape: (shape) => rename(word, shape === "required" ? `<${key}>` : `[${key}]`),
    movable: place && { ...place, form: "word" },
  };
}
