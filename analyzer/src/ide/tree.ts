import type { Place, Span } from "../api.js";
import { placeOfRef } from "../flow/source-ref.js";
import {
  childPath,
  rootPath,
  titleOf,
  typedNamesOf,
  UNNAMED,
  wordsOf,
  type CommandPath,
} from "../model/command-path.js";
import { isCompleteCommand, type Command, type Program } from "../model/command.js";
import type { Field } from "../model/field.js";
import { textOf } from "../syntax/nodes.js";
import type { TreeItem } from "./api.js";
import { isPositional, termOf } from "./describe.js";
import { originOf, placeOfCommand, placeOfEntry, placeOfField, uniqueBy } from "./places.js";
import type { LocalCommand, Surroundings } from "./surroundings.js";

/** A program with all its commands and options. */
export function treeOfProgram({ root, name }: Pick<Program, "root"> & { name: string | undefined }): TreeItem {
  const path = rootPath(root, name);
  const label = path.program ?? UNNAMED;
  const children = childrenOf(path, new Set([root]));
  return { kind: "program", label, detail: root.library.name, place: placeOfCommand(path), children };
}

/** The programs that a file's commands belong to, and that no `bin` starts. */
export function looseProgramsIn(around: Surroundings): TreeItem[] {
  const known = new Set(around.project.programsAt(around.file.path).map(({ root }) => root));
  // A base class or a shared table of options is no program.
  const paths = around
    .commandsIn()
    .filter(({ root }) => !known.has(root) && (root.isParsed ?? root.name ?? root.subcommands[0]));
  return uniqueBy(paths, ({ root }) => originOf(root)).map(({ root, program }) =>
    treeOfProgram({ root, name: program }),
  );
}

/** `expanded` keeps a command that stands in several places from listing its subcommands each time. */
function childrenOf(path: CommandPath, expanded: Set<Command>, isRepeated = false): TreeItem[] {
  const { command } = path;
  const commands = (isRepeated ? [] : command.subcommands).map((entry): TreeItem => {
    const child = childPath(path, entry);
    const label = typedNamesOf(entry)[0]?.spelling ?? (entry.isDefault ? "(default)" : entry.label);
    const place = placeOfEntry(entry);
    if (!child) return { kind: "unread", label, detail: "could not be read", place, children: [] };
    const isKnown = expanded.has(child.command);
    expanded.add(child.command);
    return { kind: "command", label, detail: entry.help ?? "", place, children: childrenOf(child, expanded, isKnown) };
  });
  return [...commands, ...fieldsOf(command).map(itemOfField), ...unreadOf(path)];
}

function fieldsOf({ positionals, options }: Command): Field[] {
  return [...positionals, ...options];
}

function itemOfField(field: Field): TreeItem {
  const kind = isPositional(field) ? "positional" : field.names.length > 0 ? "option" : "unread";
  const [label, detail] = kind === "unread" ? ["An option", "could not be read"] : [termOf(field), field.help ?? ""];
  return { kind, label, detail, place: placeOfField(field), children: [] };
}

function unreadOf(path: CommandPath): TreeItem[] {
  const { unread, unreadBase, subcommands, options, plugins } = path.command;
  const item = (label: string, detail: string, place: Place | undefined): TreeItem => ({
    kind: "unread",
    label,
    detail,
    place,
    children: [],
  });
  const items = [
    ...(unreadBase ? [item(textOf(unreadBase), "this base class could not be read", placeOfRef(unreadBase))] : []),
    ...unread
      .filter(({ at }) => !subcommands.some(({ site, command }) => !command && site.node === at.node))
      .map(({ at, kind }) => item(`More ${kind}s`, "could not be read", placeOfRef(at))),
  ];
  const isMarked = items.length + unread.length > 0 || options.some(({ names }) => names.length === 0);
  if (isMarked || isCompleteCommand(path.command)) return items;
  const source = plugins?.length ? `plugins may add some: ${plugins.join(", ")}` : "other code may add some";
  return [item("More commands or options", source, placeOfCommand(path))];
}

/** An item of a file's outline. `extent` holds its name and its children. */
export interface OutlineItem extends Pick<TreeItem, "kind" | "label" | "detail"> {
  name: Span;
  extent: Span;
  children: OutlineItem[];
}

/** The commands that a file declares, each with the fields that are written there. */
export function outlineOf(around: Surroundings): OutlineItem[] {
  return around.commandsIn().map(outlineOfCommand);
}

function outlineOfCommand(path: LocalCommand): OutlineItem {
  const { place, command, entries } = path;
  const children = fieldsOf(command).flatMap((field): OutlineItem[] => {
    const { place: name, kind, label, detail } = itemOfField(field);
    return name?.path === place.path ? [{ kind, label, detail, name, extent: name, children: [] }] : [];
  });
  const start = children.reduce((least, { name }) => Math.min(least, name.start), place.start);
  const end = children.reduce((most, { name }) => Math.max(most, name.end), place.end);
  const kind = entries.length === 0 ? "program" : "command";
  const detail = entries.at(-1)?.help ?? command.help ?? "";
  return {
    kind,
    label: wordsOf(path).join(" ") || titleOf(path),
    detail,
    name: place,
    extent: { start, end },
    children,
  };
}
