import type { Source } from "../declare/origin.js";
import type { Messages } from "../messages/catalog.js";
import { watchHeap } from "../process/heap.js";
import { processEnvironment, processStream, type Environment, type Output } from "../process/host.js";
import type { Slot } from "../spec/layout.js";
import type { Scope, Target } from "../spec/scope.js";
import type { SyntaxSettings } from "../spec/syntax.js";
import type { ConfigLayer } from "./config.js";
import type { ParseError, Place } from "./result.js";

/** What a parse takes besides the arguments. */
export interface ParseSettings {
  /** The variables for `env` fields, the locale and colours. By default, those of the process. */
  env?: Environment | undefined;
  /** Values in the form of `argwise/json`. A `configFile()` overrides them. */
  config?: unknown;
  /** Overrides the class's syntax, setting by setting. */
  syntax?: SyntaxSettings | undefined;
  /** A catalog that overrides those of the class. */
  messages?: Messages | undefined;
  /** Anything that handlers need, such as a database or a clock. `contextOf(options)` gives it. */
  context?: unknown;
}

/** Where `run` and `parseOrExit` write. By default, to the streams of the process. */
export interface OutputSettings {
  stdout?: Output | undefined;
  stderr?: Output | undefined;
}

export interface Word extends Place {
  text: string;
  /** The real paths of the response files that led to it. */
  chain?: readonly string[];
  /** Its `@` was doubled. */
  escaped?: boolean;
  /** It may be part of a mistake that is already reported, so it is blamed for nothing. */
  excused?: boolean;
}

/** One value for a field, or one mention of a field that takes none. */
export interface Use {
  option: string;
  at: Place | undefined;
  text: string | undefined;
  /** The word with the option's name, when the value is a word of its own. */
  named?: Place | undefined;
  /** Set when a name stands without a value: false for its `--no-` form. */
  on?: boolean | undefined;
  json?: unknown;
  /** A map's key, when it came apart from the value. */
  key?: string | undefined;
  /** It has no usable value, which is already reported. */
  failed?: boolean;
}

/** What the highest source gives for a field. */
export interface Given {
  source: Source;
  option: string;
  at: Place | undefined;
  value: unknown;
  /** Whether it counts in relations. A flag that is off and an empty list do not. */
  counts: boolean;
  /** The values for `validate`, each with its use. */
  items: [value: unknown, use: Use][] | undefined;
}

/** What has been gathered for one command on the path. Its arrays go by slot. */
export interface Level {
  scope: Scope;
  uses: (Use[] | undefined)[];
  positionals: Word[];
  /** What config has for this command's fields. Undefined until it is read. */
  config: (ConfigLayer[] | undefined)[] | undefined;
  given: (Given | undefined)[];
}

/** The field of the innermost command whose value is being typed, and what is there so far. */
export interface Completing {
  key: string;
  prefix: string;
}

/** A parse in progress. */
export interface Run {
  settings: ParseSettings & OutputSettings;
  /** The words to come, the next one last. */
  words: Word[];
  levels: Level[];
  /** The one being read. */
  level: Level;
  /** Why no further word is an option: the end word, or a positional. */
  ended: "word" | "positional" | undefined;
  /** The words for a `rest({ afterEnd })`. */
  tail: Word[];
  /** Help, the version, an action or completions were asked for. */
  request: { target: Pick<Target, "special" | "action">; scope: Scope; completing?: Completing } | undefined;
  /** The words name a command, after `help`. */
  helping: boolean;
  errors: ParseError[];
  /** An unknown option may explain surplus words. */
  sawUnknown: boolean;
  /** Fields that an unknown option was probably meant for. */
  meant: Slot[];
  /** The command is unknown, so its words cannot be judged. */
  lost: boolean;
  /** A file was not read, so what seems to be missing may stand in it. */
  incomplete: boolean;
  /** What response files have used of their limits. */
  files: number;
  bytes: number;
  /** The file that was read last. */
  file?: string;
  /** Reads no file, and runs none of the author's functions. */
  dry?: boolean;
  /** Takes values from no variable and no config file. */
  sealed?: boolean;
  /** Unknown options that a subcommand may yet turn out to have. */
  strays?: { word: Word; option: string; error: ParseError }[];
  /** Only in an async parse: has `then` called with the promise's result, before the parse goes on. */
  wait?: <T>(promise: PromiseLike<T>, then: (result: T) => void) => void;
  /** Only in an async parse: reads a value whose schema may answer with a promise. */
  readSchema?: (slot: Slot, given: Given, use: Use) => unknown;
}

export function createLevel(scope: Scope): Level {
  const size = scope.layout.slots.length;
  return { scope, uses: Array<undefined>(size), positionals: [], config: undefined, given: Array<undefined>(size) };
}

export function createRun(scope: Scope, argv: readonly string[], settings: ParseSettings): Run {
  if (!Array.isArray(argv))
    throw new TypeError("Expected an array of arguments. Use splitCommandLine() to split a string.");
  const level = createLevel(scope);
  const words = Array<Word>(argv.length);
  for (let index = 0; index < argv.length; index++) {
    const text: unknown = argv[index];
    // Converting what is a string already would cost a call for each word.
    words[argv.length - 1 - index] = { text: typeof text === "string" ? text : String(text), index };
  }
  return {
    settings,
    words,
    levels: [level],
    level,
    ended: undefined,
    tail: [],
    request: undefined,
    helping: false,
    errors: [],
    sawUnknown: false,
    meant: [],
    lost: false,
    incomplete: false,
    files: 0,
    bytes: 0,
  };
}

export function envOf({ env }: ParseSettings): Environment {
  return env ?? processEnvironment();
}

export function outputOf(settings: OutputSettings, name: "stdout" | "stderr"): Output | undefined {
  return settings[name] ?? processStream(name);
}

/** Gives the usual uses one shape, which the engine reads faster than several. */
export function useOf(
  option: string,
  at: Place | undefined,
  text: string | undefined,
  named?: Place,
  on?: boolean,
): Use {
  return { option, at, text, named, on };
}

export function addUse(level: Level, slot: Slot, use: Use): void {
  const uses = level.uses[slot.index];
  if (uses) watchHeap(uses.push(use));
  else level.uses[slot.index] = [use];
}
