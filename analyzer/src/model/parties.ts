import { kebabCase } from "@argwise/model";
import { combine, type Change } from "../edits/edit.js";
import { appendItems } from "../edits/lists.js";
import { swap } from "../edits/moves.js";
import type { Primitive } from "../evaluate/value.js";
import { isShared } from "../flow/source-ref.js";
import type { SourceValue } from "../flow/source-value.js";
import { commandsUnder, type Command } from "./command.js";
import { bareName, isPositional, type Fallback, type Field, type Name, type Reference } from "./field.js";
import type { Party } from "./problem.js";
import { drop, dropDeclaration, dropSetting, literal, rename, revalue } from "./rewrite.js";

/** A field as a whole, with the edits that the model itself knows how to write. */
export function partyOf(field: Field, command: Command): Party {
  const positional = isPositional(field) ? field : undefined;
  let taken: Set<string> | undefined;
  return {
    at: field.site,
    label: field.label,
    field,
    isShared: isShared(field.site),
    isTaken(name) {
      taken ??= new Set(rivalsOf(field, command).flatMap(({ names }) => names.map(bareName)));
      return taken.has(name) || (name.length > 1 && taken.has(kebabCase(name)));
    },
    edits: {
      removeField: () => dropDeclaration(field),
      makeOptional: () =>
        positional
          ? positional.arity === "list"
            ? undefined
            : positional.setArity("optional")
          : field.required?.undo(),
      makeRequired: () => positional?.setArity("required"),
      swapWith: (other) => other.field && exchange(field, other.field),
      addChoice(value) {
        const list = field.choices?.value;
        return list?.node.type === "ArrayExpression" ? appendItems(list, [literal(value, list.file)]) : undefined;
      },
    },
  };
}

/** The fields whose names a field must not take. */
function rivalsOf(field: Field, command: Command): Field[] {
  if ("command" in field) return command.subcommands;
  const reached = field.global ? commandsUnder(command) : [command];
  return [...command.inherited, ...command.implied, ...reached.flatMap(({ options }) => options)];
}

export function partyOfName(name: Name, field: Field, command: Command): Party {
  const whole = partyOf(field, command);
  const isWritten = name.role !== "implied";
  const dashes = /^-*/.exec(name.at.text)![0];
  return {
    ...whole,
    at: name.at,
    name,
    isShared: !isWritten || !!field.builtIn || isShared(name.at) || command.inherited.includes(field),
    edits: {
      ...whole.edits,
      setValue: (text) => (isWritten ? rename(name.at, dashes + String(text)) : undefined),
      remove: name.remove,
    },
  };
}

/** `field` is undefined for a reference that belongs to no option. */
export function partyOfReference(reference: Reference, field: Field | undefined, command: Command): Party {
  const { at, setting, remove } = reference;
  // Two options often state their conflict on both sides, and either side keeps it alive.
  const mirrors = (reference.demand === "conflicts" && command.referable.get(at.text)?.references) || [];
  const isMirror = (other: Reference): boolean =>
    other !== reference && other.demand === "conflicts" && command.referable.get(other.at.text) === field;
  const whole = field && partyOf(field, command);
  return {
    label: "the command",
    isTaken: () => false,
    ...whole,
    at,
    field,
    setting,
    value: at.text,
    isItem: true,
    reference,
    isShared: isShared(at),
    edits: {
      ...whole?.edits,
      setValue: (text) => rename(at, String(text)),
      remove: () => combine(remove?.(), ...mirrors.filter(isMirror).map((mirror) => mirror.remove?.())),
    },
  };
}

export function partyOfSetting(setting: string, source: SourceValue, field: Field, command: Command): Party {
  const whole = partyOf(field, command);
  const { value } = source;
  return {
    ...whole,
    at: source,
    setting,
    value: value.kind === "primitive" ? value.value : undefined,
    isShared: isShared(source),
    edits: {
      ...whole.edits,
      swapWith: undefined,
      setValue: (next: Primitive) => revalue(source, next),
      remove: () => dropSetting(source),
    },
  };
}

/** `item` is the fallback itself, or one item of its list. */
export function partyOfFallback(item: SourceValue, fallback: Fallback, field: Field, command: Command): Party {
  const party = partyOfSetting(fallback.setting, item, field, command);
  const isItem = item !== fallback;
  return { ...party, fallback, isItem, edits: { ...party.edits, remove: isItem ? () => drop(item) : fallback.remove } };
}

function exchange(first: Field, second: Field): Change {
  const [a, b] = [first, second].map((field) => (isPositional(field) ? field.movable : undefined));
  if (!a || !b || first.branch !== second.branch) return undefined;
  if ("node" in a) return "node" in b ? swap(a, b) : undefined;
  const { path, text } = first.joined.file;
  if ("node" in b || a.form !== b.form || a.path !== path || b.path !== path) return undefined;
  return [
    { path, start: a.start, end: a.end, text: text.slice(b.start, b.end) },
    { path, start: b.start, end: b.end, text: text.slice(a.start, a.end) },
  ];
}
