import { truthIn } from "../../flow/source-value.js";
import { isCompleteCommand, type Command } from "../../model/command.js";
import type { Field } from "../../model/field.js";
import { appendItems } from "../../edits/lists.js";
import { unwrap } from "../../syntax/nodes.js";
import type { Change } from "../../edits/edit.js";
import { withSetting, withoutField, writtenDefault } from "../common/field-facts.js";
import { holderOf, keysFor, resultOf, resultWith } from "../common/holders.js";
import type { FieldFacts, LibraryValues, ValueOrigin } from "../values.js";

export const values: LibraryValues = { origins, facts };

function isOn({ settings }: Command, name: string, absent: boolean): boolean | undefined {
  return truthIn(settings.get(name), absent);
}

function origins(command: Command): ValueOrigin[] {
  const others = !isCompleteCommand(command) ? "unknown" : isOn(command, "strict", true) ? "none" : "passed";
  const parsed = { command, keys: keysFor(command.options), others } as const;
  const holder = resultWith(command, {
    values: holderOf(parsed),
    positionals: { contents: [] },
    tokens: { contents: [parsed], isOpaque: true },
  });
  return command.uses.map((use) => resultOf(use, holder));
}

function facts(field: Field, command: Command): FieldFacts {
  const type = field.settings?.get("type");
  const isSwitch = field.value === "none" && !field.partial && !field.repeatable;
  // Without `strict`, `--x=false` gives a text, and `--no-x` is let through.
  const hasOneForm = isOn(command, "allowNegative", false) === false && isOn(command, "strict", true) === true;
  return {
    absent: writtenDefault(field),
    mayBeUndefined: true,
    onlyGives: isSwitch && hasOneForm ? true : undefined,
    staysText: field.value === "required",
    typeSetting: type && { at: type, known: ["string", "boolean"], effect: "parseArgs throws on every call." },
    edits: {
      remove: () => withoutField(field),
      addNegation: () => allowNegative(command),
      takeValue: () => withSetting(field, "type", "string"),
      makeSwitch: () => withSetting(field, "type", "boolean"),
    },
  };
}

function allowNegative({ uses: [use], settings }: Command): Change {
  const config = use?.args?.[0];
  if (!config || settings.has("allowNegative") || unwrap(config.node).type !== "ObjectExpression") return undefined;
  return appendItems({ node: unwrap(config.node), file: config.file }, ["allowNegative: true"]);
}
