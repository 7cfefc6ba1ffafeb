import type { ModuleLoader } from "../../api.js";
import { libraryOf } from "../../libraries/registry.js";
import { ancestorsOf, commandsUnder, type Command, type Program } from "../../model/command.js";
import { isRespelling, isTypo } from "../../model/near-match.js";
import type { LineProblem } from "../../model/parsed-line.js";
import { sourcesOf } from "../values/sources.js";
import { usageOf } from "../values/usage.js";
import { ownParsingIn, type OwnParsing } from "./own-parsing.js";

/** The libraries for coloured output look for these in the arguments of any program that uses them. */
const COLOR_OPTION = /^--(no-)?colors?$/;

const ownParsings = new WeakMap<Program, OwnParsing>();
const commandLists = new WeakMap<Program, Command[]>();
const sourceTexts = new WeakMap<Program, string[] | undefined>();

/** What a program's entry, and the files that parse, do with the arguments by hand. */
export function ownParsingOf(program: Program, loader: ModuleLoader): OwnParsing {
  let found = ownParsings.get(program);
  if (!found) {
    const { entries, root } = program;
    const refs = [...(root.site ? [root.site] : []), ...root.uses];
    const onTheWay = refs.flatMap(({ file, trail }) => [file, ...trail.map((step) => step.file)]);
    // The last entry is the source, of which the others are built copies.
    const files = [...entries.slice(-1).flatMap((path) => loader.load(path) ?? []), ...onTheWay];
    const starts = refs.filter(
      (ref) => ref === root.site || ("name" in ref && /^(parse|run|process)/.test(String(ref.name))),
    );
    const calls = starts.map(({ node }) => node);
    ownParsings.set(program, (found = ownParsingIn(new Map(files.map((file) => [file.path, file])).values(), calls)));
  }
  return found;
}

/** Whether a program may use a word that its parser lets through without a declaration. */
export function mayUseWord(program: Program, problem: LineProblem, loader: ModuleLoader): boolean {
  const { keptAs = [], kind, at } = problem;
  if (!at || COLOR_OPTION.test(at.text)) return true;
  const seesLine = ownParsingOf(program, loader).readsLine || !!program.root.hasOtherParses;
  const isOption = kind === "unknown-option";
  if (seesLine || mayReadKey(program, problem)) {
    // Code that is not followed may read any key, but hardly one that is a slip for a declared name and is written nowhere.
    const isKey = (text: string): boolean => keptAs.some((key) => hasWord(text, key)) || hasString(text, at.text);
    return !isOption || !isSlip(problem, at.text) || someSource(program, loader, isKey);
  }
  return isOption && someSource(program, loader, (text) => text.includes("argv") && hasString(text, at.text));
}

function mayReadKey(program: Program, { keptAs = [], command }: LineProblem): boolean {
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

/** `--plugin` beside `--plugins` and `--es6` beside `--es5` are not slips: each may well be an option of its own. */
function isSlip({ candidates }: LineProblem, typed: string): boolean {
  const stemOf = (name: string): string => name.replace(/\d+|s$/g, "");
  const isNear = (name: string): boolean => isTypo(typed, name) && stemOf(typed) !== stemOf(name);
  return (
    typed.startsWith("--") && candidates.some((name) => name.length > 3 && (isRespelling(typed, name) || isNear(name)))
  );
}

/** Whether a text has a key as a word of its own, and not as a part of an option's name. */
function hasWord(text: string, key: string): boolean {
  return text.includes(key) && new RegExp(`(?<![\\w-])${key.replace(/\W/g, "\\$&")}(?![\\w-])`).test(text);
}

function hasString(text: string, word: string): boolean {
  return [`"`, `'`, "`"].some((quote) => text.includes(quote + word + quote) || text.includes(`${quote}${word}=`));
}

/** True as well when the package's sources cannot be listed. */
function someSource(program: Program, loader: ModuleLoader, test: (text: string) => boolean): boolean {
  if (!sourceTexts.has(program)) {
    const { folder, entries, root } = program;
    const paths = sourcesOf(folder, root.site?.file.path ?? folder, loader);
    const all = paths && [...new Set([...paths, ...entries.slice(-1)])];
    sourceTexts.set(
      program,
      all?.map((path) => loader.readText?.(path) ?? ""),
    );
  }
  return sourceTexts.get(program)?.some(test) ?? true;
}
