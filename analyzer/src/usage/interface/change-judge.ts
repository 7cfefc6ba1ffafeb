import type { ModuleLoader } from "../../api.js";
import { isNullish } from "../../evaluate/value.js";
import { libraryOf } from "../../libraries/registry.js";
import { commandsUnder, type Command, type Program } from "../../model/command.js";
import type { Judge, Verdict } from "../../model/compare/comparison.js";
import type { SampleLine } from "../../model/compare/route.js";
import type { DescribedField } from "../../model/description/format.js";
import type { Field } from "../../model/field.js";
import type { LineProblem, LineProblemKind, ParsedLine } from "../../model/parsed-line.js";
import type { Described } from "./described.js";
import { walk } from "../../syntax/children.js";
import { writtenName } from "../../syntax/nodes.js";
import { ownParsingOf } from "../invocations/other-uses.js";
import { usesOf, type ValueUse } from "../values/uses.js";
import { readsLeftOver, usageAt } from "./program-usage.js";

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
    // Many programs read the arguments that are left over just to say that there is no such command.
    if (problem && role === "command" && this.#verdictOn(problem) === "same") return "unsure";
    if (problem) return this.#verdictOn(problem);
    const isTaken = (word: number): boolean => !!parsed?.parts.some((part) => part.word === word && part.role === role);
    return subject.every(isTaken) ? "same" : "unsure";
  }

  hasFallback(described: DescribedField): boolean {
    const { field, owner } = this.#find(described);
    const usage = owner && usageAt(this.#now.root, owner);
    if (!field || !owner || !usage) return false;
    const { uses, isComplete } = usesOf(field, usage);
    const asksIfGiven = (use: ValueUse): boolean =>
      use.kind === "fallback" || use.kind === "test" || (use.kind === "compare" && isNullish(use.constant));
    const mayGoOn = usage.trace.unlisted.has(owner) || (!isComplete && usage.readsOf(field).length > 0);
    return mayGoOn || uses.some(asksIfGiven);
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

  #verdictOn(problem: LineProblem): Verdict {
    return !problem.keptAs ? "fails" : readsLeftOver(this.#now.root, problem) ? "same" : "ignored";
  }
}

function parse(program: Program | undefined, { words }: SampleLine): ParsedLine | undefined {
  return program && libraryOf(program.root).parseLine?.(program.root, words);
}
