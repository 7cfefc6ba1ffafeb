import { childScope, entriesOf, identityOf, isRequired, isUnknown, localize, rootScope, spell } from "@argwise/model";
import type { EntrySpec, Scope, Slot, SyntaxSettings } from "@argwise/model";
import { settingOf, textsIn, type SourceText } from "../../flow/source-value.js";
import { emptyCommand, widen, type Command, type Subcommand } from "../../model/command.js";
import type { Field, Name } from "../../model/field.js";
import { handlersOf, unreadBaseOf } from "../common/class-members.js";
import { impliedName, impliedOption } from "../common/implied.js";
import { libraryAt } from "../versions.js";
import { fieldOf, positionalOf, refTo, settingsOf } from "./command-fields.js";
import { isBuiltIn } from "./command-settings.js";
import { declaredClasses, declaredEntries, declaredFields, type DeclaredClass } from "./declared.js";

const commands = new WeakMap<DeclaredClass, Command>();
const scopes = new WeakMap<Command, Scope>();

/** The runtime's own view of a command, with its `spec`, for the runtime's checks, parser and help. */
export function scopeOf(command: Command): Scope | undefined {
  return scopes.get(command);
}

/** The class that a command was read from. */
export function classOf(command: Command): DeclaredClass | undefined {
  const scope = scopes.get(command);
  return scope && declaredClasses.get(scope.spec);
}

/**
 * A class as a command, with all its subcommands. Each class gives one command, so one that has several parents gets
 * its `parent` and its syntax from the first that is read. `syntax` is what a call of `parse` sets.
 */
export function commandFor(declared: DeclaredClass, syntax?: SyntaxSettings): Command {
  const queue: Command[] = [];
  const reach = (scope: Scope, parent?: Command): Command => {
    const owner = declaredClasses.get(scope.spec)!;
    if (!commands.has(owner)) {
      const command = Object.assign(read(owner, scope), { parent });
      commands.set(owner, command);
      scopes.set(command, scope);
      queue.push(command);
    }
    return commands.get(owner)!;
  };
  const root = reach(rootScope(declared.spec, syntax));
  for (const command of queue) {
    const scope = scopes.get(command)!;
    for (const entry of entriesOf(scope)) {
      const child = childScope(scope, entry);
      const subcommand = subcommandOf(entry, scope, child && reach(child, command));
      if (!child) command.unread.push({ at: subcommand.site, kind: "command" });
      command.subcommands.push(subcommand);
    }
  }
  return root;
}

function read(owner: DeclaredClass, scope: Scope): Command {
  const { value, spec } = owner;
  const { layout, syntax } = scope;
  const site = { node: value.node, file: value.file, trail: [] };
  const command = emptyCommand(libraryAt(value.env, "argwise", "argwise"), site, layout.partial ? "open" : "whole");
  const { name, summary } = identityOf(spec.settings);
  Object.assign(command, { name, help: localize(summary), handlers: handlersOf(value, ["run"]) });
  if (owner.command) command.settings = settingsOf(owner.command, []);
  const base = unreadBaseOf(value);
  if (base && !isBuiltIn(base.value)) command.unreadBase = base;
  // These add names, or change how all of them are written.
  if (["syntax", "actions"].some((setting) => isUnknown(spec, setting))) widen(command, "open");

  const fields = new Map<Slot, Field>();
  const add = <T extends Field>(list: T[], slot: Slot, field: T): void => {
    list.push(field);
    fields.set(slot, field);
    command.referable.set(slot.key, field);
  };
  for (const slot of layout.options) add(command.options, slot, fieldOf(slot, owner, syntax));
  for (const slot of [...layout.positionals, ...(layout.afterEnd ? [layout.afterEnd] : [])]) {
    add(command.positionals, slot, positionalOf(slot, owner, syntax));
  }
  command.groups = [];
  for (const { kind, owner: slot, keys, members } of layout.relations) {
    if (kind === "oneOf" || kind === "anyOf") {
      const known = members.flatMap((member) => fields.get(member) ?? []);
      if (known.length === keys.length) command.groups.push({ fields: known, isExclusive: kind === "oneOf" });
      continue;
    }
    const field = fields.get(slot!);
    const { texts } = textsIn(field?.settings?.get(kind));
    if (texts.length !== keys.length) continue;
    field?.references?.push(
      ...texts.map((at, index) => ({ at: { ...at, text: keys[index]! }, setting: kind, demand: kind })),
    );
  }
  command.implied = scope.targets.flatMap(({ special, action, names }) => {
    const spellings = names.map((each) => spell(each, syntax));
    const help = action === undefined ? undefined : localize(spec.settings.actions?.[action]?.help);
    return special ? impliedOption(site, spellings, { builtIn: special !== "action", help }) : [];
  });
  if (layout.subcommand) {
    command.needsSubcommand = isRequired(layout.subcommand) && layout.subcommand.field.unknown === undefined;
    const at = refTo(layout.subcommand, owner);
    if (isUnknown(layout.subcommand.field, "entries")) command.unread.push({ at, kind: "command" });
  }
  return command;
}

function subcommandOf(entry: EntrySpec, scope: Scope, command: Command | undefined): Subcommand {
  const slot = scope.layout.subcommand!;
  const { member, settings: written } = declaredEntries.get(entry)!;
  const { trail } = refTo(slot, declaredClasses.get(scope.spec)!);
  const { key } = settingOf(entry.name, member, trail);
  const settings = written && settingsOf(written, trail);
  const { texts } = textsIn(settings?.get("aliases"));
  const named = (at: SourceText, role: Name["role"]): Name => ({ spelling: at.text, claim: at.text, at, role });
  const aliases = entry.aliases.map((alias) => texts.find(({ text }) => text === alias) ?? impliedName(key, alias).at);
  return {
    key: entry.name,
    label: entry.name,
    site: key,
    joined: { ...declaredFields.get(slot.field)!.key, trail },
    branch: undefined,
    names: [named(key, "main"), ...aliases.map((at) => named(at, "alias"))],
    partial: isUnknown(slot.field, "aliases"),
    help: localize(entry.summary),
    hidden: entry.hidden,
    isDefault: slot.settings.default === entry.name,
    ...(settings && { settings }),
    command,
  };
}
