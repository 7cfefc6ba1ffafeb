import type { ModuleLoader, Note, PackageInfo } from "./api.js";
import { completeForProgram, readAt } from "./check-file.js";
import { commandsUnder } from "./model/command.js";
import type { Bin } from "./program/bins.js";
import { notesOn } from "./program/notes.js";
import { programsOf, type Programs, type ReadAt } from "./program/programs.js";
import type { Reading } from "./program/reading.js";

/** Reads the programs of a package, or just one `script`, without checking them. It never throws, and never runs the code. */
export function readPrograms(info: PackageInfo, loader: ModuleLoader, script?: Bin): Programs {
  const readings = new Map<string, Reading | undefined>();
  const readingAt: ReadAt = (path, isEntry) => {
    if (!readings.has(path)) {
      const file = loader.load(path);
      readings.set(path, file && completeForProgram(readAt(file, loader, isEntry)));
    }
    return readings.get(path);
  };
  const found = programsOf(info, loader, readingAt, script);
  const limits = [...readings].flatMap(
    ([path, reading]): Note[] => reading?.top.evaluation.notices.map((notice) => ({ ...notice, path })) ?? [],
  );
  const commands = found.programs.flatMap(({ root }) => commandsUnder(root));
  return { ...found, notes: [...found.notes, ...limits, ...notesOn(commands, loader)] };
}
