import type { ModuleLoader, SourceFile } from "../api.js";
import { placeOfRef, type SourceRef } from "../flow/source-ref.js";
import { isCompleteCommand, type Command, type Program, type Subcommand } from "../model/command.js";
import { describeOption, describePositional, namesOf, unlessEmpty } from "../model/description/describe-field.js";
import {
  DESCRIPTION_FORMAT,
  type DescribedCommand,
  type DescribedField,
  type DescribedPlace,
  type DescribedProgram,
  type Description,
} from "../model/description/format.js";
import type { Field } from "../model/field.js";
import { isInstalled, relativePath } from "../paths.js";
import { lineOf, lineStart } from "../syntax/lines.js";
import { methodNameOf } from "../model/rewrite.js";
import { toleranceOf } from "./tolerance.js";

/** A description, with the way back from each of its parts to the model. */
export class Described {
  readonly description: Description;
  readonly programs = new Map<DescribedCommand, Program>();
  readonly commands = new Map<DescribedCommand, Command>();
  /** Holds each option and positional, and the entry of each subcommand. */
  readonly fields = new Map<DescribedField | DescribedCommand, Field>();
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
      const isWritten = !command.implied.includes(field);
      described.place = isWritten
        ? this.#placeOf(isInstalled(field.site.file.path) ? field.joined : field.site)
        : undefined;
      this.fields.set(described, field);
      return described;
    };
    const named = [...command.options, ...command.implied].filter(({ names }) => names.length > 0);
    const listed = command.subcommands.filter(({ names, isDefault }) => names.length > 0 || isDefault);
    const groups = command.groups?.map(({ fields, isExclusive }) => ({
      options: fields.flatMap((field) => namesOf(field).slice(0, 1)),
      exclusive: isExclusive,
    }));
    const site = entry?.site ?? command.site;
    return {
      library: command.library.name,
      complete: isCompleteCommand(command) && listed.length === command.subcommands.length,
      plugins: command.plugins,
      default: entry?.isDefault || undefined,
      needsSubcommand: command.needsSubcommand || undefined,
      ...toleranceOf(path, words),
      hidden: entry?.hidden || undefined,
      deprecated: entry?.deprecated || undefined,
      help: entry?.help || command.help || undefined,
      place: site && this.#placeOf(site),
      options: named.map((field) => placed(field, describeOption(field, command))),
      positionals: command.positionals.map((field) => placed(field, describePositional(field))),
      groups: unlessEmpty([...new Map(groups?.map((group) => [JSON.stringify(group), group])).values()]),
      commands: listed.map((each) => this.#subcommand(each, command, path, words)),
    };
  }

  #subcommand(entry: Subcommand, parent: Command, above: Command[], words: readonly string[]): DescribedCommand {
    const [name = "", ...aliases] = namesOf(entry);
    // A command that is its own descendant is described once.
    const command = entry.command && !above.includes(entry.command) ? entry.command : undefined;
    const body = command
      ? this.#body(command, entry, above, name ? [...words, name] : words)
      : {
          library: parent.library.name,
          complete: false,
          default: entry.isDefault || undefined,
          help: entry.help || undefined,
          place: this.#placeOf(entry.site),
          options: [],
          positionals: [],
          commands: [],
        };
    const described = { name, aliases, ...body };
    this.fields.set(described, entry);
    if (command) this.commands.set(described, command);
    return described;
  }

  /** Where a package is installed differs from one machine to the next, so its files are not named. */
  #placeOf(ref: SourceRef): DescribedPlace | undefined {
    const file: SourceFile = ref.file;
    if (isInstalled(relativePath(this.#folder, file.path))) return undefined;
    const start = methodNameOf(ref)?.node.range[0] ?? placeOfRef(ref).start;
    const position = { line: lineOf(file, start) + 1, column: start - lineStart(file, start) + 1 };
    return { file: relativePath(this.#folder, file.path), ...position };
  }
}
