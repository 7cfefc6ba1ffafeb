import type { Occurrence } from "./api.js";
import { Family } from "./family.js";
import { linesIn } from "./lines.js";
import { mentionAt, mentionsInDeclaration, mentionsInLine, type Mention } from "./mentions.js";
import { keyOfPlace, uniqueBy } from "./places.js";
import { readAt, readsOf } from "./reads.js";
import type { Surroundings } from "./surroundings.js";

/** The name of an option, a positional or a subcommand at an offset, in any of the ways that it can be written. */
export function nameAt(around: Surroundings, offset: number): Mention | undefined {
  const mention = mentionAt(around, offset) ?? readAt(around, offset);
  return mention?.kind === "value" || mention?.field.builtIn ? undefined : mention;
}

/** Every place that names the same as `start`. `files` are the project's sources and documents. */
export function mentionsOf(start: Mention, family: Family, around: Surroundings, files: readonly string[]): Mention[] {
  const declared = family.paths.flatMap(mentionsInDeclaration);
  const withLines = new Set([around.file.path, ...family.starts, ...declared.map(({ path }) => path), ...files]);
  const inLines = [...withLines].flatMap((path) =>
    linesIn(around, path, family.paths).flatMap((line) => mentionsInLine(line, path)),
  );
  const named = [...declared, ...inLines].filter(({ kind, field }) => kind !== "value" && family.has(field));
  const declarationsFirst = named.sort((a, b) => Number(b.kind === "declaration") - Number(a.kind === "declaration"));
  return uniqueBy([...declarationsFirst, ...readsOf(family, start, around)], keyOfPlace);
}

/** The places that name the same option, positional or subcommand as the text at an offset. */
export function referencesAt(around: Surroundings, offset: number, files: readonly string[]): Occurrence[] | undefined {
  const start = nameAt(around, offset);
  const mentions = start && mentionsOf(start, new Family(around, start.field), around, files);
  return mentions?.map(({ path, start, end, kind }) => ({ path, start, end, isDeclaration: kind === "declaration" }));
}
