import { fold, kebabCase, layoutOf, namesOf, rootScope, scopesOf, type Site } from "@argwise/model";
import type { Change } from "../../edits/edit.js";
import { removeMember } from "../../edits/members.js";
import { moveBefore, swap } from "../../edits/moves.js";
import type { Field, Name } from "../../model/field.js";
import type { Party, PartyEdits } from "../../model/problem.js";
import { isWithin, stringIn, unwrap, type Origin } from "../../syntax/nodes.js";
import { isOwn, type ClassProblem } from "./attribution.js";
import { readClass } from "./classes.js";
import { commandFor } from "./command.js";
import { declaredClasses, declaredFields, slotAt, type DeclaredClass, type DeclaredField } from "./declared.js";
import { entryAt, renameEntry, turnOffBuiltIn } from "./edits/commands.js";
import { removeConflictMirror, renameSettingAt } from "./edits/lists.js";
import { changeSettings, codeOf, removePart, removeSetting, renameSetting, setString } from "./edits/settings.js";
import { addChoice, setValue } from "./edits/values.js";
import { originOfSite, settingsAt } from "./places.js";

/** The text of each party that can be moved or swapped. */
const movables = new WeakMap<Party, Origin>();

/** A site of the runtime's checks as a party. Its edits stay inside the declaration, which may use shared constants. */
export function partyAt(site: Site, found: ClassProblem): Party {
  const { owner, problem } = found;
  const { fields, entry, setting: path } = site;
  const field = fieldAt(site);
  const written = settingsAt(site);
  const slot = written && path.length > 0 ? slotAt(written, path) : undefined;
  const value = slot?.value();
  const isLiteral = !!slot && (unwrap(slot.node).type === "Literal" || stringIn(slot.node) !== undefined);
  const name = /^(no-duplicate-names|no-reserved-names)$/.test(problem.rule) ? nameAt(site, field, found) : undefined;
  // A subcommand's class is edited where it stands, although its problem is marked on the parent's entry.
  const isShared = !(site === problem.within ? fields.length === 1 : isOwn(site, owner));
  const declared = fields.length > 0 && !entry ? declaredFields.get(fields.at(-1)!) : undefined;
  const party: Party = {
    at: { ...(originOfSite(site) ?? owner.value), trail: [] },
    label: entry || declared ? `"${(entry ?? declared!.spec).name}"` : "the command",
    field,
    isCommand: fields.length === 0,
    setting: path.findLast((step): step is string => typeof step === "string"),
    value: value?.kind === "primitive" ? value.value : undefined,
    isLiteral,
    isItem: typeof path.at(-1) === "number",
    name,
    isShared: isShared || name?.role === "implied",
    isTaken: (text) => isTaken(text, site, owner),
    edits: {
      ...(declared && !isShared && fieldEdits(declared)),
      ...(name ? !isShared && nameEdits(site, name) : settingEdits(site)),
      turnOffBuiltIn: () => turnOffBuiltIn(found),
      swapWith: (other) => inSameList(party, other, swap),
      moveBefore: (other) => inSameList(party, other, moveBefore),
    },
  };
  // Setting a key of a shared constant to `undefined` would leave the key there.
  if (problem.kind === "unknown-setting" && !(slot && isWithin(slot, written!.holder))) party.edits.remove = undefined;
  if (path[0] === "default" && path.length > 1) Object.assign(party, { setting: "default", isItem: true });
  const movable = path.length > 0 ? slot && isWithin(slot, written!.holder) && slot : !isShared && written?.holder;
  if (movable) movables.set(party, movable);
  return party;
}

/** The positionals of the class that a problem is reported on. */
export function positionalsOf(found: ClassProblem): Party[] {
  const command = found.owner.spec;
  return layoutOf(command).positionals.map(({ fields }) => partyAt({ command, fields, setting: [] }, found));
}

function fieldAt({ command, fields, entry }: Site): Field | undefined {
  const { referable, subcommands } = commandFor(declaredClasses.get(command)!);
  if (entry) return subcommands.find(({ key }) => key === entry.name);
  return referable.get(fields.map(({ name }) => name).join("."));
}

/** A name and its negation have one site, so the text at fault tells which is meant. */
function nameAt(site: Site, field: Field | undefined, { problem }: ClassProblem): Name | undefined {
  const { command, fields, entry, setting } = site;
  if (entry) return field?.names[setting.length > 0 ? Number(setting[1]) + 1 : 0];
  const { names = [] } = layoutOf(command).byKey.get(field?.key ?? "") ?? {};
  const isAtFault = (text: string): boolean => text.toLowerCase() === problem.subject?.toLowerCase();
  const index = names.findIndex((name) => name.setting.join() === setting.join() && isAtFault(name.text));
  return fields.length > 0 ? field?.names[index] : undefined;
}

function isTaken(text: string, { command, fields, entry }: Site, owner: DeclaredClass): boolean {
  const last = fields.at(-1);
  if (!last || last.kind === "include") return false;
  const root = rootScope(owner.spec);
  const isSame = (name: string): boolean => fold(name, root.syntax) === fold(text, root.syntax);
  if (entry) return last.entries!.some(({ name, aliases }) => [name, ...aliases].some(isSame));
  const scopes = new Set([root, rootScope(command), ...(last.settings.global ? scopesOf(root) : [])]);
  return [...scopes].some(({ names: { long, short }, syntax }) => {
    const typed = fold(text, syntax);
    const isLong = [...text].length > 1 || syntax.shortPrefixes.some((prefix) => syntax.longPrefixes.includes(prefix));
    return short.has(typed) || (isLong && (long.has(typed) || long.has(`no-${typed}`)));
  });
}

function inSameList(first: Party, second: Party, edit: (a: Origin, b: Origin) => Change): Change {
  const [a, b] = [movables.get(first), movables.get(second)];
  const areAlike = a && b && (first.setting !== undefined || a.node.type === b.node.type);
  return areAlike && a.node !== b.node ? edit(a, b) : undefined;
}

function fieldEdits({ spec, settings, owner }: DeclaredField): PartyEdits {
  // Removing such a field would only bring back the inherited one.
  const isRedeclared = !!readClass(owner)?.base?.fields.some((field) => field.spec.name === spec.name);
  const isList = spec.kind === "rest" || spec.kind === "list";
  const isRequiredByDefault = spec.kind === "positional" && spec.settings.default === undefined;
  return {
    removeField: () => (isRedeclared ? undefined : removeMember(settings.holder)),
    makeOptional: () =>
      changeSettings(settings, isList ? { min: undefined } : { required: isRequiredByDefault ? "false" : undefined }),
    takeOneValue: () => removeSetting(settings, "arity"),
    splitAtCommas: () =>
      spec.settings.separator
        ? undefined
        : changeSettings(settings, { arity: undefined, separator: codeOf(settings, ",") }),
  };
}

function nameEdits(site: Site, name: Name): PartyEdits {
  const { setting, fields, entry } = site;
  const written = settingsAt(site);
  const spec = fields.at(-1)!;
  if (!written) return {};
  if (entry) return { remove: () => (name.role === "alias" ? removePart(written, setting) : undefined) };
  if (name.role === "implied") {
    const negatable = spec.settings.default === true || spec.settings.optional ? "false" : undefined;
    return { remove: () => changeSettings(written, spec.kind === "flag" ? { negatable } : { negated: undefined }) };
  }
  const isLong = setting.length === 0 || setting[0] === "long";
  return {
    setValue: (text) =>
      isLong && text === kebabCase(spec.name) ? removeSetting(written, "long") : setText(site, String(text)),
    remove() {
      if (namesOf(spec, "").filter(({ negated }) => !negated).length < 2) return undefined;
      return isLong ? changeSettings(written, { long: "false" }) : removePart(written, setting);
    },
  };
}

function settingEdits(site: Site): PartyEdits {
  const { setting, entry } = site;
  const written = settingsAt(site);
  if (setting.length === 0 || !written) return { setValue: (text) => setText(site, String(text)) };
  const isValue =
    !entry && site.fields.at(-1)?.kind !== "subcommand" && /^(default|implicit)$/.test(String(setting[0]));
  return {
    setValue: (value) => (isValue || typeof value !== "string" ? setValue(site, value) : setText(site, value)),
    renameSetting: (key) => renameSettingAt(written, setting, key),
    remove: () => removeConflictMirror(site, removePart(written, setting)),
    addChoice: (value) => addChoice(written, value),
  };
}

function setText(site: Site, text: string): Change {
  const { setting } = site;
  const written = settingsAt(site);
  if (site.entry && setting.length === 0) return renameEntry(entryAt(site)!, text);
  if (setting[0] === "actions") return renameSetting(written!, setting, text);
  return written && setString(written, setting.length > 0 ? setting : ["long"], text);
}
