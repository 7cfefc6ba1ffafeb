import { libraryOf } from "../libraries/registry.js";
import type { Command } from "../model/command.js";
import type { Hint } from "./api.js";
import { siteNameOf, uniqueBy, writtenNamesOf } from "./places.js";
import type { Surroundings } from "./surroundings.js";

/** The names and positions that the file's fields get without being written. None repeats a name that is written. */
export function hintsIn(around: Surroundings): Hint[] {
  const hints = around
    .commandsIn()
    .flatMap((path) => libraryOf(path.command).assists?.hints?.(path) ?? derivedNames(path.command, around.file.path));
  return uniqueBy(hints, ({ offset }) => offset).sort((a, b) => a.offset - b.offset);
}

/** The flag that a library makes of a key, or the key that it makes of a flag. */
function derivedNames({ options }: Command, path: string): Hint[] {
  return options.flatMap((field) => {
    const [name] = writtenNamesOf(field);
    if (name?.at.file.path !== path || field.key === undefined || field.builtIn) return [];
    const [written, typed] = [name.at.text, name.spelling].map((text) => text.replace(/^-+/, ""));
    const offset = name.at.node.range[1];
    if (written !== typed) return { offset, label: name.spelling, tooltip: "Users type the option like this." };
    const isKeyWritten = field.key.replace(/^-+/, "") === written || !!siteNameOf(field);
    return isKeyWritten
      ? []
      : { offset, label: `.${field.key}`, tooltip: "The program reads the value under this key." };
  });
}
