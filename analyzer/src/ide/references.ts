import { relativePath } from "../paths.js";
import { isExempt } from "../usage/invocations/document-kinds.js";
import type { Occurrence } from "./api.js";
import { Family } from "./family.js";
import { mentionAt, mentionsInDeclaration, mentionsInText, type Mention } from "./mentions.js";
import { keyOfPlace, uniqueBy } from "./places.js";
import { readAt, readsOf } from "./reads.js";
import { repeatsOf } from "./repeats.js";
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
  const home = around.project.packageOf?.(family.home)?.folder;
  const inLines = [...withLines].flatMap((path) => {
    const isNear = around.project.packageOf?.(path)?.folder === home && !isExempt(relativePath(home ?? "", path));
    return mentionsInText(around, path, isNear || family.starts.includes(path) ? family.paths : []);
  });
  const named = [...declared, ...inLines].filter(({ kind, field }) => kind !== "value" && family.has(field));
  const declarationsFirst = named.sort((a, b) => Number(b.kind === "declaration") - Number(a.kind === "declaration"));
  return uniqueBy(
    [...declarationsFirst, ...repeatsOf(family, around, declared), ...readsOf(family, start, around).own],
    keyOfPlace,
  );
}

/** The places that name the same option, positional or subcommand as the text at an offset. */
export function referencesAt(around: Surroundings, offset: number, files: readonly string[]): Occurrence[] | undefined {
  const start = nameAt(around, offset);
  const mentions = start && mentionsOf(start, new Family(around, start.field), around, files);
  return mentions?.map(({ path, start, end, kind }) => ({ path, start, end, isDeclaration: kind === "declaration" }));
}
