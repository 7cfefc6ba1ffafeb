import type { Fix } from "../../api.js";
import { replace, suggestion } from "../../edits/edit.js";
import { exportPath, isOpaque, type Value } from "../../evaluate/value.js";
import {
  isComplete,
  itemsIn,
  settingsIn,
  textIn,
  textsIn,
  type Setting,
  type SourceValue,
} from "../../flow/source-value.js";
import { leaveUnread, type Command } from "../../model/command.js";
import type { DraftFinding } from "../../model/draft-finding.js";
import type { Field } from "../../model/field.js";
import { drop } from "../../model/rewrite.js";
import { bareName, dashed, defaultIn, rowField } from "../common/fields.js";
import { misnamed, misnamedBare, misnamedShort } from "../common/misnamed.js";
import { misspelledSettings } from "../common/misspelled.js";
import { tableIn, type Row } from "../common/table.js";
import { isAtLeast } from "../versions.js";
import { replaceString } from "../../edits/strings.js";

const VOCABULARY = {
  library: "cleye",
  settings: ["type", "alias", "default", "description", "placeholder"],
  synonyms: { short: "alias", shortFlag: "alias", aliases: "alias", defaultValue: "default" },
};
const THROWS = "cleye throws when it runs the command.";

/** Reads `flags`. A row is a type, a type in an array, or an object of settings with either as its `type`. */
export function readFlags(command: Command, table: SourceValue | undefined): void {
  const { rows, repeated, open } = tableIn(table);
  if (open) leaveUnread(command, table!);
  command.findings.push(...repeated);
  for (const row of rows) {
    const settings = settingsIn(row);
    command.options.push(optionOf(row, settings));
    command.findings.push(...misspelledSettings(settings, VOCABULARY));
    command.findings.push(
      ...[keyFault(row, command), aliasFault(row, settings), typeFault(row, settings)].filter((fault) => !!fault),
    );
  }
}

function optionOf(row: Row, settings: Map<string, Setting>): Field {
  const { key } = row;
  const kebab = key.text.replace(/\B([A-Z])/g, "-$1").toLowerCase();
  const setting = settings.get("alias");
  const alias = textIn(setting);
  const source = row.value.kind === "object" ? settings.get("type") : row;
  const repeatable = source?.value.kind === "array";
  const type = itemsIn(source)[0]?.value;
  const traits = type && traitsOf(type);
  return {
    ...rowField(row, dashed(kebab)),
    names: [
      bareName(key, "main", undefined, kebab),
      ...(alias?.text.length === 1 ? [bareName(alias, "alias", () => drop(alias))] : []),
    ],
    settings: row.value.kind === "object" ? settings : new Map([["type", row]]),
    partial: row.value.kind === "object" ? !isComplete(row) || (!!setting && isOpaque(setting.value)) : !traits,
    repeatable,
    help: textIn(settings.get("description"))?.text,
    valueName: textIn(settings.get("placeholder"))?.text.replace(/^<|>$/g, ""),
    fallbacks: defaultIn(settings.get("default")),
    ...traits,
  };
}

/** Only `Boolean` makes a switch. */
function traitsOf(type: Value): Pick<Field, "value" | "type"> | undefined {
  const global = exportPath(type, "globalThis");
  if (global === "Boolean") return { value: "none", type: "boolean" };
  if (global === undefined && isOpaque(type) && type.kind !== "call") return undefined;
  return { value: "required", type: /^(String|Number)$/.exec(global ?? "")?.[0].toLowerCase() };
}

function keyFault({ key }: Row, { library }: Command): DraftFinding | undefined {
  if (key.text.length === 1 && isAtLeast(library, 2) === false)
    return misnamed(key, `has only one character. ${THROWS}`);
  if (/[.:]/.test(key.text)) return misnamed(key, `holds "." or ":". ${THROWS}`, key.text.replace(/[.:]/g, "-"));
  return misnamedBare(key, "cleye adds the dashes itself, so the option never matches.", THROWS, "alias");
}

function typeFault(row: Row, settings: Map<string, Setting>): DraftFinding | undefined {
  const at = textIn(itemsIn(row.value.kind === "object" ? settings.get("type") : row)[0]);
  if (!at) return undefined;
  const meant = ["String", "Number", "Boolean"].find((name) => name.toLowerCase() === at.text.toLowerCase());
  return {
    rule: "valid-conversion",
    at,
    message: `The type of ${row.key.text} is a text, but cleye takes a function such as \`${meant ?? "String"}\`. ${THROWS}`,
    fixes: () => [
      meant && at.node.type === "Literal" ? suggestion(`Change it to ${meant}`, replace(at, meant)) : undefined,
    ],
  };
}

function aliasFault({ key }: Row, settings: Map<string, Setting>): DraftFinding | undefined {
  const alias = settings.get("alias");
  const text = textIn(alias);
  if (!alias || (!text && alias.value.kind !== "array")) return undefined;
  const removal = (): Fix | undefined => suggestion("Remove the alias", drop(alias));
  if (!text) {
    const letter = textsIn(alias).texts.find((each) => each.text.length === 1)?.text;
    const unwrapping = (): Fix | undefined =>
      letter ? suggestion(`Change it to "${letter}"`, replaceString(alias, letter)) : undefined;
    const message = `The alias of ${key.text} is an array. cleye takes only one letter, and silently ignores this.`;
    return { rule: "no-useless-settings", at: alias, message, fixes: () => [unwrapping(), removal()] };
  }
  const mistake = misnamedShort(text, THROWS);
  return mistake && { ...mistake, fixes: () => [...(mistake.fixes?.() ?? []), removal()] };
}
