import type { ModuleLoader } from "../../api.js";
import { libraryOf } from "../../libraries/registry.js";
import { ancestorsOf, commandsUnder, type Command, type Program } from "../../model/command.js";
import type { LineProblem } from "../../model/parsed-line.js";
import { usageOf } from "../values/usage.js";
import { ownParsingIn, type OwnParsing } from "./own-parsing.js";

const ownParsings = new WeakMap<Program, OwnParsing>();
const commandLists = new WeakMap<Program, Command[]>();

/** What a program's entry, and the files that parse, do with the arguments by hand. */
export function ownParsingOf(program: Program, loader: ModuleLoader): OwnParsing {
  let found = ownParsings.get(program);
  if (!found) {
    const { entries, root } = program;
    const refs = [...root.uses, ...(root.site ? [root.site] : [])];
    const onTheWay = refs.flatMap(({ file, trail }) => [file, ...trail.map((step) => step.file)]);
    const files = [...entries.flatMap((path) => loader.load(path) ?? []), ...onTheWay];
    ownParsings.set(program, (found = ownParsingIn(new Map(files.map((file) => [file.path, file])).values())));
  }
  return found;
}

/** Whether a program may read a word that its parser lets through without a declaration. */
export function mayUseWord(program: Program, { keptAs = [], command }: LineProblem): boolean {
  if (keptAs.length === 0) return false;
  const line = [command, ...ancestorsOf(command)];
  const evaluation = line.flatMap(({ uses }) => uses)[0]?.env.evaluation;
  if (!evaluation || !libraryOf(command).values || line.some(({ isExported }) => isExported)) return true;
  const commands = commandLists.get(program) ?? commandsUnder(program.root);
  commandLists.set(program, commands);
  const { trace } = usageOf({ commands, evaluation }).complete();
  return (
    line.some((each) => trace.readWhole.has(each)) ||
    trace.reads.some(({ key, values }) => keptAs.includes(key) && line.includes(values.command))
  );
}
