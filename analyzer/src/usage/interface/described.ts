import type { ModuleLoader, Place } from "../../api.js";
import { placeOfRef, type SourceRef } from "../../flow/source-ref.js";
import { isCompleteCommand, type Command, type Program, type Subcommand } from "../../model/command.js";
import { describeOption, describePositional, namesOf, unlessEmpty } from "../../model/description/describe-field.js";
import {
  DESCRIPTION_FORMAT,
  type DescribedCommand,
  type DescribedField,
  type DescribedOption,
  type DescribedProgram,
  type Description,
} from "../../model/description/format.js";
import type { Field } from "../../model/field.js";
import { placeOfLink } from "../../model/rewrite.js";
import { isInstalled, relativePath } from "../../paths.js";
import { lineEnd, lineOf, lineStart } from "../../syntax/lines.js";
import { Probe } from "./probe.js";

/** The names that mark a default command, and that nobody types. */
const CATCH_ALL = /^(\$0|\*)$/;

function isDefault(entry: Subcommand): boolean {
  return !!entry.isDefault || entry.names.some(({ spelling }) => CATCH_ALL.test(spelling));
}

/** A description, with the way back from each of its parts to the model. */
export class Described {
  readonly description: Description;
  readonly programs = new Map<DescribedCommand, Program>();
  readonly commands = new Map<DescribedCommand, Command>();
  /** Holds each option and positional, and the entry of each subcommand. */
  readonly fields = new Map<DescribedField | DescribedCommand, Field>();
  /** Where to mark each part that the author has written. */
  readonly places = new Map<DescribedField | DescribedCommand, Place>();
  readonly #folder: string;

  /** Paths are given from `folder`. */
  constructor(programs: readonly Program[], loader: ModuleLoader, folder: string) {
    this.#folder = folder;
    const described = programs.map((program): DescribedProgram => {
      const { name, aliases, root } = program;
      const packageName = loader.packageOf?.(program.folder)?.manifest?.name;
      const head = {
        name,
        aliases,
        package: typeof packageName === "string" ? packageName : undefined,
        separator: root.separator,
      };
      const result = Object.assign(head, this.#body(root, undefined, [], []));
      this.#place(result, root.site, root.uses[0]);
      this.programs.set(result, program);
      this.commands.set(result, root);
      return result;
    });
    this.description = { format: DESCRIPTION_FORMAT, programs: described };
  }

  /** `above` are the commands that lead to this one, and `words` the names that do. */
  #body(
    command: Command,
    entry: Subcommand | undefined,
    above: readonly Command[],
    words: readonly string[],
  ): Omit<DescribedCommand, "name" | "aliases"> {
    const path = [...above, command];
    const placed = <T extends DescribedField>(field: Field, described: T): T => {
      if (!command.implied.includes(field)) this.#place(described, field.site, field.joined);
      this.fields.set(described, field);
      return described;
    };
    const probe = new Probe(above[0] ?? command, command, words);
    const named = [...command.options, ...command.implied].filter(({ names }) => names.length > 0);
    const options = named.map((field) => placed(field, probe.complete(describeOption(field, command), field)));
    const listed = command.subcommands.filter(({ names, isDefault }) => names.length > 0 || isDefault);
    const groups = command.groups?.map(({ fields, isExclusive }) => ({
      options: fields.flatMap((field) => namesOf(field).slice(0, 1)),
      exclusive: isExclusive,
    }));
    return {
      library: command.library.name,
      complete: isCompleteCommand(command) && listed.length === command.subcommands.length,
      plugins: command.plugins,
      default: (entry && isDefault(entry)) || undefined,
      partial: entry?.partial || undefined,
      needsSubcommand: command.needsSubcommand || probe.needsSubcommand() || undefined,
      unknownOptions: probe.unknownOptions(),
      extraArguments: probe.extraArguments(),
      hidden: entry?.hidden || undefined,
      deprecated: entry?.deprecated || undefined,
      help: entry?.help || command.help || undefined,
      // Filled in later. It stands here for the order of the JSON.
      place: undefined,
      options: withoutHiddenBuiltIns(options),
      positionals: command.positionals.map((field) => placed(field, describePositional(field))),
      groups: unlessEmpty([...new Map(groups?.map((group) => [JSON.stringify(group), group])).values()]),
      commands: listed.map((each) => this.#subcommand(each, command, path, words)),
    };
  }

  #subcommand(entry: Subcommand, parent: Command, above: Command[], words: readonly string[]): DescribedCommand {
    const [name = "", ...aliases] = namesOf(entry).filter((each) => !CATCH_ALL.test(each));
    // A command that is its own descendant is described once.
    const command = entry.command && !above.includes(entry.command) ? entry.command : undefined;
    const body = command
      ? this.#body(command, entry, above, name ? [...words, name] : words)
      : {
          library: parent.library.name,
          complete: false,
          default: isDefault(entry) || undefined,
          help: entry.help || undefined,
          place: undefined,
          options: [],
          positionals: [],
          commands: [],
        };
    const described = { name, aliases, ...body };
    this.#place(described, entry.site, entry.joined);
    this.fields.set(described, entry);
    if (command) this.commands.set(described, command);
    return described;
  }

  /** Takes the first of `refs` that is the author's. Where a package is installed differs from machine to machine. */
  #place(described: DescribedField | DescribedCommand, ...refs: (SourceRef | undefined)[]): void {
    const pathOf = ({ file }: SourceRef): string => relativePath(this.#folder, file.path);
    const ref = refs.find((each) => each && !isInstalled(pathOf(each)));
    if (!ref) return;
    const place = headOf(ref);
    const [line, column] = [lineOf(ref.file, place.start), place.start - lineStart(ref.file, place.start)];
    described.place = { file: pathOf(ref), line: line + 1, column: column + 1 };
    this.places.set(described, place);
  }
}

/** A name of the library's own options, such as `-h`, goes to a declared option that claims it. */
function withoutHiddenBuiltIns(options: DescribedOption[]): DescribedOption[] {
  const declared = new Set(options.flatMap(({ builtIn, names }) => (builtIn ? [] : names)));
  for (const option of options) if (option.builtIn) option.names = option.names.filter((name) => !declared.has(name));
  return options.filter(({ names }) => names.length > 0);
}

/** The first line of a declaration. A call in a chain starts at the name of its method. */
function headOf(ref: SourceRef): Place {
  const { path, start, end } = placeOfLink(ref) ?? placeOfRef(ref);
  return { path, start, end: Math.min(end, lineEnd(ref.file, start)) };
}
