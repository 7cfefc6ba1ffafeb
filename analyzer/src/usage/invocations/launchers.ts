import type { Program } from "../../model/command.js";
import { inserted } from "./excerpt.js";
import { commandsOf, type ShellWord } from "./shell.js";
import type { Surroundings } from "./surroundings.js";

/** A program, and the words that it gets. */
export interface Launch {
  program: Program;
  /** The word that names the program, or the script that runs it. */
  head: ShellWord;
  args: ShellWord[];
}

/** Commands that run the rest of their line. */
const WRAPPERS = /^(sudo|env|cross-env|time|exec|nohup|c8|nyc)$/;
/** Commands that run the file named by their first argument. */
const RUNTIMES = /^(node|tsx|ts-node|ts-node-esm|babel-node|esno|jiti|bun|deno)$/;
const RUNTIME_VALUE =
  /^(-r|--require|--import|--loader|--experimental-loader|-C|--conditions|--env-file|--tsconfig|-P|--project)$/;
const RUNS_NO_FILE = /^(-e|--eval|-p|--print|-c|--check|--test|--run)(=|$)/;
const HARMLESS = /^(-y|--yes|-q|--quiet|-s|--silent|--no|--no-install|--bun|--offline|--prefer-\w+|--if-present)$/;
/** What pnpm, Yarn and Bun do themselves, even if a script or a program has that name. */
const BUILT_IN =
  /^(add|audit|cache|config|create|info|init|install|link|list|login|pack|publish|remove|update|upgrade|version|why)$/;
const MOST_SCRIPTS = 5;

/** The program that a command runs, directly or through package managers, runtimes and scripts. */
export function launchOf(words: readonly ShellWord[], around: Surroundings, depth = 0): Launch | undefined {
  const [head, ...rest] = words;
  if (!head || head.isOpaque) return undefined;
  const { text } = head;
  const name = /^(?:.*node_modules\/\.bin\/)?([^/]+)$/.exec(text)?.[1];
  const program = name === undefined ? around.programAt(text) : around.programNamed(name);
  if (program) return { program, head, args: rest };

  if (WRAPPERS.test(text)) return launchOf(dropWhile(rest, /^\w+=/), around, depth);
  if (/^(npx|pnpx|bunx)$/.test(text)) return fromPackage(rest, around);
  const [action, ...args] = dropWhile(rest, HARMLESS);
  if (!action) return undefined;
  if (/^(npm|pnpm|yarn|bun)$/.test(text)) {
    if (/^(exec|x|dlx)$/.test(action.text)) return fromPackage(text === "npm" ? withoutNpmOptions(args) : args, around);
    const isRun = /^run(-script)?$/.test(action.text);
    const [script, ...given] = isRun ? dropWhile(args, HARMLESS) : [action, ...args];
    const isOwn = text === "npm" ? !/^(start|test)$/.test(action.text) : BUILT_IN.test(action.text);
    if (!script || (!isRun && isOwn)) return undefined;
    const passed = text === "npm" ? withoutNpmOptions(given) : given.slice(Number(given[0]?.text === "--"));
    const body = around.scriptNamed(script.text);
    if (body !== undefined) return depth < MOST_SCRIPTS ? fromScript(body, script, passed, around, depth) : undefined;
    const own = text === "npm" ? undefined : around.programNamed(script.text);
    if (own) return { program: own, head: script, args: given };
  }
  return RUNTIMES.test(text) ? fromFile(rest, around) : undefined;
}

function dropWhile(words: readonly ShellWord[], pattern: RegExp): ShellWord[] {
  const index = words.findIndex(({ text }) => !pattern.test(text));
  return index < 0 ? [] : words.slice(index);
}

/** npm keeps every option before `--` for itself. Whether one takes a value is up to npm, so nothing is known then. */
function withoutNpmOptions(words: readonly ShellWord[]): ShellWord[] {
  const end = words.findIndex(({ text }) => text === "--");
  const own = (end < 0 ? words : words.slice(0, end)).filter(({ text }) => !HARMLESS.test(text));
  const option = own.findIndex(({ text }) => text.startsWith("-"));
  if (option >= 0) return [...own.slice(0, option), { ...own[option]!, text: "…", isOpaque: true }];
  return [...own, ...(end < 0 ? [] : words.slice(end + 1))];
}

function fromPackage(words: readonly ShellWord[], around: Surroundings): Launch | undefined {
  const [head, ...args] = dropWhile(words, new RegExp(`${HARMLESS.source}|^--$`));
  if (!head || head.isOpaque) return undefined;
  const [, given] = /^(?:-p|--package)(?:=(.*)|$)/.exec(head.text) ?? [];
  if (given !== undefined || /^(-p|--package)$/.test(head.text)) {
    const isOurs = around.isPackageName(withoutTag(given ?? args.shift()?.text ?? ""));
    return isOurs ? fromPackage(args, around) : undefined;
  }
  // Any other version than the latest is not the one at hand.
  const name = withoutTag(head.text);
  const program = around.programOfPackage(name) ?? around.programNamed(name);
  if (program) return { program, head, args };
  return RUNTIMES.test(name) ? fromFile(args, around) : undefined;
}

function withoutTag(specifier: string): string {
  return specifier.replace(/@latest$/, "");
}

function fromFile(words: readonly ShellWord[], around: Surroundings): Launch | undefined {
  const rest = dropWhile(words, /^(run|watch)$/);
  for (let head = rest.shift(); head && !RUNS_NO_FILE.test(head.text); head = rest.shift()) {
    if (RUNTIME_VALUE.test(head.text)) rest.shift();
    if (head.text.startsWith("-")) continue;
    const program = head.isOpaque ? undefined : around.programAt(head.text);
    return program && { program, head, args: rest };
  }
  return undefined;
}

/** What is given to a script goes to its last command. The script's own words are checked where they are written. */
function fromScript(
  body: string,
  head: ShellWord,
  given: ShellWord[],
  around: Surroundings,
  depth: number,
): Launch | undefined {
  if (given.length === 0) return undefined;
  const commands = commandsOf({ excerpt: inserted(body), isForReaders: false, isWhole: false });
  const last = commands.find(({ end }) => end === body.trimEnd().length);
  if (!last || commands.some(({ words }) => words[0]?.text === "cd")) return undefined;
  const launch = launchOf([...last.words, ...given], around.inPackage(), depth + 1);
  return launch && { ...launch, head };
}
