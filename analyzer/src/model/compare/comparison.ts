import type {
  DescribedCommand,
  DescribedField,
  DescribedOption,
  DescribedPlace,
  DescribedProgram,
} from "../description/format.js";
import type { LineProblemKind } from "../parsed-line.js";
import type { Route, SampleLine } from "./route.js";

/**
 * What the parsers make of a sample line. With `same`, the line still works, or it never did. With `ignored`, the new
 * parser drops a word without an error. With `unsure`, only the descriptions can tell.
 */
export type Verdict = "fails" | "ignored" | "same" | "unsure";

/** Asks the libraries' own parsers about the lines of one program. */
export interface Judge {
  /** Whether the line now has a problem of one of these kinds. */
  problem(line: SampleLine, ...kinds: LineProblemKind[]): Verdict;
  /** Whether the line's first subject is still taken for an option, or all its subjects for commands. */
  name(line: SampleLine, role: "option" | "command"): Verdict;
  /** Whether the program may fall back on a value of its own when a field is not given. */
  hasFallback(field: DescribedField): boolean;
  /** Whether the code that declares or handles a field reads an environment variable by itself. */
  readsVariable(field: DescribedField, name: string): boolean;
}

/** A change after which a command line that worked fails, or means something else. */
export interface Break {
  /** What changed, as a clause: `--all was removed`. */
  change: string;
  /** The line, from the program's name on. It may start with a variable. */
  line: string[];
  /** What becomes of the line: `now fails`. */
  effect: string;
  /** The parts of the new description that may answer for it, the nearest first. Empty for a program that is gone. */
  at: (DescribedField | DescribedCommand)[];
  /** The earlier program that it is about. */
  program: DescribedProgram;
  /** Where the earlier version declared what is lost. Commands that shared a declaration have the same. */
  origin?: DescribedPlace | undefined;
  /** The lost names, and the field that likely took their place, with the command that declares it. */
  alias?: { names: string[]; of: DescribedOption | DescribedCommand; in: DescribedCommand } | undefined;
}

/** A change that breaks nothing, for a release note. */
export interface Addition {
  /** The command that it is in, such as `mill grind`. */
  command: string;
  /** As a phrase: `new option --all`. */
  change: string;
  help?: string | undefined;
}

/** How two descriptions differ. */
export interface Changes {
  breaks: Break[];
  additions: Addition[];
  /** The names that were not found again, in commands which could not be read in full. */
  unconfirmed: { name: string; command: DescribedCommand; title: string }[];
}

type Details = Pick<Break, "alias" | "origin"> & { variable?: string | undefined };

const EFFECTS = { fails: "now fails", ignored: "now silently drops it", unsure: "no longer works" };

/** One command before and after, and where to put what differs. */
export class Comparison {
  readonly old: Route;
  readonly now: Route;
  readonly judge: Judge;
  readonly changes: Changes;

  constructor(old: Route, now: Route, judge: Judge, changes: Changes) {
    this.old = old;
    this.now = now;
    this.judge = judge;
    this.changes = changes;
  }

  /** After a move to another library, a new check may be one that the program's own code made before. */
  get isSameLibrary(): boolean {
    return this.old.command.library === this.now.command.library;
  }

  /** The earlier program may have picked its subcommands out of the arguments by itself, and now declares them. */
  get declaresSubcommandsNow(): boolean {
    const { commands, positionals, extraArguments } = this.old.command;
    const tookWords = positionals.length > 0 || extraArguments !== "refused";
    return tookWords && commands.length === 0 && this.now.command.commands.some(({ name }) => name);
  }

  below(old: Route, now: Route): Comparison {
    return new Comparison(old, now, this.judge, this.changes);
  }

  /** Notes a line that no longer works, unless the parsers say that it does. */
  fail(change: string, line: SampleLine, verdict: Verdict, at?: Break["at"][number], details?: Details): void {
    if (verdict !== "same") this.alter(change, line, EFFECTS[verdict], at, details);
  }

  /** Notes a line that now has another effect. */
  alter(change: string, { words }: SampleLine, effect: string, at?: Break["at"][number], details?: Details): void {
    const { program } = this.old;
    const { variable, ...others } = details ?? {};
    const commands = [this.now, ...this.now.ancestors].map(({ command }) => command);
    const line = [...(variable ? [`${variable}=1`] : []), program.name, ...words];
    this.changes.breaks.push({ change, line, effect, at: at ? [at, ...commands] : commands, program, ...others });
  }

  /** Notes a compatible change. What users cannot see in help is left out, and so is what may have been there before. */
  add(change: string, { hidden, help }: Pick<DescribedField, "hidden" | "help">): void {
    if (hidden || (!this.old.isShown && this.now.isShown)) return;
    this.changes.additions.push({ command: this.now.title, change, help: help?.trim().split(/\r?\n/)[0] });
  }

  /** Notes a name that may or may not be gone. */
  doubt(name: string, { command, title } = this.now): void {
    this.changes.unconfirmed.push({ name, command, title });
  }
}

/** Joins words as a sentence does: `a, b and c`. */
export function listed(words: readonly string[], joint = "and"): string {
  return words.length > 1 ? `${words.slice(0, -1).join(", ")} ${joint} ${words.at(-1)}` : words.join("");
}

/** Says that some things are gone: `-a and --all were removed`. */
export function removed(things: readonly string[]): string {
  return `${listed(things)} ${things.length > 1 ? "were" : "was"} removed`;
}
