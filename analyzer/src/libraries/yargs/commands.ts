import { isOpaque, isUndefined } from "../../evaluate/value.js";
import type { Call } from "../../flow/frame.js";
import { bracketed } from "../common/bracketed.js";
import type { Subcommand } from "../../model/command.js";
import type { Name, Positional } from "../../model/field.js";
import { drop, dropLink } from "../../model/rewrite.js";
import {
  itemsIn,
  textIn,
  textsIn,
  truthIn,
  wordsIn,
  type SourceText,
  type SourceValue,
} from "../../flow/source-value.js";
import { isShared } from "../../flow/source-ref.js";
import { isWithin } from "../../syntax/nodes.js";
import type { Instance } from "./instance.js";
import { moduleIn, type CommandModule } from "./modules.js";
import { declareTable } from "./options.js";
import type { Site } from "./scope.js";

/** The words of a command's string. Brackets may hold spaces. */
const WORD = /(?:\[[^[\]]*\]|<[^<>]*>|\S)+/g;

type Follow = Call["follow"];

/** `command()`, in each of its forms: with strings, with a module, or with a list of modules. */
export function addCommands(parent: Instance, call: Call): void {
  const [first, describe, third, fourth, , deprecated] = call.args;
  const items = itemsIn(first);
  if (items.length > 0 && (textIn(items[0]) || call.args.length > 1)) {
    const inner = moduleIn(third);
    const parts = inner?.builder && inner.handler ? inner : { builder: third, handler: fourth };
    return addCommand(
      parent,
      { deprecated, ...parts, describe, command: first, aliases: undefined },
      call,
      call.follow,
    );
  }
  if (first?.value.kind === "array" && first.value.open) leaveUnread(parent, call);
  for (const item of items) {
    const module = moduleIn(item);
    if (module) addCommand(parent, module, call, call.follow);
    else leaveUnread(parent, call);
  }
}

export function leaveUnread(parent: Instance, site: Site): void {
  parent.scope.declared.unread.push({ at: site, kind: "command" });
}

export function addCommand(parent: Instance, module: CommandModule, site: Site, follow: Follow): void {
  const [usage, ...others] = itemsIn(module.command).map(textIn);
  const [main, ...words] = usage ? wordsIn(usage, WORD) : [];
  const child = parent.child(main);
  const { declared } = child.scope;
  child.origins = [usage, module.builder].flatMap((part) => part?.value.node ?? []);
  if (main) {
    const aliases = [...others, ...textsIn(module.aliases).texts].flatMap((alias) => alias ?? []);
    const names = [main, ...aliases].flatMap((whole): Name[] => {
      const at = whole === main ? main : wordsIn(whole, WORD)[0];
      if (!at) return [];
      const claim = /^(\*|\$0)/.test(at.text) ? "$0" : at.text.replace(/\.*[\][<>]/g, "");
      const traits: Pick<Name, "role" | "remove"> =
        at === main ? { role: "main" } : { role: "alias", remove: () => drop(whole) };
      return [{ spelling: claim, claim, at, ...traits }];
    });
    const describe = module.describe ?? module.description ?? module.desc;
    declared.name = names[0]?.spelling;
    declared.help = textIn(describe)?.text;
    const entry: Subcommand = {
      command: declared,
      isDefault: names.some(({ claim }) => claim === "$0"),
      help: declared.help,
      hidden: describe?.value.kind === "primitive" && describe.value.value === false,
      deprecated: truthIn(module.deprecated, false),
      key: main.text,
      label: usage!.text,
      site: main,
      joined: site,
      branch: site.branch,
      names,
      remove: () => (isWithin(main, site) && !isShared(site) ? dropLink(site) : undefined),
    };
    // Entries such as "config get" with nothing to run are only there to be listed in help.
    const isForHelp = !module.builder && !module.handler && words.some(({ text }) => /^\w/.test(text));
    if (!isForHelp) parent.scope.declared.subcommands.push(entry);
    declared.positionals = words.map((word) => positionalOf(word, site));
    child.positionalNames = words.flatMap(({ text }) => namesIn(text));
  } else if (module.command) leaveUnread(parent, site);
  if (module.handler && !isUndefined(module.handler.value)) declared.handlers.push(module.handler);
  build(child, module.builder, site, follow);
}

/** yargs strips every bracket, with the dots before it, and takes `a|b` for two names of one positional. */
function namesIn(word: string): string[] {
  return word.replace(/\s|\.*[\][<>]/g, "").split("|");
}

function positionalOf(word: SourceText, site: Site): Positional {
  const positional = bracketed(word, /\.+[>\]]*$/, site, site.branch);
  const [key = ""] = namesIn(word.text);
  // `[--bed]` is there to show an option in help. Its author means no positional by it.
  return { ...positional, key, arity: key.startsWith("-") ? undefined : positional.arity };
}

function build(child: Instance, builder: SourceValue | undefined, site: Site, follow: Follow): void {
  if (!builder || isUndefined(builder.value)) return;
  if (builder.value.kind === "object" || isOpaque(builder.value)) declareTable(child.scope, builder, site);
  else follow(builder, child);
}
