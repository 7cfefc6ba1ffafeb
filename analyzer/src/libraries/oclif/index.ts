import type { Env } from "../../evaluate/env.js";
import { evaluate } from "../../evaluate/evaluate.js";
import { staticMember } from "../../evaluate/members.js";
import type { ClassValue } from "../../evaluate/value.js";
import { calleeName } from "../../syntax/nodes.js";
import { lineageOf, staticOf } from "../model/classes.js";
import { emptyCommand, leaveUnread, widen, type Declared } from "../model/declared.js";
import type { Library } from "../model/library.js";
import { tableIn } from "../model/table.js";
import { settingsIn, truthIn, type Written } from "../model/written.js";
import { signs } from "../sign.js";
import { addArgs } from "./args.js";
import { isOclifs, oclifPath } from "./builders.js";
import { conduct } from "./conduct.js";
import { addFlag } from "./flags.js";

export const oclif: Library = {
  name: "oclif",
  sign: signs.oclif,
  read: (top) => ({
    commands: [
      ...top.outline.classes.flatMap((node) => readClass(evaluate(node, top) as ClassValue)),
      ...readParses(top),
    ],
    conduct,
  }),
};

function readClass(owner: ClassValue): Declared[] {
  if (!owner.node.superClass) return [];
  const { root } = lineageOf(owner);
  const isRooted = /^(Command)?$/.test(oclifPath(root) ?? "?");
  if (!isRooted && !root) return [];
  const [baseFlags, flags, args] = ["baseFlags", "flags", "args"].map((name) => staticOf(owner, name));
  // A base that cannot be read is a command if what it is given comes from oclif.
  if (!isRooted && ![baseFlags, flags, args].some((table) => [...settingsIn(table).values()].some(isOclifs))) return [];

  const isBase = ("abstract" in owner.node && owner.node.abstract) || (!!staticMember(owner, "baseFlags") && !flags);
  const command = emptyCommand({ node: owner.node, file: owner.file, trail: [] }, isBase ? "exported" : "whole");
  if (!isRooted) widen(command, "exported");
  if (truthIn(staticOf(owner, "enableJsonFlag"), !isRooted) !== false) command.referable.set("json", undefined);
  return [fill(command, [baseFlags, flags], args)];
}

/** `this.parse({ flags, args })` and `Parser.parse(argv, { flags, args })`, with the tables written in place. */
function readParses(top: Env): Declared[] {
  return top.outline.calls.flatMap((node) => {
    const last = node.arguments.at(-1);
    if (calleeName(node) !== "parse" || last?.type !== "ObjectExpression") return [];
    const site = { node: last, file: top.file, trail: [] };
    const parts = settingsIn({ ...site, value: evaluate(last, top) });
    const [baseFlags, flags, args] = ["baseFlags", "flags", "args"].map((name) => parts.get(name));
    if (![flags, args].some((table) => [...settingsIn(table).values()].some(isOclifs))) return [];
    return fill(emptyCommand(site, "exported"), [baseFlags, flags], args);
  });
}

function fill(command: Declared, sources: (Written | undefined)[], args: Written | undefined): Declared {
  const tables = sources.map((source) => tableIn(source));
  tables.forEach(({ open, repeated }, at) => {
    if (open) leaveUnread(command, sources[at]!);
    command.mistakes.push(...repeated);
  });
  // A flag replaces a base flag of the same name, in its place.
  const rows = new Map(tables.flatMap(({ rows }) => rows.map((row) => [row.key.text, row] as const)));
  for (const row of rows.values()) addFlag(command, row);
  addArgs(command, args);
  return command;
}
