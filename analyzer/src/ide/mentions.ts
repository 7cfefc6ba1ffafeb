import type { Place } from "../api.js";
import type { SourceRef } from "../flow/source-ref.js";
import { libraryOf } from "../libraries/registry.js";
import type { CommandPath } from "../model/command-path.js";
import type { Command } from "../model/command.js";
import type { Field, Name } from "../model/field.js";
import { linesIn, partsOf, type WrittenLine } from "./lines.js";
import { placeOfText, siteNameOf, touches, writtenNamesOf } from "./places.js";
import { flagsInProse } from "./prose.js";
import type { Surroundings } from "./surroundings.js";

/** Text that stands for an option, a positional or a subcommand. */
export type Mention = Place & { field: Field; owner: CommandPath } & (
    | /** `name` is undefined for the property or word that gives the field its key. */
      { kind: "declaration"; at: SourceRef; name: Name | undefined }
      /** A setting that names it, such as `conflicts`, or code that reads its value. */
    | { kind: "reference" | "read"; at: SourceRef }
    /** Its name on a command line, or a value for it there. */
    | { kind: "argument" | "value"; text: string }
  );

export function fieldsOf({ options, positionals, subcommands }: Command): Field[] {
  return [...options, ...positionals, ...subcommands];
}

/** The names in a command's declarations and settings, in whatever file they are written. */
export function mentionsInDeclaration(owner: CommandPath): Mention[] {
  const { command } = owner;
  const fields = fieldsOf(command);
  const declarations = fields.flatMap((field) => {
    const site = siteNameOf(field);
    const texts = [
      ...(site ? [{ at: site, name: undefined }] : []),
      ...writtenNamesOf(field).map((name) => ({ at: name.at, name })),
    ];
    return texts.map(({ at, name }): Mention => ({ ...placeOfText(at), field, owner, kind: "declaration", at, name }));
  });
  const named = [...fields, command]
    .flatMap(({ references = [] }) => references)
    .map(({ at }) => ({ at, field: command.referable.get(at.text) }));
  const references = [...named, ...(libraryOf(command).assists?.mentions?.(command) ?? [])].flatMap(
    ({ at, field }): Mention[] => (field ? [{ ...placeOfText(at), field, owner, kind: "reference", at }] : []),
  );
  return [...declarations, ...references];
}

function mentionsInLine(line: WrittenLine, path: string): Mention[] {
  return partsOf(line).flatMap(({ word, start, end, text, role, field, owner }): Mention[] => {
    const span = line.words[word]?.spanOf(start, end);
    const kind = role === "option" || role === "command" ? "argument" : "value";
    return span ? [{ path, start: span.start, end: span.end, field, owner, kind, text }] : [];
  });
}

/** What a file's command lines, help texts and sentences name. `paths` are the commands that its code can see. */
export function mentionsInText(around: Surroundings, path: string, paths: CommandPath[]): Mention[] {
  const file = around.textAt(path);
  if (!file) return [];
  const lines = linesIn(around, path, paths);
  const flags = flagsInProse(around, file, lines, paths).map((flag): Mention => ({ ...flag, path, kind: "argument" }));
  return [...lines.flatMap((line) => mentionsInLine(line, path)), ...flags];
}

/** The name or argument at an offset. Reads of parsed values take longer to find, and are left to `readAt`. */
export function mentionAt(around: Surroundings, offset: number): Mention | undefined {
  const { path } = around.file;
  const paths = around.pathsAround();
  const mentions = [...paths.flatMap(mentionsInDeclaration), ...mentionsInText(around, path, paths)];
  const here = mentions.filter((mention) => mention.path === path && touches(mention, offset));
  // Between two letters of `-xv`, the later one is meant.
  return here.find(({ end }) => offset < end) ?? here[0];
}

/** The innermost command line at an offset. */
export function lineAt(around: Surroundings, offset: number): WrittenLine | undefined {
  return linesIn(around).findLast((line) => touches(line, offset));
}
