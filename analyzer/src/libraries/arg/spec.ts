import { combine, type Change } from "../../edits/edit.js";
import { exportPath, isOpaque, type Value } from "../../evaluate/value.js";
import { isComplete, itemsIn, settingsIn, textIn, type SourceText, type SourceValue } from "../../flow/source-value.js";
import { leaveUnread, widen, type Command } from "../../model/command.js";
import type { DraftFinding } from "../../model/draft-finding.js";
import type { Field, Name } from "../../model/field.js";
import { drop } from "../../model/rewrite.js";
import { dashed, rowField } from "../common/fields.js";
import { misnamed } from "../common/misnamed.js";
import { misspelledSettings } from "../common/misspelled.js";
import { tableIn, type Row } from "../common/table.js";

const VOCABULARY = {
  library: "arg",
  settings: ["argv", "permissive", "stopAtPositional"],
  synonyms: { args: "argv", stopEarly: "stopAtPositional" },
};
const TYPES = new Map([
  ["String", "string"],
  ["Number", "number"],
  ["BigInt", "integer"],
]);

/** Reads the two arguments of `arg()`. In `spec`, a row has either a type or the name that it is an alias of. */
export function readSpec(command: Command, spec: SourceValue | undefined, options: SourceValue | undefined): void {
  const { rows, repeated, open } = tableIn(spec);
  const settings = settingsIn(options);
  if (open) leaveUnread(command, spec!);
  if (!isComplete(options)) widen(command, "open");
  command.settings = settings;
  command.findings.push(...repeated, ...misspelledSettings(settings, VOCABULARY));
  command.findings.push(...rows.flatMap((row) => misnamedKey(row) ?? []));

  const targets = new Map(rows.map((row) => [row.key.text, textIn(row)]));
  for (const row of rows.filter((row) => !textIn(row))) {
    const option = optionOf(row);
    command.options.push(option);
    command.referable.set(row.key.text, option);
  }
  for (const row of rows.filter(textIn)) {
    const { key } = row;
    const remove = (): Change => drop(key);
    const option = command.referable.get(endOf(key.text, targets));
    option?.names.push({ spelling: key.text, claim: key.text, at: key, role: "alias", remove });
    const at = textIn(row)!;
    if (!targets.has(at.text)) command.references.push({ at, setting: key.text, remove });
  }
}

/** The names that the aliases stand for. */
export function aliasTargets({ options }: Command): { at: SourceText; field: Field }[] {
  return options.flatMap((field) =>
    field.names.flatMap(({ at: key, role }) => {
      const property = key.item?.node;
      const isAlias = role === "alias" && property?.type === "Property";
      const at = isAlias && textIn({ node: property.value, file: key.file, trail: key.trail, value: key.value });
      return at ? { at, field } : [];
    }),
  );
}

/** Where a chain of aliases ends. */
function endOf(name: string, targets: ReadonlyMap<string, SourceText | undefined>): string {
  const chain = new Set([name]);
  for (const link of chain) chain.add(targets.get(link)?.text ?? link);
  return [...chain].at(-1)!;
}

function optionOf(row: Row): Field {
  const { key } = row;
  const repeatable = row.value.kind === "array";
  const type = repeatable ? itemsIn(row)[0]?.value : row.value;
  const traits = type && traitsOf(type);
  const names: Name[] = [{ spelling: key.text, claim: key.text, at: key, role: "main" }];
  return {
    ...rowField(row, key.text),
    names,
    // Each alias is a row of its own.
    remove: () => combine(...names.map(({ at }) => drop(at))),
    settings: new Map([["type", row]]),
    partial: !traits,
    repeatable: repeatable || traits?.type === "count",
    ...traits,
  };
}

function traitsOf(type: Value): Pick<Field, "value" | "type"> | undefined {
  const global = exportPath(type, "globalThis");
  if (global === "Boolean") return { value: "none", type: "boolean" };
  if (exportPath(type, "arg") === "COUNT") return { value: "none", type: "count" };
  if (type.kind === "call" && exportPath(type.callee, "arg") === "flag") return { value: "none" };
  return global !== undefined || !isOpaque(type) ? { value: "required", type: TYPES.get(global ?? "") } : undefined;
}

function misnamedKey(row: Row): DraftFinding | undefined {
  const { key } = row;
  const bare = key.text.replace(/^-+/, "");
  if (!key.text.startsWith("-")) return misnamed(key, "has no dash. arg throws on every call.", bare && dashed(bare));
  if (/[\s=]/.test(bare)) {
    const last = key.text.match(/(?<!\S)-[^\s,=]+/g)?.at(-1);
    return misnamed(
      key,
      `holds white space or "=". arg takes all of it for one name, which a user cannot type as one argument.`,
      last,
    );
  }
  if (!/^-[^-]./.test(key.text)) return undefined;
  const consequence = textIn(row)
    ? "arg reads each letter as an option, so it never matches."
    : "arg throws on every call.";
  return misnamed(key, `has one dash and several letters. ${consequence}`, `--${bare}`, `-${bare[0]}`);
}
