import { truthIn } from "../../flow/source-value.js";
import { ancestorsOf, isCompleteCommand, type Command } from "../../model/command.js";
import type { Field } from "../../model/field.js";
import { revalue } from "../../model/rewrite.js";
import { actionParameters } from "../common/action-parameters.js";
import { writtenDefault } from "../common/field-facts.js";
import { holderOf } from "../common/holders.js";
import { lenientValues, negationIn, negativeNameOf, storedNamesOf } from "../common/name-list-values.js";
import type { FieldFacts, LibraryValues, ValueOrigin } from "../values.js";

export const values: LibraryValues = { origins, facts };

/** A lone `--no-x` is how a program lists the negation of `x`. */
function keysOf(field: Field): string[] {
  return field.names.length === 1 && negativeNameOf(field) ? [field.key!] : storedNamesOf(field);
}

function origins(command: Command): ValueOrigin[] {
  const root = ancestorsOf(command).at(-1) ?? command;
  const parsed = lenientValues(command, [...command.inherited, ...command.options], keysOf);
  if (!isCompleteCommand(root)) parsed.others = "unknown";
  // With `lazy`, the program calls the handler itself. A command that is made elsewhere may have any positionals.
  const isUnseen = truthIn(root.settings.get("lazy"), false) !== false || !command.site;
  return [
    ...(command.site ? actionParameters(command, parsed) : []),
    ...(isUnseen && command.handlers.length > 0 ? [{ kind: "unseen" as const, holder: holderOf(parsed) }] : []),
  ];
}

function facts(field: Field, { inherited, options }: Command): FieldFacts {
  if ("arity" in field) return {};
  const absent = writtenDefault(field);
  const lostNegation = field.names.length > 1 ? negativeNameOf(field) : undefined;
  const fallback = field.fallbacks?.[0];
  const text = absent?.value.kind === "primitive" ? absent.value.value : undefined;
  return {
    absent,
    lostNegation,
    negationIs: negationIn([...inherited, ...options], lostNegation),
    staysText: field.type === "string",
    // The default's type is the option's.
    edits: {
      takeValue: () => fallback && revalue(fallback, ""),
      makeSwitch: () => fallback && revalue(fallback, text === "true"),
    },
  };
}
