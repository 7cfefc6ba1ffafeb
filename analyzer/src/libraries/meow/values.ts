import { combine } from "../../edits/edit.js";
import { stringOf } from "../../evaluate/value.js";
import { isCompleteCommand, type Command } from "../../model/command.js";
import type { Field, Name } from "../../model/field.js";
import { rename } from "../../model/rewrite.js";
import { withSetting, writtenDefault } from "../common/field-facts.js";
import { holderOf, keysFor, resultOf, resultWith } from "../common/holders.js";
import { falseWhenAbsent, negationIn, negativeNameOf } from "../common/name-list-values.js";
import type { FieldFacts, LibraryValues, ValueOrigin, ValueSet } from "../values.js";
import { has } from "./features.js";
import { camelCase, kebabCase } from "./keys.js";
import { isStrict } from "./line.js";

const MEMBERS = ["input", "command", "pkg", "help", "showHelp", "showVersion"];
const FALSE_ADVICE = "meow sets a switch to false when it is not given. Set `booleanDefault: undefined` to stop that.";

export const values: LibraryValues = {
  origins,
  facts,
  declaresAll: true,
  guessing: () => ({ restKey: "input", advice: "Declare it as a boolean.", negates: true }),
  optionBehind: (key, command) =>
    isStrict(command) || camelCase(key) !== key
      ? undefined
      : { name: key.length > 1 ? kebabCase(key) : key, value: "optional" },
};

function origins(command: Command): ValueOrigin[] {
  const { library, options, implied, uses } = command;
  const others = !isCompleteCommand(command) ? "unknown" : isStrict(command) ? "none" : "passed";
  const valuesWith = (isKept: (name: Name, field: Field) => boolean): ValueSet => {
    const keysOf = (field: Field): string[] =>
      field.names
        .filter((name) => name.role !== "alias" || isKept(name, field))
        .flatMap(({ claim }) => [claim, claim.replace(/^no-/, "")])
        .map((name) => camelCase(name.split(".")[0]!))
        .concat(field.key ?? []);
    return {
      command,
      keys: keysFor([...options, ...implied], ["--", "help", "version"], keysOf),
      others,
      keepsAny: true,
    };
  };
  // meow deletes an alias as it is written, which misses one that has a dash or stands in an array under `alias`.
  const flags = valuesWith(
    ({ claim, at }, { settings }) =>
      !has(library, "unnormalizedFlags") ||
      camelCase(claim) !== at.text ||
      settings?.get("alias")?.value.kind === "array",
  );
  const holders = { flags: holderOf(flags), unnormalizedFlags: holderOf(valuesWith(() => true)) };
  return uses.map((use) => resultOf(use, resultWith(command, holders, MEMBERS)));
}

function facts(field: Field, command: Command): FieldFacts {
  const { library, settings, options, extent } = command;
  const { type, partial, repeatable, names } = field;
  const written = field.settings?.get("type");
  const isChecked = has(library, "typeChecks") && !/array$/.test(stringOf(written?.value) ?? "");
  const hasFalse = has(library, "yargsParser") && !settings.has("booleanDefault") && extent === "whole";
  const isFalse = hasFalse && type === "boolean" && !repeatable && !partial && !field.settings?.has("default");
  const lostNegation = negativeNameOf(field);
  return {
    // The function of another option's `isRequired` gets all the values.
    actsAlone: options.some((option) => option.settings?.get("isRequired")?.value.kind === "function"),
    absent: isFalse ? falseWhenAbsent(field, FALSE_ADVICE) : writtenDefault(field),
    lostNegation,
    negationIs: negationIn(options, lostNegation),
    staysText: type === "string" && !partial,
    typeSetting:
      written && isChecked
        ? { at: written, known: ["string", "boolean", "number"], effect: "meow throws on every run." }
        : undefined,
    edits: {
      declarePositive: () =>
        lostNegation && names.length === 1
          ? combine(
              rename(lostNegation.at, camelCase(lostNegation.claim.slice("no-".length))),
              withSetting(field, "default", true),
            )
          : undefined,
      takeValue: () => withSetting(field, "type", "string"),
      makeSwitch: () => withSetting(field, "type", "boolean"),
    },
  };
}
