import { isOpaque } from "../../evaluate/value.js";
import type { Call } from "../../flow/frame.js";
import {
  isComplete,
  itemsIn,
  settingsIn,
  textIn,
  textsIn,
  truthIn,
  type Setting,
  type SourceValue,
} from "../../flow/source-value.js";
import { leaveUnread, type Command, type LibraryVersion } from "../../model/command.js";
import type { DraftFinding } from "../../model/draft-finding.js";
import { builtInSwitch } from "../common/fields.js";
import { parsedBy } from "../common/function-reader.js";
import { misspelledSettings } from "../common/misspelled.js";
import { optionClaiming, readNameLists } from "../common/name-lists.js";
import { DIALECT } from "../minimist/dialect.js";
import { libraryAt } from "../versions.js";
import { has, since } from "./features.js";
import { readFlags } from "./flags.js";
import { camelCase } from "./keys.js";
import { minimistSettings } from "./minimist-settings.js";

const VOCABULARY = {
  library: "meow",
  settings: `allowUnknownFlags argv autoHelp autoVersion booleanDefault commands description flags hardRejection help
    helpIndent importMeta inferType input pkg version`.split(/\s+/),
};

/** Reads `meow(help, options)` or `meow(options)`. */
export function readCall(call: Call): Command {
  const [first, second] = call.args;
  const isAlone = first?.value.kind === "object" || (!!first && !second && isOpaque(first.value));
  const library = versionOf(call, isAlone ? first : second);
  const command = parsedBy(call, library);
  const hasFlags = has(library, "flags") ?? settingsIn(isAlone ? first : second).has("flags");
  const options = hasFlags && !isAlone ? second : isAlone ? first : undefined;
  const settings = settingsIn(options);

  command.settings = new Map(settings);
  if (first && !isAlone && !settings.has("help")) command.settings.set("help", first);
  command.help = textIn(settings.get("description"))?.text;
  if (hasFlags) {
    // A lone argument that cannot be read is the help text, unless it is the options.
    if (!isComplete(options)) leaveUnread(command, options!);
    readFlags(command, settings.get("flags"));
    command.findings.push(...misspelledSettings(settings, VOCABULARY), ...minimistSettings(options, library));
    readCommands(command, settings.get("commands"));
  } else {
    // Up to version 3, the second argument goes to minimist.
    readNameLists(command, second, { ...DIALECT, library: "meow" });
    for (const option of command.options) option.key &&= camelCase(option.key);
    command.findings.push(...flagsTooEarly(settingsIn(second).get("flags") ?? settings.get("flags")));
  }
  command.findings.push(...settingsInHelp(first));

  for (const [key, setting] of [
    ["help", "autoHelp"],
    ["version", "autoVersion"],
  ] as const) {
    if (truthIn(settings.get(hasFlags ? setting : key), true) === false) continue;
    const own = optionClaiming(command, key);
    if (!own) command.implied.push(builtInSwitch(call, `Show the ${key}`, key));
    else if (own.value !== "required") own.builtIn = true;
  }
  return command;
}

/** Where no package.json tells the version, a call without `importMeta` shows that it is not the newest. */
function versionOf({ env }: Call, options: SourceValue | undefined): LibraryVersion {
  const library = libraryAt(env, "meow", "meow");
  if (library.versions || !isComplete(options) || settingsIn(options).has("importMeta")) return library;
  const versions: LibraryVersion["versions"] = { min: [3, 0, 0], max: [9, Infinity, Infinity], installed: false };
  return { name: library.name, majors: { min: 3, max: 9 }, versions };
}

function flagsTooEarly(setting: Setting | undefined): DraftFinding[] {
  const message = `meow silently ignores "flags" before version ${since("flags")}, so their types and aliases do not apply. Upgrade meow.`;
  return setting ? [{ rule: "no-useless-settings", at: setting.key, message }] : [];
}

/** The help may be an array of lines, whose closing bracket is easily put after the settings. */
function settingsInHelp(help: SourceValue | undefined): DraftFinding[] {
  const message =
    "meow takes these settings for a line of the help, because they stand inside its array. Close the array before them.";
  return (help?.value.kind === "array" ? itemsIn(help) : [])
    .filter(({ value }) => value.kind === "object")
    .map((at) => ({ rule: "no-useless-settings", at, message }));
}

/** meow checks only the name of a command, and leaves the arguments after it to the program. */
function readCommands(command: Command, list: SourceValue | undefined): void {
  if (has(command.library, "commands") === false) return;
  const { texts, open } = textsIn(list);
  if (open) command.unread.push({ at: list!, kind: "command" });
  command.subcommands = texts.map((at) => ({
    key: at.text,
    label: at.text,
    site: at,
    joined: at,
    branch: undefined,
    names: [{ spelling: at.text, claim: at.text, at, role: "main" }],
    command: undefined,
  }));
}
