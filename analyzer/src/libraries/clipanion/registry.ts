import type { Env } from "../../evaluate/env.js";
import { evaluate } from "../../evaluate/evaluate.js";
import { exportPath, type ClassValue, type Value } from "../../evaluate/value.js";
import { calleeName, type CallNode, type Node } from "../../syntax/nodes.js";
import { alwaysRuns, enclosing } from "../../syntax/outline.js";
import type { Branch } from "../model/branches.js";
import { staticOf } from "../model/classes.js";
import { emptyCommand, type Declared, type Field, type Name } from "../model/declared.js";
import { itemsIn, textsIn, trailInto, written, type Written } from "../model/written.js";
import { readClass } from "./classes.js";

/** The commands that a file registers together, with `cli.register()`, `Cli.from()`, `run()` or `runExit()`. */
export function readRegistries(top: Env): Declared[] {
  const registries = new Map<Value, Declared>();
  const branches = new Map<Node | undefined, Branch>();
  for (const node of top.outline.calls) {
    if (!/^(register|from|run|runExit)$/.test(calleeName(node) ?? "")) continue;
    const call = evaluate(node, top);
    if (call.kind !== "call") continue;
    const { callee } = call;
    const cli = callee.kind === "property" && callee.name === "register" ? callee.of : call;
    if (cli.kind !== "call" || !/^(Cli(\.from)?|run|runExit)$/.test(exportPath(cli.callee, "clipanion") ?? ""))
      continue;
    const registry = registries.get(cli) ?? emptyCommand(undefined, "open");
    registries.set(cli, registry);
    const branch = branchOf(node, top, branches);
    for (const item of call.args.items.flatMap((slot) => itemsIn(written(slot, [])))) {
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
function entryOf(item: Written, owner: ClassValue, branch: Branch | undefined): Field[] {
  const command = readClass(owner);
  if (!command || command.extent === "open" || command.unread.length > 0) return [];
  const { options, positionals } = command;
  if (options.some(({ required, partial }) => required ?? partial)) return [];
  if (positionals.some(({ shape, needsWord }) => !shape || needsWord)) return [];
  const needed = positionals.filter(({ shape }) => shape === "required").length;
  const names = itemsIn(staticOf(owner, "paths", trailInto(item))).flatMap((path): Name[] => {
    const { texts, open } = textsIn(path);
    const spelling = texts.map(({ text }) => text).join(" ");
    const at = texts.at(-1);
    return at && !open ? [{ spelling, claim: `${spelling}/${needed}`, at, role: "main" }] : [];
  });
  const label = owner.node.id?.name ?? names[0]?.spelling ?? "";
  return [{ key: undefined, label, site: item, joined: item, branch, names }];
}
