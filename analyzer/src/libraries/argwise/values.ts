import { isUnknown } from "@argwise/model";
import { primitive, type ClassValue } from "../../evaluate/value.js";
import { methodOf } from "../../flow/classes.js";
import { truthIn } from "../../flow/source-value.js";
import { ancestorsOf, commandsUnder, isCompleteCommand, type Command } from "../../model/command.js";
import type { Field } from "../../model/field.js";
import { drop } from "../../model/rewrite.js";
import { addTo } from "../../syntax/outline.js";
import { memberNamesOf } from "../common/class-members.js";
import { withSetting, withoutField, writtenDefault } from "../common/field-facts.js";
import { keysFor, objectWith, perCommand, resultOf } from "../common/holders.js";
import type { FieldFacts, Holder, LibraryValues, ValueOrigin, ValueSet } from "../values.js";
import { slotOf } from "./command-fields.js";
import { classOf, scopeOf } from "./command.js";
import { declaredClasses } from "./declared.js";

export const values: LibraryValues = { origins, facts };

function origins(command: Command): ValueOrigin[] {
  const owner = classOf(command)?.value;
  if (!owner) return [];
  const holder = instanceOf(command);
  const run = methodOf(owner, "run");
  const parents = run ? ancestorsOf(command) : [];
  const groups = new Map(fieldsOf(command).flatMap((field) => groupsAround(field, holder)));
  return [
    { kind: "instance", owner, holder },
    ...[...groups].map(([holder, owner]): ValueOrigin => ({ kind: "instance", owner, holder })),
    ...parents.map((parent, index): ValueOrigin => ({
      kind: "parameter",
      callee: run!,
      index,
      owner,
      holder: instanceOf(parent),
    })),
    ...aroundOrigins(command, holder),
    ...command.uses
      .filter(({ name }) => name !== "run")
      .map((use) => resultOf(use, use.name === "parseOrExit" ? holder : objectWith({ options: holder }))),
    ...(command.unreadBase || command.unread.length > 0 ? [{ kind: "unseen" as const, holder }] : []),
  ];
}

/** The `around` hook gets the command's instance. */
function aroundOrigins(command: Command, holder: Holder): ValueOrigin[] {
  const callee = command.settings?.get("around")?.value;
  if (callee?.kind === "function") return [{ kind: "parameter", callee, index: 0, holder }];
  const spec = classOf(command)?.spec;
  return spec && isUnknown(spec, "around") ? [{ kind: "unseen", holder }] : [];
}

function fieldsOf({ options, positionals }: Command): Field[] {
  return [...options, ...positionals];
}

/** The names of the fields that lead from a command's instance to a value, through each `include()`. */
function pathOf(field: Field): string[] {
  return slotOf(field)?.fields.map(({ name }) => name) ?? [];
}

/** The included classes that a field lies in, each with its holder. */
function groupsAround(field: Field, root: Holder): [Holder, ClassValue][] {
  let holder: Holder | undefined = root;
  return (slotOf(field)?.fields ?? []).flatMap(({ name, included }) => {
    const owner = included && declaredClasses.get(included)?.value;
    holder = holder?.member?.(name);
    return holder && owner ? [[holder, owner] as [Holder, ClassValue]] : [];
  });
}

const instanceOf = perCommand((command): Holder => {
  const isKnown = isCompleteCommand(command) && !command.unreadBase && isParsed(command);
  const group = groupOf(command, fieldsOf(command), 0, classOf(command)?.value, isKnown);
  const slot = scopeOf(command)?.layout.subcommand;
  if (!slot) return group;
  // Which subcommand was chosen is known only at run time, so any of their values may be read.
  const below = commandsUnder(command).slice(1);
  const keys = keysFor(below.flatMap(fieldsOf));
  const chosen: Holder = { contents: [{ command, keys, others: "unknown" }], isOpaque: true };
  return {
    ...group,
    contents: [...group.contents, ...chosen.contents],
    member: (name) => (name === slot.fields[0]?.name ? chosen : group.member?.(name)),
  };
});

/** The holder of an instance that has these fields, `depth` includes below the command's. */
function groupOf(
  command: Command,
  fields: Field[],
  depth: number,
  owner: ClassValue | undefined,
  isKnown: boolean,
): Holder {
  const nested = new Map<string, Field[]>();
  for (const field of fields) if (pathOf(field).length > depth + 1) addTo(nested, pathOf(field)[depth]!, field);
  const members = Object.fromEntries(
    [...nested].map(([name, inner]) => {
      const included = slotOf(inner[0]!)!.fields[depth]!.included!;
      return [name, groupOf(command, inner, depth + 1, declaredClasses.get(included)?.value, isKnown)];
    }),
  );
  const own = fields.filter((field) => pathOf(field).length === depth + 1);
  const keys = keysFor(own, owner && memberNamesOf(owner), (field) => pathOf(field).slice(-1));
  const set: ValueSet = { command, keys, others: isKnown && owner ? "none" : "unknown" };
  const holder = objectWith(members);
  return { ...holder, values: set, contents: [set, ...holder.contents] };
}

function isParsed(command: Command): boolean {
  return [command, ...ancestorsOf(command)].some((each) => each.isParsed);
}

function facts(field: Field, command: Command): FieldFacts {
  const { settings } = field;
  const slot = slotOf(field);
  const kind = slot?.kind;
  const extras = [slot?.settings.implicit, slot?.settings.negated];
  const isSwitch = kind === "flag" && !field.partial && !settings?.has("on") && !settings?.has("off");
  const negatable = settings?.get("negatable");
  const hasOneForm = truthIn(negatable, true) === false && !field.env;
  const isOptional = truthIn(settings?.get("optional"), false) !== false;
  const off =
    isSwitch && !isOptional && !settings?.has("default")
      ? { value: primitive(false, field.site), at: field.site }
      : undefined;
  return {
    // A class that this reading does not parse may be parsed, included or extended in another file.
    actsAlone: kind === "configFile" || !isParsed(command),
    absent: writtenDefault(field) ?? off,
    onlyGives: isSwitch && hasOneForm ? true : undefined,
    staysText: kind === "option" && !settings?.has("type") && !field.partial && extras.every(isTextOrAbsent),
    predicate: settings?.get("validate"),
    edits: {
      remove: () => withoutField(field),
      deprecate: () => withSetting(field, "deprecated", "It has no effect."),
      addNegation: () => negatable && drop(negatable),
    },
  };
}

function isTextOrAbsent(value: unknown): boolean {
  return value === undefined || typeof value === "string";
}
