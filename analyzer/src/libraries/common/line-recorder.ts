import { textsIn } from "../../flow/source-value.js";
import type { Command, Subcommand } from "../../model/command.js";
import type { Field } from "../../model/field.js";
import type { LinePart, LineProblem, ParsedLine, Token } from "../../model/parsed-line.js";

type Details = Partial<Pick<LineProblem, "field" | "candidates" | "keptAs" | "mayBeRefused">>;

/** The field that goes by a spelling such as `--port`, `-p` or `deploy`. */
export function fieldNamed<T extends Field>(fields: readonly T[], spelling: string): T | undefined {
  return fields.find(({ names }) => names.some((name) => name.spelling === spelling));
}

/** Every spelling of some fields that help would show. */
export function spellingsOf(fields: readonly Field[]): string[] {
  return fields.flatMap(({ names, hidden }) => (hidden ? [] : names.map(({ spelling }) => spelling)));
}

/** The values that a field accepts, when source shows them all. */
export function choicesOf(field: Field): string[] | undefined {
  const { texts, open } = textsIn(field.choices);
  return open || texts.length === 0 ? undefined : texts.map(({ text }) => text);
}

/** Whether code that source does not show may give a command's parser more to accept. */
export function isExtensible({ extent, hasOtherParses }: Command): boolean {
  return extent !== "whole" && !hasOtherParses;
}

function mayHaveMoreOptions(command: Command): boolean {
  // Plugins add subcommands, and no options.
  const mayGrow = isExtensible(command) && !command.plugins;
  return mayGrow || command.options.some(({ names, partial }) => partial || names.length === 0);
}

function mayHaveMoreCommands(command: Command): boolean {
  const { unread, subcommands } = command;
  return (
    isExtensible(command) ||
    unread.some(({ kind }) => kind === "command") ||
    subcommands.some(({ names, partial }) => partial || names.length === 0)
  );
}

/**
 * Builds a `ParsedLine` while a library's `parseLine` walks the words. It words the usual problems, and keeps back
 * those that a part of the program which source does not show could explain.
 */
export class LineRecorder {
  readonly path: Command[];
  readonly #parts: LinePart[] = [];
  readonly #problems: LineProblem[] = [];
  readonly #inheritsOptions: boolean;
  #unjudgedFrom: number | undefined;
  #exits = false;

  /** With `inheritsOptions: false`, a command knows only its own options, so those above it need not be complete. */
  constructor(root: Command, { inheritsOptions = true } = {}) {
    this.#inheritsOptions = inheritsOptions;
    this.path = [root];
  }

  /** The command that the line has reached. */
  get command(): Command {
    return this.path.at(-1)!;
  }

  /** Whether the line has used a field so far. */
  has(field: Field): boolean {
    return this.#parts.some((part) => part.field === field);
  }

  /**
   * Goes down to a subcommand, which `at` names unless it is the default one. Gives undefined when source does not show
   * the command. The words from `next` on are then not judged.
   */
  enter(entry: Subcommand, at: Token | undefined, next = at ? at.word + 1 : 0): Command | undefined {
    if (at) this.#parts.push({ ...at, role: "command", field: entry, command: this.command });
    if (entry.command && !this.path.includes(entry.command)) return this.path[this.path.push(entry.command) - 1];
    this.stopAt(next);
    return undefined;
  }

  /** Notes what a token is. `command` declares the field. */
  take(role: "option" | "value" | "positional", field: Field, at: Token, command = this.command): void {
    this.#parts.push({ ...at, role, field, command });
  }

  /** Judges nothing from a word on, because source does not show what the parser does with it. */
  stopAt(word: number): void {
    this.#unjudgedFrom = Math.min(word, this.#unjudgedFrom ?? Infinity);
  }

  /** The line asks for help or the version, so nothing counts as missing. */
  exitEarly(): void {
    this.#exits = true;
  }

  /** A problem that no method below words. With `keptAs`, the parser drops the word and does not refuse it. */
  report(kind: LineProblem["kind"], at: Token | undefined, reason: string, details: Details = {}): void {
    this.#problems.push({ kind, at, reason, command: this.command, candidates: [], ...details });
  }

  /** `visible` are the options that the parser knows here. `name` is how to show a token that is one letter of a group. */
  unknownOption(at: Token, visible: readonly Field[], keptAs?: string[], name = at.text): void {
    if ((this.#inheritsOptions ? this.path : [this.command]).some(mayHaveMoreOptions)) return this.stopAt(at.word);
    this.report("unknown-option", at, `unknown option ${name}`, { candidates: spellingsOf(visible), keptAs });
  }

  unknownCommand(at: Token, keptAs?: string[]): void {
    if (mayHaveMoreCommands(this.command)) return this.stopAt(at.word);
    const candidates = spellingsOf(this.command.subcommands);
    this.report("unknown-command", at, `unknown command "${at.text}"`, { candidates, keptAs });
  }

  /** An argument for which no positional is left. */
  excessArgument(at: Token, keptAs?: string[], details?: Details): void {
    if (mayHaveMoreCommands(this.command) || this.command.positionals.some(({ arity }) => !arity)) {
      return this.stopAt(at.word);
    }
    const candidates = spellingsOf(this.command.subcommands);
    this.report("excess-argument", at, `unexpected argument "${at.text}"`, { candidates, keptAs, ...details });
  }

  /** Refuses a value that is not exactly one of a field's choices. */
  checkChoice(field: Field, at: Token, candidates = choicesOf(field)): void {
    if (!candidates || candidates.includes(at.text)) return;
    const reason = `"${at.text}" is not a choice for ${field.label} (${candidates.join(", ")})`;
    this.report("invalid-value", at, reason, { field, candidates });
  }

  missingValue(field: Field, option: Token): void {
    this.report("missing-value", option, `${field.label} needs a value`, { field });
  }

  /** A required option or positional that the line lacks. */
  missing(field: Field): void {
    const what = "arity" in field ? "argument" : "option";
    this.report(`missing-${what}`, undefined, `the required ${what} ${field.label} is missing`, { field });
  }

  missingCommand(): void {
    this.report("missing-command", undefined, "a command is missing");
  }

  /** Refuses two options of the line of which one declares a conflict with the other. */
  checkConflicts(command: Command): void {
    const given = this.#parts.filter(({ role }) => role === "option");
    for (const part of given.filter((part) => part.command === command)) {
      for (const { demand, at } of part.field.references ?? []) {
        const target = demand === "conflicts" && command.referable.get(at.text);
        const other = target !== part.field && given.find(({ field }) => field === target);
        if (!other) continue;
        const [first, second] = other.word > part.word ? [part, other] : [other, part];
        const reason = `${second.field.label} cannot be used with ${first.field.label}`;
        return this.report("conflict", second, reason, { field: second.field });
      }
    }
  }

  /** Forgets the problems so far, for a parser that shows help before it looks at them. */
  forgetProblems(): void {
    this.#problems.length = 0;
  }

  finish(): ParsedLine {
    const unjudgedFrom = this.#unjudgedFrom;
    const isJudged = ({ at }: LineProblem): boolean =>
      at ? at.word < (unjudgedFrom ?? Infinity) : unjudgedFrom === undefined && !this.#exits;
    const problems = this.#problems.filter(isJudged).sort((a, b) => compareTokens(a.at, b.at));
    return { path: this.path, parts: this.#parts.toSorted(compareTokens), problems, unjudgedFrom };
  }
}

function compareTokens(a: Token | undefined, b: Token | undefined): number {
  return a && b ? a.word - b.word || a.start - b.start : Number(!a) - Number(!b);
}
