import { isUndefined, truthOf } from "../../evaluate/value.js";
import type { Call, Handle } from "../../flow/frame.js";
import {
  emptyCommand,
  leaveUnread,
  widen,
  type Command,
  type Extent,
  type LibraryVersion,
  ancestorsOf,
} from "../../model/command.js";
import type { SourceRef } from "../../flow/source-ref.js";
import { settingsIn, textIn, type SourceText } from "../../flow/source-value.js";
import { addCommands } from "./commands.js";
import { applyHint, HINTS } from "./hints.js";
import { declareOption, declareTable } from "./options.js";
import { Scope } from "./scope.js";

const GETTERS = /^(parse(Sync|Async)?|get[A-Z]\w*|terminalWidth)$/;

/** Whether `dry-run` and `dryRun` are one name, as far as source shows. */
export function expandsCase(command: Command): boolean {
  const holder = [command, ...ancestorsOf(command)].find(({ settings }) => settings.has("parserConfiguration"));
  const configuration = holder?.settings.get("parserConfiguration");
  const setting = settingsIn(configuration).get("camel-case-expansion");
  return setting ? truthOf(setting.value) === true : !configuration || configuration.value.kind === "object";
}

/** A yargs instance, or the same instance as one command's builder sees it. */
export class Instance implements Handle {
  readonly scope: Scope;
  readonly parent: Instance | undefined;
  readonly children: Instance[] = [];
  /** The names in the command's string. Undefined when source does not show the string. */
  positionalNames: string[] | undefined;
  /** The keys that `positional()` was given. */
  readonly described: SourceText[] = [];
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

  lose(to: Extent): void {
    widen(this.scope.declared, to);
  }

  call(call: Call): Handle | undefined {
    const { scope } = this;
    const { name, args } = call;
    const [first, second] = args;
    const key = textIn(first);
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
      if (key) scope.reach(key, call).isDescribed = true;
    } else if (name === "commandDir") {
      scope.declared.unread.push({ at: call, kind: "command" });
      this.lose("exported");
    } else if (name === "parserConfiguration") {
      scope.declared.settings.set(name, first);
    }
    // These bring values under any name.
    if (/^(env|config|pkgConf|middleware)$/.test(name)) this.lose("exported");
    return this;
  }
}
