import type { Edit } from "../api.js";
import { combine } from "../edits/edit.js";
import { libraryOf } from "../libraries/registry.js";
import type { PublicChange } from "./api.js";
import { fieldsOf } from "./mentions.js";
import { placeOfField } from "./places.js";
import type { Surroundings } from "./surroundings.js";

/**
 * The edits that make a renamed option or subcommand accept its old spelling too. There are none where its library has
 * no way to. Undefined while the source does not show the rename.
 */
export function keepOldName(around: Surroundings, { before, after, path, offset }: PublicChange): Edit[] | undefined {
  const renamed = around.pathsAround(path).flatMap(({ command }) =>
    fieldsOf(command).flatMap((field) => {
      const spellings = field.names.map(({ spelling }) => spelling);
      const place = placeOfField(field);
      const isCandidate = place.path === path && spellings.some((each) => each === after || each === before);
      return isCandidate ? { field, command, spellings, distance: Math.abs(place.start - offset) } : [];
    }),
  );
  // Other commands may have either name, and the rename has moved the declaration only a little.
  const [nearest] = renamed.sort((a, b) => a.distance - b.distance);
  if (!nearest || nearest.spellings.includes(before)) return undefined;
  return combine(libraryOf(nearest.command).addAlias?.(nearest.field, before, nearest.command)) ?? [];
}
