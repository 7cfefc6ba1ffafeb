import type { Env } from "../../evaluate/env.js";
import type { Branch } from "../../flow/branches.js";
import { exportPath, isOpaque, type ClassValue } from "../../evaluate/value.js";
import { staticOf } from "../../flow/classes.js";
import type { Call, Handle } from "../../flow/frame.js";
import { itemsIn, settingsIn, textIn, textsIn, trailInto, type SourceValue } from "../../flow/source-value.js";
import { emptyCommand, widen, type Command, type Subcommand } from "../../model/command.js";
import type { Name } from "../../model/field.js";
import { impliedOption } from "../common/implied.js";
import { withoutHandles } from "../common/without-handles.js";
import type { LibraryReader } from "../library.js";
import { libraryAt } from "../versions.js";
import { readClass } from "./classes.js";

const BUILT_INS = new Map([
  ["Builtins.HelpCommand", ["-h", "--help"]],
  ["Builtins.VersionCommand", ["-v", "--version"]],
  ["Builtins.DefinitionsCommand", ["--clipanion=definitions"]],
  ["Builtins.TokensCommand", ["--clipanion=tokens"]],
]);

/** A `Cli`. Each name of one of its subcommands is a whole path, such as `npm login`; `program.ts` makes the tree. */
export class Registry implements Handle {
  readonly command: Command;

  constructor(env: Env, settings: SourceValue | undefined) {
    this.command = emptyCommand(libraryAt(env, "clipanion", "clipanion"), undefined, "whole");
    this.command.settings = settingsIn(settings);
    this.command.name = textIn(this.command.settings.get("binaryName"))?.text;
  }

  call(call: Call): undefined {
    this.command.uses.push(call);
    if (call.name === "register") this.register(call.args[0], call.branch);
    else if (/^(run|runExit|process)$/.test(call.name)) this.command.isParsed = true;
  }

  lose(to: "open" | "exported"): void {
    widen(this.command, to);
  }

  /** Takes a class, or a list of them. */
  register(classes: SourceValue | undefined, branch?: Branch): void {
    if (classes?.value.kind === "array" && classes.value.open) this.#leaveUnread(classes);
    for (const item of itemsIn(classes)) {
      const builtIn = BUILT_INS.get(exportPath(item.value, "clipanion") ?? "");
      if (builtIn) this.command.implied.push(impliedOption(item, builtIn, { builtIn: true }));
      else if (item.value.kind === "class") this.#add(item, item.value, branch);
      else this.#leaveUnread(item);
    }
  }

  #add(item: SourceValue, owner: ClassValue, branch: Branch | undefined): void {
    const command = readClass(owner);
    if (!command) return this.#leaveUnread(item);
    const source = staticOf(owner, "paths", trailInto(item));
    const paths = itemsIn(source).map((path) => ({
      ...textsIn(path),
      isDefault: exportPath(path.value, "clipanion") === "Command.Default",
    }));
    const isHidden = source?.value.kind === "array" && source.value.open;
    if (isHidden || paths.some(({ open, isDefault }) => open && !isDefault)) this.#leaveUnread(source!);
    const shape = shapeOf(command) ?? `#${this.command.subcommands.length}`;
    const names = paths.flatMap(({ texts, open }): Name[] => {
      const spelling = texts.map(({ text }) => text).join(" ");
      const at = texts.at(-1);
      return at && !open ? [{ spelling, claim: `${spelling}/${shape}`, at, role: "main" }] : [];
    });
    const entry: Subcommand = {
      key: undefined,
      label: owner.node.id?.name ?? names[0]?.spelling ?? "",
      site: item,
      joined: item,
      branch,
      names,
      command,
      help: command.help,
      hidden: !command.settings.has("usage"),
      isDefault: paths.length === 0 || paths.some(({ texts, open, isDefault }) => isDefault || (!open && !texts[0])),
    };
    this.command.subcommands.push(entry);
  }

  #leaveUnread(at: SourceValue): void {
    this.command.unread.push({ at, kind: "command" });
    widen(this.command, "open");
  }
}

/**
 * Commands may share a path if their arguments tell them apart. So a claim also holds how many arguments a command
 * needs, and there is no comparing a command that needs more than that.
 */
function shapeOf({ extent, unread, options, positionals }: Command): number | undefined {
  if (extent === "open" || unread.length > 0 || options.some(({ required, partial }) => required ?? partial)) return;
  if (positionals.some(({ arity, needsWord }) => !arity || needsWord)) return;
  return positionals.filter(({ arity }) => arity === "required").length;
}

/** Reads the commands that are registered together, with `cli.register()`, `Cli.from()`, `run()` or `runExit()`. */
export function startClipanion(): LibraryReader {
  const registries: Registry[] = [];
  return {
    ...withoutHandles,
    declares: /^(Cli|register|runExit)$/,
    create(callee, call) {
      const name = exportPath(callee, "clipanion") ?? "";
      if (!/^(Cli(\.from)?|run|runExit)$/.test(name)) return undefined;
      const [first, second] = call.args;
      // `run()` may have its settings before the classes.
      const hasSettings = first?.value.kind === "object" || (!!second && !!first && isOpaque(first.value));
      const isRun = name.startsWith("run");
      const [settings, classes] = name === "Cli" ? [first] : isRun && hasSettings ? [first, second] : [second, first];
      const registry = new Registry(call.env, isRun && !hasSettings ? undefined : settings);
      registries.push(registry);
      registry.register(classes, call.branch);
      if (!isRun) return registry;
      return registry.call({ ...call, name });
    },
    finish: () => registries.map(({ command }) => command),
  };
}
