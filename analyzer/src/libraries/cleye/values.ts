import { commandsUnder, isCompleteCommand, type Command } from "../../model/command.js";
import type { Field } from "../../model/field.js";
import { constructorFacts } from "../common/constructor-types.js";
import { writtenDefault } from "../common/field-facts.js";
import { holderOf, keysFor, resultOf, resultWith } from "../common/holders.js";
import type { Elsewhere, FieldFacts, Holder, LibraryValues, ValueOrigin, ValueSet } from "../values.js";

/** `_` has the positionals by name, and is an array of all the arguments too. */
export const ARRAY_MEMBERS = Object.getOwnPropertyNames(Array.prototype);
const MEMBERS = ["command", "unknownFlags", "showHelp", "showVersion"];

export const values: LibraryValues = { origins, facts };

/** A callback gets its own command's values. `cli()` gives those of whichever command the line names. */
function origins(command: Command): ValueOrigin[] {
  const holder = resultFor(command, [command]);
  return [
    ...command.handlers.map(({ value: callee }): ValueOrigin => ({ kind: "parameter", callee, index: 0, holder })),
    ...command.uses.map((use) => resultOf(use, resultFor(command, commandsUnder(command)))),
  ];
}

function resultFor(command: Command, commands: readonly Command[]): Holder {
  const options = commands.flatMap(({ options, implied }) => [...options, ...implied]);
  const positionals = commands.flatMap((each) => each.positionals);
  const among = (fields: readonly Field[], advice: string) => (key: string) => {
    const field = fields.find((each) => each.key === key);
    return field && ({ field, advice } satisfies Elsewhere);
  };
  const flags: ValueSet = {
    command,
    keys: keysFor(options),
    others: commands.every(isCompleteCommand) ? "none" : "unknown",
    elsewhere: among(positionals, "cleye keeps a parameter in `_`, not in `flags`."),
  };
  const args: ValueSet = {
    command,
    keys: keysFor(positionals, ["--", ...ARRAY_MEMBERS]),
    others: "unknown",
    elsewhere: among(options, "cleye keeps an option in `flags`, not in `_`."),
  };
  return resultWith(command, { flags: holderOf(flags), _: holderOf(args) }, MEMBERS);
}

function facts(field: Field): FieldFacts {
  if ("arity" in field) return { staysText: true };
  const own = constructorFacts(field);
  return {
    ...own,
    // cleye prints the help for any option of this name.
    actsAlone: own.actsAlone || field.key === "help" || field.key === "version",
    absent: writtenDefault(field),
    textDefaultGives: field.type === "boolean" ? "true" : undefined,
  };
}
