import { commandsUnder, type Command } from "../../model/command.js";
import type { LineProblem } from "../../model/parsed-line.js";
import { usageOf, type Usage } from "../values/usage.js";

const commandLists = new WeakMap<Command, Command[]>();

/** How a program uses its values, as seen from the reading that made one of its commands. */
export function usageAt(root: Command, command: Command): Usage | undefined {
  const { evaluation } = command.uses[0]?.env ?? command.owner?.env ?? root.uses[0]?.env ?? {};
  const commands = commandLists.get(root) ?? commandsUnder(root);
  commandLists.set(root, commands);
  return evaluation && usageOf({ commands, evaluation }).complete();
}

/** Whether a program is seen to read a word that its parser lets through without a declaration. */
export function readsLeftOver(root: Command, { command, keptAs = [] }: LineProblem): boolean {
  return keptAs.length > 0 && !!usageAt(root, command)?.trace.reads.some(({ key }) => keptAs.includes(key));
}
