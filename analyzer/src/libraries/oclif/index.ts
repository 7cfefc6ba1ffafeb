import type { Env } from "../../evaluate/env.js";
import { evaluate } from "../../evaluate/evaluate.js";
import { staticMember } from "../../evaluate/members.js";
import type { ClassValue } from "../../evaluate/value.js";
import { calleeName } from "../../syntax/nodes.js";
import { lineageOf, staticOf } from "../../flow/classes.js";
import { emptyCommand, leaveUnread, widen, type Command, type LibraryVersion } from "../../model/command.js";
import type { Library } from "../library.js";
import { libraryAt } from "../versions.js";
import { tableIn } from "../common/table.js";
import { settingsIn, truthIn, type SourceValue } from "../../flow/source-value.js";
import { addArgs } from "./args.js";
import { isOclifs, oclifPath } from "./builders.js";
import { behavior } from "./behavior.js";
import { addFlag } from "./flags.js";

export const oclif: Library = {
  name: "oclif",
  prefilter: /oclif|(?:\bstatic\s[\w ]{0,30}|\.)(?:flags|baseFlags|args)\s*(?:=[^=]|:|\(\))/,
  packages: ["@oclif/core", "@oclif/command"],
  behavior: () => behavior,
  readFile: (top) => [
    ...top.outline.classes.flatMap((node) => readClass(evaluate(node, top) as ClassValue)),
    ...readParses(top),
  ],
};

function versionAt(env: Env): LibraryVersion {
  return libraryAt(env, "oclif", "@oclif/core", "@oclif/command");
}

function readClass(owner: ClassValue): Command[] {
  if (!owner.node.superClass) return [];
  const { root } = lineageOf(owner);
  const isRooted = /^(Command)?$/.test(oclifPath(root) ?? "?");
  if (!isRooted && !root) return [];
  const [baseFlags, flags, args] = ["baseFlags", "flags", "args"].map((name) => staticOf(owner, name));
  // A base that cannot be read is a command if what it is given comes from oclif.
  if (!isRooted && ![baseFlags, flags, args].some((table) => [...settingsIn(table).values()].some(isOclifs))) return [];

  const isBase = ("abstract" in owner.node && owner.node.abstract) || (!!staticMember(owner, "baseFlags") && !flags);
  const command = emptyCommand(
    versionAt(owner.env),
    { node: owner.node, file: owner.file, trail: [] },
    isBase ? "exported" : "whole",
  );
  if (!isRooted) widen(command, "exported");
  if (truthIn(staticOf(owner, "enableJsonFlag"), !isRooted) !== false) command.referable.set("json", undefined);
  return [fill(command, [baseFlags, flags], args)];
}

/** `this.parse({ flags, args })` and `Parser.parse(argv, { flags, args })`, with the tables written in place. */
function readParses(top: Env): Command[] {
  return top.outline.calls.flatMap((node) => {
    const last = node.arguments.at(-1);
    if (calleeName(node) !== "parse" || last?.type !== "ObjectExpression") return [];
    const site = { node: last, file: top.file, trail: [] };
    const parts = settingsIn({ ...site, value: evaluate(last, top) });
    const [baseFlags, flags, args] = ["baseFlags", "flags", "args"].map((name) => parts.get(name));
    if (![flags, args].some((table) => [...settingsIn(table).values()].some(isOclifs))) return [];
    return fill(emptyCommand(versionAt(top), site, "exported"), [baseFlags, flags], args);
  });
}

function fill(command: Command, sources: (SourceValue | undefined)[], args: SourceValue | undefined): Command {
  const tables = sources.map((source) => tableIn(source));
  tables.forEach(({ open, repeated }, at) => {
    if (open) leaveUnread(command, sources[at]!);
    command.findings.push(...repeated);
  });
  // A flag replaces a base flag of the same name, in its place.
  const rows = new Map(tables.flatMap(({ rows }) => rows.map((row) => [row.key.text, row] as const)));
  for (const row of rows.values()) addFlag(command, row);
  addArgs(command, args);
  return command;
}
