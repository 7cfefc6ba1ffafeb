import { declaredClasses, declaredEntries, declaredFields, slotAt } from "../declared.js";
import type { DeclaredClass, DeclaredEntry, DeclaredField } from "../declared.js";
import type { Site } from "@argwise/model";
import { combine, type Change } from "../../../edits/edit.js";
import { prependMember } from "../../../edits/members.js";
import { quoted, replaceKey } from "../../../edits/strings.js";
import { topOf } from "../../../evaluate/env.js";
import { stringOf } from "../../../evaluate/value.js";
import { isWithin } from "../../../syntax/nodes.js";
import type { ClassProblem } from "../attribution.js";
import { mentionByImport, mentionLike } from "./imports.js";
import { changeSettings, setString } from "./settings.js";

/** Sets settings of a class's `static command`, which it gets if it has none of its own. */
export function changeCommand(owner: DeclaredClass, changes: Record<string, string>): Change {
  const { command, base, value, fields } = owner;
  if (command && command !== base?.command) return changeSettings(command, changes);
  if (value.node.superClass && !base) return undefined;
  const sample = fields.map(({ call }) => call).find((call) => call.file === value.file)?.node;
  const top = topOf(value.env);
  const mention =
    (sample?.type === "CallExpression" && mentionLike(sample, "command", top)) || mentionByImport("command", top);
  const settings = Object.entries(changes).map(([key, code]) => `${key}: ${code}`);
  const object = `{ ${[...(command ? ["...super.command"] : []), ...settings].join(", ")} }`;
  const modifiers = command && /\.[cm]?tsx?$/i.test(value.file.path) ? "static override" : "static";
  // `command()` only gives its argument back, so a script that has no way to it does without.
  const member = `${modifiers} command = ${mention ? `${mention.text}(${object})` : object};`;
  return combine(mention?.edits ?? [], prependMember(value, member));
}

/** A subcommand's entry, with the field that holds it and the class that it leads to. */
export interface EntryInField extends DeclaredEntry {
  field: DeclaredField;
  target: DeclaredClass | undefined;
}

export function entryAt({ entry, fields }: Site): EntryInField | undefined {
  if (!entry) return undefined;
  const spec = entry.spec();
  const field = declaredFields.get(fields.at(-1)!)!;
  return { ...declaredEntries.get(entry)!, field, target: spec && declaredClasses.get(spec) };
}

/** Renames a subcommand, also where it is the default. */
export function renameEntry({ spec, member, field }: EntryInField, name: string): Change {
  const isTaken = field.spec.entries!.some((entry) => entry.name === name);
  if (isTaken || !isWithin(member, field.settings.holder)) return undefined;
  const isDefault = stringOf(slotAt(field.settings, ["default"])?.value()) === spec.name;
  return combine(
    replaceKey({ node: member.key, file: member.file }, member.property, name),
    isDefault ? setString(field.settings, ["default"], name) : [],
  );
}

/** Takes the name that a field uses away from the built-in help or version option. */
export function turnOffBuiltIn({ problem: { kind, subject }, owner }: ClassProblem): Change {
  const key = kind === "help" ? "helpNames" : "versionNames";
  const others = (owner.spec.settings[key] ?? []).filter((name) => name.toLowerCase() !== subject!.toLowerCase());
  return changeCommand(owner, { [key]: `[${others.map((name) => quoted(owner.value.file, name)).join(", ")}]` });
}
