import { insert, suggestion } from "../../edits/edit.js";
import { constructionOf } from "../../evaluate/instances.js";
import { staticMember } from "../../evaluate/members.js";
import type { ClassValue } from "../../evaluate/value.js";
import { lineageOf, trailTo } from "../../flow/classes.js";
import { settingOf, settingsIn, type Setting } from "../../flow/source-value.js";
import type { Command } from "../../model/command.js";
import type { DraftFinding } from "../../model/draft-finding.js";
import { isTypo } from "../../model/near-match.js";
import { rename } from "../../model/rewrite.js";
import { writtenName } from "../../syntax/nodes.js";
import { isAtLeast } from "../versions.js";
import { isOclifs } from "./builders.js";

const rule = "no-useless-settings";
const TABLES = ["flags", "args", "baseFlags"];
/** Compiled code assigns static members after the class, where they can only be asked for by name. */
const SLIPS = new Map([
  ["flag", "flags"],
  ["Flags", "flags"],
  ["options", "flags"],
  ["arg", "args"],
  ["Args", "args"],
  ["arguments", "args"],
]);

/** The tables of flags or arguments that a class has where oclif does not look. */
export function misplacedTables(owner: ClassValue, command: Command): DraftFinding[] {
  // A base class may hold a table for its subclasses to spread.
  if (command.extent !== "whole") return [];
  const declared = new Set([...command.options, ...command.positionals].map(({ key }) => key));
  const isLost = (table: Setting): boolean => {
    const rows = [...settingsIn(table)];
    const read = new RegExp(`\\.${table.key.text}\\b(?!\\s*=[^=])`);
    const isRead = [owner, table.key].some(({ file }) => read.test(file.text));
    return rows.some(([, row]) => isOclifs(row)) && !rows.some(([key]) => declared.has(key)) && !isRead;
  };
  return [...misspelled(owner, command), ...notStatic(owner), ...renamed(owner, command)].flatMap(([table, finding]) =>
    isLost(table) ? { rule, at: table.key, ...finding } : [],
  );
}

type Suspect = [table: Setting, finding: Pick<DraftFinding, "message" | "fixes">];

function misspelled(owner: ClassValue, { settings }: Command): Suspect[] {
  const written = owner.node.body.body.flatMap(
    (member) => ("key" in member && writtenName(member.key, member.computed)) || [],
  );
  return [...new Set([...written, ...SLIPS.keys()])].flatMap((name): Suspect[] => {
    const meant = SLIPS.get(name) ?? TABLES.find((table) => table !== name && isTypo(name, table));
    const member = meant && !settings.has(meant) && staticMember(owner, name);
    if (!member) return [];
    const table = settingOf(name, member, []);
    const message = `oclif reads \`static ${meant}\`, and silently ignores \`static ${name}\`. The command accepts nothing that is declared here.`;
    return [[table, { message, fixes: () => [suggestion(`Change it to ${meant}`, rename(table.key, meant))] }]];
  });
}

function notStatic(owner: ClassValue): Suspect[] {
  const writes = constructionOf(owner).writes.filter(({ name, bare }) => TABLES.includes(name) && !bare);
  return writes.map((write) => {
    const { name, file, key, property } = write;
    const message = `oclif reads \`${name}\` only if it is static. The command accepts nothing that is declared here.`;
    const isPlainField = property.type === "PropertyDefinition" && property.range[0] === key.range[0];
    const change = isPlainField ? insert(file, key.range[0], "static ") : undefined;
    return [settingOf(name, write, []), { message, fixes: () => [suggestion("Make it static", change)] }];
  });
}

function renamed(owner: ClassValue, { library }: Command): Suspect[] {
  return lineageOf(owner).classes.flatMap((each): Suspect[] => {
    const member = staticMember(each, "globalFlags");
    if (!member || !isAtLeast(library, 3)) return [];
    // The base class cannot tell by itself whether its subclasses spread the table.
    const table = settingOf(
      "globalFlags",
      member,
      trailTo(each, owner).map((step) => ({ ...step, checked: false })),
    );
    const message =
      "`globalFlags` is now called `baseFlags`. oclif silently ignores the old name, so the command lacks these flags.";
    return [[table, { message, fixes: () => [suggestion("Change it to baseFlags", rename(table.key, "baseFlags"))] }]];
  });
}
