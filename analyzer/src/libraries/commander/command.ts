import { replace, type Change } from "../../edits/edit.js";
import { isUndefined, isOpaque, truthOf } from "../../evaluate/value.js";
import type { Access, Call, Handle } from "../../flow/frame.js";
import { covers, type Branch } from "../../flow/branches.js";
import {
  emptyCommand,
  widen,
  type Command,
  type Extent,
  type LibraryVersion,
  type Subcommand,
} from "../../model/command.js";
import type { Field, Name } from "../../model/field.js";
import { drop, dropChain, dropLink, methodNameOf } from "../../model/rewrite.js";
import {
  settingsIn,
  textIn,
  textsIn,
  truthIn,
  wordsIn,
  type SourceText,
  type SourceValue,
} from "../../flow/source-value.js";
import { isShared } from "../../flow/source-ref.js";
import { helpOptionOf, impliedFlags } from "./built-in.js";
import { ArgumentHandle, OptionHandle, type ValueHandle } from "./parts.js";
import { removedMethod, settingsAsArgument } from "./useless-settings.js";
import { isAtLeast } from "../versions.js";

const GETTERS = /^(opts|optsWithGlobals|get[A-Z]\w*|helpInformation|createHelp|parseOptions)$/;
const KNOWN =
  /^(action|add(Help\w+|ImplicitHelpCommand)|allow\w+|combine\w+|con(figure\w+|structor)|copyInheritedSettings|description|emit|enablePositionalOptions|error|executableDir|exitOverride|help\w*|hook|nameFromFilename|on|once|outputHelp|parse(Async)?|passThroughOptions|setOptionValue\w*|show\w+|storeOptionsAsProperties|summary|usage|\w+Group)$/;

/** All that one file makes with commander. */
export interface Program {
  library: LibraryVersion;
  commands: CommandHandle[];
  parts: ValueHandle[];
}

export class CommandHandle implements Handle {
  readonly declared: Command;
  /** Its name and aliases, which its parent's entry for it shares. */
  readonly className = "Command";
  readonly names: Name[] = [];
  readonly added: { part: ValueHandle; call: Call }[] = [];
  /** It is the package's own `program`, which nothing creates, so it counts from its first declaration. */
  isGlobal = false;
  /** The last call that chose its help option. `command()` hands it on to a subcommand. */
  #helpChoice: Call | undefined;
  #parent: CommandHandle | undefined;
  readonly #children: CommandHandle[] = [];
  readonly #entries: Subcommand[] = [];
  readonly #program: Program;
  readonly #branch: Branch | undefined;
  /** `alias()` goes to the last subcommand if that is a program of its own. */
  #executable: CommandHandle | undefined;

  constructor(program: Program, site: Call | undefined, extent: Extent) {
    this.#program = program;
    this.#branch = site?.branch;
    this.declared = emptyCommand(program.library, site, extent);
    program.commands.push(this);
  }

  lose(to: Extent): void {
    widen(this.declared, to);
  }

  read(access: Access): Handle | Handle[] | undefined {
    this.declared.uses.push(access);
    return access.name === "commands" ? [...this.#children] : access.name === "parent" ? this.#parent : undefined;
  }

  get isParsed(): boolean | undefined {
    return this.declared.isParsed;
  }

  passTo(callee: SourceValue): void {
    if (!this.declared.isParsed) this.declared.passedTo ??= callee;
  }

  textFrom(method: string): string | undefined {
    return method === "name" ? this.names.find(({ role }) => role === "main")?.spelling : undefined;
  }

  /** Completes the command once all its calls are made. */
  finish(): void {
    const { declared } = this;
    const site = declared.site ?? declared.uses[0];
    if (site) declared.implied = helpOptionOf(this.#helpChoice, site, declared);
    declared.name = this.names.find(({ role }) => role === "main")?.spelling;
    for (const entry of this.#entries) {
      Object.assign(entry, { key: declared.name, label: declared.name ?? "a command" });
      entry.help ??= declared.help;
    }
  }

  call(call: Call): Handle | undefined {
    const { name, args, handles } = call;
    const { declared } = this;
    const text = textIn(args[0]);
    declared.uses.push(call);
    switch (name) {
      case "action":
        if (args[0]) declared.handlers.push(args[0]);
        return this;
      case "description":
      case "summary":
        if (text && (name === "summary" || !declared.help)) declared.help = text.text;
        return args[0] && this;
      case "parse":
      case "parseAsync":
        declared.isParsed = true;
        return this;
      case "helpOption":
      case "addHelpOption":
        this.#helpChoice = call;
        return this;
      case "copyInheritedSettings":
        if (handles[0] instanceof CommandHandle) this.#helpChoice = handles[0].#helpChoice;
        return this;
      case "option":
      case "requiredOption":
      case "argument":
        this.#addWritten(call, text);
        return this;
      case "addOption":
      case "addArgument":
        if (handles[0] instanceof OptionHandle || handles[0] instanceof ArgumentHandle) this.#add(handles[0], call);
        else
          this.#add(
            name === "addOption"
              ? new OptionHandle(call, undefined, declared.library)
              : new ArgumentHandle(call, undefined),
            call,
          );
        return this;
      case "arguments":
        for (const word of text ? wordsIn(text, /\S+/g) : [undefined]) this.#add(new ArgumentHandle(call, word), call);
        return this;
      case "version":
        if (args[0] && !isUndefined(args[0].value)) this.#addVersion(call);
        return args[0] && this;
      case "command":
        return this.#addSubcommand(call, text);
      case "addCommand":
        if (handles[0] instanceof CommandHandle) this.#adopt(handles[0], call, args[1]);
        else this.declared.unread.push({ at: call, kind: "command" });
        return this;
      case "name":
        if (args[0]) this.rename(text);
        return args[0] && this;
      case "alias":
      case "aliases":
        (this.#executable ?? this).#addAliases(call);
        return args[0] && this;
      case "createOption":
      case "createArgument":
      case "createCommand":
        return create(this.#program, name.slice("create".length), call);
      default:
        declared.findings.push(...removedMethod(call, declared.library));
        // A method that commander does not have was put there by other code, and may declare anything.
        if (!KNOWN.test(name) && !GETTERS.test(name)) this.lose("open");
        return GETTERS.test(name) ? undefined : this;
    }
  }

  rename(at: SourceText | undefined): void {
    if (this.names[0]?.role === "main") this.names.shift();
    if (at) this.names.unshift({ spelling: at.text, claim: at.text, at, role: "main" });
  }

  #add(part: ValueHandle, call: Call): void {
    if (part.field.partial && part instanceof OptionHandle) this.lose("open");
    part.isAdded = true;
    if (this.isGlobal) this.declared.site ??= call;
    this.added.push({ part, call });
  }

  #addWritten(call: Call, text: SourceText | undefined): void {
    const part =
      call.name === "argument" ? new ArgumentHandle(call, text) : new OptionHandle(call, text, this.#program.library);
    part.takeDefault(call.args);
    part.findings.push(...settingsAsArgument(call));
    const method = methodNameOf(call);
    const undo = (): Change => method && replace(method, "option");
    if (call.name === "requiredOption") part.field.required = { at: { ...call, ...method }, undo };
    this.#add(part, call);
  }

  #addVersion(call: Call): void {
    const [, flags] = call.args;
    const implied = impliedFlags(call, "-V, --version");
    const option = new OptionHandle(
      call,
      flags && truthOf(flags.value) !== false ? textIn(flags) : implied,
      this.#program.library,
    );
    if (!flags)
      for (const name of option.field.names) Object.assign(name, { at: implied, role: "implied", remove: undefined });
    Object.assign(option.field, { label: "version()", builtIn: true } satisfies Partial<Field>);
    this.#add(option, call);
  }

  #addSubcommand(call: Call, text: SourceText | undefined): Handle | undefined {
    const made = call.override("createCommand");
    const child = made instanceof CommandHandle ? made : new CommandHandle(this.#program, call, "whole");
    const [name, ...words] = text ? wordsIn(text, /[^ ]+/g) : [];
    child.declared.site = call;
    child.rename(name);
    if (!name) {
      this.declared.unread.push({ at: call, kind: "command" });
      child.declared.site = undefined;
    }
    for (const word of words) child.#add(new ArgumentHandle(call, word), call);
    child.#helpChoice = this.#helpChoice;
    const entry = this.#adopt(
      child,
      call,
      call.args.slice(1).find(({ value }) => value.kind === "object"),
    );

    // With a description, the subcommand is a program of its own, and the chain stays with the parent.
    const second = call.args[1]?.value;
    if (!second || second.kind === "object" || truthOf(second) === false) {
      if (!isShared(call)) entry.remove = () => dropChain(call);
      return child;
    }
    if (isOpaque(second)) {
      for (const each of [this, child]) each.lose("open");
      return new CommandHandle(this.#program, undefined, "open");
    }
    this.#executable = child;
    entry.help = textIn(call.args[1])?.text;
    entry.executable = { file: textIn(entry.settings?.get("executableFile"))?.text };
    child.lose("open");
    return this;
  }

  #adopt(child: CommandHandle, call: Call, options: SourceValue | undefined): Subcommand {
    const { names, declared } = child;
    const settings = settingsIn(options);
    const entry: Subcommand = {
      key: undefined,
      label: "a command",
      site: call,
      joined: call,
      branch: call.branch,
      names,
      command: declared,
      settings,
      isDefault: truthIn(settings.get("isDefault"), false) ?? false,
      hidden: truthIn(settings.get("hidden") ?? settings.get("noHelp"), false),
    };
    if (call.name === "addCommand" && !isShared(call)) entry.remove = () => dropLink(call);
    this.#executable = undefined;
    declared.parent = this.declared;
    child.#parent = this;
    child.#entries.push(entry);
    this.#children.push(child);
    this.declared.subcommands.push(entry);
    return entry;
  }

  #addAliases(call: Call): void {
    if (!covers(call.branch, this.#branch)) return;
    // Up to version 4 a command has one alias, which each call replaces.
    if (isAtLeast(this.#program.library, 5) === false && this.names.at(-1)?.role === "alias") this.names.pop();
    for (const at of textsIn(call.args[0]).texts) {
      const remove = (): Change => (call.name === "alias" ? dropLink(call) : drop(at));
      this.names.push({ spelling: at.text, claim: at.text, at, role: "alias", remove });
    }
  }
}

/** What `new Option()`, `createOption()` and their like make. */
export function create(program: Program, type: string, call: Call): Handle | undefined {
  // To look at an argument may load other files, so the type comes first.
  if (type !== "Command" && type !== "Option" && type !== "Argument") return undefined;
  const text = textIn(call.args[0]);
  if (type === "Command") {
    const command = new CommandHandle(program, call, "whole");
    command.rename(text);
    return command;
  }
  const part = type === "Option" ? new OptionHandle(call, text, program.library) : new ArgumentHandle(call, text);
  program.parts.push(part);
  return part;
}
