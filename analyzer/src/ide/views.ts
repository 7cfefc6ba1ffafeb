import { titleOf } from "../model/command-path.js";
import type { CommandView } from "./api.js";
import { tryLine } from "./dry-run.js";
import { helpOf } from "./help.js";
import type { Surroundings } from "./surroundings.js";

/** The commands that the file declares, in the order of its text. */
export function commandsIn(around: Surroundings): CommandView[] {
  return around.commandsIn().map((command) => ({
    name: around.file.text.slice(command.place.start, command.place.end),
    nameSpan: command.place,
    program: titleOf(command),
    help: () => helpOf(command),
    tryLine: (line, findingsIn) => tryLine(command, line, findingsIn),
  }));
}
