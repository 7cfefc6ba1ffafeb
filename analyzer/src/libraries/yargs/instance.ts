import { isUndefined } from "../../evaluate/value.js";
import type { Access, Call, Handle } from "../../flow/frame.js";
import { emptyCommand, leaveUnread, widen, type Extent, type LibraryVersion } from "../../model/command.js";
import type { SourceRef } from "../../flow/source-ref.js";
import { textIn, type SourceText, type SourceValue } from "../../flow/source-value.js";
import type { Node } from "../../syntax/nodes.js";
import { addCommandDir } from "./command-dir.js";
import { addCommands } from "./commands.js";
import { applyHint, HINTS } from "./hints.js";
import { declareOption, declareTable } from "./options.js";
import { Scope } from "./scope.js";

const GETTERS = /^(parse(Sync|Async)?|get[A-Z]\w*|terminalWidth)$/;

/** A yargs instance, or the same instance as one command's builder sees it. */
export class Instance implements Handle {
  readonly scope: Scope;
  readonly parent: Instance | undefined;
  readonly children: Instance[] = [];
  /** The names in the command's string. Undefined when source does not show the string. */
  positionalNames: string[] | undefined;
  /** The keys that `positional()` was given. */
  readonly described: SourceText[] = [];
  /** Where its string and its builder are written, which tells whether a module is registered. */
  origins: (Node | undefined)[] = [];
  readonly #all: Instance[];

  constructor(
    all: Instance[],
    library: LibraryVersion,
    site: SourceRef | undefined,
    extent: Extent,
    parent?: Instance,
  ) {
    this.scope = new Scope(emptyCommand(library, site, extent));
    this.scope.declared.parent = parent?.scope.declared;
    this.parent = parent;
    this.#all = all;
    all.push(this);
    parent?.children.push(this);
  }

  child(site: SourceRef | undefined): Instance {
    return new Instance(this.#all, this.scope.declared.library, site, "whole", this);
  }

  passTo(callee: SourceValue): void {
    const { declared } = this.scope;
    if (!declared.isParsed) declared.passedTo ??= callee;
  }

  lose(to: Extent): void {
    widen(this.scope.declared, to);
  }

  read(access: Access): undefined {
    const { declared } = this.scope;
    declared.uses.push(access);
    if (access.name === "argv") declared.isParsed = true;
  }

  call(call: Call): Handle | undefined {
    const { scope } = this;
    const { name, args } = call;
    const [first, second] = args;
    const key = textIn(first);
    scope.declared.uses.push(call);
    if (name.startsWith("parse") && GETTERS.test(name)) scope.declared.isParsed = true;
    if (GETTERS.test(name)) return undefined;
    if (!first || isUndefined(first.value)) return this;
    if (name === "option" || name === "options" || name === "positional") {
      if (key) declareOption(scope, key, second, call);
      else if (second) leaveUnread(scope.declared, call);
      else declareTable(scope, first, call);
      if (key && name === "positional") this.described.push(key);
    } else if (name === "command" || name === "commands" || (name === "usage" && second)) addCommands(this, call);
    else if (HINTS.test(name)) applyHint(scope, call);
    else if (/^(help|addHelpOpt|showHidden)$/.test(name) || (name === "version" && second)) {
      if (key) Object.assign(scope.reach(key, call), { isDescribed: true, builtIn: true, type: "boolean" });
    } else if (name === "commandDir") {
      addCommandDir(this, call);
    } else if (name === "parserConfiguration") {
      scope.declared.settings.set(name, first);
    }
    return this;
  }
}
