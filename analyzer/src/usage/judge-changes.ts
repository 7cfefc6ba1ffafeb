import type { ModuleLoader } from "../api.js";
import { libraryOf } from "../libraries/registry.js";
import { commandsUnder, type Command, type Program } from "../model/command.js";
import type { Judge, Verdict } from "../model/compare/comparison.js";
import type { SampleLine } from "../model/compare/route.js";
import type { DescribedField } from "../model/description/format.js";
import type { Field } from "../model/field.js";
import type { LineProblem, LineProblemKind, ParsedLine } from "../model/parsed-line.js";
import type { Described } from "../program/describe.js";
import { walk } from "../syntax/children.js";
import { writtenName } from "../syntax/nodes.js";
import { ownParsingOf } from "./invocations/other-uses.js";
import { usageOf, type Usage } from "./values/usage.js";
import { usesOf } from "./values/uses.js";

/** Tries sample lines on a program, and on its earlier version where that was read from source. */
export class ChangeJudge implements Judge {
  readonly #old: Program | undefined;
  readonly #now: Program;
  readonly #described: Described;
  readonly #loader: ModuleLoader;
  readonly #commands: readonly Command[];

  constructor(old: Program | undefined, now: Program, described: Described, loader: ModuleLoader) {
    this.#old = old;
    this.#now = now;
    this.#described = described;
    this.#loader = loader;
    this.#commands = commandsUnder(now.root);
  }

  problem(line: SampleLine, ...kinds: LineProblemKind[]): Verdict {
    const isAboutIt = ({ kind, at }: LineProblem): boolean =>
      kinds.includes(kind) && (!at || line.subject.length === 0 || line.subject.includes(at.word));
    if (parse(this.#old, line)?.problems.some(isAboutIt)) return "same";
    const parsed = parse(this.#now, line);
    const problem = parsed?.problems.find(isAboutIt);
    if (problem) return this.#verdictOn(problem);
    const isAccepted = parsed?.unjudgedFrom === undefined && parsed?.problems.every(({ keptAs }) => keptAs);
    return isAccepted ? "same" : "unsure";
  }

  name(line: SampleLine, role: "option" | "command"): Verdict {
    const subject = role === "option" ? line.subject.slice(0, 1) : line.subject;
    const parsed = parse(this.#now, line);
    const kinds: LineProblemKind[] = role === "option" ? ["unknown-option"] : ["unknown-command", "excess-argument"];
    const isAboutIt = ({ kind, at }: LineProblem): boolean => kinds.includes(kind) && subject.includes(at?.word ?? -1);
    if (parse(this.#old, line)?.problems.some(isAboutIt)) return "same";
    // The program may look for the word itself, before its library gets the line.
    if (ownParsingOf(this.#now, this.#loader).words.has(line.words[subject.at(-1) ?? 0] ?? "")) return "same";
    const problem = parsed?.problems.find(isAboutIt);
    if (problem) return this.#verdictOn(problem);
    const isTaken = (word: number): boolean => !!parsed?.parts.some((part) => part.word === word && part.role === role);
    return subject.every(isTaken) ? "same" : "unsure";
  }

  hasFallback(described: DescribedField): boolean {
    const { field, owner } = this.#find(described);
    const usage = owner && this.#usageOf(owner);
    if (!field || !usage) return false;
    const isSet = usage.trace.written.has(field.key ?? "");
    return isSet || usesOf(field, usage).uses.some(({ kind }) => kind === "fallback");
  }

  readsVariable(described: DescribedField, name: string): boolean {
    const { field, owner } = this.#find(described);
    const handlers = (owner ? commandsUnder(owner) : []).flatMap((command) => command.handlers);
    const files = new Set(
      [...(field ? [field.site] : []), ...handlers.map(({ value }) => value)].map(({ file }) => file),
    );
    let isRead = false;
    for (const file of files) {
      walk(file.ast, (node) => {
        if (node.type === "MemberExpression") isRead ||= writtenName(node.property, node.computed) === name;
        if (node.type === "Property") isRead ||= writtenName(node.key, node.computed) === name;
      });
    }
    return isRead;
  }

  #find(described: DescribedField): { field: Field | undefined; owner: Command | undefined } {
    const field = this.#described.fields.get(described);
    const declares = ({ options, positionals }: Command): boolean =>
      !!field && [...options, ...positionals].includes(field);
    return { field, owner: this.#commands.find(declares) };
  }

  /** A program may read a word that its parser lets through without a declaration. */
  #verdictOn({ command, keptAs }: LineProblem): Verdict {
    if (!keptAs) return "fails";
    return this.#usageOf(command)?.trace.reads.some(({ key }) => keptAs.includes(key)) ? "same" : "ignored";
  }

  #usageOf(command: Command): Usage | undefined {
    const { evaluation } = command.uses[0]?.env ?? command.owner?.env ?? this.#now.root.uses[0]?.env ?? {};
    return evaluation && usageOf({ commands: this.#commands, evaluation }).complete();
  }
}

function parse(program: Program | undefined, { words }: SampleLine): ParsedLine | undefined {
  return program && libraryOf(program.root).parseLine?.(program.root, words);
}
