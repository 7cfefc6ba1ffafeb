import { checkCommand, layoutOf, type CommandSpec, type Problem, type Role } from "@argwise/model";
import { spend, type Evaluation } from "../../evaluate/env.js";
import { sizeOf } from "./classes.js";
import { ownFields, type DeclaredClass } from "./declared.js";

/** What it costs to check a field once more, in another class than its own, or a command under one more parent. */
const STEPS_PER_CHECK = 20;

/** Runs the runtime's checks on a class. There are none past the limit on steps. */
export function problemsOf(declared: DeclaredClass, role?: Role): Problem[] {
  const { spec, value, id } = declared;
  const { evaluation } = value.env;
  const borrowed = sizeOf(spec) - ownFields(declared).length;
  if (value.file === evaluation.file) evaluation.focus = id?.node ?? value.node;
  if (borrowed > 0 && !spend(evaluation, borrowed * STEPS_PER_CHECK)) return [];
  return affordsTree([spec], evaluation) ? checkCommand(spec, role) : [];
}

/** Pays beforehand for the walk of a command's subcommands, since the runtime's checks know no limit. */
function affordsTree(lineage: CommandSpec[], evaluation: Evaluation): boolean {
  return (layoutOf(lineage.at(-1)!).subcommand?.field.entries ?? []).every((entry) => {
    const spec = entry.spec();
    if (!spend(evaluation, (lineage.length + (spec ? sizeOf(spec) : 0)) * STEPS_PER_CHECK)) return false;
    return !spec || lineage.includes(spec) || affordsTree([...lineage, spec], evaluation);
  });
}
