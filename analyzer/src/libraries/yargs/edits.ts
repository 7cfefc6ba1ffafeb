import type { Fix } from "../../api.js";
import { insert, suggestion, type Change } from "../../edits/edit.js";
import { quoted } from "../../edits/strings.js";
import type { SourceText } from "../../flow/source-value.js";
import type { Command, Subcommand } from "../../model/command.js";
import type { Field } from "../../model/field.js";
import { addBeside, literal, methodNameOf, prependLink, rename } from "../../model/rewrite.js";
import { isWithin } from "../../syntax/nodes.js";
import type { Claim } from "../behavior.js";

/** Adds `nargs: 1` beside the setting that makes an option a list. */
export function takeOneValue({ key, settings, joined }: Field): Change {
  const setting = settings?.get("array") ?? settings?.get("type");
  return addBeside(setting, "nargs: 1") ?? prependLink(joined, `nargs(${literal(key, joined.file)}, 1)`);
}

/** Whether a command is written as `config get`, which to yargs is the command `config` with a positional. */
export function isOfSeveralWords({ label }: Field): boolean {
  return /^\S+\s+\w/.test(label);
}

/** For commands such as `config get` and `config set`: the ways to give each a name of its own. */
export function nestCommands(_earlier: Claim, later: Claim, { subcommands }: Command): (Fix | undefined)[] {
  const { key = "" } = later.field;
  const group = subcommands.filter((entry) => entry.key === key);
  if (!group.every(isOfSeveralWords)) return [];
  const joins = group.map((entry) => replaceFirstWord(entry, `${key}-`));
  return [
    suggestion(`Make them subcommands of "${key}"`, ...wrap(group, key)),
    suggestion("Join the words of each name with a dash", ...joins),
  ];
}

/** Replaces the first word of a command's string, and the space after it. */
function replaceFirstWord({ site, label }: Subcommand, text: string): Change {
  return rename({ ...(site as SourceText), span: [0, label.search(/(?<=\s)\S/)] }, text);
}

/** Puts calls that follow each other in one chain into the builder of a new command. */
function wrap(group: readonly Subcommand[], name: string): Change[] {
  const isChain = group.every(({ site, joined: { node, file } }, index) => {
    if (node.type !== "CallExpression" || node.callee.type !== "MemberExpression") return false;
    const follows = index === 0 || node.callee.object === group[index - 1]?.joined.node;
    return follows && node.arguments[0] === site.node && isWithin(site, { node, file });
  });
  const [first, last] = [group[0], group.at(-1)];
  const method = isChain && first && methodNameOf(first.joined);
  if (!method || !last) return [undefined];
  const { file } = method;
  return [
    insert(file, method.node.range[0], `command(${quoted(file, name)}, ${quoted(file, "")}, (group) => group.`),
    ...group.map((entry) => replaceFirstWord(entry, "")),
    insert(file, last.joined.node.range[1], ".demandCommand())"),
  ];
}
