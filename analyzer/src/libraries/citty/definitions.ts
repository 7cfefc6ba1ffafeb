import { suggestion, type Change } from "../../edits/edit.js";
import { isUndefined, type ObjectValue, type Value } from "../../evaluate/value.js";
import { candidatesOf } from "../../flow/choice.js";
import type { Call } from "../../flow/frame.js";
import type { SourceRef } from "../../flow/source-ref.js";
import {
  isComplete,
  settingsIn,
  textIn,
  textsIn,
  truthIn,
  type Setting,
  type SourceText,
  type SourceValue,
} from "../../flow/source-value.js";
import { emptyCommand, leaveUnread, type Command, type LibraryVersion, type Subcommand } from "../../model/command.js";
import type { DraftFinding } from "../../model/draft-finding.js";
import type { Field, Name } from "../../model/field.js";
import { nearMatch } from "../../model/near-match.js";
import { drop, dropFrom, rename } from "../../model/rewrite.js";
import { builtInSwitch } from "../common/fields.js";
import { misspelledSettings } from "../common/misspelled.js";
import { optionClaiming } from "../common/name-lists.js";
import { tableIn, type Row } from "../common/table.js";
import { readArgs } from "./args.js";
import { hasRichCommands } from "./features.js";

const VOCABULARY = {
  library: "citty",
  settings: ["meta", "args", "subCommands", "default", "plugins", "setup", "cleanup", "run"],
};

/** A part that a wrapper takes over from another file, as in `{ ...command, run }`, is checked in that file. */
function whereWritten(setting: Setting, wrapper: SourceValue): Setting {
  return setting.key.file === wrapper.value.file ? setting : { ...setting, trail: [] };
}

/** The commands of one reading. An object that several commands name as their subcommand is read once. */
export class Definitions {
  readonly #commands = new Map<ObjectValue["members"], Command>();
  readonly #results = new Map<Value, Value>();

  /** citty takes most parts of a command either as they are or from a function, which may load them from another file. */
  #resolved(source: SourceValue | undefined, call: Call): SourceValue | undefined {
    if (source?.value.kind !== "function") return source;
    const value = this.#results.get(source.value) ?? call.resultOf(source);
    this.#results.set(source.value, value);
    return { ...source, value };
  }

  /** Undefined when source does not show the object. */
  commandOf(given: SourceValue, library: LibraryVersion, call: Call): Command | undefined {
    const { value } = given;
    if (value.kind !== "object") return undefined;
    const known = this.#commands.get(value.members);
    if (known) return known;
    // What has been through `defineCommand()` is checked where it is written.
    const source = value.through ? { node: value.node, file: value.file, trail: [], value } : given;
    const command = emptyCommand(library, source, "whole");
    this.#commands.set(value.members, command);

    const settings = new Map([...settingsIn(source)].map(([name, setting]) => [name, whereWritten(setting, source)]));
    const meta = settingsIn(this.#resolved(settings.get("meta"), call));
    command.settings = settings;
    command.name = textIn(meta.get("name"))?.text;
    command.help = textIn(meta.get("description"))?.text;
    command.handlers = ["setup", "run", "cleanup"]
      .flatMap((name) => settings.get(name) ?? [])
      .filter(({ value }) => !isUndefined(value));
    command.findings.push(...misspelledSettings(settings, VOCABULARY));
    if (!isComplete(source)) leaveUnread(command, source);
    readArgs(command, this.#resolved(settings.get("args"), call));

    // A plugin, such as one for completion, may replace the table with a longer one.
    const [original] = candidatesOf(value.members.get("subCommands")?.value(true) ?? value) ?? [];
    const written = settings.get("subCommands");
    const table = this.#resolved(written && { ...written, value: original ?? written.value }, call);
    const { rows, repeated, open } = tableIn(table);
    if (open || original) command.unread.push({ at: table!, kind: "command" });
    command.findings.push(...repeated);
    command.subcommands = rows.map((row) => this.#entryOf(row, command, call));
    const fallback = hasRichCommands(library) ? textIn(settings.get("default")) : undefined;
    if (fallback && command.unread.length === 0 && command.subcommands.every(({ partial }) => !partial)) {
      command.findings.push(...missingDefault(fallback, command));
    }
    // A command parses all the arguments, also those after its subcommand's name.
    if (table) for (const option of command.options) option.global = true;
    return command;
  }

  #entryOf(row: Row, parent: Command, call: Call): Subcommand {
    const { key, branch } = row;
    const command = this.commandOf(this.#resolved(row, call)!, parent.library, call);
    if (command) command.parent ??= parent;
    const source = this.#resolved(command?.settings.get("meta"), call);
    const meta = settingsIn(source);
    const isRich = hasRichCommands(parent.library) !== false;
    const list = isRich ? meta.get("alias") : undefined;
    const { texts, open } = textsIn(list);
    const aliases = texts.map((at): Name => {
      const remove = (): Change => dropFrom(list!, at);
      return { spelling: at.text, claim: at.text, at, role: "alias", remove };
    });
    const fallback = isRich ? textIn(this.#resolved(parent.settings.get("default"), call))?.text : undefined;
    const names: Name[] = [{ spelling: key.text, claim: key.text, at: key, role: "main" }, ...aliases];
    return {
      key: key.text,
      label: key.text,
      site: key,
      joined: key,
      branch,
      names,
      partial: isRich && (!command || open || !isComplete(source)),
      isDefault: names.some(({ spelling }) => spelling === fallback),
      help: command?.help,
      hidden: truthIn(meta.get("hidden"), false),
      remove: () => drop(key),
      command,
    };
  }
}

function missingDefault(at: SourceText, { subcommands }: Command): DraftFinding[] {
  const names = subcommands.flatMap((entry) => entry.names.map(({ spelling }) => spelling));
  if (names.length === 0 || names.includes(at.text)) return [];
  const meant = nearMatch(at.text, names);
  return [
    {
      rule: "valid-references",
      at,
      message: `\`default\` names "${at.text}", but there is no such subcommand. citty fails whenever a line names none.${meant ? ` Did you mean "${meant}"?` : ""}`,
      fixes: () => [meant === undefined ? undefined : suggestion(`Change it to "${meant}"`, rename(at, meant))],
    },
  ];
}

/** The switches that `runMain()` adds. Since 0.2.2, it leaves out the names that the main command declares. */
export function builtInsOf(command: Command, site: SourceRef): Field[] {
  const isRich = hasRichCommands(command.library) !== false;
  const isFree = (name: string): boolean => !isRich || !optionClaiming(command, name);
  const help = builtInSwitch(site, "Show help", "help", ...["h"].filter(isFree));
  const version = builtInSwitch(site, "Show the version", "version", ...(isRich ? ["v"].filter(isFree) : []));
  return [...(isFree("help") ? [{ ...help, global: true }] : []), ...(isFree("version") ? [version] : [])];
}
