import type {
  DescribedCommand,
  DescribedField,
  DescribedOption,
  DescribedPositional,
  DescribedProgram,
} from "../description/format.js";

/** A command line that shows a change. */
export interface SampleLine {
  /** The words after the program's name. */
  words: string[];
  /** The indexes of the words that the change is about. Empty when it is about something that the line lacks. */
  subject: number[];
}

/** How to build a sample line. */
export interface LineParts {
  /** The words to try out, and the options that they stand for. */
  words?: readonly string[];
  given?: readonly DescribedOption[];
  /** Puts `words` before the names that lead on from this command. */
  before?: Route;
  /** The positional arguments. By default, a sample for each required one. */
  args?: readonly string[];
  /** The index in `args` of the one to try out. */
  arg?: number;
}

const SAMPLES = new Map([
  ["url", "https://example.com"],
  ["date", "2030-01-31"],
  ["duration", "1s"],
  ["boolean", "true"],
]);

/** A described command, with the way to it from its program. */
export class Route {
  readonly program: DescribedProgram;
  readonly command: DescribedCommand;
  readonly parent: Route | undefined;
  /** The names that a user types to get here. */
  readonly names: readonly string[];

  constructor(command: DescribedCommand, parent?: Route, name = command.name) {
    this.program = parent?.program ?? command;
    this.command = command;
    this.parent = parent;
    this.names = parent ? [...parent.names, ...(name ? [name] : [])] : [];
  }

  /** The names as words of a command line. */
  get lead(): string[] {
    const { separator } = this.program;
    return separator && this.names.length > 0 ? [this.names.join(separator)] : [...this.names];
  }

  /** As a message shows it, such as `mill grind`. */
  get title(): string {
    return [this.program.name, ...this.lead].join(" ");
  }

  get ancestors(): Route[] {
    return this.parent ? [this.parent, ...this.parent.ancestors] : [];
  }

  /** The command that runs when the line names no further one. */
  get runner(): Route {
    const fallback = this.command.commands.findLast((child) => child.default);
    return fallback ? new Route(fallback, this, "").runner : this;
  }

  /** Whether the description has all of the command's own options, positionals and subcommands. */
  get isShown(): boolean {
    return this.command.complete || !!this.command.plugins;
  }

  /** The options that may follow the command's name, the nearest first. */
  get options(): DescribedOption[] {
    const isTyped = (outer: Route): boolean => outer.names.length < this.names.length;
    const inherited = this.ancestors.flatMap((outer) =>
      outer.command.options.filter(({ global }) => global || !isTyped(outer)),
    );
    return [...this.command.options, ...inherited];
  }

  /** The positionals before `--`. */
  get positionals(): DescribedPositional[] {
    return this.command.positionals.filter(({ afterDashes }) => !afterDashes);
  }

  /** This command and those below it, as far as they do something without a further name. The nearest come first. */
  runnable(): Route[] {
    const all: Route[] = [this];
    for (const route of all) all.push(...route.command.commands.map((child) => new Route(child, route)));
    const found = all.filter((route) => !route.runner.command.needsSubcommand);
    return found.length > 0 ? found : [this];
  }

  /** A line for this command that has all that is required, as far as `parts` does not say otherwise. */
  line({ words = [], given = [], before, args, arg }: LineParts = {}): SampleLine {
    const { options, positionals, command } = this.runner;
    const needed = options.filter(isRequired);
    for (const group of command.groups ?? []) {
      const members = options.filter(({ names }) => names.some((name) => group.options.includes(name)));
      if (![...given, ...needed].some((option) => members.includes(option))) needed.push(...members.slice(0, 1));
    }
    const others = needed.filter((option) => !given.includes(option));
    const values = args ?? positionals.filter(isRequired).map(sampleOf);
    const tried = words.map((text) => ({ text, isSubject: true }));
    const plain = (texts: readonly string[]): typeof tried => texts.map((text) => ({ text, isSubject: false }));
    const at = before && !this.program.separator ? before.names.length : undefined;
    const lead = at === undefined ? plain(this.lead) : plain(this.lead).toSpliced(at, 0, ...tried);
    const flags = [...(at === undefined ? tried : []), ...plain(others.flatMap((option) => useOf(option)))];
    const operands = values.map((text, index) => ({ text, isSubject: index === arg }));
    // Such an option would take the arguments after it.
    const isGreedy = [...given, ...others].some(({ variadic, value }) => variadic || value === "optional");
    const all = isGreedy ? [...lead, ...operands, ...flags] : [...lead, ...flags, ...operands];
    return {
      words: all.map(({ text }) => text),
      subject: all.flatMap(({ isSubject }, index) => (isSubject ? index : [])),
    };
  }
}

/** Whether a command line must give it. */
export function isRequired(field: DescribedField): boolean {
  return !!field.required && field.default === undefined && !field.unknown?.includes("default");
}

/** An option with as many values as it needs. */
export function useOf(option: DescribedOption, name = mainNameOf(option)): string[] {
  const isBare = option.value !== "required" || option.negations?.includes(name);
  return [name, ...Array.from({ length: isBare ? 0 : (option.valueCount ?? 1) }, () => sampleOf(option))];
}

/** What a message calls an option: its first long name. */
export function mainNameOf({ names }: DescribedOption): string {
  return names.find((name) => name.length > 2) ?? names[0] ?? "";
}

/** A value that a field accepts, or a placeholder for one. */
export function sampleOf(field: DescribedOption | DescribedPositional): string {
  const { choices, type = "", min, max } = field;
  if (choices?.[0] !== undefined) return choices[0];
  if (/^(number|integer|bigint)$/.test(type)) return String(min ?? Math.min(1, max ?? 1));
  const name = "name" in field ? field.name : field.valueName;
  return SAMPLES.get(type) ?? (/^\w[\w.-]*$/.test(name ?? "") ? name! : "value").toUpperCase();
}
