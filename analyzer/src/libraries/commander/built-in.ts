import { primitive } from "../../evaluate/value.js";
import type { Call } from "../../flow/frame.js";
import type { SourceRef } from "../../flow/source-ref.js";
import { textIn, type SourceText } from "../../flow/source-value.js";
import type { Command } from "../../model/command.js";
import type { Field } from "../../model/field.js";
import { methodNameOf } from "../../model/rewrite.js";
import { isAtLeast } from "../versions.js";
import { readFlags } from "./flags.js";
import { STRICT_SINCE } from "./misnamed-flags.js";
import { OptionHandle } from "./parts.js";

/** Flags that commander supplies, as if they were written at `site`. */
export function impliedFlags(site: SourceRef, text: string): SourceText {
  return {
    node: site.node,
    file: site.file,
    trail: site.trail,
    ...methodNameOf(site),
    value: primitive(undefined, site),
    text,
  };
}

/** A command's help option, if it has one. `choice` is its call of `helpOption()` or `addHelpOption()`. */
export function helpOptionOf(choice: Call | undefined, site: SourceRef, command: Command): Field[] {
  const added = choice?.handles[0];
  if (added instanceof OptionHandle) return [{ ...added.field, builtIn: true }];
  const given = choice?.args[0];
  if (given?.value.kind === "primitive" && given.value.value === false) return [];
  const written = textIn(given)?.text ? textIn(given) : undefined;
  const flags = written ?? impliedFlags(site, "-h, --help");
  const { names, key, label, traits, findings } = readFlags(flags, command.library);
  // Versions before 13 compare the help flags as they are written.
  if (isAtLeast(command.library, STRICT_SINCE)) command.findings.push(...findings);
  return [
    {
      key,
      label,
      names: written ? names : names.map((name) => ({ ...name, at: flags, role: "implied", remove: undefined })),
      site: choice ?? site,
      joined: choice ?? site,
      branch: undefined,
      builtIn: true,
      help: textIn(choice?.args[1])?.text ?? "display help for command",
      partial: !!given && given.value.kind !== "primitive",
      ...traits,
    },
  ];
}
