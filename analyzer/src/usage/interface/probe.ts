import { libraryOf } from "../../libraries/registry.js";
import type { Command } from "../../model/command.js";
import type { DescribedOption, Tolerance } from "../../model/description/format.js";
import type { Field } from "../../model/field.js";
import type { LineProblemKind, ParsedLine } from "../../model/parsed-line.js";
import { readsLeftOver } from "./program-usage.js";

/** No program has an option or a command of this name. */
const STRANGER = "undeclared-by-any-program";

/** Finds out what a command accepts beyond its declarations, by having its library parse some lines. */
export class Probe {
  readonly #root: Command;
  readonly #command: Command;
  readonly #names: readonly string[];

  /** `names` lead from the root to the command. */
  constructor(root: Command, command: Command, names: readonly string[]) {
    this.#root = root;
    this.#command = command;
    this.#names = names;
  }

  needsSubcommand(): boolean {
    const problems = this.#command.subcommands.length > 0 ? this.#parse([])?.problems : undefined;
    return !!problems?.some(({ kind, command }) => kind === "missing-command" && command === this.#command);
  }

  unknownOptions(): Tolerance | undefined {
    return this.#toleranceOf(`--${STRANGER}`, "unknown-option");
  }

  extraArguments(): Tolerance | undefined {
    return this.#toleranceOf(STRANGER, "excess-argument");
  }

  /** Adds the uses of an option that its declaration does not show: after a subcommand, and with `--no-`. */
  complete(option: DescribedOption, field: Field): DescribedOption {
    const reaches = (parsed: ParsedLine | undefined): boolean =>
      !!parsed?.parts.some((part) => part.role === "option" && part.field === field);
    const [name = ""] = option.names;
    const below = this.#command.subcommands.find(
      ({ command, executable, isDefault }) => command && !executable && !isDefault,
    );
    const child = below?.names[0]?.spelling;
    if (child && !option.global && !option.builtIn) {
      const parsed = this.#parse(option.value === "none" ? [name] : [name, "1"], [...this.#names, child]);
      option.global = (reaches(parsed) && parsed?.path.includes(below.command!)) || undefined;
    }
    const negation = name.replace(/^--(?!no-)/, "--no-");
    if (option.default === true && !option.negations && negation !== name && reaches(this.#parse([negation]))) {
      option.negations = [negation];
    }
    return option;
  }

  /** Undefined where source does not show it. */
  #toleranceOf(word: string, kind: LineProblemKind): Tolerance | undefined {
    const command = this.#command;
    const args = command.positionals.filter(({ afterDashes }) => !afterDashes).map(() => "1");
    const parsed = this.#parse([...args, word]);
    if (parsed?.path.at(-1) !== command) return undefined;
    const problems = parsed.problems.filter(({ at }) => at?.text.includes(STRANGER));
    const problem = problems.find((each) => each.kind === kind);
    if (problem?.mayBeRefused) return undefined;
    if (problem) return !problem.keptAs ? "refused" : readsLeftOver(this.#root, problem) ? "accepted" : "ignored";
    const isDeclared = kind === "excess-argument" && parsed.parts.some(({ text }) => text === word);
    const isLetThrough = parsed.unjudgedFrom === undefined && problems.length === 0 && !isDeclared;
    return isLetThrough && !command.needsSubcommand ? "accepted" : undefined;
  }

  #parse(words: readonly string[], names = this.#names): ParsedLine | undefined {
    const root = this.#root;
    const lead = root.separator && names.length > 0 ? [names.join(root.separator)] : names;
    return libraryOf(root).parseLine?.(root, [...lead, ...words]);
  }
}
