import type { Env } from "../../evaluate/env.js";
import { evaluate } from "../../evaluate/evaluate.js";
import { staticMember } from "../../evaluate/members.js";
import type { ClassValue, Value } from "../../evaluate/value.js";
import { lineageOf, staticOf, trailTo } from "../../flow/classes.js";
import { settingsIn, sourceValue, textIn, textsIn, truthIn, type SourceValue } from "../../flow/source-value.js";
import { emptyCommand, leaveUnread, widen, type Command, type LibraryVersion } from "../../model/command.js";
import { calleeName } from "../../syntax/nodes.js";
import { handlersOf, staticsOf, unreadBaseOf } from "../common/class-members.js";
import { impliedOption } from "../common/implied.js";
import { tableIn } from "../common/table.js";
import { libraryAt, majorsOf } from "../versions.js";
import { addArgs } from "./args.js";
import { isOclifs, oclifPath } from "./builders.js";
import { addFlag } from "./flags.js";
import { misplacedTables } from "./misplaced-tables.js";

const SETTINGS =
  `-- aliases args baseFlags constraints deprecateAliases description enableJsonFlag example examples flags
  hidden hiddenAliases state strict summary usage`.split(/\s+/);

const commands = new WeakMap<ClassValue, Command | undefined>();

export function versionAt(env: Env): LibraryVersion {
  return libraryAt(env, "oclif", "@oclif/core", "@oclif/command");
}

/** Undefined for a class that does not show that it is a command. */
export function readClass(owner: ClassValue): Command | undefined {
  if (!commands.has(owner)) commands.set(owner, isCommand(owner) ? read(owner) : undefined);
  return commands.get(owner);
}

/** Reads a class that is known to be a command, because of where it stands. */
export function readCommandClass(owner: ClassValue): Command {
  return readClass(owner) ?? read(owner);
}

function isOclifCommand(root: Value | undefined): boolean {
  return /^(Command)?$/.test(oclifPath(root) ?? "?");
}

/**
 * A base that cannot be read is a command if its flags come from oclif. In a project that uses oclif, they may also
 * come from the base's own package.
 */
function isCommand(owner: ClassValue): boolean {
  const { root } = lineageOf(owner);
  if (!root || isOclifCommand(root)) return !!root;
  const rows = ["baseFlags", "flags", "args"].flatMap((name) => [...settingsIn(staticOf(owner, name)).values()]);
  const isBuiltByBase = ({ value }: SourceValue): boolean =>
    value.kind === "call" &&
    value.callee.kind === "external" &&
    root.kind === "external" &&
    value.callee.specifier === root.specifier &&
    /^(flags|args)$/i.test(value.callee.path[0] ?? "");
  return rows.some(isOclifs) || (rows.some(isBuiltByBase) && !!majorsOf(owner.env, "@oclif/core"));
}

function read(owner: ClassValue): Command {
  const site = { node: owner.node, file: owner.file, trail: [] };
  const settings = staticsOf(owner, SETTINGS);
  const isRooted = isOclifCommand(lineageOf(owner).root);
  const isAbstract = "abstract" in owner.node && owner.node.abstract;
  const isBase = isAbstract || (!!staticMember(owner, "baseFlags") && !settings.has("flags"));
  const command = emptyCommand(versionAt(owner.env), site, isBase ? "exported" : "whole");
  if (!isRooted) {
    widen(command, "exported");
    command.unreadBase = unreadBaseOf(owner);
  }
  command.owner = owner;
  command.settings = settings;
  command.help = textIn(settings.get("summary") ?? settings.get("description"))
    ?.text.trim()
    .split(/\r?\n/)[0];
  command.handlers = handlersOf(owner, ["init", "run"]);
  fill(command, flagTablesOf(owner), settings.get("args"));
  command.findings.push(...misplacedTables(owner, command));

  const hasJson = truthIn(settings.get("enableJsonFlag"), isRooted ? false : undefined);
  if (hasJson !== false && !command.referable.has("json")) {
    const json = hasJson && impliedOption(settings.get("enableJsonFlag")!, ["--json"], {});
    if (json) command.implied.push(json);
    command.referable.set("json", undefined);
  }
  command.implied.push(impliedOption(site, ["--help"], { builtIn: true }));
  return command;
}

/** The tables of flags, each of which is laid over those before it. */
function flagTablesOf(owner: ClassValue): (SourceValue | undefined)[] {
  const major = majorsOf(owner.env, "@oclif/core")?.max ?? Infinity;
  if (major > 2) return [staticOf(owner, "baseFlags"), staticOf(owner, "flags")];
  // Versions 1 and 2 have setters, which add to what a class inherits.
  return lineageOf(owner)
    .classes.toReversed()
    .flatMap((each) =>
      [major === 1 ? "globalFlags" : "baseFlags", "flags"].flatMap((name) => {
        const member = staticMember(each, name);
        return member ? sourceValue(member, trailTo(each, owner)) : [];
      }),
    );
}

/** `this.parse({ flags, args })` and `Parser.parse(argv, { flags, args })`, with the tables written in place. */
export function readParses(top: Env): Command[] {
  return top.outline.calls.flatMap((node) => {
    const last = node.arguments.at(-1);
    if (calleeName(node) !== "parse" || last?.type !== "ObjectExpression") return [];
    const site = { node: last, file: top.file, trail: [] };
    const settings = settingsIn({ ...site, value: evaluate(last, top) });
    const [baseFlags, flags, args] = ["baseFlags", "flags", "args"].map((name) => settings.get(name));
    if (![flags, args].some((table) => [...settingsIn(table).values()].some(isOclifs))) return [];
    const command = { ...emptyCommand(versionAt(top), site, "exported"), settings };
    command.uses.push({ node, file: top.file, trail: [], name: "parse", branch: undefined, env: top });
    fill(command, [baseFlags, flags], args);
    return command;
  });
}

function fill(command: Command, sources: (SourceValue | undefined)[], args: SourceValue | undefined): void {
  const tables = sources.map((source) => tableIn(source));
  tables.forEach(({ open, repeated }, at) => {
    if (open) leaveUnread(command, sources[at]!);
    command.findings.push(...repeated);
  });
  // A flag replaces a base flag of the same name, in its place.
  const rows = new Map(tables.flatMap(({ rows }) => rows.map((row) => [row.key.text, row] as const)));
  for (const row of rows.values()) addFlag(command, row);
  addArgs(command, args);
  command.groups = command.options.flatMap(({ key, settings }) =>
    ["exactlyOne", "atLeastOne"].flatMap((setting) => {
      const { texts, open } = textsIn(settings?.get(setting));
      const keys = [key, ...texts.map(({ text }) => text)];
      const fields = command.options.filter((option) => keys.includes(option.key));
      return texts.length > 0 && !open ? { fields, isExclusive: setting === "exactlyOne" } : [];
    }),
  );
}
