import type { Change } from "../../edits/edit.js";
import { itemsIn, textIn, truthIn } from "../../flow/source-value.js";
import { commandsUnder, isCompleteCommand, type Command } from "../../model/command.js";
import type { Field } from "../../model/field.js";
import { rename } from "../../model/rewrite.js";
import { actionParameters } from "../common/action-parameters.js";
import { writtenDefault } from "../common/field-facts.js";
import { holderOf, keysFor, perCommand, receiverOf, resultOf, resultWith, returning } from "../common/holders.js";
import type { FieldFacts, Holder, LibraryValues, ValueOrigin, ValueSet } from "../values.js";
import { allowsUnknown } from "./command.js";
import { isNegation } from "./options.js";

const CHAINED = /^(usage|option|help|version|example|on|once)$/;
const MEMBERS = ["args", "rawArgs", "name", "commands", "globalCommand", "matchedCommand", "matchedCommandName"];

export const values: LibraryValues = { origins, facts };

/** Each name is a key, in camel case. `--no-x` sets `x`, and `--a.b` goes into `a`. */
function keysOf({ names }: Field): string[] {
  return names.map(({ claim }) => claim.replace(/^no-|\..*/g, ""));
}

function valuesOf(command: Command, commands: readonly Command[], isChecked: boolean): ValueSet {
  const isKnown = commands.every(
    ({ site, extent, options }) => site && extent !== "open" && options.every(({ partial }) => !partial),
  );
  const isClosed = isChecked && commands.every(isCompleteCommand);
  const keys = keysFor(
    commands.flatMap(({ options }) => options),
    ["--"],
    keysOf,
  );
  return { command, keys, others: isClosed ? "none" : isKnown ? "passed" : "unknown" };
}

/** The program's own object, and what its `parse()` gives. Both have the options of whichever command the line names. */
const holdersOf = perCommand((root): { program: Holder; result: Holder } => {
  const options = holderOf(valuesOf(root, commandsUnder(root), false));
  const result = resultWith(root, { options }, MEMBERS);
  const parse = returning(result);
  const program: Holder = {
    values: { command: root, keys: keysFor([], MEMBERS), others: "unknown" },
    contents: options.contents,
    isParser: true,
    member: (name) =>
      name === "options" ? options : name === "parse" ? parse : CHAINED.test(name) ? chained : undefined,
  };
  const chained: Holder = { returns: program, contents: [] };
  return { program, result };
});

function origins(command: Command): ValueOrigin[] {
  const { parent, uses, handlers, site } = command;
  if (!parent) {
    const { program, result } = holdersOf(command);
    return [
      ...uses.flatMap((use) => receiverOf(use, program)),
      ...uses.filter(({ name }) => name === "parse").map((use) => resultOf(use, result)),
    ];
  }
  const own = valuesOf(command, [parent, command], !allowsUnknown(command));
  // Without the command's usage, it is not known which parameter gets the options.
  if (!site) return handlers.map(() => ({ kind: "unseen", holder: holderOf(own) }));
  const holder = holdersOf(parent).program;
  return [
    ...actionParameters(command, own),
    ...handlers.map(({ value: callee }): ValueOrigin => ({ kind: "parameter", callee, index: "this", holder })),
  ];
}

function ignoresDefaults({ uses, settings, parent }: Command): boolean {
  const name = "ignoreOptionDefaultValue";
  const isSet = uses.some((use) => use.name === name) || truthIn(settings.get(name), false) !== false;
  return isSet || (!!parent && ignoresDefaults(parent));
}

function facts(field: Field, command: Command): FieldFacts {
  if ("arity" in field) return {};
  const [converter] = field.repeatable ? itemsIn(field.settings?.get("type")) : [];
  const isAlone = ![...command.inherited, ...command.options].some(
    (other) => other !== field && other.key === field.key,
  );
  const isSwitch = field.value === "none";
  // cac lists its switches in camel case, so its parser does not find one that is typed with a dash.
  const takesValueAnyway = isSwitch && field.names.some(({ spelling, claim }) => !spelling.endsWith(claim));
  return {
    actsAlone: !!converter && converter.value.kind !== "external",
    absent: commandsUnder(command).some(ignoresDefaults) ? undefined : writtenDefault(field),
    onlyGives: isSwitch && isNegation(field) && isAlone ? false : undefined,
    textDefaultGives: isSwitch && !takesValueAnyway && !isNegation(field) ? "true" : undefined,
    takesValueAnyway,
    converter,
    edits: { takeValue: () => takeValue(field) },
  };
}

function takeValue({ names: [name] }: Field): Change {
  const flags = name && textIn({ ...name.at, span: undefined });
  return flags && rename(flags, `${flags.text} <value>`);
}
