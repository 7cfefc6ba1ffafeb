import { combine } from "../../edits/edit.js";
import { stringOf } from "../../evaluate/value.js";
import { ancestorsOf, isCompleteCommand, type Command } from "../../model/command.js";
import type { Field } from "../../model/field.js";
import { rename } from "../../model/rewrite.js";
import { withSetting, writtenDefault } from "../common/field-facts.js";
import { holderOf, keysFor, resultOf, resultWith } from "../common/holders.js";
import { negationIn, negativeNameOf, storedNamesOf } from "../common/name-list-values.js";
import type { FieldFacts, LibraryValues, ValueOrigin, ValueSet } from "../values.js";
import { VOCABULARY } from "./args.js";
import { usesParseArgs } from "./features.js";
import { readableAs } from "./keys.js";

export const values: LibraryValues = { origins, facts };

function keysOf(field: Field): string[] {
  return [...(field.key === undefined ? [] : [field.key]), ...storedNamesOf(field)].flatMap(readableAs);
}

function origins(command: Command): ValueOrigin[] {
  const { options, positionals, handlers, uses, settings } = command;
  // An outer command's option is passed through when it stands after this one's name, without its aliases or default.
  const outer = ancestorsOf(command).flatMap((each) => each.options.flatMap(keysOf));
  const parsed: ValueSet = {
    command,
    keys: keysFor([...options, ...positionals], ["_", ...outer], keysOf),
    others: isCompleteCommand(command) ? "passed" : "unknown",
  };
  const args = holderOf(parsed);
  const holder = resultWith(command, { args, rawArgs: { contents: [parsed], isOpaque: true } }, ["cmd", "data"]);
  return [
    ...handlers.map(({ value: callee }): ValueOrigin => ({ kind: "parameter", callee, index: 0, holder })),
    ...uses.filter(({ name }) => name === "parseArgs").map((use) => resultOf(use, args)),
    ...(settings.has("plugins") ? [{ kind: "unseen" as const, holder }] : []),
  ];
}

function facts(field: Field, command: Command): FieldFacts {
  const { options, settings, library } = command;
  const type = field.settings?.get("type");
  const written = stringOf(type?.value);
  const isOld = usesParseArgs(library) === false;
  const lostNegation = negativeNameOf(field);
  // 0.1 guesses the type from what is typed, so these two do what their author means.
  const isHarmless = (written === "number" || written === "mixed") && !usesParseArgs(library);
  // A setting that citty lacks, such as `multiple`, may be for a patched copy or a wrapper.
  const isPlain =
    !field.partial && [...(field.settings?.keys() ?? [])].every((name) => VOCABULARY.settings.includes(name));
  const known = ["string", "boolean", "positional", ...(isOld ? [] : ["enum"])];
  return {
    // A subcommand parses the same arguments again.
    actsAlone: settings.has("subCommands"),
    absent: writtenDefault(field),
    lostNegation,
    negationIs: negationIn(options, lostNegation),
    staysText: (written === "string" || written === "positional") && isPlain,
    typeSetting:
      type && !isHarmless ? { at: type, known, effect: "citty ignores it, and does not check the value." } : undefined,
    edits: {
      declarePositive: () =>
        lostNegation && field.names.length === 1
          ? combine(
              rename(lostNegation.at, lostNegation.claim.slice("no-".length)),
              withSetting(field, "default", true),
            )
          : undefined,
      takeValue: () => withSetting(field, "type", "string"),
      makeSwitch: () => withSetting(field, "type", "boolean"),
    },
  };
}
