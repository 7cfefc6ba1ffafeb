import { primitive } from "../../evaluate/value.js";
import type { SourceRef } from "../../flow/source-ref.js";
import type { Field, Name } from "../../model/field.js";

/** A name that is written nowhere. It counts as written at `site`. */
export function impliedName({ node, file, trail }: SourceRef, spelling: string): Name {
  const at = { node, file, trail, value: primitive(undefined, { node, file }), text: spelling };
  return { spelling, claim: spelling, at, role: "implied" };
}

/** A switch that a library adds without a declaration. */
export function impliedOption(site: SourceRef, spellings: readonly string[], traits: Partial<Field>): Field {
  const names = spellings.map((spelling) => impliedName(site, spelling));
  const label = spellings.at(-1) ?? "";
  const where = { site, joined: site, branch: undefined };
  return { key: label.replace(/^\W+/, ""), label, names, value: "none", type: "boolean", ...where, ...traits };
}
