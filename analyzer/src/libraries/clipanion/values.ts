import type { Command } from "../../model/command.js";
import type { Field } from "../../model/field.js";
import { memberNamesOf } from "../common/class-members.js";
import { withBuilder, withoutField, writtenDefault } from "../common/field-facts.js";
import { holderOf, keysFor } from "../common/holders.js";
import type { FieldFacts, LibraryValues, ValueOrigin } from "../values.js";

/** What every command inherits from clipanion. */
const INHERITED = ["catch", "cli", "context", "execute", "help", "path", "paths", "tokens", "validateAndExecute"];

export const values: LibraryValues = { origins, facts };

/** The values are the command's own fields. */
function origins(command: Command): ValueOrigin[] {
  const { owner, options, positionals, extent, handlers, unreadBase } = command;
  if (!owner) return [];
  const keys = keysFor([...options, ...positionals], [...INHERITED, ...memberNamesOf(owner)]);
  const holder = holderOf({ command, keys, others: extent === "whole" && handlers.length > 0 ? "none" : "unknown" });
  return [{ kind: "instance", owner, holder }, ...(unreadBase ? [{ kind: "unseen" as const, holder }] : [])];
}

function facts(field: Field): FieldFacts {
  const isSwitch = field.type === "boolean" && !field.partial;
  // Only a long name has a form with `--no-`.
  const isShortOnly = field.names.every(({ spelling }) => !spelling.startsWith("--"));
  return {
    absent: writtenDefault(field),
    mayBeUndefined: field.names.length > 0 && field.value !== "none",
    onlyGives: isSwitch && isShortOnly ? true : undefined,
    textDefaultGives: isSwitch ? "true" : undefined,
    staysText: field.type === "string" && field.value === "required",
    edits: {
      remove: () => withoutField(field),
      takeValue: () => withBuilder(field, "String"),
      makeSwitch: () => withBuilder(field, "Boolean"),
    },
  };
}
