import { replace, type Change } from "../../edits/edit.js";
import { itemsIn } from "../../flow/source-value.js";
import type { Field } from "../../model/field.js";
import { unwrap } from "../../syntax/nodes.js";
import type { FieldFacts } from "../values.js";

/** What holds for an option whose type is a function such as `String`, alone or in an array. */
export function constructorFacts({ settings, type }: Field): FieldFacts {
  const [written] = itemsIn(settings?.get("type"));
  const isOwn = !!written && written.value.kind !== "external";
  const retype = (name: string): Change =>
    written && !isOwn && unwrap(written.node).type === "Identifier" ? replace(written, name) : undefined;
  return {
    actsAlone: isOwn,
    staysText: type === "string",
    converter: isOwn ? written : undefined,
    edits: { takeValue: () => retype("String"), makeSwitch: () => retype("Boolean") },
  };
}
