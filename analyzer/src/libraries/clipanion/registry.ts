import type { Env } from "../../evaluate/env.js";
import { evaluate } from "../../evaluate/evaluate.js";
import { exportPath, type ClassValue, type Value } from "../../evaluate/value.js";
import { calleeName, type CallNode, type Node } from "../../syntax/nodes.js";
import { alwaysRuns, enclosing } from "../../syntax/outline.js";
import type { Branch } from "../../flow/branches.js";
import { staticOf } from "../../flow/classes.js";
import { emptyCommand, type Command, type Subcommand } from "../../model/command.js";
import type { Name } from "../../model/field.js";
import { itemsIn, textsIn, trailInto, sourceValue, type SourceValue } from "../../flow/source-value.js";
import { libraryAt } from "../versions.js";
import { readClass } from "./classes.js";

/** The commands that a file registers together, with `cli.register()`, `Cli.from()`, `run()` or `runExit()`. */
export function readRegistries(top: Env): Command[] {
  const registries = new Map<Value, Command>();
  const branches = new Map<Node | undefined, Branch>();
  for (const node of top.outline.calls) {
    if (!/^(register|from|run|runExit)$/.test(calleeName(node) ?? "")) continue;
    const call = evaluate(node, top);
    if (call.kind !== "call") continue;
    const { callee } = call;
    const cli = callee.kind === "property" && callee.name === "register" ? callee.of : call;
    if (cli.kind !== "call" || !/^(Cli(\.from)?|run|runExit)$/.test(exportPath(cli.callee, "clipanion") ?? ""))
      continue;
    const registry = registries.get(cli) ?? emptyCommand(libraryAt(top, "clipanion", "clipanion"), undefined, "open");
    registries.set(cli, registry);
    const branch = branchOf(node, top, branches);
    for (const item of call.args.items.flatMap((slot) => itemsIn(sourceValue(slot, [])))) {
      if (item.value.kind === "class") registry.subcommands.push(...entryOf(item, item.value, branch));
    }
  }
  return [...registries.values()];
}

/** The calls of one block are made together, and with those at the top of the file. */
function branchOf(call: CallNode, { outline }: Env, branches: Map<Node | undefined, Branch>): Branch | undefined {
  const block = enclosing(call, outline, (node): node is Node => /^(BlockStatement|Program)$/.test(node.type))!;
  if (!alwaysRuns(call, block, outline)) return { outer: undefined };
  if (block.type === "Program") return undefined;
  return branches.get(block) ?? branches.set(block, { outer: undefined }).get(block);
}

/** Commands may share a path if their words tell them apart, so a claim also holds how many words a command needs. */
function entryOf(item: SourceValue, owner: ClassValue, branch: Branch | undefined): Subcommand[] {
  const command = readClass(owner);
  if (!command || command.extent === "open" || command.unread.length > 0) return [];
  const { options, positionals } = command;
  if (options.some(({ required, partial }) => required ?? partial)) return [];
  if (positionals.some(({ arity, needsWord }) => !arity || needsWord)) return [];
  const needed = positionals.filter(({ arity }) => arity === "required").length;
  const names = itemsIn(staticOf(owner, "paths", trailInto(item))).flatMap((path): Name[] => {
    const { texts, open } = textsIn(path);
    const spelling = texts.map(({ text }) => text).join(" ");
    const at = texts.at(-1);
    return at && !open ? [{ spelling, claim: `${spelling}/${needed}`, at, role: "main" }] : [];
  });
  const label = owner.node.id?.name ?? names[0]?.spelling ?? "";
  return [{ key: undefined, label, site: item, joined: item, branch, names, command }];
}
