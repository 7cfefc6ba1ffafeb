import { combine, type Change } from "../../edits/edit.js";
import { primitive } from "../../evaluate/value.js";
import { isCompleteCommand, type Command } from "../../model/command.js";
import type { Field, Name } from "../../model/field.js";
import type { FieldFacts, Guessing, ValueSet } from "../values.js";
import { writtenDefault } from "./field-facts.js";
import { keysFor } from "./holders.js";
import { addTableRow, moveToList, removeEverywhere, renameEverywhere } from "./name-list-edits.js";

/** A name `--no-x`, which a parser in minimist's manner takes for the negation of `--x`. */
export function negativeNameOf({ names }: Field): Name | undefined {
  return names.find(({ spelling }) => spelling.startsWith("--no-"));
}

/** The names under which such a parser stores an option: all of them. `a.b` goes into `a`, and `--no-x` sets `x`. */
export function storedNamesOf({ names }: Field): string[] {
  const all = names.flatMap(({ claim }) => (claim.startsWith("no-") ? [claim, claim.slice("no-".length)] : claim));
  return all.flatMap((name) => [name, name.split(".")[0]!]);
}

/** The values of a parser that keeps undeclared options too, and has the other arguments under `_`. */
export function lenientValues(command: Command, fields: readonly Field[], keysOf = storedNamesOf): ValueSet {
  const others = isCompleteCommand(command) ? "passed" : "unknown";
  return { command, keys: keysFor(fields, ["_", "--"], keysOf), others, keepsAny: true };
}

/** The value of a switch that its library sets to false when it is not given. */
export function falseWhenAbsent({ site }: Field, advice: string): FieldFacts["absent"] {
  return { value: primitive(false, site), at: site, advice };
}

/** What holds for an option of minimist, mri or yargs-parser. */
export function listedFacts(field: Field, command: Command): FieldFacts {
  const { settings } = field;
  const lostNegation = negativeNameOf(field);
  const isConverted = !!settings?.has("coerce");
  return {
    actsAlone: isConverted,
    absent: isConverted ? undefined : writtenDefault(field),
    lostNegation,
    negationIs: negationIn(command.options, lostNegation),
    staysText: !!settings?.has("string") && field.value !== "none" && !isConverted,
    converter: settings?.get("coerce"),
    edits: {
      remove: () => removeEverywhere(field),
      declarePositive: () => lostNegation && declarePositive(field, lostNegation, command),
      takeValue: () => moveToList(field, "boolean", "string", command),
      makeSwitch: () => moveToList(field, "string", "boolean", command),
    },
  };
}

/** Whether one of some options is the `--x` of a `--no-x`. */
export function negationIn(options: readonly Field[], negative: Name | undefined): FieldFacts["negationIs"] {
  const positive = negative?.spelling.replace("no-", "");
  return options.some(({ names }) => names.some(({ spelling }) => spelling === positive)) ? "declared" : undefined;
}

function declarePositive(field: Field, { claim }: Name, command: Command): Change {
  const positive = claim.slice("no-".length);
  // The reads are rewritten in camel case, which these parsers do not all have.
  if (field.names.length > 1 || field.fallbacks || positive.includes("-")) return undefined;
  return combine(renameEverywhere(field, claim, positive), addTableRow("default", positive, "true", command));
}

/** How minimist and the parsers in its manner guess. */
export const LIST_GUESSING: Guessing = { restKey: "_", advice: "List it in `boolean`.", negates: true };
