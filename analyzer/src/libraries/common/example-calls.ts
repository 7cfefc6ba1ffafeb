import type { SourceValue } from "../../flow/source-value.js";
import type { Command } from "../../model/command.js";

/** The texts that a command's `example()` is called with. */
export function exampleTexts({ uses }: Command): SourceValue[] {
  return uses.flatMap(({ name, args: [text] = [] }) =>
    name === "example" && text?.value.kind === "primitive" ? text : [],
  );
}
