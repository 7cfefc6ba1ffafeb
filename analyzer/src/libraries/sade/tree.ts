import type { Call } from "../../flow/frame.js";
import { wordsIn, type SourceText } from "../../flow/source-value.js";
import { emptyCommand, type Command, type Subcommand } from "../../model/command.js";
import type { Name } from "../../model/field.js";

/** Nests sade's flat list of commands: `remote add` goes below `remote`, which is a mere group if nothing declares it. */
export class CommandTree {
  readonly #root: Command;
  readonly #entries = new Map<Command, Subcommand>();

  constructor(root: Command) {
    this.#root = root;
  }

  /** The command that `command()` declares with these words. */
  declare(path: readonly SourceText[], call: Call, isDefault: boolean): Command {
    const parent = this.#groupAt(path.slice(0, -1), call);
    const last = path.at(-1);
    const group = last && entryIn(parent, last.text);
    const entry = group && !group.command?.site ? group : this.#add(parent, last, call);
    // The last one that asks to be the default is.
    if (isDefault) for (const other of this.#entries.values()) other.isDefault = false;
    Object.assign(entry, { site: call, joined: call, branch: call.branch, isDefault });
    entry.names = last ? [nameOf(last, "main")] : [];
    return Object.assign(entry.command!, { site: call });
  }

  /** An alias replaces all the words of a command, so it may stand in another group. */
  alias(command: Command, at: SourceText, remove: Name["remove"]): void {
    const entry = this.#entries.get(command);
    const path = wordsIn(at, /\S+/g);
    const last = path.length === 1 ? at : path.at(-1);
    if (!entry || !last) return;
    const parent = this.#groupAt(path.slice(0, -1), entry);
    const name = { ...nameOf(last, "alias"), remove };
    if (parent === command.parent) entry.names.push(name);
    else parent.subcommands.push({ ...entry, names: [name], isDefault: false, hidden: true });
  }

  /** The root, and then all the other commands. */
  finish(): Command[] {
    for (const [command, entry] of this.#entries) entry.help = command.help;
    return [this.#root, ...this.#entries.keys()];
  }

  #groupAt(path: readonly SourceText[], { branch }: Pick<Call, "branch">): Command {
    let group = this.#root;
    for (const word of path) group = (entryIn(group, word.text) ?? this.#add(group, word, { branch })).command!;
    return group;
  }

  #add(parent: Command, word: SourceText | undefined, { branch }: Pick<Call, "branch">): Subcommand {
    const site = word ?? parent.site!;
    const command = { ...emptyCommand(parent.library, undefined, "whole"), parent, name: word?.text };
    const names = word ? [nameOf(word, "main")] : [];
    const entry = { key: word?.text, label: word?.text ?? "a command", site, joined: site, branch, names, command };
    parent.subcommands.push(entry);
    this.#entries.set(command, entry);
    return entry;
  }
}

function entryIn({ subcommands }: Command, name: string): Subcommand | undefined {
  return subcommands.find(({ names: [first] }) => first?.role === "main" && first.spelling === name);
}

function nameOf(at: SourceText, role: Name["role"]): Name {
  return { spelling: at.text, claim: at.text, at, role };
}
