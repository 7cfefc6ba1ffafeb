import type { SourceRef } from "../../flow/source-ref.js";
import { emptyCommand, type Command, type Subcommand } from "../../model/command.js";
import type { Name } from "../../model/field.js";
import { impliedName } from "./implied.js";

/** What an entry says of its command, apart from its names. */
export type Listing = Pick<Subcommand, "site" | "help" | "hidden" | "deprecated">;

/**
 * Makes a tree of commands that each have whole paths, such as `npm login`. A step that no command has is a topic, which
 * only leads on. The tree holds copies, so a command may stand in several places.
 */
export class CommandTree {
  readonly root: Command;
  /** The command that each copy was made from. */
  readonly #originals = new Map<Command, Command>();

  constructor(root: Command) {
    this.root = { ...root, subcommands: [], unread: [...root.unread], needsSubcommand: true };
  }

  /** The root and the topics, whose subcommands may be added by others. */
  get groups(): Command[] {
    const found = [this.root];
    for (const { subcommands } of found) {
      for (const { command } of subcommands)
        if (command?.needsSubcommand || command?.subcommands[0]) found.push(command);
    }
    return found;
  }

  /** The entry at a path, which is made a topic if there is none. */
  topicAt(path: readonly string[], site: SourceRef): Subcommand | undefined {
    let entry: Subcommand | undefined;
    for (const word of path) {
      const parent = entry?.command ?? this.root;
      entry = entryNamed(parent, word) ?? addTopic(parent, { ...impliedName(site, word), role: "main" }, site);
    }
    return entry;
  }

  /** Puts a command at a path, whose last word is `name`. An undefined command is one that cannot be read. */
  add(above: readonly string[], name: Name, command: Command | undefined, listing: Listing): void {
    const parent = this.topicAt(above, listing.site)?.command ?? this.root;
    const named = parent.subcommands.filter(({ isDefault }) => !isDefault);
    const twin = command && named.find((entry) => this.#originals.get(entry.command!) === command);
    const taken = entryNamed(parent, name.spelling);
    if (twin && !taken) return void twin.names.push({ ...name, role: "alias" });
    if (taken === twin && twin) return;
    const entry = taken?.command?.needsSubcommand ? taken : addTopic(parent, name, listing.site);
    Object.assign(entry, listing, { joined: listing.site, names: [name], help: listing.help ?? entry.help });
    this.#fill(entry.command!, command ?? emptyCommand(parent.library, undefined, "open"));
  }

  /** Makes a command the one that runs when no subcommand is named. */
  addDefault(command: Command, site: SourceRef): void {
    const { root } = this;
    if (root.needsSubcommand) {
      const { name, settings, uses, extent, unread, implied } = root;
      this.#fill(root, command);
      const spellings = new Set(implied.flatMap(({ names }) => names.map(({ spelling }) => spelling)));
      Object.assign(root, {
        name,
        isParsed: true,
        extent: extent === "whole" ? command.extent : extent,
        settings: new Map([...settings, ...command.settings]),
        uses: [...uses, ...command.uses],
        unread: [...unread, ...command.unread],
        implied: [...implied, ...command.implied.filter(({ label }) => !spellings.has(label))],
      });
    } else {
      const entry = Object.assign(addTopic(root, undefined, site), { isDefault: true });
      this.#fill(entry.command!, command);
    }
  }

  #fill(topic: Command, command: Command): void {
    const { parent, subcommands } = topic;
    Object.assign(topic, command, { parent, subcommands, needsSubcommand: false });
    this.#originals.set(topic, command);
  }
}

function entryNamed({ subcommands }: Command, word: string): Subcommand | undefined {
  return subcommands.find(({ names }) => names.some(({ spelling }) => spelling === word));
}

function addTopic(parent: Command, name: Name | undefined, site: SourceRef): Subcommand {
  const command = { ...emptyCommand(parent.library, undefined, "whole"), parent, needsSubcommand: true };
  const [key, names] = [name?.spelling, name ? [name] : []];
  const entry = { key, label: key ?? "the default command", site, joined: site, branch: undefined, names, command };
  parent.subcommands.push(entry);
  return entry;
}
