import { stringOf } from "../../evaluate/value.js";
import type { Access, Call, Handle } from "../../flow/frame.js";
import { isComplete, settingsIn, textIn, truthIn, type SourceText } from "../../flow/source-value.js";
import {
  emptyCommand,
  widen,
  type Command,
  type Extent,
  type LibraryVersion,
  type Subcommand,
} from "../../model/command.js";
import { dropLink } from "../../model/rewrite.js";
import { builtInSwitch } from "../common/fields.js";
import { misspelledSettings } from "../common/misspelled.js";
import { addOption } from "./options.js";
import { misnamedCommands, readUsage } from "./usage.js";

/** The first version in which the alias "!" makes a command the default. */
const BANG_SINCE = 7;
const CHAINED = /^(usage|example|allowUnknownOptions|ignoreOptionDefaultValue|on|once|constructor)$/;
const OTHERS = /^(output\w+|runMatchedCommand|unsetMatchedCommand|check\w+|isMatched|hasOption|emit|\w+Listeners?)$/;
const VOCABULARY = { library: "cac", settings: ["allowUnknownOptions", "ignoreOptionDefaultValue"] };

/** The program, or one of its commands. The two have nearly the same methods. */
export class CommandHandle implements Handle {
  readonly #declared: Command;
  readonly #all: CommandHandle[];
  /** Its entry in the program. */
  #entry: Subcommand | undefined;

  /** Without a `site`, it was made elsewhere. */
  constructor(all: CommandHandle[], library: LibraryVersion, site: Call | undefined) {
    this.#declared = emptyCommand(library, site, site ? "whole" : "exported");
    this.#declared.name = stringOf(site?.args[0]?.value);
    this.#all = all;
    all.push(this);
  }

  lose(to: Extent): void {
    widen(this.#declared, to);
  }

  read(access: Access): Handle | Handle[] | undefined {
    this.#declared.uses.push(access);
    if (access.name === "commands") return this.#all.filter((other) => other.#declared.parent === this.#declared);
    return access.name === "globalCommand" && !this.#entry ? this : undefined;
  }

  call(call: Call): Handle | undefined {
    const declared = this.#declared;
    const [first, second] = call.args;
    declared.uses.push(call);
    // A program that acts on its own `--version` calls `version()` in its action, to have the text printed.
    if (
      declared.isParsed &&
      declared.options.some(({ key }) => key === call.name) &&
      /^(help|version)$/.test(call.name)
    )
      return this;
    switch (call.name) {
      case "command":
        return this.#addCommand(call);
      case "option":
        addOption(declared, call, textIn(first));
        return this;
      case "help":
        declared.options.push(builtInSwitch(call, "Display this message", "help", "h"));
        return this;
      case "version":
        if (second) Object.assign(addOption(declared, { ...call, args: [second] }, textIn(second)), { builtIn: true });
        else declared.options.push(builtInSwitch(call, "Display version number", "version", "v"));
        return this;
      case "alias":
        this.#addAlias(call, textIn(first));
        return this;
      case "action":
        if (first) declared.handlers.push(first);
        return this;
      case "parse":
        declared.isParsed = true;
        return undefined;
      default:
        if (CHAINED.test(call.name)) return this;
        // A method that cac does not have was put there by other code, and may declare anything.
        if (!OTHERS.test(call.name)) this.lose("open");
        return undefined;
    }
  }

  /** Completes the command once all its calls are made. The program's options count for every command. */
  finish(): Command {
    const declared = this.#declared;
    const { parent, site, subcommands, options } = declared;
    if (parent) declared.inherited = parent.options;
    else if (site || subcommands.length > 0) for (const option of options) option.global = true;
    declared.findings.push(...misnamedCommands(declared));
    return declared;
  }

  #addCommand(call: Call): Handle {
    const parent = this.#declared;
    const [first, help, config] = call.args;
    const child = new CommandHandle(this.#all, parent.library, call);
    const command = child.#declared;
    const usage = textIn(first);
    const settings = settingsIn(config);
    const { name, positionals = [], findings = [] } = usage ? readUsage(usage, call) : {};
    Object.assign(command, { parent, positionals, settings, name: name?.text, help: textIn(help)?.text });
    command.findings.push(...findings, ...misspelledSettings(settings, VOCABULARY));
    if (!usage || !isComplete(config)) child.lose("open");
    if (!usage) {
      parent.unread.push({ at: call, kind: "command" });
      command.site = undefined;
    }
    child.#entry = {
      key: name?.text,
      label: name?.text || "the default command",
      site: call,
      joined: call,
      branch: call.branch,
      names: name?.text ? [{ spelling: name.text, claim: name.text, at: name, role: "main" }] : [],
      isDefault: name?.text === "",
      help: command.help,
      command,
    };
    parent.subcommands.push(child.#entry);
    return child;
  }

  #addAlias(call: Call, at: SourceText | undefined): void {
    const entry = this.#entry;
    if (!entry) return;
    if (!at) entry.partial = true;
    else if (at.text === "!") entry.isDefault ||= this.#declared.library.majors.max >= BANG_SINCE;
    else entry.names.push({ spelling: at.text, claim: at.text, at, role: "alias", remove: () => dropLink(call) });
  }
}

/** Whether a command takes options that nothing declares. */
export function allowsUnknown({ uses, settings }: Command): boolean {
  const isCalled = uses.some(({ name }) => name === "allowUnknownOptions");
  return isCalled || truthIn(settings.get("allowUnknownOptions"), false) !== false;
}
