import type { Change } from "../../edits/edit.js";
import type { Access, Call, Handle } from "../../flow/frame.js";
import {
  isComplete,
  itemsIn,
  settingsIn,
  textIn,
  textsIn,
  truthIn,
  wordsIn,
  type SourceText,
  type SourceValue,
} from "../../flow/source-value.js";
import { emptyCommand, widen, type Command, type Extent, type LibraryVersion } from "../../model/command.js";
import { drop, dropLink } from "../../model/rewrite.js";
import { bracketed } from "../common/bracketed.js";
import { builtInSwitch } from "../common/fields.js";
import { misspelledSettings } from "../common/misspelled.js";
import { addOption, applyParseSettings } from "./options.js";
import { CommandTree } from "./tree.js";

const VOCABULARY = {
  library: "sade",
  settings: ["alias", "default"],
  synonyms: { aliases: "alias", isDefault: "default" },
};

/** A sade program is one object. Most of its methods go to the command that was declared last. */
export class ProgramHandle implements Handle {
  readonly #root: Command;
  readonly #tree: CommandTree;
  /** The commands that source shows only a part of, and that so have no place in the tree. */
  readonly #strays: Command[] = [];
  /** Undefined when code that is not read may have declared a command since. */
  #current: Command | undefined;

  /** Without a `site`, it was made elsewhere. */
  constructor(library: LibraryVersion, site: Call | undefined) {
    const root = emptyCommand(library, site, site ? "whole" : "exported");
    this.#root = root;
    this.#tree = new CommandTree(root);
    if (!site) return;
    this.#current = root;
    const usage = textIn(site.args[0]);
    const [name, ...words] = usage ? wordsIn(usage, /\S+/g) : [];
    root.name = name?.text;
    if (site.args[1]) root.settings.set("isSingle", site.args[1]);
    addPositionals(root, words, site);
    root.implied = [
      builtInSwitch(site, "Displays current version", "version", "v"),
      builtInSwitch(site, "Displays this message", "help", "h"),
    ].map((option) => ({ ...option, global: true }));
  }

  lose(to: Extent): void {
    widen(this.#root, to);
    if (this.#current) widen(this.#current, to);
    if (to === "open") this.#current = undefined;
  }

  read(access: Access): undefined {
    this.#root.uses.push(access);
  }

  call(call: Call): Handle | undefined {
    const root = this.#root;
    const { name, args } = call;
    const isOwn = /^(option|describe|alias|action|example)$/.test(name);
    const command = isOwn ? (this.#current ??= this.#stray()) : root;
    command.uses.push(call);
    if (name === "command") this.#addCommand(call);
    else if (name === "option") addOption(command, call);
    else if (name === "describe")
      command.help =
        textsIn(args[0])
          .texts.map(({ text }) => text)
          .join(" ") || undefined;
    else if (name === "action") command.handlers = args.slice(0, 1);
    else if (name === "alias") {
      const remove = (at: SourceText): Change => (args.flatMap(itemsIn).length === 1 ? dropLink(call) : drop(at));
      for (const list of args) this.#addAliases(command, list, remove);
    } else if (name === "parse") root.isParsed = true;
    // A method that sade does not have was put there by other code, and may declare anything.
    else if (!/^(example|version|help|_version)$/.test(name)) this.lose("open");
    return /^(parse|help|_version)$/.test(name) ? undefined : this;
  }

  /** Completes the commands once all calls are made. The options before the first command count for all of them. */
  finish(): Command[] {
    const root = this.#root;
    const commands = this.#tree.finish();
    const parse = root.uses.findLast(({ name }) => name === "parse");
    if (parse?.args?.[1]) applyParseSettings(commands, parse.args[1]);
    for (const option of root.options) option.global = true;
    for (const command of commands.slice(1)) command.inherited = root.options;
    return [...commands, ...this.#strays];
  }

  #stray(): Command {
    const command = emptyCommand(this.#root.library, undefined, "open");
    this.#strays.push(command);
    return command;
  }

  #addCommand(call: Call): void {
    const [first, help, config] = call.args;
    const usage = textIn(first);
    if (!usage) {
      this.#root.unread.push({ at: call, kind: "command" });
      this.#current = undefined;
      return;
    }
    const words = wordsIn(usage, /\S+/g);
    const settings = settingsIn(config);
    const path = words.filter(({ text }) => !/^[<[]/.test(text));
    const command = this.#tree.declare(path, call, truthIn(settings.get("default"), false) === true);
    Object.assign(command, { settings, help: textIn(help)?.text });
    command.findings.push(...misspelledSettings(settings, VOCABULARY));
    addPositionals(command, words, call);
    if (!isComplete(config)) this.#root.unread.push({ at: config!, kind: "command" });
    this.#addAliases(command, settings.get("alias"), drop);
    this.#current = command;
  }

  #addAliases(command: Command, list: SourceValue | undefined, remove: (at: SourceText) => Change): void {
    const { texts, open } = textsIn(list);
    if (open) this.#root.unread.push({ at: list!, kind: "command" });
    for (const at of texts) this.#tree.alias(command, at, () => remove(at));
  }
}

/** sade has no lists. A program that shows one in its usage takes the other arguments from `opts._`. */
function addPositionals(command: Command, words: readonly SourceText[], call: Call): void {
  command.positionals = words
    .filter(({ text }) => /^[<[]/.test(text))
    .map((word) => bracketed(word, /^\.\.\.|\.\.\.$/, call, call.branch));
}
