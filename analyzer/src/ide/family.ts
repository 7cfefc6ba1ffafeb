import type { CommandPath } from "../model/command-path.js";
import { commandsUnder, isSubcommand, type Command } from "../model/command.js";
import type { Field } from "../model/field.js";
import { fieldsOf } from "./mentions.js";
import { identityOf, placeOfField } from "./places.js";
import { usersOf, type Surroundings } from "./surroundings.js";

/**
 * One option, positional or subcommand as its author thinks of it: in every command that has it, and with the other
 * declarations that set the same value, as `--no-color` does for `--color`.
 */
export class Family {
  /** Every command that may have it or name it. */
  readonly paths: CommandPath[];
  /** The files whose readings show all its commands, that of its declaration first. */
  readonly starts: string[];
  /** The file that declares it. */
  readonly home: string;
  readonly #identities: Set<string>;

  constructor(around: Surroundings, field: Field) {
    const { project } = around;
    const home = (this.home = placeOfField(field).path);
    const files = [around.file.path, home, ...usersOf(project, home, /\b(extends|include)\b|ommand/)];
    this.paths = [...new Set(files.flatMap((path) => around.pathsAround(path)))];
    this.#identities = new Set([identityOf(field)]);
    for (const { command } of isSubcommand(field) ? [] : this.paths) {
      const options = [...command.inherited, ...command.options].filter(
        ({ key }) => key !== undefined && key === field.key,
      );
      const own = options.find((option) => this.has(option));
      // A second option of the same name is a mistake, which a rename is meant to repair.
      const siblings = own ? options.filter((option) => !sharesName(option, own)) : [];
      for (const option of siblings) this.#identities.add(identityOf(option));
    }
    const owners = this.paths.filter(({ command }) => fieldsOf(command).some((each) => this.has(each)));
    const entries = project
      .programsAt(home)
      .filter(({ root }) => owners.some((owner) => owner.root === root))
      .flatMap(({ entries }) => entries);
    const sites = owners.flatMap(({ root, command }) => [command, root].flatMap(fileOf));
    this.starts = [...new Set([home, ...sites, ...entries])];
  }

  has(field: Field): boolean {
    return this.#identities.has(identityOf(field));
  }

  /** The other fields that its names and keys must differ from. */
  get rivals(): Field[] {
    return this.paths.flatMap(({ command }) => {
      const { options, positionals, implied, inherited, subcommands } = command;
      const own = [...fieldsOf(command), ...inherited].find((field) => this.has(field));
      const all = !own ? [] : isSubcommand(own) ? subcommands : [...options, ...positionals, ...implied, ...inherited];
      return all.filter((field) => !this.has(field));
    });
  }

  /** The commands of each of its readings, in an order that a rename does not change. */
  commandsIn(around: Surroundings): Command[] {
    return this.starts.flatMap((path) => [...new Set(around.readingAt(path)?.commands.flatMap(commandsUnder))]);
  }
}

function fileOf({ site, uses }: Command): string | [] {
  return (site ?? uses[0])?.file.path ?? [];
}

function sharesName(one: Field, other: Field): boolean {
  return one.names.some(({ claim, role }) => role === "main" && other.names.some((name) => name.claim === claim));
}
